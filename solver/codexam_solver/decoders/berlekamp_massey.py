"""Finds the shortest linear recurrence that generates the syndromes.

See Blahut, Algebraic Codes for Data Transmission, chapter 7.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from codexam_solver.algebra import Element, Field, Poly


@dataclass(frozen=True)
class Round:
    """The state after one syndrome."""

    discrepancy: Element
    length: int
    locator: Poly
    correction: Poly


def berlekamp_massey(field: Field, syndromes: Sequence[Element]) -> tuple[Round, ...]:
    """The first round is the state before any syndrome."""
    series = Poly(field, syndromes)
    rounds = [Round(field.zero, 0, Poly.term(field.one), Poly.term(field.one, 1))]
    for i in range(len(syndromes)):
        old = rounds[-1]
        discrepancy = field.sum(c * series[i - j] for j, c in old.locator.terms)
        locator = old.locator - old.correction * discrepancy
        if discrepancy and 2 * old.length <= i:
            length, correction = i + 1 - old.length, old.locator / discrepancy
        else:
            length, correction = old.length, old.correction
        rounds.append(Round(discrepancy, length, locator, correction.shifted(1)))
    return tuple(rounds)
