"""Finds the shortest linear recurrence that generates the syndromes.

See Blahut, Algebraic Codes for Data Transmission, chapter 7.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from codexam_solver.algebra import Element, Field, Poly
from codexam_solver.decoders.slips import with_one_changed, with_one_coefficient_changed
from codexam_solver.records import record


@record
class Round:
    """The state after one syndrome."""

    discrepancy: Element
    length: int
    locator: Poly
    correction: Poly


def berlekamp_massey(field: Field, syndromes: Sequence[Element]) -> tuple[Round, ...]:
    """The first round is the state before any syndrome."""
    start = Round(field.zero, 0, Poly.term(field.one), Poly.term(field.one, 1))
    return _finished([start], syndromes)


def slipped_locators(field: Field, syndromes: Sequence[Element]) -> Iterator[Poly]:
    """After one wrong syndrome, discrepancy, or coefficient of a locator or a correction."""
    rounds = berlekamp_massey(field, syndromes)
    for miscopied in with_one_changed(syndromes):
        yield berlekamp_massey(field, miscopied)[-1].locator
    for i, new in enumerate(rounds[1:]):
        slips = [
            *(_next(rounds[i], i, new.discrepancy + change) for change in field.powers),
            *(replace(new, locator=f) for f in with_one_coefficient_changed(new.locator)),
            *(replace(new, correction=f) for f in with_one_coefficient_changed(new.correction)),
        ]
        for slip in slips:
            if slip.locator[0] is field.one:
                yield _finished([*rounds[: i + 1], slip], syndromes)[-1].locator


def _finished(begun: Sequence[Round], syndromes: Sequence[Element]) -> tuple[Round, ...]:
    rounds = list(begun)
    field = rounds[0].locator.field
    series = Poly(field, syndromes)
    for i in range(len(rounds) - 1, len(syndromes)):
        old = rounds[-1]
        discrepancy = field.sum(c * series[i - j] for j, c in old.locator.terms)
        rounds.append(_next(old, i, discrepancy))
    return tuple(rounds)


def _next(old: Round, i: int, discrepancy: Element) -> Round:
    locator = old.locator - old.correction * discrepancy
    if discrepancy and 2 * old.length <= i:
        length, correction = i + 1 - old.length, old.locator / discrepancy
    else:
        length, correction = old.length, old.correction
    return Round(discrepancy, length, locator, correction.shifted(1))
