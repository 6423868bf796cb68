"""The length of a shortest cycle in the Tanner graph."""

from collections.abc import Hashable, Iterable, Sequence

from codexam_solver.algebra import Matrix
from codexam_solver.answers.numbers import Number
from codexam_solver.certificate import Claim
from codexam_solver.certificate.graphs import HasGirth
from codexam_solver.faults import Refusal
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.theory.tanner import Cycle, shortest_cycle


class Girth(Question[Options]):
    """The girth of the Tanner graph of the printed check matrix."""

    ask = template = "girth"
    examples = ("{ask: girth}",)

    def validate(self) -> None:
        if self.code.field.order != 2 or not self.code.prints("check"):
            cause = "this needs a binary code whose check matrix is printed."
            raise Refusal(f"{cause} Try 'family: ldpc'.", "ask")
        if shortest_cycle(self.matrix) is None:
            raise Refusal("this Tanner graph has no cycle.", "ask")

    def boxes(self) -> Sequence[Box]:
        return [Box("girth", Number(), weight=2)]

    def claims(self) -> Iterable[Claim]:
        yield HasGirth(self.matrix, self.girth)

    @property
    def case(self) -> Hashable:
        return self.girth

    @property
    def matrix(self) -> Matrix:
        return self.code.shown("check")

    @step
    def cycle(self) -> Cycle:
        cycle = shortest_cycle(self.matrix)
        assert cycle, "a forest has been refused"
        return cycle

    @step
    def girth(self) -> int:
        return self.cycle.length

    @mistake("girth")
    def only_bits_counted(self, given: int) -> bool:
        return given == len(self.cycle.bits)
