"""Solves the key equation Λ(x)S(x) ≡ Ω(x) mod x^r by Euclid's algorithm (Sugiyama's method).

See Roth, Introduction to Coding Theory, chapter 6.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from codexam_solver.algebra import Element, Field, Poly
from codexam_solver.algebra.euclid import EuclidRow, euclid_rows
from codexam_solver.faults import DecodingFailure


@dataclass(frozen=True)
class EuclidRun:
    rows: tuple[EuclidRow[Poly], ...]

    @property
    def scale(self) -> Element:
        return self.rows[-1].t[0]

    @property
    def locator(self) -> Poly:
        if not self.scale:
            raise DecodingFailure("no-constant-term")
        return self.rows[-1].t / self.scale


def euclid(field: Field, syndromes: Sequence[Element]) -> EuclidRun:
    """Divides until a remainder has degree below r/2."""
    r, rows = len(syndromes), []
    for row in euclid_rows(Poly.term(field.one, r), Poly(field, syndromes), Poly.term(field.one)):
        rows.append(row)
        if 2 * row.remainder.degree < r:
            break
    return EuclidRun(tuple(rows))
