"""Any code with the same parameters."""

from collections.abc import Iterable, Sequence
from typing import Literal

from codexam_solver.algebra import Matrix
from codexam_solver.answers.kind import RIGHT, Verdict, wrong
from codexam_solver.answers.matrices import Basis
from codexam_solver.certificate import Claim, HasParameters, IsBasis
from codexam_solver.codes.block import MatrixCode
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step


class SameParameters(Basis):
    many_right = False  # it is another code, so later parts cannot go on from it

    def judge_basis(self, given: Matrix, expected: Matrix) -> Verdict:
        if given.height != expected.height:
            return wrong("matrix-rank", found=given.height, expected=expected.height)
        found = MatrixCode(given, self.side, self.code.conventions).distance
        if found != self.code.distance:
            return wrong("other-distance", found=found, expected=self.code.distance)
        return RIGHT


class ConstructKeys(Options):
    matrix: Literal["generator", "check"] = "generator"
    """Which matrix to give."""


class Construct(Question[ConstructKeys]):
    """A matrix of any code that has the same length, dimension and minimum distance."""

    ask = template = "construct"
    examples = ("{ask: construct}", "{ask: construct, matrix: check}")
    Keys = ConstructKeys
    concrete = False

    def validate(self) -> None:
        self.require_matrix()
        # Theory gives this code's distance, but a student's own has to be found by search.
        _ = MatrixCode(self.matrix, self.keys.matrix, self.conventions).distance

    def warnings(self) -> Iterable[str]:
        if self.code.companion or (self.code.printed and self.code.side == self.keys.matrix):
            yield "other parts need the code's matrix printed, and that answers this part."

    def boxes(self) -> Sequence[Box]:
        return [Box("matrix", SameParameters(self.reader(), self.code, self.keys.matrix), weight=4)]

    def claims(self) -> Iterable[Claim]:
        return [HasParameters(self.code.distance), IsBasis(self.matrix, self.keys.matrix)]

    @step
    def matrix(self) -> Matrix:
        return self.code.basis(self.keys.matrix)

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)
