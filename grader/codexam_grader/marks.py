"""Marks, and the rules that turn them into a total."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction

from codexam_solver.faults import Note
from codexam_solver.questions.diagnoses import USUAL_CREDIT
from codexam_solver.variants.box_name import BoxName


class Status(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    PARTIAL = "partial"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    PENDING = "pending"
    MANUAL = "manual"
    VOID = "void"

    @property
    def needs_person(self) -> bool:
        return self in (Status.UNREADABLE, Status.PENDING)


@dataclass(frozen=True)
class Mark:
    box: BoxName
    status: Status
    points: Fraction
    most: Fraction
    answer: str = ""
    read_as: str = ""
    notes: tuple[Note, ...] = ()


_DEFAULT_CREDIT = {"carried": Fraction(1), **USUAL_CREDIT}


@dataclass(frozen=True)
class Rules:
    best: int | None = None  # how many problems count
    cap: Fraction | None = None
    credit: Mapping[str, Fraction] = field(default_factory=dict)  # for "carried" and by diagnosis

    def share(self, name: str) -> Fraction:
        return self.credit.get(name, _DEFAULT_CREDIT.get(name, Fraction(0)))

    def total(self, problems: Sequence[Fraction]) -> Fraction:
        counted = sorted(problems, reverse=True)[: self.best]
        total = sum(counted, Fraction(0))
        if self.cap is None:
            return total
        return min(total, self.cap)
