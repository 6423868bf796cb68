"""A family that one sentence defines, for each length."""

from abc import abstractmethod
from typing import Annotated

from pydantic import Field

from codexam_solver import limits
from codexam_solver.algebra import Matrix
from codexam_solver.codes.block import LinearCode, MatrixCode, Side
from codexam_solver.codes.family import Family
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Choosable


class Described(Family):
    n: Annotated[int, Field(ge=2, le=limits.LENGTH), Choosable]
    """The length."""

    @abstractmethod
    def rows(self) -> tuple[Side, list[list[int]]]:
        """The matrix that the definition gives."""

    @property
    @abstractmethod
    def distance(self) -> int: ...

    def build(self, brief: Brief) -> LinearCode:
        side, rows = self.rows()
        matrix = Matrix.of(self.alphabet(brief.conventions), rows)
        code = MatrixCode(matrix, side, brief.conventions, printed=False)
        code.template, code.theory_distance = self.name, self.distance
        code.stated = frozenset({"length"})
        return code
