"""Algebraic decoding with Euclid's algorithm."""

from collections.abc import Iterator
from functools import lru_cache

from codexam_solver.algebra import Field, Poly, work
from codexam_solver.answers.words import Elements
from codexam_solver.decoders.euclid import EuclidRun, euclid, slipped_runs
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from codexam_solver.steps.chain import step


@lru_cache(maxsize=16)
def _slipped(field: Field, syndromes: Elements) -> frozenset[tuple[Poly, Poly]]:
    """Each locator that one slip leads to, with its evaluator."""
    runs = slipped_runs(field, syndromes)
    return frozenset((run.locator, run.evaluator) for run in runs if run.scale)


class EuclidDecoding(AlgebraicDecoding):
    """Decoding by Euclid's algorithm on the key equation, then Forney's formula."""

    method, template = "euclid", "decode-algebraic"
    examples = (
        "{ask: decode, method: euclid}",
        "{ask: decode, method: euclid, erasures: 2}",
        "{ask: decode, method: euclid, outcome: failure}",
        "{ask: decode, given: syndromes, method: euclid, outcome: [success, failure],"
        " boxes: [locator, roots, codeword]}",
    )

    @step
    def run(self) -> EuclidRun:
        return euclid(self.field, self.modified_syndromes)

    def work_of_locator(self) -> int:
        return work.of_euclid(self.run.rows, 1)

    @property
    def found_locator(self) -> Poly:
        return self.run.locator

    def slipped_locators(self) -> Iterator[Poly]:
        return (locator for locator, _ in _slipped(self.field, self.modified_syndromes))

    def is_own_evaluator(self, given: Poly) -> bool:
        """After a slip, the last remainder is not what the evaluator's definition gives."""
        if self.erased or not self.ledger.slipped or not self.can_try_slips:
            return False
        if self.reaches("found_locator") and self.reciprocal_locator == self.found_locator:
            return False
        return (self.reciprocal_locator, given) in _slipped(self.field, self.modified_syndromes)
