"""Whether a code is perfect."""

from collections.abc import Sequence

from codexam_solver.answers.numbers import Number, Truth
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.faults import Undefined
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.theory.bounds import ball_terms


class Perfect(Question[Options]):
    """The size of a ball whose radius the code corrects, and whether such balls fill the space."""

    ask = template = "perfect"
    examples = ("{ask: perfect}",)
    box_names = ("ball", "perfect")
    concrete = False

    def boxes(self) -> Sequence[Box]:
        return [Box("ball", Number(), weight=2), Box("perfect", Truth("perfect"))]

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @step
    def radius(self) -> int:
        return self.facts.radius

    @step
    def terms(self) -> tuple[int, ...]:
        if not 0 <= self.radius <= self.facts.length <= 2 * self.code.length:
            raise Undefined("no code has such a ball")
        return ball_terms(self.code.field.order, self.facts.length, self.radius)

    @step
    def ball(self) -> int:
        return sum(self.terms)

    @step
    def cosets(self) -> int:
        if not 0 <= (checks := self.facts.length - self.facts.dimension) <= 2 * self.code.length:
            raise Undefined("no code has this dimension")
        return int(self.code.field.order**checks)

    @step
    def perfect(self) -> bool:
        return self.ball == self.cosets
