"""An element, a word, a polynomial, its factors and a matrix, through the built-in readers."""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Matrix, Poly, Product, Word
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.answers import samples
from codexam_solver.answers.factorisation import Factorisation
from codexam_solver.answers.kind import RIGHT, WRONG, Room, Verdict, wrong
from codexam_solver.answers.own.base import OwnKind
from codexam_solver.answers.polynomials import Expanded, Polynomial
from codexam_solver.answers.words import OneWord
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.notation.equations import names_polynomial, sides
from codexam_solver.notation.lists import indexed_entries
from codexam_solver.notation.reader import ZERO_WORD
from codexam_solver.notation.writer import Writer, has_digit_words


def as_element(value: object, field: Field) -> Element:
    if isinstance(value, Poly) and value.degree < 1:
        value = value[0]
    if isinstance(value, Element) and value.field.characteristic == field.characteristic:
        return field.convert(value)
    if isinstance(value, int | Fraction) and not isinstance(value, bool) and value.denominator == 1:
        return field.integer(value.numerator)
    raise Undefined(f"the value is not an element of GF({field.order})")


def as_word(value: object, field: Field) -> Word:
    if isinstance(value, Matrix) and 1 in (value.height, value.width):
        value = value.rows[0] if value.height == 1 else value.columns[0]
    if not isinstance(value, Word | tuple) or not len(value):
        raise Undefined("the value is not a word")
    return Word(field, [as_element(symbol, field) for symbol in value])


def as_polynomial(value: object, field: Field) -> Poly:
    coefficients = value if isinstance(value, Poly) else [value]
    return Poly(field, [as_element(coefficient, field) for coefficient in coefficients])


class OwnElement(OwnKind):
    name = example = "element"
    room = Room(1 / 3, 1)

    def parse(self, text: str) -> Element:
        return self.reader.element(text)

    def sample(self, writer: Writer) -> str:
        return writer(self.reader.field.power(2))

    def _adopt(self, value: object) -> Element:
        return as_element(value, self.reader.field)


class OwnWord(OwnKind):
    """Of any length. One that is typed as a polynomial stays one until it is `completed`."""

    name = example = "word"

    @property
    def gap(self) -> str | None:
        is_plain = has_digit_words(self.reader.field) and not self.request.is_checked
        return "digits" if is_plain else None

    def parse(self, text: str) -> Word | Poly:
        last = sides(self.reader.symbols.unspelt(text))[-1]
        if ZERO_WORD.fullmatch(last):
            return Poly(self.reader.field)
        is_polynomial = self.reader.symbols.has_variable(last)
        if is_polynomial or (names_polynomial(text) and last in ("0", "1")):
            with suppress(Unreadable):  # the earlier sides may be words
                return self.reader.polynomial(text)
            self.reader.symbols.refuse_subscripts(last)
        errors = []
        for length in self._lengths(text, last):
            try:
                return OneWord(self.reader, length).parse(text)
            except Unreadable as error:
                errors.append(error)
        raise next((error for error in errors if error.note.name != "length"), errors[0])

    def sample(self, writer: Writer) -> str:
        return writer(samples.word(self.reader.field, 5))

    def completed(self, given: Any, expected: Any) -> Any:
        """A lone 0 is the zero word too, unless words of any length may be right."""
        if isinstance(given, Word) and len(given) == 1 and not given:
            return given if self.request.is_checked else Word.zero(given.field, len(expected))
        return self.padded(given, len(expected))

    def padded(self, given: Word | Poly, length: int) -> Word:
        if isinstance(given, Word):
            return given
        symbols = given.padded(max(length, given.degree + 1))
        return Word(given.field, self.request.conventions.ordered(symbols))

    def fits(self, value: Any) -> bool:
        return isinstance(value, Word)

    def is_trivial(self, value: Any) -> bool:
        return value is not None and not value

    def _adopt(self, value: object) -> Word:
        return as_word(value, self.reader.field)

    def _judge(self, given: Word, expected: Word) -> Verdict:
        if len(given) != len(expected):
            return wrong("word-length", found=len(given), expected=len(expected))
        return OneWord(self.reader, len(expected)).judge(given, expected)

    def _lengths(self, text: str, last: str) -> Iterator[int]:
        """Those that the text may have, the likeliest first."""
        symbols = self.reader.symbols
        indexed = indexed_entries(text) or []
        if indexed[1:]:
            yield len(indexed)
        if symbols.has_variable(last):
            first = next((side for side in sides(text) if not symbols.has_variable(side)), None)
            last = first or last
        if has_digit_words(self.reader.field):
            yield len(re.findall(r"\d", last)) or 1
        if symbols.is_vector(last[1:-1]) and self.request.conventions.elements == "vector":
            yield 1
        likely = () if self.key is None else (len(self.key),)
        yield len(self.reader.cutter.entries(last, likely)) or 1
        tokens = re.findall(r"[^\s,()\[\]]+", last)
        cuts = [*symbols.cut_runs(tokens), symbols.cut_unspaced("".join(tokens))]
        yield from filter(None, map(len, cuts))


