"""Linear codes that are given by a matrix, or drawn with given parameters."""

from typing import Self

from solver import limits
from solver.algebra import Matrix
from solver.brief import Brief
from solver.codes.block import LinearCode, MatrixCode, Side
from solver.codes.drawing import disguise, find_code
from solver.codes.family import Family, require_size
from solver.faults import Refusal
from solver.notation import Conventions, Plain
from solver.options import Positive, TypedRows
from solver.pinned import read
from solver.stream import Stream


class Linear(Family):
    """Any linear code: give `n`, `k` and perhaps `d` to draw it, or one of its matrices."""

    name = "linear"
    examples = (
        "{n: 7, k: [3, 4], d: 3}",
        "{field: 3, n: 6, k: 3}",
        "{field: 4, n: 5, k: 2, d: 3}",
        "{field: 11, n: 5, k: 2}",
        "{generator: [110100, 111010, 001011]}",
        "{field: 5, check: [10010, 01022, 00133]}",
    )

    n: Positive = None
    """The length."""
    k: Positive = None
    """The dimension."""
    d: Positive = None
    """The exact minimum distance."""
    generator: TypedRows = None
    """The rows of G, as printed. Dependent rows make a spanning set."""
    check: TypedRows = None
    """The rows of H, as printed."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.generator is not None or self.check is not None:
            return self
        if self.n is None or self.k is None:
            raise Refusal("a linear code needs 'n' and 'k', or 'generator', or 'check'.")
        require_size(self.n, self.k)
        if self.n > limits.PRINTED_MATRIX:
            raise Refusal(f"a printed matrix has at most {limits.PRINTED_MATRIX} columns.", "n")
        found = find_code(self.alphabet(brief.conventions), self.n, self.k, self.d, stream)
        side, matrix = disguise(found, brief, stream)
        return self.pinning(**{side: write_matrix(matrix, side, brief.conventions)})

    def build(self, brief: Brief) -> LinearCode:
        if self.generator is not None and self.check is not None:
            raise Refusal("give 'generator' or 'check', not both.", "check")
        side: Side = "generator" if self.check is None else "check"
        code = MatrixCode(read_matrix(self, side, brief.conventions), side, brief.conventions)
        require_size(code.length, code.dimension, side)
        for key, found in (
            ("n", code.length),
            ("k", code.dimension),
            ("d", self.d and code.distance),
        ):
            if (stated := getattr(self, key)) not in (None, found):
                raise Refusal(f"the matrix gives {key} = {found}, not {stated}.", key)
        return code


def read_matrix(family: Family, side: Side, conventions: Conventions) -> Matrix:
    """The family's key `generator` or `check`, turned so that a row is a word."""
    matrix = read(side, getattr(family, side), family.reader(conventions).matrix)
    if max(matrix.width, matrix.height) > limits.PRINTED_MATRIX:
        raise Refusal(
            f"a printed matrix has at most {limits.PRINTED_MATRIX} rows or columns.", side
        )
    matrix = matrix.T if conventions.transposes(side) else matrix
    if matrix.height > matrix.width == matrix.rank:
        key = "encoding" if side == "generator" else "syndrome"
        shape = "a row" if conventions.transposes(side) else "a column"
        raise Refusal(
            f"with '{key}: {getattr(conventions, key)}' this matrix has {shape} for each position. "
            "Transpose it, or change that convention.",
            side,
        )
    return matrix


def write_matrix(matrix: Matrix, side: Side, conventions: Conventions) -> str:
    return Plain(conventions).matrix(matrix.T if conventions.transposes(side) else matrix)
