"""Algebraic decoding with the Berlekamp-Massey algorithm."""

from collections.abc import Iterator
from itertools import pairwise

from codexam_solver.algebra import Poly, work
from codexam_solver.decoders.berlekamp_massey import Round, berlekamp_massey, slipped_locators
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from codexam_solver.steps.chain import step


class BerlekampMasseyDecoding(AlgebraicDecoding):
    """Decoding by the shortest recurrence of the syndromes, then Forney's formula."""

    method, template = "berlekamp-massey", "decode-algebraic"
    examples = (
        "{ask: decode, method: berlekamp-massey}",
        "{ask: decode, method: berlekamp-massey, erasures: 1, outcome: failure}",
    )

    @step
    def rounds(self) -> tuple[Round, ...]:
        return berlekamp_massey(self.field, self.modified_syndromes)

    def work_of_locator(self) -> int:
        return sum(
            work.ROUND
            + 2 * old.locator.weight
            + work.of_sum((new.discrepancy, c) for c in old.correction)
            for old, new in pairwise(self.rounds)
        )

    @property
    def found_locator(self) -> Poly:
        return self.rounds[-1].locator

    def slipped_locators(self) -> Iterator[Poly]:
        return slipped_locators(self.field, self.modified_syndromes)
