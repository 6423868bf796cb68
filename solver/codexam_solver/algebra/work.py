"""Hand work, counted in field operations: all but sums with 0 and products with 0 or 1."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from codexam_solver.algebra import Element, Matrix, Poly, Word
from codexam_solver.algebra.euclid import EuclidRow
from codexam_solver.algebra.matrix import Reduction

ROUND = 3  # for deciding on a row operation or starting a round, and writing it down


def of_sum(products: Iterable[tuple[Element, Element]]) -> int:
    """Of a·b + c·d + …; each term is added, and multiplied first unless a factor is 1."""
    return sum(1 + (a.log > 0 and b.log > 0) for a, b in products if a.value and b.value)


def of_combination(coefficients: Word, rows: Matrix) -> int:
    used = ((c, row) for c, row in zip(coefficients, rows, strict=True) if c.value)
    return sum(ROUND + of_sum((c, symbol) for symbol in row) for c, row in used)


def of_product(left: Poly, right: Poly) -> int:
    return left.weight * right.weight + _beyond_one(left) * _beyond_one(right)


def of_division(divisor: Poly, *, quotient: Poly) -> int:
    return ROUND * quotient.weight + of_product(quotient, divisor)


def of_euclid(rows: Sequence[EuclidRow[Poly]], multipliers: int) -> int:
    """With none, one or both of the Bézout multipliers kept up."""
    total = 0
    for old, new in pairwise(rows[1:]):
        quotient = new.quotient or Poly(old.remainder.field)
        factors = (old.remainder, old.t, old.s)[: 1 + multipliers]
        total += ROUND * (1 + quotient.weight) + sum(of_product(quotient, f) for f in factors)
    return total


def of_reduction(reduction: Reduction) -> int:
    total = 0
    for stage in reduction.stages:
        for step in stage.operations:
            row = stage.result.rows[step.other] if step.action != "swap" else ()
            total += ROUND + of_sum((step.factor, symbol) for symbol in row)
    return total


def _beyond_one(poly: Poly) -> int:
    """How many coefficients are neither 0 nor 1."""
    return poly.weight - poly.coefficients.count(poly.field.one)
