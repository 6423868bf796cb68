"""Two integers or two polynomials, with their greatest common divisor and a Bézout pair."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Generic

from codexam_solver.algebra.euclid import EuclidRow, R, divisions, euclid_rows
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.records import record


@record
class Operands(ABC, Generic[R]):
    """Neither is zero."""

    a: R
    b: R

    @property
    @abstractmethod
    def one(self) -> R: ...

    @abstractmethod
    def unit(self, value: R) -> R:
        """The factor that makes a nonzero value positive, or monic."""

    @abstractmethod
    def size(self, value: R) -> int:
        """What Euclid's algorithm makes smaller."""

    @abstractmethod
    def is_gcd(self, value: R) -> bool: ...

    @cached_property
    def rows(self) -> list[EuclidRow[R]]:
        return list(euclid_rows(self.a, self.b, self.one))

    @property
    def divisions(self) -> int:
        """How many Euclid's algorithm makes."""
        return len(list(divisions(self.normal(self.a), self.normal(self.b))))

    @cached_property
    def gcd(self) -> R:
        return self.normal(self.rows[-2].remainder)

    @property
    def pair(self) -> tuple[R, R]:
        last = self.rows[-2]
        unit = self.unit(last.remainder)
        return unit * last.s, unit * last.t

    def normal(self, value: R) -> R:
        return self.unit(value) * value if value else value

    def combination(self, s: R, t: R) -> R:
        return s * self.a + t * self.b


class Integers(Operands[int]):
    @property
    def one(self) -> int:
        return 1

    @cached_property
    def rows(self) -> list[EuclidRow[int]]:
        """A negative operand starts as its negative, so that no remainder is negative."""
        u, v = self.unit(self.a), self.unit(self.b)
        rows = euclid_rows(abs(self.a), abs(self.b), 1)
        return [EuclidRow(row.quotient, row.remainder, u * row.s, v * row.t) for row in rows]

    def unit(self, value: int) -> int:
        return -1 if value < 0 else 1

    def size(self, value: int) -> int:
        return abs(value)

    def is_gcd(self, value: int) -> bool:
        return value == self.gcd


class Polynomials(Operands[Poly]):
    @property
    def one(self) -> Poly:
        return Poly.term(self.a.field.one)

    def unit(self, value: Poly) -> Poly:
        return Poly.term(value.lead**-1)

    def size(self, value: Poly) -> int:
        return value.degree

    def is_gcd(self, value: Poly) -> bool:
        return self.normal(value) == self.gcd
