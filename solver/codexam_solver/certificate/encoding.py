"""Confirms which message a codeword carries."""

from dataclasses import dataclass

from codexam_solver.algebra import Matrix, Word
from codexam_solver.certificate.claims import IsBasis, require
from codexam_solver.codes.block import LinearCode


@dataclass(frozen=True)
class Encodes:
    """For an encoder that does not itself use the matrix."""

    message: Word
    codeword: Word

    def confirm(self, code: LinearCode) -> None:
        require(code.generator_matrix.combine(self.message) == self.codeword, "the key is not mG")


@dataclass(frozen=True)
class Combines:
    """The message gives the codeword by this generator matrix."""

    message: Word
    generator: Matrix
    codeword: Word

    def confirm(self, code: LinearCode) -> None:
        IsBasis(self.generator, "generator").confirm(code)
        symbols = [self.message.dot(column) for column in self.generator.columns]
        require(symbols == list(self.codeword), "the message has another codeword")
