"""Confirms the message of a decoding."""

from codexam_solver.algebra import Matrix, Word
from codexam_solver.certificate.claims import IsBasis, require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class Encodes:
    """`matrix` is a basis, so no other message has this codeword."""

    message: Word
    matrix: Matrix
    codeword: Word

    def confirm(self, code: LinearCode) -> None:
        IsBasis(self.matrix, "generator").confirm(code)
        symbols = tuple(self.message.dot(column) for column in self.matrix.columns)
        require(symbols == self.codeword.symbols, "the message has another codeword")
