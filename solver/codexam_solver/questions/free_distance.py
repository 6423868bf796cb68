"""The free distance of a convolutional code."""

from collections.abc import Iterable, Sequence

from codexam_solver.algebra import Word, work
from codexam_solver.answers.numbers import Number
from codexam_solver.certificate import Claim, HasParameters
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.detour import Detour, lightest_detour
from codexam_solver.faults import Refusal
from codexam_solver.options import Options
from codexam_solver.questions.convolutional import ConvolutionalQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step


class FreeDistance(ConvolutionalQuestion[Options]):
    """The least weight of a nonzero code sequence of a convolutional code."""

    ask = template = "free-distance"
    examples = ("{ask: free-distance}",)

    @property
    def bits(self) -> int:
        """Some lightest detour meets no state twice, and its last inputs are the tail."""
        return len(self.encoder.states) - self.encoder.memory

    @property
    def code(self) -> LinearCode:
        """Its minimum distance is the free distance."""
        return self.encoder.block(self.bits, self.encoder.memory)

    def validate(self) -> None:
        self.require_few_states()
        if self.encoder.is_catastrophic:
            cause = f"{self.catastrophe}, and books differ on the free distance of such a one"
            raise Refusal(f"{cause}. Divide that factor out.", "ask")

    def boxes(self) -> Sequence[Box]:
        return [Box("distance", Number(), weight=2)]

    def claims(self) -> Iterable[Claim]:
        yield HasParameters(self.distance)

    def work(self) -> int:
        return work.ROUND * len(self.detour.rounds) + 2 * len(self.encoder.states)

    @step
    def detour(self) -> Detour:
        return lightest_detour(self.encoder)

    @property
    def message(self) -> Word:
        """The input of the detour, without the zeros that end it."""
        inputs = [branch.bit for branch in self.detour.path]
        return Word.of(self.encoder.field, inputs[: -self.encoder.memory])

    @step
    def distance(self) -> int:
        return self.detour.weight

    @mistake("distance")
    def single_one_only(self, given: int) -> bool:
        return given == sum(map(len, self.encoder.taps))

    @mistake("distance")
    def branches_counted(self, given: int) -> bool:
        return given == len(self.detour.path)
