"""The length, dimension and minimum distance, and what follows from them."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from solver import limits
from solver.answers.numbers import Number, Truth
from solver.chain import step
from solver.codes.distance_argument import Argument, distance_argument
from solver.faults import Undefined
from solver.options import Options
from solver.questions.question import Box, Question, mistake


class Parameters(Question[Options]):
    """The parameters of the code."""

    ask = template = "parameters"
    examples = ("{ask: parameters}", "{ask: parameters, boxes: [k, size, rate, mds]}")
    box_names = ("n", "k", "d", "size", "rate", "mds")
    concrete = False

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"n": "length", "k": "dimension", "d": "distance"}

    def boxes(self) -> Sequence[Box]:
        return [
            Box("n", Number()),
            Box("k", Number()),
            Box("d", Number(), weight=2),
            Box("size", Number(), default=False),
            Box("rate", Number(), default=False),
            Box("mds", Truth("mds|maximum distance separable"), default=False),
        ]

    @property
    def reduces(self) -> bool:
        return self.code.printed and self.code.template == "linear"

    @step
    def n(self) -> int:
        return self.facts.length

    @step
    def k(self) -> int:
        return self.facts.dimension

    @step
    def d(self) -> int:
        return self.facts.distance

    @step
    def size(self) -> int:
        if not 0 < self.k <= limits.LENGTH:
            raise Undefined("no code has this dimension")
        return int(self.code.field.order**self.k)

    @step
    def rate(self) -> Fraction:
        return Fraction(self.k, self.n)

    @step
    def mds(self) -> bool:
        return self.d == self.n - self.k + 1

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @mistake("d")
    def designed_distance(self, given: int) -> bool:
        return self.code.alternant is not None and given == self.code.alternant.checks + 1

    @mistake("d")
    def distance_from_rows(self, given: int) -> bool:
        code = self.code
        matrices = (code.generator_matrix, code.reduced("generator")) if code.is_printable else ()
        return any(given == min(row.weight for row in matrix) for matrix in matrices)
