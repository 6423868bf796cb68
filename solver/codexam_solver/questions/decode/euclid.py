"""Algebraic decoding with Euclid's algorithm."""

from codexam_solver.algebra import Poly, work
from codexam_solver.decoders.euclid import EuclidRun, euclid
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from codexam_solver.steps.chain import step


class EuclidDecoding(AlgebraicDecoding):
    """Decoding by Euclid's algorithm on the key equation, then Forney's formula."""

    method, template = "euclid", "decode-algebraic"
    examples = (
        "{ask: decode, method: euclid}",
        "{ask: decode, method: euclid, erasures: 2}",
        "{ask: decode, method: euclid, outcome: failure}",
    )

    @step
    def run(self) -> EuclidRun:
        return euclid(self.field, self.modified_syndromes)

    def work_of_locator(self) -> int:
        return work.of_euclid(self.run.rows, 1)

    @property
    def found_locator(self) -> Poly:
        return self.run.locator
