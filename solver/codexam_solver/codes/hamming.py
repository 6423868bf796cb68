"""Hamming codes over any field, and their duals."""

from functools import cached_property
from itertools import product
from typing import Annotated, Self

from pydantic import Field

from codexam_solver import limits
from codexam_solver.algebra import Matrix
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.drawing import equivalent
from codexam_solver.codes.family import require_size
from codexam_solver.codes.matrix_family import DrawnMatrixFamily
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Choosable
from codexam_solver.stream import Stream


class HammingCode(MatrixCode):
    template = "hamming"
    theory_distance = 3

    @cached_property
    def dual(self) -> LinearCode:
        simplex = super().dual
        simplex.template, simplex.theory_distance = (
            "simplex",
            self.field.order ** (self.redundancy - 1),
        )
        return simplex


class Hamming(DrawnMatrixFamily):
    """The Hamming code with r check symbols. Without a matrix, the order of its columns is drawn;
    if a part pins a word, they are in counting order."""

    name = "hamming"
    examples = (
        "{family: hamming, r: 3}",
        "{family: hamming, field: 3, r: 2}",
        "{family: hamming, field: 4, r: 2}",
        "{family: hamming, r: 3, check: [1110100, 0111010, 1101001]}",
    )

    r: Annotated[int, Field(ge=2, le=10), Choosable]
    """The number of check symbols."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        is_printable = self._length <= limits.PRINTED_MATRIX
        if self.given and not is_printable:
            raise Refusal(f"a printed matrix has at most {limits.PRINTED_MATRIX} columns.", "given")
        if self.has_matrix and self.given:
            return self.presenting(self.build(brief), "check", brief, stream)
        if self.has_matrix or not is_printable or not (brief.concrete or self.given):
            return self
        code = MatrixCode(self._counting(brief), "check", brief.conventions)
        if not brief.pins_words:
            code = equivalent(code.generator_matrix, brief.conventions, stream)
        elif "check" not in brief.asked and self.given != "generator":
            return self.printing("check", code.defining, brief).draw(brief, stream)
        return self.presenting(code, "check", brief, stream)

    def build(self, brief: Brief) -> LinearCode:
        require_size(self._length, self._length - self.r, "r")
        if not self.has_matrix:
            return HammingCode(self._counting(brief), "check", brief.conventions, printed=False)
        matrix, side = self.matrix(brief)
        code = HammingCode(matrix, side, brief.conventions, printed=not brief.constructed)
        if (code.length, code.redundancy) != (self._length, self.r):
            raise Refusal(
                f"this gives a [{code.length}, {code.dimension}] code, and the Hamming code with "
                f"r = {self.r} is a [{self._length}, {self._length - self.r}] code.",
                side,
            )
        if MatrixCode(matrix, side, brief.conventions).distance < 3:
            raise Refusal("this is no Hamming code: its minimum distance is below 3.", side)
        code.companion = self.companion(brief)
        return code

    @property
    def _length(self) -> int:
        return int((self.field**self.r - 1) // max(self.field - 1, 1))

    def _counting(self, brief: Brief) -> Matrix:
        """The columns whose first nonzero entry is 1, in dictionary order."""
        field = self.alphabet(brief.conventions)
        columns = [
            (*[0] * (self.r - 1 - free), 1, *tail)
            for free in range(self.r)
            for tail in product(range(field.order), repeat=free)
        ]
        return Matrix.of(field, columns).T
