"""Algebraic decoding by two systems of linear equations."""

from collections.abc import Iterator

from codexam_solver.algebra import Poly, work
from codexam_solver.answers.words import Elements
from codexam_solver.decoders.pgz import PgzRun, System, pgz, slipped_locators, value_system
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from codexam_solver.steps.chain import step


class PgzDecoding(AlgebraicDecoding):
    """Decoding by the Peterson-Gorenstein-Zierler method: linear systems for locator and values."""

    method, template = "pgz", "decode-algebraic"
    examples = (
        "{ask: decode, method: pgz}",
        "{ask: decode, method: pgz, errors: 1, erasures: [0, 2]}",
        "{ask: decode, method: pgz, outcome: failure}",
        "{ask: decode, method: pgz, given: syndromes, boxes: [locator, roots]}",
    )
    uses_evaluator = False

    @step
    def run(self) -> PgzRun:
        return pgz(self.field, self.modified_syndromes)

    def work_of_locator(self) -> int:
        return sum(
            work.of_reduction(s.reduction) for s in (*self.run.singular, self.run.solved) if s
        )

    @property
    def found_locator(self) -> Poly:
        return self.run.locator

    def slipped_locators(self) -> Iterator[Poly]:
        return slipped_locators(self.field, self.modified_syndromes)

    @step
    def system(self) -> System:
        return value_system(self.alternant, self.syndromes, (*self.indices, *self.erased))

    @step
    def magnitudes(self) -> Elements:
        return self.system.solution.symbols if self.indices or self.erased else ()
