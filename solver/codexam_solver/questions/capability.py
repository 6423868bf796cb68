"""How many errors a code detects and corrects, and what that means for its bits."""

from collections.abc import Mapping, Sequence

from codexam_solver.answers.numbers import Number, Within
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.options import Count, Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step


class CapabilityKeys(Options):
    erasures: Count = None
    """Count the errors that are detected or corrected beside this many erased symbols."""


class Capability(Question[CapabilityKeys]):
    """The errors that the code is sure to detect, and to correct. Over GF(2^m) on request: its
    length and dimension in bits, and the longest burst of bits that it is sure to correct."""

    ask = template = "capability"
    examples = (
        "{ask: capability}",
        "{ask: capability, boxes: [bits, binary-dimension, burst]}",
        "{ask: capability, erasures: [1, 2]}",
    )
    Keys = CapabilityKeys
    box_names = ("detect", "correct", "bits", "binary-dimension", "burst")
    concrete = False

    @classmethod
    def states(cls, keys: CapabilityKeys) -> Mapping[str, str]:
        return {} if keys.erasures else {"correct": "radius"}

    def validate(self) -> None:
        if self.erasures and self.erasures >= self.facts.distance:
            raise Refusal(
                f"with d = {self.facts.distance}, the code is sure to fill at most "
                f"{self.facts.distance - 1} erasures, even with no errors.",
                "erasures",
            )

    @property
    def erasures(self) -> int:
        return self.keys.erasures or 0

    def boxes(self) -> Sequence[Box]:
        field = self.code.field
        is_in_bits = field.characteristic == 2 < field.order
        names: Sequence[str] = self.box_names if is_in_bits else self.box_names[:2]
        if self.erasures:  # a burst is counted in a word without any
            names = tuple(name for name in names if name != "burst")
        errors = [Box(name, Within(0, self.code.length)) for name in names[:2]]
        return errors + [Box(name, Number(), default=False) for name in names[2:]]

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @step
    def detect(self) -> int:
        if self.erasures and self.erasures >= self.facts.distance:
            raise Undefined("the erasures alone are too many")
        return self.facts.distance - 1 - self.erasures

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
        alternant = self.code.alternant
        return alternant is not None and given == (alternant.checks - self.erasures) // 2

    @mistake("correct")
    def erasures_ignored(self, given: int) -> bool:
        return self.erasures > 0 and given == (self.facts.distance - 1) // 2

    @mistake("correct")
    def erasures_counted_as_errors(self, given: int) -> bool:
        return self.erasures > 0 and given == (self.facts.distance - 1) // 2 - self.erasures
