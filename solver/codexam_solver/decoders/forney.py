"""Finds the roots of a locator by trying every position, and the values there by Forney.

See Roth, Introduction to Coding Theory, chapter 6.
"""

from collections.abc import Iterable

from codexam_solver.algebra import Element, Poly
from codexam_solver.codes.alternant import Alternant
from codexam_solver.records import record


@record
class Trial:
    index: int
    point: Element
    value: Element


def root_search(locator: Poly, points: Iterable[tuple[int, Element]]) -> tuple[Trial, ...]:
    return tuple(Trial(index, point, locator(point)) for index, point in points)


@record
class ForneyValue:
    """e = −X·Ω(1/X) / (v·Ψ′(1/X))."""

    index: int
    locator: Element
    multiplier: Element
    numerator: Element
    denominator: Element

    @property
    def factor(self) -> Element:
        return self.locator / self.multiplier

    @property
    def value(self) -> Element:
        return -self.factor * self.numerator / self.denominator


def forney(
    code: Alternant, errata: Poly, evaluator: Poly, indices: Iterable[int]
) -> tuple[ForneyValue, ...]:
    """`errata` is Ψ, the product of the error and erasure locators."""
    derivative = errata.derivative()
    points = ((j, code.locators[j]) for j in indices)
    return tuple(
        ForneyValue(j, x, code.multipliers[j], evaluator(x**-1), derivative(x**-1))
        for j, x in points
    )
