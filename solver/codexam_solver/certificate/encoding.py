"""Confirms which message a codeword carries."""

from codexam_solver.algebra import Word
from codexam_solver.certificate.claims import require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class EncoderAgrees:
    """For an encoder that does not itself use the matrix."""

    message: Word
    codeword: Word

    def confirm(self, code: LinearCode) -> None:
        require(code.generator_matrix.combine(self.message) == self.codeword, "the key is not mG")
