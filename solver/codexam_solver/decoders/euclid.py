"""Solves the key equation Λ(x)S(x) ≡ Ω(x) mod x^r by Euclid's algorithm (Sugiyama's method).

See Roth, Introduction to Coding Theory, chapter 6.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from codexam_solver.algebra import Element, Field, Poly
from codexam_solver.algebra.euclid import EuclidRow, euclid_rows, rows_after
from codexam_solver.decoders.slips import with_one_changed, with_one_coefficient_changed
from codexam_solver.faults import DecodingFailure
from codexam_solver.records import record


@record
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

    @property
    def evaluator(self) -> Poly:
        return self.rows[-1].remainder / self.scale


def euclid(field: Field, syndromes: Sequence[Element]) -> EuclidRun:
    """Divides until a remainder has degree below r/2."""
    r = len(syndromes)
    rows = euclid_rows(Poly.term(field.one, r), Poly(field, syndromes), Poly.term(field.one))
    return _stopped(rows, r)


def slipped_runs(field: Field, syndromes: Sequence[Element]) -> Iterator[EuclidRun]:
    """Each way in which the run ends after one slip.

    A slip anywhere in a long division amounts to a change in one coefficient of its dividend.
    """
    r, rows = len(syndromes), euclid(field, syndromes).rows
    for miscopied in with_one_changed(syndromes):
        yield euclid(field, miscopied)
    for older, old, new in zip(rows, rows[1:], rows[2:], strict=False):
        for dividend in with_one_coefficient_changed(older.remainder):
            yield _stopped(rows_after(replace(older, remainder=dividend), old), r)
        for multiplier in with_one_coefficient_changed(new.t):
            slipped = replace(new, t=multiplier)
            yield _stopped(chain([slipped], rows_after(old, slipped)), r)


def _stopped(all_rows: Iterable[EuclidRow[Poly]], r: int) -> EuclidRun:
    rows = []
    for row in all_rows:
        rows.append(row)
        if 2 * row.remainder.degree < r:
            break
    return EuclidRun(tuple(rows))
