"""A lecturer's own question, which a person marks."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from codexam_solver.answers.prose import Prose
from codexam_solver.keys.rubric import (
    Criterion,
    Lines,
    Passage,
    Points,
    Rubric,
    RubricKeys,
    amount,
    scaled,
    total,
)
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step


class RubricLine(Options):
    text: Passage = Field(alias="for")
    points: Points = "1"


class WrittenKeys(RubricKeys):
    text: Passage
    """The question: Markdown with `$LaTeX$`."""
    solution: Passage | None = None
    """The model solution."""
    rubric: tuple[RubricLine, ...] = ()
    """A list of `{for, points}`. Its sum is the part's default points; without it, 1."""
    lines: Lines = 16
    """The height of the box."""

    @model_validator(mode="after")
    def _can_be_marked(self) -> Self:
        if not self.solution and not self.rubric:
            raise ValueError("'written' needs a 'solution' or a 'rubric' to mark by")
        return self

    @property
    def criteria(self) -> Rubric:
        return tuple(Criterion(line.text, amount(line.points)) for line in self.rubric)

    @property
    def worth(self) -> Fraction:
        return total(self.criteria) or Fraction(1)


class Written(Question[WrittenKeys]):
    """Your own question, with its model solution and rubric, marked by a person."""

    ask = template = "written"
    examples = (
        "{ask: written, text: 'Why does a linear code hold the zero word?', "
        "solution: 'It holds some word $c$, and so $c - c = 0$.', "
        "rubric: [{for: it is not empty, points: 1}, {for: it holds differences, points: 2}]}",
    )
    Keys = WrittenKeys
    needs_code = False
    is_drawn = False

    def boxes(self) -> Sequence[Box]:
        return [Box("answer", Prose(self.keys.lines))]

    @property
    def rubric(self) -> Rubric:
        """With the spec's own points."""
        return tuple(
            Criterion(self.filled("rubric", index, "for", typed=text), points)
            for index, (text, points) in enumerate(self.keys.criteria)
        )

    @property
    def solution(self) -> str:
        return self.filled("solution", typed=self.keys.solution or "")

    def rubric_for(self, points: Fraction) -> Rubric:
        return scaled(self.rubric, points)

    @step
    def answer(self) -> tuple[str, ...]:
        if self.solution:
            return Prose(self.keys.lines).read(self.solution)
        return tuple(criterion.text for criterion in self.rubric)
