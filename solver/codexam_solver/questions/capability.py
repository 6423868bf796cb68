"""How many errors a code detects and corrects, and what that means for its bits."""

from collections.abc import Mapping, Sequence

from codexam_solver.answers.numbers import Number, Within
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step


class Capability(Question[Options]):
    """The errors that the code is sure to detect, and to correct. Over GF(2^m) on request: its
    length and dimension in bits, and the longest burst of bits that it is sure to correct."""

    ask = template = "capability"
    examples = ("{ask: capability}", "{ask: capability, boxes: [bits, binary-dimension, burst]}")
    box_names = ("detect", "correct", "bits", "binary-dimension", "burst")
    concrete = False

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"correct": "radius"}

    def boxes(self) -> Sequence[Box]:
        field = self.code.field
        names = self.box_names if field.characteristic == 2 < field.order else self.box_names[:2]
        errors = [Box(name, Within(0, self.code.length)) for name in names[:2]]
        return errors + [Box(name, Number(), default=False) for name in names[2:]]

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @step
    def detect(self) -> int:
        return self.facts.distance - 1

    @step
    def correct(self) -> int:
        return self.detect // 2

    @step
    def bits(self) -> int:
        return self.facts.length * self.code.field.degree

    @step
    def binary_dimension(self) -> int:
        return self.facts.dimension * self.code.field.degree

    @step
    def burst(self) -> int:
        """One bit more, and a burst that starts on a symbol's last bit touches t + 1 symbols."""
        return (self.correct - 1) * self.code.field.degree + 1 if self.correct else 0

    @mistake("correct")
    def designed_capability(self, given: int) -> bool:
        return self.code.alternant is not None and given == self.code.alternant.checks // 2
