"""A family whose code can be pinned by one of its matrices."""

from typing import Self

from codexam_solver import limits
from codexam_solver.algebra import Matrix
from codexam_solver.codes.block import Side
from codexam_solver.codes.family import Family
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import read
from codexam_solver.notation import Plain
from codexam_solver.options import TypedRows


class MatrixFamily(Family):
    generator: TypedRows = None
    """The rows of G, as printed. Dependent rows make a spanning set."""
    check: TypedRows = None
    """The rows of H, as printed."""

    @property
    def has_matrix(self) -> bool:
        return self.generator is not None or self.check is not None

    def matrix(self, brief: Brief) -> tuple[Matrix, Side]:
        """The pinned matrix, turned so that a row is a word."""
        if self.generator is not None and self.check is not None:
            raise Refusal("give 'generator' or 'check', not both.", "check")
        side: Side = "generator" if self.check is None else "check"
        conventions = brief.conventions
        matrix = read(side, getattr(self, side), self.reader(conventions).matrix)
        if max(matrix.width, matrix.height) > limits.PRINTED_MATRIX:
            most = limits.PRINTED_MATRIX
            raise Refusal(f"a printed matrix has at most {most} rows or columns.", side)
        matrix = matrix.T if conventions.transposes(side) else matrix
        if matrix.height > matrix.width == matrix.rank:
            key = "encoding" if side == "generator" else "syndrome"
            shape = "a row" if conventions.transposes(side) else "a column"
            raise Refusal(
                f"with '{key}: {getattr(conventions, key)}' this matrix has {shape} for each "
                "position. Transpose it, or change that convention.",
                side,
            )
        return matrix, side

    def printing(self, side: Side, matrix: Matrix, brief: Brief) -> Self:
        shown = matrix.T if brief.conventions.transposes(side) else matrix
        return self.pinning(**{side: Plain(brief.conventions).matrix(shown)})
