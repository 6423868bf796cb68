"""Marks, and the rules that turn them into a total."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction

from codexam_solver.faults import Note
from codexam_solver.questions.diagnoses import USUAL_CREDIT
from codexam_solver.records import record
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


@dataclass(frozen=True)  # the API hands it out
class Chained:
    """Of a box that follows from a start which has nothing to do with the student's paper."""

    start: str  # that box
    accepted: Fraction  # its share of the points if a marker accepts the chain
    rejected: Fraction  # and if not


@record
class Mark:
    box: BoxName
    status: Status
    points: Fraction
    most: Fraction
    answer: str = ""
    read_as: str = ""
    notes: tuple[Note, ...] = ()
    chained: Chained | None = None


UNRELATED = "unrelated"  # with no share for it, a person decides
CARRYING = ("carried", UNRELATED)
_DEFAULT_CREDIT = {"carried": Fraction(1), **USUAL_CREDIT}


@record
class Rules:
    best: int | None = None  # how many problems count
    cap: Fraction | None = None
    credit: Mapping[str, Fraction] = field(default_factory=dict)  # by `CARRYING` name or diagnosis
    bonus: Collection[int] = ()  # the problems, from 0, that are no part of the maximum

    def share(self, name: str) -> Fraction:
        return self.credit.get(name, _DEFAULT_CREDIT.get(name, Fraction(0)))

    def maximum(self, problems: Sequence[Fraction]) -> Fraction:
        return self.capped(self._ordinary(problems))

    def total(self, problems: Sequence[Fraction]) -> Fraction:
        extra = sum(points for index, points in enumerate(problems) if index in self.bonus)
        return self.capped(self._ordinary(problems) + extra)

    def capped(self, total: Fraction) -> Fraction:
        if self.cap is None:
            return total
        return min(total, self.cap)

    def _ordinary(self, problems: Sequence[Fraction]) -> Fraction:
        ordinary = [points for index, points in enumerate(problems) if index not in self.bonus]
        counted = sorted(ordinary, reverse=True)[: self.best]
        return sum(counted, Fraction(0))
