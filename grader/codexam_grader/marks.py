"""Marks, and the rules that turn them into a total."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction

from codexam_solver.faults import Note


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
    box: str
    status: Status
    points: Fraction
    most: Fraction
    answer: str = ""
    read_as: str = ""
    notes: tuple[Note, ...] = ()


_DEFAULT_CREDIT = {"carried": Fraction(1), "scaled-locator": Fraction(1, 2)}


@dataclass(frozen=True)
class Rules:
    best: int | None = None  # how many problems count
    cap: Fraction | None = None
    credit: Mapping[str, Fraction] = field(default_factory=dict)  # for "carried" and by diagnosis

    def share(self, name: str) -> Fraction:
        return self.credit.get(name, _DEFAULT_CREDIT.get(name, Fraction(0)))

    def total(self, problems: Sequence[Fraction]) -> Fraction:
        total = sum(sorted(problems, reverse=True)[: self.best], Fraction(0))
        return total if self.cap is None else min(total, self.cap)
