"""The classic mistakes in algebraic decoding, each recognised by making it."""

from collections import Counter
from typing import TYPE_CHECKING

from codexam_solver.algebra import Poly, Word
from codexam_solver.answers.words import Elements
from codexam_solver.codes.root_code import RootCode
from codexam_solver.questions.question import mistake

if TYPE_CHECKING:
    from codexam_solver.questions.decode.algebraic import AlgebraicDecoding as Decoding

Positions = tuple[int, ...]


@mistake("syndromes")
def wrong_first_root(q: "Decoding", given: Elements) -> bool:
    if not isinstance(code := q.code, RootCode):
        return False
    received = code.polynomial(q.received.word).over(q.field)
    return any(
        given == tuple(received(code.base ** (first + i)) for i in range(len(code.roots)))
        for first in code.mistaken_first_roots
    )


@mistake("syndromes")
def read_backwards(q: "Decoding", given: Elements) -> bool:
    return given == q.alternant.syndromes(q.received.word.reversed())


@mistake("evaluator")
def scaled_evaluator(q: "Decoding", given: Poly) -> bool:
    return given.monic() == q.evaluator.monic()


@mistake("positions")
def roots_not_inverted(q: "Decoding", given: Positions) -> bool:
    locators = q.alternant.locators
    inverses = {locators[j] ** -1 for j in q.indices}
    return _same(given, [q.code.position(j) for j, x in enumerate(locators) if x in inverses])


@mistake("positions")
def positions_off_by_one(q: "Decoding", given: Positions) -> bool:
    return any(_same(given, [p + shift for p in q.positions]) for shift in (1, -1))


@mistake("positions")
def positions_from_other_end(q: "Decoding", given: Positions) -> bool:
    return _same(given, [q.code.position(q.code.length - 1 - j) for j in q.indices])


@mistake("values")
def values_misplaced(q: "Decoding", given: Elements) -> bool:
    return Counter(given) == Counter(q.values)


@mistake("values", "error")
def error_negated(q: "Decoding", given: Elements | Word) -> bool:
    return given in (tuple(-value for value in q.values), -q.error)


def _same(given: Positions, slipped: list[int]) -> bool:
    return bool(given) and sorted(given) == sorted(slipped)
