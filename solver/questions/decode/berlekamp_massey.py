"""Algebraic decoding with the Berlekamp-Massey algorithm."""

from solver.algebra import Poly
from solver.chain import step
from solver.decoders.berlekamp_massey import Round, berlekamp_massey
from solver.questions.decode.algebraic import AlgebraicDecoding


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

    @property
    def found_locator(self) -> Poly:
        return self.rounds[-1].locator
