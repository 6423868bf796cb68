"""A polynomial, in any form or in one that the question prescribes."""

from contextlib import suppress

from codexam_solver.algebra import Field, Poly, Product
from codexam_solver.answers import samples
from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, wrong
from codexam_solver.answers.words import symbol_width
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.notation import Reader, equations
from codexam_solver.notation.equations import agreed
from codexam_solver.notation.lists import in_order, indexed_entries
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record


@record
class Polynomial(Kind[Poly]):
    """`reader` may be for an extension of `field`, so that a product of roots can be read."""

    reader: Reader
    field: Field
    terms: int  # at most; for the size of the box
    least_terms: int = 2  # with fewer, later steps are trivial

    example = "polynomial"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.terms * (3 + symbol_width(self.field)))

    def parse(self, text: str) -> Poly:
        if not (sides := self._by_index(text)):
            self.reader.symbols.refuse_second_primitive(equations.sides(text)[-1], text)
            sides = self._reader_for(text).polynomials(text)
        value = next((side for side in sides[::-1] if self.has_form(side)), agreed(sides))
        with suppress(Undefined):
            return value.over(self.field)
        return value

    def _reader_for(self, text: str) -> Reader:
        """Bare digits are the coefficients, and no vector of the larger field."""
        is_larger = self.field.degree == 1 < self.reader.field.degree
        if is_larger and not any(map(str.isalpha, equations.sides(text)[-1])):
            return Reader.of(self.reader.conventions, self.field)
        return self.reader

    def _by_index(self, text: str) -> list[Poly]:
        """Q0 = 5, Q1 = 6, …, unless a leading 1 may have been left to be understood."""
        try:
            entries = indexed_entries(text) or []
            coefficients = in_order(self.reader.element, entries) if entries[1:] else ()
        except Unreadable:  # labels of another sort, as in m1 = m2 = …
            return []
        if not coefficients:
            return []
        is_whole = len(entries) >= self.terms or coefficients[-1] is self.reader.field.one
        if min(entries)[0] or not is_whole:
            raise Unreadable("indexed-coefficients")
        return [Poly(self.reader.field, coefficients)]

    def sample(self, writer: Writer) -> str:
        return writer(samples.polynomial(self.field))

    def has_form(self, value: Poly) -> bool:
        return True

    def fits(self, value: Poly) -> bool:
        return value.field is self.field

    def is_trivial(self, value: Poly) -> bool:
        return value.weight < self.least_terms


class Expanded(Polynomial):
    def has_form(self, value: Poly) -> bool:
        return not isinstance(value, Product)

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if given != expected:
            return WRONG
        return RIGHT if self.has_form(given) else wrong("not-expanded")


def factors_of(value: Poly) -> list[Poly]:
    """As it was written, without constants, and each made monic. x³ is three factors."""
    factors = []
    for factor in value.factors if isinstance(value, Product) else (value,):
        if factor.weight == 1:
            factors += [Poly.term(factor.field.one, 1)] * factor.degree
        elif factor:
            factors.append(factor.monic())
    return factors


class LinearFactors(Polynomial):
    example = "factors"

    def sample(self, writer: Writer) -> str:
        return writer(Product(self.reader.field, samples.factors(self.reader.field)))

    def has_form(self, value: Poly) -> bool:
        return all(factor.degree == 1 for factor in factors_of(value))

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if given != expected:
            return WRONG
        return RIGHT if self.has_form(given) else wrong("not-linear-factors")


class Locator(Polynomial):
    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if given == expected:
            return RIGHT
        if given.degree > 0 and given.monic() == expected.monic():
            return wrong("scaled-locator")
        return wrong("other-locator-form") if given == expected.reciprocal() else WRONG
