"""The extended Euclidean algorithm, for integers and polynomials alike."""

from collections.abc import Iterator
from typing import Generic, TypeVar

from codexam_solver.algebra.polynomial import Poly
from codexam_solver.records import record

R = TypeVar("R", int, Poly)


@record
class EuclidRow(Generic[R]):
    """remainder = s·a + t·b. The first two rows are a and b, and have no quotient."""

    quotient: R | None
    remainder: R
    s: R
    t: R


def euclid_rows(a: R, b: R, one: R) -> Iterator[EuclidRow[R]]:
    """Ends with the row whose remainder is zero."""
    older, old = EuclidRow(None, a, one, one - one), EuclidRow(None, b, one - one, one)
    yield older
    yield old
    yield from rows_after(older, old)


def rows_after(older: EuclidRow[R], old: EuclidRow[R]) -> Iterator[EuclidRow[R]]:
    for quotient, rest in divisions(older.remainder, old.remainder):
        new = EuclidRow(quotient, rest, older.s - quotient * old.s, older.t - quotient * old.t)
        older, old = old, new
        yield new


def divisions(a: R, b: R) -> Iterator[tuple[R, R]]:
    """Each quotient with its remainder."""
    while b:
        quotient, rest = divmod(a, b)
        yield quotient, rest
        a, b = b, rest
