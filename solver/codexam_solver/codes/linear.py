"""Linear codes that are given by a matrix, or drawn with given parameters."""

from typing import Self

from codexam_solver import limits
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.drawing import equivalent
from codexam_solver.codes.family import require_size
from codexam_solver.codes.matrix_family import DrawnMatrixFamily
from codexam_solver.codes.search import find_code
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Positive
from codexam_solver.stream import Stream


class Linear(DrawnMatrixFamily):
    """Any linear code: give `n`, `k` and perhaps `d` to draw it, or give G, H or both."""

    name = "linear"
    examples = (
        "{n: 7, k: [3, 4], d: 3}",
        "{field: 3, n: 6, k: 3}",
        "{field: 4, n: 5, k: 2, d: 3}",
        "{field: 11, n: 5, k: 2}",
        "{generator: [110100, 111010, 001011]}",
        "{field: 5, check: [10010, 01022, 00133]}",
        "{field: 3, n: 5, k: 2, given: both}",
    )

    n: Positive = None
    """The length."""
    k: Positive = None
    """The dimension."""
    d: Positive = None
    """The exact minimum distance."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.has_matrix and self.given:
            return self.presenting(self.build(brief), "generator", brief, stream)
        if self.has_matrix:
            return self
        if self.n is None or self.k is None:
            raise Refusal("a linear code needs 'n' and 'k', or 'generator', or 'check'.")
        require_size(self.n, self.k)
        if self.n > limits.PRINTED_MATRIX:
            raise Refusal(f"a printed matrix has at most {limits.PRINTED_MATRIX} columns.", "n")
        found = find_code(self.alphabet(brief.conventions), self.n, self.k, self.d, stream)
        code = equivalent(found, brief.conventions, stream)
        return self.presenting(code, "generator", brief, stream)

    def build(self, brief: Brief) -> LinearCode:
        code = MatrixCode(*self.matrix(brief), brief.conventions, printed=not brief.constructed)
        require_size(code.length, code.dimension, code.side)
        code.companion = self.companion(brief)
        for key, found in (
            ("n", code.length),
            ("k", code.dimension),
            ("d", self.d and code.distance),
        ):
            if (stated := getattr(self, key)) not in (None, found):
                raise Refusal(f"the matrix gives {key} = {found}, not {stated}.", key)
        return code
