"""Repetition codes."""

from codexam_solver.codes.block import Side
from codexam_solver.codes.described import Described


class Repetition(Described):
    """The words whose symbols are all the same."""

    name = "repetition"
    examples = ("{family: repetition, n: [4, 5]}",)

    def rows(self) -> tuple[Side, list[list[int]]]:
        return "generator", [[1] * self.n]

    @property
    def distance(self) -> int:
        return self.n
