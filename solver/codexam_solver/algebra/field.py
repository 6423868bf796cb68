"""GF(p^m) by its table of powers. Each field and each element exists once, so `is` compares."""

from collections.abc import Iterable, Sequence
from functools import cache

from codexam_solver.faults import Undefined


class Element:
    """`value` has the coefficient of α^i as its digit i in base p; `log` is −1 for zero."""

    __slots__ = ("field", "log", "value")

    def __init__(self, field: "Field", value: int, log: int) -> None:
        self.field, self.value, self.log = field, value, log

    def __add__(self, other: "Element") -> "Element":
        field = self.field
        if field.characteristic == 2:
            return field.elements[self.value ^ other.value]
        if not (self.value and other.value):
            return field.elements[self.value or other.value]
        return self * field.successors[other.log - self.log]  # a + b = a(1 + b/a)

    def __neg__(self) -> "Element":
        return self if self.field.characteristic == 2 else self * self.field.minus_one

    def __sub__(self, other: "Element") -> "Element":
        return self + other * self.field.minus_one

    def __mul__(self, other: "Element") -> "Element":
        if self.value and other.value:
            powers = self.field.powers
            return powers[self.log + other.log - len(powers)]
        return self.field.zero

    def __truediv__(self, other: "Element") -> "Element":
        return self * other**-1

    def __pow__(self, exponent: int) -> "Element":
        if self.value or exponent == 0:
            return self.field.power(self.log * exponent)
        if exponent < 0:
            raise Undefined("zero has no inverse")
        return self

    def __bool__(self) -> bool:
        return self.value != 0

    def __repr__(self) -> str:
        return f"{self.field!r}[{self.value}]"

    def __reduce__(self) -> tuple[object, ...]:
        return Field.__getitem__, (self.field, self.value)

    @property
    def digits(self) -> tuple[int, ...]:
        """The coefficients of 1, α, … α^(m−1)."""
        p = self.field.characteristic
        return tuple(self.value // p**i % p for i in range(self.field.degree))


class Field:
    """Made by `Field.of`. A subfield such as GF(4) in GF(16) knows its `parent`."""

    def __init__(self, p: int, modulus: tuple[int, ...], parent: "Field | None") -> None:
        self.characteristic, self.modulus, self.parent = p, modulus, parent
        self.degree = len(modulus) - 1
        self.order: int = p**self.degree
        self.powers = tuple(
            Element(self, value, log) for log, value in enumerate(_powers(p, modulus))
        )
        self.zero, self.one = Element(self, 0, -1), self.powers[0]
        self.elements = tuple(sorted((self.zero, *self.powers), key=lambda e: e.value))
        if [e.value for e in self.elements] != list(range(self.order)):
            raise ValueError("the modulus is not primitive")
        self.primitive, self.minus_one = self.power(1), self.elements[p - 1]
        # 1 + α^i: adding one changes the lowest digit alone.
        self.successors = tuple(
            self[e.value - e.value % p + (e.value + 1) % p] for e in self.powers
        )

    @staticmethod
    def of(p: int, modulus: Iterable[int], parent: "Field | None" = None) -> "Field":
        """`modulus` is monic and primitive, constant term first; for GF(p) it is x − α."""
        return _field(p, tuple(modulus), parent)

    def __getitem__(self, value: int) -> Element:
        return self.elements[value]

    def __repr__(self) -> str:
        return f"GF({self.order})"

    def __reduce__(self) -> tuple[object, ...]:
        return Field.of, (self.characteristic, self.modulus, self.parent)

    def power(self, exponent: int) -> Element:
        return self.powers[exponent % len(self.powers)]

    def integer(self, count: int) -> Element:
        """1 + 1 + … + 1."""
        return self.elements[count % self.characteristic]

    def sum(self, elements: Iterable[Element]) -> Element:
        if self.characteristic != 2:
            return sum(elements, self.zero)
        total = 0
        for element in elements:
            total ^= element.value
        return self.elements[total]

    def added(self, left: Iterable[Element], right: Iterable[Element]) -> list[Element]:
        """Entry by entry. This and the next two are the inner loops, so they spare method calls."""
        elements, pairs = self.elements, zip(left, right, strict=True)
        if self.characteristic == 2:
            return [elements[a.value ^ b.value] for a, b in pairs]
        if self.degree == 1:
            return [elements[a.value + b.value - self.order] for a, b in pairs]
        return [a + b for a, b in pairs]

    def scaled(self, items: Sequence[Element], scalar: Element) -> Sequence[Element]:
        if scalar is self.one:
            return items
        powers, zero, shift = self.powers, self.zero, scalar.log - len(self.powers)
        return [powers[e.log + shift] if e.value and scalar.value else zero for e in items]

    def add_multiple(
        self, row: list[Element], start: int, terms: Iterable[tuple[int, Element]], scalar: Element
    ) -> None:
        """In place: each nonzero term, times the scalar, at its place after `start`."""
        if not scalar.value:
            return
        elements, powers, shift = self.elements, self.powers, scalar.log - len(self.powers)
        if self.characteristic == 2:
            for i, term in terms:
                row[start + i] = elements[row[start + i].value ^ powers[term.log + shift].value]
        elif self.degree == 1:
            p, factor = self.order, scalar.value
            for i, term in terms:
                row[start + i] = elements[(row[start + i].value + term.value * factor) % p]
        else:
            for i, term in terms:
                row[start + i] += powers[term.log + shift]

    def convert(self, element: Element) -> Element:
        """The same element, from a subfield or an extension of this field."""
        source = element.field
        if source is self:
            return element
        if element.value < self.characteristic:
            return self.elements[element.value]
        log, rest = divmod(element.log * (self.order - 1), source.order - 1)
        if rest:
            raise Undefined("the element is outside this subfield")
        return self.powers[log]


_field = cache(Field)


def _powers(p: int, modulus: tuple[int, ...]) -> Iterable[int]:
    m = len(modulus) - 1
    digits, places = [1] + [0] * (m - 1), [p**i for i in range(m)]
    for _ in range(p**m - 1):
        yield sum(digit * place for digit, place in zip(digits, places, strict=True))
        top = digits.pop()
        digits = [(digit - top * c) % p for digit, c in zip([0, *digits], modulus, strict=False)]
