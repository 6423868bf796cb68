"""A generator matrix or a check matrix, in any form or in the standard one."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar, Literal

from codexam_solver.algebra import Matrix, Word
from codexam_solver.answers.matrices import Basis, StandardBasis
from codexam_solver.certificate import Claim, IsBasis
from codexam_solver.codes.block import OTHER, Side
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step


class MatrixKeys(Options):
    form: Literal["any", "standard"] = "any"
    """Whether any basis is right, or only the standard form."""


class MatrixQuestion(Question[MatrixKeys]):
    Keys = MatrixKeys
    side: ClassVar[Side]

    @classmethod
    def states(cls, keys: MatrixKeys) -> Mapping[str, str]:
        return {"matrix": cls.side if keys.form == "any" else f"standard_{cls.side}"}

    def validate(self) -> None:
        self.require_matrix()
        if self.keys.form == "standard":
            self.require_standard_form("form")

    def warnings(self) -> Iterable[str]:
        printed = filter(None, [self.code.defining, self.code.companion])
        if self.code.printed and any(map(self._answers, printed)):
            yield f"the paper prints a {self.side} matrix that answers this part."

    def _answers(self, printed: Matrix) -> bool:
        """The spans go first, since a verdict on another space takes long to find its cause."""
        is_same = printed.rank == self.matrix.height and printed.same_span(self.matrix)
        return is_same and self.boxes()[0].kind.judge(printed, self.matrix).is_right

    def boxes(self) -> Sequence[Box]:
        kind = Basis if self.keys.form == "any" else StandardBasis
        return [
            Box("matrix", kind(self.reader(), self.code, self.side), weight=2, also=self._other)
        ]

    def _other(self) -> Sequence[Matrix]:
        """A student with a slip in h(x) may have gone back to their g(x)."""
        own = self.facts.own_code
        return [] if self.facts.source_of(self.side) is own else [own.basis(self.side)]

    def claims(self) -> Iterable[Claim]:
        yield IsBasis(self.matrix, self.side)

    @property
    def reduces(self) -> bool:
        return self.keys.form == "standard" or (
            self.side != self.code.side and not self.code.is_cyclic
        )

    def flaws(self) -> Iterable[str]:
        if (
            self.keys.form == "standard"
            and self.side == self.code.side
            and not self.code.reduction.stages
        ):
            yield "standard already"

    @step
    def matrix(self) -> Matrix:
        if self.keys.form == "standard":
            return self.facts.standard(self.side)
        return self.facts.source_of(self.side).basis(self.side)

    @property
    def other_side(self) -> Side:
        return OTHER[self.side]

    @step
    def opposite(self) -> Matrix:
        """For a lecturer's template: the matrix to check the answer against."""
        return self.code.shown(self.other_side)

    @mistake("matrix")
    def parity_not_negated(self, given: Matrix) -> bool:
        identity = self.code.identity_columns(self.side)
        unsigned = (
            Word(row.field, [s if j in identity else -s for j, s in enumerate(row)])
            for row in self.facts.standard(self.side)
        )
        is_odd = self.code.field.characteristic > 2
        return (
            is_odd and self.side != self.code.side and given.same_span(Matrix.from_rows(unsigned))
        )


class GeneratorMatrix(MatrixQuestion):
    """A generator matrix of the code."""

    ask, template, side = "generator-matrix", "matrix", "generator"
    examples = ("{ask: generator-matrix}", "{ask: generator-matrix, form: standard}")


class CheckMatrix(MatrixQuestion):
    """A parity-check matrix of the code."""

    ask, template, side = "check-matrix", "matrix", "check"
    examples = ("{ask: check-matrix}", "{ask: check-matrix, form: standard}")
