"""The extended Euclidean algorithm, on integers or on polynomials."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra import Field, Poly, work
from codexam_solver.algebra.divisors import Integers, Operands, Polynomials
from codexam_solver.algebra.factoring import irreducible_factors, prime_factors
from codexam_solver.answers.bezout import Bezout, Divisor, Pair
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.keys import pinned
from codexam_solver.keys.pinned import OptionalOrder
from codexam_solver.notation import Reader
from codexam_solver.notation.scalars import read_number
from codexam_solver.options import Expression
from codexam_solver.questions.own_field import FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import StepName, step
from codexam_solver.stream import Stream

_DIGITS = 15
_DEGREE = 64


class GcdKeys(FieldKeys):
    field: OptionalOrder = None
    """The field of the coefficients, for polynomials. Without it, a and b are integers."""
    a: Expression = None
    """An integer or a polynomial; drawn if left out."""
    b: Expression = None
    """The other one; drawn if left out."""


class Gcd(FieldQuestion[GcdKeys]):
    """The greatest common divisor of a and b, and s and t such that it is sa + tb."""

    ask = template = "gcd"
    examples = (
        "{ask: gcd}",
        "{ask: gcd, a: 265, b: 95}",
        "{ask: gcd, field: [2, 3, 5]}",
        "{ask: gcd, field: 8}",
    )
    Keys = GcdKeys
    box_names = ("gcd", "bezout")

    def draw(self, stream: Stream) -> GcdKeys:
        keys = self.keys
        if keys.field is None and (keys.modulus or self._has_indeterminate):
            if not self.primal:
                key = "modulus" if keys.modulus else "a" if keys.a else "b"
                raise Refusal("polynomials need the field of their coefficients: 'field: 2'.", key)
            keys = keys.pinning(field=self.primal.field.order)
        field = None if keys.field is None else self.named_field(keys.field, keys.modulus)
        given = [self._operand(key, field) for key in "ab" if getattr(keys, key) is not None]
        if len(given) == 2:
            return keys
        for _ in range(limits.ATTEMPTS):
            drawn = _polynomials(field, stream, *given) if field else _integers(stream, *given)
            divisions = drawn.divisions
            if 3 <= divisions <= 4 if field else 4 <= divisions <= 6:
                break
        if given:
            return keys.pinning(**{"a" if keys.a is None else "b": self.plain(drawn.b)})
        return keys.pinning(a=self.plain(drawn.a), b=self.plain(drawn.b))

    def warnings(self) -> Iterable[str]:
        operands, size = self.operands, self.operands.size
        if size(operands.gcd) in (size(operands.a), size(operands.b)):
            yield "one of a and b divides the other, so the paper prints the gcd."

    def boxes(self) -> Sequence[Box]:
        reader = self.reader(self.field) if self.keys.field else None
        return [
            Box("gcd", Divisor(self.operands, reader), weight=2),
            Box("bezout", Bezout(self.operands, reader, self._stated_gcd), weight=2),
        ]

    @property
    def fields(self) -> tuple[Field, ...]:
        return super().fields if self.keys.field else ()

    def work(self) -> int:
        if self.keys.field:
            return work.of_euclid(self.operands.rows, 2)
        return 3 * work.ROUND * self.operands.divisions

    @cached_property
    def operands(self) -> Operands[Any]:
        field = self.field if self.keys.field else None
        a, b = (self._operand(key, field) for key in "ab")
        return Polynomials(a, b) if field else Integers(a, b)

    @step
    def gcd(self) -> Any:
        return self.operands.gcd

    @step
    def bezout(self) -> Pair:
        factor, rest = divmod(self.gcd, self.operands.gcd)
        if rest:
            raise Undefined("only the multiples of the gcd have a pair")
        return Pair(*(factor * each for each in self.operands.pair))

    @property
    def _has_indeterminate(self) -> bool:
        text = f"{self.keys.a or ''} {self.keys.b or ''}"
        return any(letter in text for letter in ("x", "X", self.conventions.variable))

    def _stated_gcd(self) -> object:
        return self.ledger.assumed.get(StepName(self.scope, "gcd"))

    def _operand(self, key: str, field: Field | None) -> Any:
        if field:
            poly = self.read(key, Reader.polynomial, field).expanded()
            if not 0 <= poly.degree <= _DEGREE:
                raise Refusal(f"use a nonzero polynomial of degree at most {_DEGREE}.", key)
            return poly
        number = pinned.read(key, getattr(self.keys, key), read_number)
        if number.denominator != 1 or not 0 < abs(number) < 10**_DIGITS:
            raise Refusal(f"use a nonzero whole number of at most {_DIGITS} digits.", key)
        return number.numerator

    @mistake("bezout")
    def pair_swapped(self, given: Pair) -> bool:
        return self.operands.is_gcd(self.operands.combination(given.t, given.s))


def _integers(stream: Stream, given: int | None = None) -> Operands[Any]:
    """The second is the smaller, and shares a factor with the first if that has one."""
    if given:
        common = stream.choice(
            [p for p, _ in prime_factors(abs(given)) if p * 8 < abs(given)] or [1]
        )
    else:
        common = 3 + stream.below(21)
    a = given or common * (30 + stream.below(70))
    top = max(abs(a) // common, 13)
    return Integers(a, common * (top // 4 + stream.below(top - top // 4)))


def _polynomials(field: Field, stream: Stream, given: Poly | None = None) -> Operands[Any]:
    """Likewise. A drawn common factor is prime to x, which would show at a glance."""

    def drawn(degree: int, monic: bool = False) -> Poly:
        middle = stream.choices(field.elements, degree - 1)
        lead = field.one if monic else stream.choice(field.powers)
        return Poly(field, [stream.choice(field.powers), *middle, lead])

    extra = 2 if field.order == 2 else 0  # there are too few short binary polynomials
    if given:
        small = [f for f in irreducible_factors(given) if f.degree + 3 <= given.degree]
        common = stream.choice(small or [Poly.term(field.one)])
    else:
        common = drawn(1 + stream.below(2) + extra // 2, monic=True)
    a = given or common * drawn(3 + extra, monic=True)
    return Polynomials(a, common * drawn(min(max(a.degree - common.degree - 1, 2), 5)))
