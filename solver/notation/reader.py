"""Reads elements, polynomials, words and matrices from text in its plain spelling."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar

from solver.algebra import Element, Field, Matrix, Poly, Word
from solver.algebra.word import Received
from solver.faults import Unreadable
from solver.notation import structure
from solver.notation.conventions import Conventions
from solver.notation.equations import agreed, names_polynomial, read_sides
from solver.notation.symbols import Symbols
from solver.notation.writer import has_digit_words

T = TypeVar("T")


class Reader:
    """For one field. A `strict` one reads specs, where a 7 in GF(5) is a typing mistake."""

    def __init__(self, conventions: Conventions, field: Field, strict: bool = False) -> None:
        self.conventions, self.field = conventions, field
        self.symbols = Symbols(conventions, field, strict)

    @staticmethod
    @lru_cache(maxsize=256)
    def of(conventions: Conventions, field: Field, strict: bool = False) -> "Reader":
        """A shared reader, which remembers the expressions that it has seen."""
        return Reader(conventions, field, strict)

    def sides(
        self, text: str, read: Callable[[str], T], working: Callable[[str], T] | None = None
    ) -> list[T]:
        """The values in a chain of equalities; `working` reads all but the last."""
        text = re.sub(rf"\(? ?mod ?[({{]? ?{self.field.characteristic} ?[)}}]*$", "", text)
        return read_sides(self.symbols.unspelt(text), read, self.symbols.letters, working)

    def element(self, text: str) -> Element:
        return agreed(self.sides(text, self.symbols.element))

    def polynomial(self, text: str) -> Poly:
        return agreed(self.polynomials(text))

    def polynomials(self, text: str) -> list[Poly]:
        """Each side of a chain: an expression, or a list of coefficients in word order."""
        return self.sides(text, self._polynomial)

    def word(self, text: str, length: int) -> Word:
        def read(side: str) -> Word:
            return self._word(side, length, names_polynomial(text))

        def working(side: str) -> Word:
            with suppress(Unreadable):
                return read(side)
            terms = structure.pieces(side.replace("-", "+-"), r"\+")
            words = (-read(term[1:]) if term[0] == "-" else read(term) for term in terms)
            return sum(words, Word.zero(self.field, length))

        return agreed(self.sides(text, read, working))

    def received(self, text: str, length: int) -> Received:
        """A word in which a lone * or ? is an erased symbol."""
        marked = re.sub(r"(?<=[^\W\d_])\*\*(?=\d)", "^", agreed(self.sides(text, str)))
        marked = re.sub(r"(?<![\w)])\*|\*(?![^\W\d_]|\()", "?", marked)
        if "?" not in marked or self.symbols.has_variable(marked):
            return Received(self.word(text, length))
        entries = self._entries(marked, (length,))
        _require_length(entries, length)
        symbols = [self.symbols.element("0" if entry == "?" else entry) for entry in entries]
        erased = tuple(i for i, entry in enumerate(entries) if entry == "?")
        return Received(Word(self.field, symbols), erased)

    def elements(self, text: str, likely: int) -> tuple[Element, ...]:
        """A list of any length."""
        return agreed(self.sides(text, lambda side: self._elements(side, (likely,))))

    def coefficients(self, text: str, likely: int) -> tuple[Element, ...]:
        """A list, first entry first, or the polynomial that has it as coefficients."""

        def read(side: str) -> tuple[Element, ...]:
            constant = names_polynomial(text) and len(self._entries(side)) == 1
            if constant or self.symbols.has_variable(side):
                return self.symbols.polynomial(side).padded(likely)
            return self._elements(side, (likely,))

        return agreed(self.sides(text, read))

    def matrix(self, text: str, widths: Sequence[int] = ()) -> Matrix:
        """As it is written. `widths`, likeliest first, help to cut rows that lack separators."""
        return agreed(self.sides(text, lambda side: self._matrix(side, widths)))

    def words(self, text: str, length: int) -> tuple[Word, ...]:
        def read(side: str) -> tuple[Word, ...]:
            lines = structure.rows(structure.unwrap(side)[0])
            found = (word for line in lines for word in self._cut(line, (length,)))
            return tuple(self._word(word, length, is_polynomial=False) for word in found)

        return agreed(self.sides(text, read))

    def _polynomial(self, text: str) -> Poly:
        if self.symbols.has_variable(text) or len(entries := self._entries(text)) == 1:
            return self.symbols.polynomial(text)
        if len(entries) == 2 and " " in text and not structure.is_enclosed(text):
            with suppress(Unreadable):  # "2 a" is a product before it is a list
                return self.symbols.polynomial(text)
        return Poly(self.field, self.conventions.ordered([*map(self.symbols.element, entries)]))

    def _word(self, text: str, length: int, is_polynomial: bool) -> Word:
        if not self.symbols.has_variable(text):
            entries = self._entries(text, (length,))
            # A lone 1 may be the polynomial 1, or 0000001 after a spreadsheet has had it.
            constant = is_polynomial or entries == ["0"] or not has_digit_words(self.field)
            if len(entries) == length or len(entries) != 1 or not constant:
                _require_length(entries, length)
                return Word(self.field, map(self.symbols.element, entries))
        poly = self.symbols.polynomial(text)
        if poly.degree >= length:
            raise Unreadable("word-degree", degree=poly.degree, length=length)
        return Word(self.field, self.conventions.ordered(poly.padded(length)))

    def _matrix(self, text: str, widths: Sequence[int]) -> Matrix:
        text, transposed = structure.unwrap(text)
        lines = structure.rows(text)
        lines = self._cut(lines[0], widths) if len(lines) == 1 else lines
        rows = [Word(self.field, self._elements(line, widths)) for line in lines]
        if not rows or not len(rows[0]):
            raise Unreadable("empty-entry")
        for number, row in enumerate(rows, 1):
            if len(row) != len(rows[0]):
                raise Unreadable("ragged", row=number, found=len(row), expected=len(rows[0]))
        return Matrix.from_rows(rows).T if transposed else Matrix.from_rows(rows)

    def _cut(self, line: str, widths: Sequence[int]) -> list[str]:
        """The rows in one line, such as "1001, 0110"."""
        line = structure.unwrap(line)[0]
        if self.symbols.has_variable(line):
            return structure.listed(line)
        runs = re.split(r"[\s,]+", line)
        if all(re.fullmatch(r"\d{2,}", run) for run in runs) and self.symbols.are_rows(runs):
            return [line] if sum(map(len, runs)) in widths[:1] else runs
        if (rows := structure.groups(line)) and not self.symbols.are_vectors(rows, widths):
            return rows
        if len(entries := self._entries(line, widths)) in widths:
            return [line]
        if len(pieces := structure.listed(line)) > 1 and all(
            len(self._entries(piece, widths)) in widths for piece in pieces
        ):
            return pieces
        if widths and len(runs) > 1 and len(entries) % widths[0] == 0:
            return [
                ", ".join(entries[i : i + widths[0]]) for i in range(0, len(entries), widths[0])
            ]
        return [line]

    def _elements(self, text: str, lengths: Sequence[int]) -> tuple[Element, ...]:
        return tuple(map(self.symbols.element, self._entries(text, lengths)))

    def _entries(self, text: str, lengths: Sequence[int] = ()) -> list[str]:
        """Of the ways to cut the text, the one with an expected length, else the likeliest."""
        text = structure.unwrap(text.replace("|", " "))[0]
        listed = structure.listed(text)
        spaced = [entry for piece in listed for entry in structure.spaced(piece)]
        runs = self.symbols.cut_runs(spaced)
        if len(listed) == 1 and len(spaced) > 1 and len(spaced) in lengths:
            return spaced
        for length in lengths:
            for cut in (listed, spaced, *runs):
                if len(cut) == length:
                    return cut
        if runs and has_digit_words(self.field):
            return runs[0]
        return listed if "," in text else spaced


def _require_length(entries: Sequence[str], length: int) -> None:
    if len(entries) != length:
        raise Unreadable("length", found=len(entries), expected=length)
