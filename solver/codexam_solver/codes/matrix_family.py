"""A family whose code can be pinned by one of its matrices."""

from typing import Annotated, Literal, Self

from codexam_solver import limits
from codexam_solver.algebra import Matrix
from codexam_solver.codes.block import OTHER, LinearCode, Side
from codexam_solver.codes.drawing import presentation
from codexam_solver.codes.family import Family
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import read
from codexam_solver.notation import Plain
from codexam_solver.options import Choosable, TypedRows
from codexam_solver.stream import Stream


class MatrixFamily(Family):
    generator: TypedRows = None
    """The rows of G, as printed. Dependent rows make a spanning set."""
    check: TypedRows = None
    """The rows of H, as printed. With `generator` too, the paper prints both."""

    @property
    def has_matrix(self) -> bool:
        return self.generator is not None or self.check is not None

    def matrix(self, brief: Brief) -> tuple[Matrix, Side]:
        """The pinned matrix that defines the code. Where both are pinned, H is its `companion`."""
        side: Side = "check" if self.generator is None else "generator"
        return self._pinned(side, brief), side

    def companion(self, brief: Brief) -> Matrix | None:
        """H, where it is pinned beside G."""
        if self.generator is None or self.check is None:
            return None
        generator, check = self._pinned("generator", brief), self._pinned("check", brief)
        _require_pair(generator, check)
        return check

    def _pinned(self, side: Side, brief: Brief) -> Matrix:
        """Turned so that a row is a word."""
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
        return matrix

    def printing(self, side: Side, matrix: Matrix, brief: Brief) -> Self:
        shown = matrix.T if brief.conventions.transposes(side) else matrix
        return self.pinning(**{side: Plain(brief.conventions).matrix(shown)})


class DrawnMatrixFamily(MatrixFamily):
    """One whose matrix is drawn, unless it is pinned."""

    given: Annotated[Literal["generator", "check", "both"] | None, Choosable] = None
    """Print the `generator` matrix, the `check` matrix or `both`; by default one that no part
    asks for."""

    def presenting(self, code: LinearCode, usual: Side, brief: Brief, stream: Stream) -> Self:
        """With the matrices that the paper prints. Those that are pinned stay as they are."""
        if self.given is None:
            return self.printing(*presentation(code, usual, brief, stream), brief)
        drawn = self
        for side in OTHER:
            is_wanted = self.given in (side, "both")
            if getattr(self, side) is not None:
                if not is_wanted:
                    raise Refusal(f"'{side}' is printed too. Drop it, or say 'both'.", "given")
            elif is_wanted:
                found, matrix = presentation(code, side, brief, stream)
                if found != side or matrix.height > code.rank(side):
                    raise Refusal(f"a part asks for the {side} matrix that this prints.", "given")
                drawn = drawn.printing(side, matrix, brief)
        return drawn


def _require_pair(generator: Matrix, check: Matrix) -> None:
    if generator.width != check.width:
        cause = f"G is for words of length {generator.width}, and H for length {check.width}."
        raise Refusal(cause, "check")
    for key, matrix in (("generator", generator), ("check", check)):
        if matrix.rank < matrix.height:
            cause = f"this matrix has only rank {matrix.rank}."
            raise Refusal(f"{cause} Where both are printed, each has to be a basis.", key)
    for number, word in enumerate(generator, 1):
        if failed := check.apply(word).support:
            cause = f"word {number} of G fails check {failed[0] + 1} of H"
            raise Refusal(f"the two matrices are not of the same code: {cause}.", "check")
    if generator.height + check.height != generator.width:
        cause = f"G gives k = {generator.height}, and H gives k = {check.width - check.height}"
        raise Refusal(f"the two matrices are not of the same code: {cause}.", "check")