class OwnPolynomial(OwnKind):
    name = example = "polynomial"
    room = Room(1, 2)

    @property
    def _built_in(self) -> Polynomial:
        kind = Expanded if self.request.form == "expanded" else Polynomial
        return kind(self.reader, self.reader.field, limits.DEGREE)

    def parse(self, text: str) -> Poly:
        return self._built_in.parse(text)

    def sample(self, writer: Writer) -> str:
        return self._built_in.sample(writer)

    def is_trivial(self, value: Any) -> bool:
        return value is not None and not value

    def _adopt(self, value: object) -> Poly:
        return as_polynomial(value, self.reader.field)

    def _judge(self, given: Poly, expected: Poly) -> Verdict:
        return self._built_in.judge(given, expected)


class Factors(OwnKind):
    name = example = "factors"
    room = Room(1, 2)

    @property
    def _built_in(self) -> Factorisation:
        return Factorisation(self.reader, self.key or Poly(self.reader.field))

    def parse(self, text: str) -> Poly:
        value = self._built_in.parse(text)
        written = value.factors if isinstance(value, Product) else (value,)
        return Product(value.field, [part for f in written for part in _power_apart(f)], value)

    def sample(self, writer: Writer) -> str:
        return self._built_in.sample(writer)

    def _adopt(self, value: object) -> Product:
        field = self.reader.field
        if isinstance(value, tuple):
            value = Product(field, [as_polynomial(factor, field) for factor in value])
        poly = as_polynomial(value, field)
        if not poly:
            raise Undefined("the zero polynomial has no factors")
        constant = [] if poly.lead is field.one else [Poly.term(poly.lead)]
        return Product(field, [*constant, *irreducible_factors(poly)], poly)

    def _judge(self, given: Poly, expected: Poly) -> Verdict:
        if expected.degree < 1:
            return RIGHT if given == expected else WRONG
        return self._built_in.judge(given, expected)


def _power_apart(factor: Poly) -> list[Poly]:
    """The reader takes x^2 for one term, and here it is two factors."""
    if factor.weight != 1 or factor.degree < 2:
        return [factor]
    x = Poly.term(factor.field.one, 1)
    return [x * factor.lead, *[x] * (factor.degree - 1)]


class OwnMatrix(OwnKind):
    name = example = "matrix"
    room = Room(1, 6)

    def parse(self, text: str) -> Matrix:
        if self.key is not None:
            with suppress(Unreadable):
                return self.reader.matrix(text, (self.key.width, self.key.height))
        try:
            return self.reader.matrix(text)
        except Unreadable:  # rows without separators, in a field whose symbols need them
            for run in re.findall(r"[^\s,;=()\[\]]{2,}", sides(text)[-1])[:1]:
                with suppress(Unreadable):
                    width = len(self.reader.symbols.cut_unspaced(run) or run)
                    return self.reader.matrix(text, (width,))
            raise

    def sample(self, writer: Writer) -> str:
        return writer(Matrix.from_rows(samples.word(self.reader.field, 4, i) for i in (0, 1)))

    def completed(self, given: Matrix, expected: Matrix) -> Matrix:
        """A single word is the same matrix whichever way up it is typed."""
        is_turned = (given.height, given.width) == (expected.width, expected.height)
        return given.T if is_turned and 1 in (given.height, given.width) else given

    def is_trivial(self, value: Any) -> bool:
        return value is not None and not value

    def _adopt(self, value: object) -> Matrix:
        listed = (value,) if isinstance(value, Word) else value
        if not isinstance(listed, Matrix | tuple):
            raise self._misfit()
        rows = [as_word(row, self.reader.field) for row in listed]
        if len(set(map(len, rows))) != 1:
            raise Undefined("a matrix needs at least one row, and rows of one length")
        return Matrix.from_rows(rows)

    def _judge(self, given: Matrix, expected: Matrix) -> Verdict:
        if given == expected:
            return RIGHT
        return wrong("transposed") if expected == given.T else WRONG
