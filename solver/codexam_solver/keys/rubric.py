"""A lecturer's own words and points, as they reach the solver."""

import re
from abc import abstractmethod
from fractions import Fraction
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field, PlainValidator, ValidationInfo

from codexam_solver.options import Options


def amount(value: object) -> Fraction:
    found = re.fullmatch(r"(\d{1,6}(?:[.,]\d{1,6}|/[1-9]\d{0,5})?) ?(%?)", str(value))
    if not found:
        raise ValueError(f"give a number such as 2, 1.5 or 1/2, not '{value}'")
    return Fraction(found[1].replace(",", ".")) / (100 if found[2] else 1)


def _points(value: object) -> str:
    if not amount(value):
        raise ValueError("give more than 0")
    return str(value)


def _checked(text: str, info: ValidationInfo) -> str:
    """The solver knows no Markdown, so whoever validates a spec passes the check as context."""
    if not text.strip():
        raise ValueError("this is empty")
    if info.context:
        info.context(text)
    return text.strip()


Points = Annotated[str, PlainValidator(_points, json_schema_input_type=str)]
Passage = Annotated[str, AfterValidator(_checked)]
Lines = Annotated[int, Field(ge=1, le=24)]  # more would not fit on a page


class Criterion(NamedTuple):
    """One line of a rubric. The text is Markdown."""

    text: str
    points: Fraction


Rubric = tuple[Criterion, ...]


def total(rubric: Rubric) -> Fraction:
    return sum((criterion.points for criterion in rubric), Fraction(0))


def scaled(rubric: Rubric, points: Fraction) -> Rubric:
    """In the same proportions, adding up to `points`."""
    return tuple(Criterion(text, own * points / total(rubric)) for text, own in rubric)


class RubricKeys(Options):
    """The keys of a question whose rubric gives the part its default points."""

    @property
    @abstractmethod
    def worth(self) -> Fraction: ...
