"""Single parity-check codes."""

from codexam_solver.codes.block import Side
from codexam_solver.codes.described import Described


class Parity(Described):
    """The words whose symbols add up to zero."""

    name = "parity"
    examples = ("{family: parity, field: [2, 3], n: 4}",)

    def rows(self) -> tuple[Side, list[list[int]]]:
        return "check", [[1] * self.n]

    @property
    def distance(self) -> int:
        return 2
