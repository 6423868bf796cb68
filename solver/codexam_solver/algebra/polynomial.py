"""Polynomials over a finite field."""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import mul

from codexam_solver.algebra.field import Element, Field
from codexam_solver.faults import Undefined
from codexam_solver.records import record


class Poly:
    """Immutable. `coefficients` start at the constant term; zero has none, and degree −1."""

    __slots__ = ("coefficients", "field")

    def __init__(self, field: Field, coefficients: Iterable[Element] = ()) -> None:
        items = tuple(coefficients)
        size = len(items)
        while size and not items[size - 1].value:
            size -= 1
        self.field, self.coefficients = field, items[:size]

    @staticmethod
    def of(field: Field, values: Iterable[int]) -> "Poly":
        return Poly(field, (field[value] for value in values))

    @staticmethod
    def term(coefficient: Element, exponent: int = 0) -> "Poly":
        return Poly(coefficient.field, [coefficient.field.zero] * exponent + [coefficient])

    @staticmethod
    def cycle(field: Field, n: int) -> "Poly":
        """xⁿ − 1."""
        return Poly.term(field.one, n) - Poly.term(field.one)

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    @property
    def lead(self) -> Element:
        return self[self.degree]

    @property
    def terms(self) -> list[tuple[int, Element]]:
        return [(i, c) for i, c in enumerate(self.coefficients) if c.value]

    @property
    def weight(self) -> int:
        """How many terms it has."""
        return len(self.coefficients) - self.coefficients.count(self.field.zero)

    def __getitem__(self, exponent: int) -> Element:
        inside = 0 <= exponent < len(self.coefficients)
        return self.coefficients[exponent] if inside else self.field.zero

    def __iter__(self) -> Iterator[Element]:
        return iter(self.coefficients)

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Poly) and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(self.coefficients)

    def __repr__(self) -> str:
        return f"Poly.of({self.field!r}, {[c.value for c in self]})"

    def __add__(self, other: "Poly") -> "Poly":
        left, right = self.coefficients, other.coefficients
        common = self.field.added(left[: len(right)], right[: len(left)])
        return Poly(self.field, (*common, *left[len(right) :], *right[len(left) :]))

    def __neg__(self) -> "Poly":
        return Poly(self.field, self.field.scaled(self.coefficients, self.field.minus_one))

    def __sub__(self, other: "Poly") -> "Poly":
        return self + (other if self.field.characteristic == 2 else -other)

    def __mul__(self, other: "Poly | Element") -> "Poly":
        field = self.field
        if isinstance(other, Element):
            return Poly(field, field.scaled(self.coefficients, other))
        own, others = len(self.coefficients), len(other.coefficients)
        short, terms = (self, other.terms) if own < others else (other, self.terms)
        product = [field.zero] * (own + others - 1)
        for place, factor in enumerate(short.coefficients):
            field.add_multiple(product, place, terms, factor)
        return Poly(field, product)

    def __truediv__(self, scalar: Element) -> "Poly":
        return self * scalar**-1

    def __divmod__(self, divisor: "Poly") -> tuple["Poly", "Poly"]:
        if not divisor:
            raise Undefined("division by the zero polynomial")
        field, rest = self.field, list(self.coefficients)
        *lower, (degree, lead) = divisor.terms
        inverse = field.power(-lead.log)
        if (factor := -inverse) is not field.one:
            lower = [(i, c * factor) for i, c in lower]
        # Synthetic division: each top coefficient stays in its place, for the quotient.
        for place in reversed(range(len(rest) - degree)):
            if (top := rest[place + degree]).value:
                field.add_multiple(rest, place, lower, top)
        return Poly(field, field.scaled(rest[degree:], inverse)), Poly(field, rest[:degree])

    def __floordiv__(self, divisor: "Poly") -> "Poly":
        return divmod(self, divisor)[0]

    def __mod__(self, divisor: "Poly") -> "Poly":
        return divmod(self, divisor)[1]

    def __call__(self, point: Element) -> Element:
        if not point.value:
            return self[0]
        powers, terms = self.field.powers, enumerate(self.coefficients)
        values = [powers[(c.log + i * point.log) % len(powers)] for i, c in terms if c.value]
        return self.field.sum(values)

    def shifted(self, places: int) -> "Poly":
        """Times x^places."""
        return Poly(self.field, (self.field.zero,) * places + self.coefficients)

    def truncated(self, places: int) -> "Poly":
        """Modulo x^places."""
        return Poly(self.field, self.coefficients[:places])

    def padded(self, length: int) -> tuple[Element, ...]:
        return self.coefficients + (self.field.zero,) * (length - len(self.coefficients))

    def monic(self) -> "Poly":
        return self / self.lead

    def reciprocal(self) -> "Poly":
        """x^degree · f(1/x)."""
        return Poly(self.field, reversed(self.coefficients))

    def derivative(self) -> "Poly":
        return Poly(self.field, [c * self.field.integer(i) for i, c in enumerate(self)][1:])

    def over(self, field: Field) -> "Poly":
        return Poly(field, map(field.convert, self.coefficients))

    def expanded(self) -> "Poly":
        return Poly(self.field, self.coefficients)

    def long_division(self, divisor: "Poly") -> "LongDivision":
        quotient, rest, rows = self // divisor, self.expanded(), []
        for exponent, coefficient in reversed(quotient.terms):
            multiple = (divisor * coefficient).shifted(exponent)
            rest -= multiple
            rows.append(DivisionRow(Poly.term(coefficient, exponent), multiple, rest))
        return LongDivision(self.expanded(), divisor.expanded(), quotient, rest, tuple(rows))


class Product(Poly):
    """A polynomial that remembers the factors it was written in, and prints in them."""

    __slots__ = ("factors",)

    def __init__(self, field: Field, factors: Iterable[Poly], value: Poly | None = None) -> None:
        self.factors = tuple(factors)
        if value is None:
            value = reduce(mul, self.factors, Poly.term(field.one))
        super().__init__(field, value.coefficients)

    def over(self, field: Field) -> Poly:
        value = super().over(field)
        try:
            return Product(field, [factor.over(field) for factor in self.factors], value)
        except Undefined:
            return Product(field, [value], value)

    @staticmethod
    def with_roots(field: Field, roots: Iterable[Element]) -> "Product":
        return Product(field, (Poly(field, [-root, field.one]) for root in roots))


@record
class DivisionRow:
    term: Poly  # of the quotient
    multiple: Poly  # that term times the divisor
    rest: Poly


@record
class LongDivision:
    dividend: Poly
    divisor: Poly
    quotient: Poly
    remainder: Poly
    rows: tuple[DivisionRow, ...]
