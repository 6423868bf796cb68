"""Reads elements, polynomials, words and matrices from text in its plain spelling."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Matrix, Poly, Word
from codexam_solver.algebra.word import Received
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.cutting import Cutter
from codexam_solver.notation.equations import (
    agreed,
    names_polynomial,
    names_transpose,
    read_sides,
    sides,
)
from codexam_solver.notation.lists import in_order, indexed_entries
from codexam_solver.notation.plain_forms import PlainForms
from codexam_solver.notation.symbols import Symbols
from codexam_solver.notation.work import spend
from codexam_solver.notation.writer import has_digit_words
from codexam_solver.patterns import lazily

T = TypeVar("T")

_MODULO = lazily(r",?\s?(\( ?)?(?:all )?(?:(?<![a-z])mod(?:ulo)?|%) ?([^=,;\n]{1,60})(?(1)\))$")
ZERO_WORD = lazily(r"(?:all[- ])?zeros?(?: (?:code)?word| vector)?", re.IGNORECASE)
_MATRIX_PRODUCT = lazily(r"[)\]T'] ?\*? ?[(\[]")
_ORDER = lazily(  # in a label
    r"(?P<ascending>ascending|increasing|low(?:est)?[ -]to[ -]high|"
    r"(?:lsb|(?:low(?:est)?|constant)(?: \w{1,12})?) first)|"
    r"(?P<descending>descending|decreasing|high(?:est)?[ -]to[ -]low|genpoly|"
    r"(?:msb|high(?:est)?(?: \w{1,12})?) first)|"
    r"[ml]sb|right to left|\b(?:high|low)(?:est)?\b|\bfirst\)? ?[:=]|"
    r"^(?:\w )?\(?(?:in )?(?:revers|backward)\w*(?: order)?\)? ?[:=]",
    re.IGNORECASE,
)


class Reader:
    """For one field. A `strict` one reads specs, where a 7 in GF(5) is a typing mistake."""

    def __init__(self, conventions: Conventions, field: Field, strict: bool = False) -> None:
        self.conventions, self.field = conventions, field
        self.symbols = Symbols(conventions, field, strict)
        self.cutter = Cutter(conventions, field, self.symbols)
        self._plain = PlainForms(conventions, field)

    @staticmethod
    @lru_cache(maxsize=256)
    def of(conventions: Conventions, field: Field, strict: bool = False) -> "Reader":
        """A shared reader, which remembers the expressions that it has seen."""
        return Reader(conventions, field, strict)

    def sides(
        self, text: str, read: Callable[[str], T], working: Callable[[str], T | None] | None = None
    ) -> list[T]:
        """The values in a chain of equalities; `working` reads all but the last."""
        bare, modulus = _without_modulus(text)
        text = bare if modulus == str(self.field.characteristic) else text
        text = self.symbols.unspelt(text)
        if said := _ORDER.search(text):
            is_list = not self.symbols.has_variable(sides(text)[-1])
            if is_list and said.lastgroup != self.conventions.word_order:
                raise Unreadable("own-order", text=said[0])
        return read_sides(text, read, self.symbols.letters, working)

    def element(self, text: str) -> Element:
        return agreed(self.sides(text, self.symbols.element))

    def polynomial(self, text: str) -> Poly:
        return agreed(self.polynomials(text))

    def polynomials(self, text: str) -> list[Poly]:
        """Each side of a chain: an expression, or a list of coefficients in word order."""
        if (plain := self._plain.polynomial(text)) is not None:
            return [plain]
        text, modulus = self._reduced(text)
        *working, last = self.sides(text, self._polynomial, self._working)
        if modulus:
            if last.degree >= modulus.degree:
                raise Unreadable("not-reduced")
            spend(sum(side.degree * modulus.weight for side in working if side))
            working = [side % modulus for side in working]
        return [*working, last]

    def word(self, text: str, length: int) -> Word:
        if (plain := self._plain.word(text, length)) is not None:
            return plain
        bare, modulus = self._reduced(text)
        text = bare if modulus and modulus.degree >= length else text

        def read(side: str) -> Word:
            return self._word(side, length, names_polynomial(text))

        def working(side: str) -> Word | None:
            with suppress(Unreadable):
                return read(side)
            if _MATRIX_PRODUCT.search(side) and re.search(r"[;\n]|\], ?\[", side):
                return None
            terms = structure.pieces(side.replace("-", "+-"), r"\+")
            words = (-read(term[1:]) if term[0] == "-" else read(term) for term in terms)
            return sum(words, Word.zero(self.field, length))

        return agreed(self.sides(text, read, working))

    def received(self, text: str, length: int) -> Received:
        """A word in which a lone * or ? is an erased symbol."""
        if (plain := self._plain.word(text, length)) is not None:
            return Received(plain)
        marked = re.sub(r"(?<=[^\W\d_])\*\*(?=\d)", "^", agreed(self.sides(text, str)))
        marked = re.sub(r"(?<![\w)])\*|\*(?![^\W\d_]|\()", "?", marked)
        if "?" not in marked or self.symbols.has_variable(marked):
            return Received(self.word(text, length))
        entries = self.cutter.entries(marked, (length,))
        _require_length(entries, length)
        symbols = [self.symbols.element("0" if entry == "?" else entry) for entry in entries]
        erased = tuple(i for i, entry in enumerate(entries) if entry == "?")
        return Received(Word(self.field, symbols), erased)

    def elements(self, text: str, likely: int) -> tuple[Element, ...]:
        """A list of any length."""
        if (plain := self._plain.word(text, likely)) is not None:
            return plain.symbols
        return agreed(self.sides(text, lambda side: self._elements(side, (likely,))))

    def coefficients(self, text: str, likely: int) -> tuple[Element, ...]:
        """A list, first entry first, or the polynomial that has it as coefficients."""

        def read(side: str) -> tuple[Element, ...]:
            constant = names_polynomial(text) and len(self.cutter.entries(side)) == 1
            if constant or self.symbols.has_variable(side):
                self.symbols.refuse_second_primitive(side, text)
                return self.symbols.polynomial(side).padded(likely)
            return self._elements(side, (likely,))

        return agreed(self.sides(text, read))

    def matrix(self, text: str, widths: Sequence[int] = ()) -> Matrix:
        """As it is written. `widths`, likeliest first, help to cut rows that lack separators."""
        if (plain := self._plain.matrix(text, widths)) is not None:
            return plain
        if rows := self._labelled_rows(text):
            text = ";".join(rows)
        turned = names_transpose(text)
        return agreed(self.sides(text, lambda side: self._matrix(side, widths, turned)))

    def words(self, text: str, length: int) -> tuple[Word, ...]:
        def read(side: str) -> tuple[Word, ...]:
            lines = self.cutter.rows(structure.unwrap(side)[0], (length,))
            found = (word for line in lines for word in self.cutter.rows_in_line(line, (length,)))
            return structure.each(lambda word: self._word(word, length, False), found)

        if rows := self._labelled_rows(text):
            return structure.each(lambda row: self.word(row, length), rows)
        return agreed(self.sides(text, read))

    def _labelled_rows(self, text: str) -> tuple[str, ...]:
        """Those of "c1 = …, c2 = …"."""
        entries = indexed_entries(text) or []
        return in_order(str, entries) if entries[1:] else ()

    def _reduced(self, text: str) -> tuple[str, Poly | None]:
        """Without a closing "mod x^7 - 1", and that polynomial."""
        bare, modulus = _without_modulus(text)
        if re.fullmatch(r"[^\W\d]\([^\W\d]\)", modulus):  # a name, as in "mod g(x)"
            return bare, None
        if modulus and self.symbols.has_variable(modulus):
            return bare, self.symbols.polynomial(self.symbols.unspelt(modulus))
        return text, None

    def _working(self, text: str) -> Poly | None:
        """Before its result, a division may stand. Negative powers of x cannot be checked."""
        try:
            return self._polynomial(text)
        except Unreadable as error:
            if error.note.name != "polynomial-division":
                raise
            if re.search(r"\^[({]?-|\(1/", text):
                return None
            operands = structure.split(structure.unwrap(text)[0], "/")
            if len(operands) != 2 or any(structure.split(each, "[-+]")[1:] for each in operands):
                raise
            dividend, divisor = map(self.symbols.polynomial, operands)
            spend(dividend.weight + max(dividend.degree, 0) * divisor.weight)
            if not divisor or dividend % divisor:
                raise
            return dividend // divisor

    def _polynomial(self, text: str) -> Poly:
        if (plain := self._plain.polynomial(text)) is not None:  # as after a label
            return plain
        is_element = self.conventions.elements == "vector" and self.symbols.is_vector(text)
        if is_element or self.symbols.has_variable(text):
            return self.symbols.polynomial(text)
        entries = self.cutter.entries(text)
        # "2 a" is a product before it is a list.
        if len(entries) == 1 or re.fullmatch(r"[2-9] [^\W\d_]\S*", text):
            self.symbols.refuse_run(text)
            return self.symbols.polynomial(text)
        coefficients = structure.each(self.symbols.element, entries)
        if len(coefficients) > limits.DEGREE + 1:
            raise Unreadable("degree", limit=limits.DEGREE)
        return Poly(self.field, self.conventions.ordered(coefficients))

    def _word(self, text: str, length: int, is_polynomial: bool) -> Word:
        spend(20 + length // 2)
        if ZERO_WORD.fullmatch(text):
            return Word.zero(self.field, length)
        if not self.symbols.has_variable(text):
            entries = self.cutter.entries(text, (length,))
            constant = len(entries) == 1 and (is_polynomial or self._is_constant(entries[0]))
            if len(entries) == length or not constant:
                _require_length(entries, length)
                return Word(self.field, structure.each(self.symbols.element, entries))
        self.symbols.refuse_subscripts(text)
        poly = self.symbols.polynomial(text)
        if poly.degree >= length:
            raise Unreadable("word-degree", degree=poly.degree, length=length)
        return Word(self.field, self.conventions.ordered(poly.padded(length)))

    def _is_constant(self, entry: str) -> bool:
        """Whether a lone entry is a polynomial. A 1 may be 0000001 after a spreadsheet had it."""
        if has_digit_words(self.field):
            return entry == "0"
        if entry.isdecimal():
            return len(entry) <= max(self.field.degree, len(str(self.field.order)))
        return not self.symbols.cut_unspaced(entry) and not re.search(r"\d-\d|\)\(", entry)

    def _matrix(self, text: str, widths: Sequence[int], turned: bool) -> Matrix:
        text, has_sign = structure.unwrap(text)
        transposed = has_sign != turned
        widths = widths[::-1] if transposed else widths
        lines = self.cutter.rows(re.sub(r"(?<=\d) / (?=\d+ ?\d)", ";", text), widths)
        lines = self.cutter.rows_in_line(lines[0], widths) if len(lines) == 1 else lines
        found = structure.each(lambda line: self._elements(line, widths), lines, "row")
        rows = [Word(self.field, symbols) for symbols in found]
        if not rows or not len(rows[0]):
            raise Unreadable("empty-entry", number=1)
        for number, row in enumerate(rows, 1):
            if len(row) != len(rows[0]):
                raise Unreadable("ragged", row=number, found=len(row), expected=len(rows[0]))
        return Matrix.from_rows(rows).T if transposed else Matrix.from_rows(rows)

    def _elements(self, text: str, lengths: Sequence[int]) -> tuple[Element, ...]:
        return structure.each(self.symbols.element, self.cutter.entries(text, lengths))


def _without_modulus(text: str) -> tuple[str, str]:
    found = ("mod" in text or "%" in text) and _MODULO.search(text, max(len(text) - 80, 0))
    return (text[: found.start()], structure.unwrap(found[2])[0]) if found else (text, "")


def _require_length(entries: Sequence[str], length: int) -> None:
    if len(entries) != length:
        raise Unreadable("length", found=len(entries), expected=length)
