"""Each student's marks, and the files in `results/` that hold them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from codexam.amounts import decimal
from codexam.files.durable import write_durably
from codexam.files.tables import write_csv
from codexam.folder.decisions import Decision, Earned
from codexam.folder.scans import DOUBT
from codexam.roster import Student
from codexam_grader.marks import Chained, Mark, Status
from codexam_solver.variants.box_name import BoxName

_LONGEST_CELL = 32_000  # what a spreadsheet can hold


@dataclass(frozen=True)
class BoxResult:
    """A row of marks.csv."""

    box: BoxName
    status: Status
    points: Fraction
    max: Fraction
    answer: str
    read_as: str
    note: str
    notes: tuple[str, ...] = ()  # the names of the sentences in `note`, such as a diagnosis
    key: str = ""  # a right answer, spelt as `read_as` would be
    retyped: str = ""  # what a marker read the answer as, and was marked in its place
    manual: Decision | None = None  # the person's mark that counts
    rubric: tuple[Earned, ...] = ()
    is_flagged: bool = False  # the answer or the rubric has changed under a person's decision
    blanked: str = ""  # another submission's answer to this blank box, until a person decides
    chained: Chained | None = None  # it follows from a start that is not this paper's

    @property
    def has_doubtful_cells(self) -> bool:
        return self.status is Status.UNREADABLE and DOUBT in self.notes

    @property
    def needs_person(self) -> bool:
        return self.is_flagged or bool(self.blanked) or self.status.needs_person

    @classmethod
    def of(cls, mark: Mark, note: str, key: str) -> "BoxResult":
        row = (mark.box, mark.status, mark.points, mark.most, mark.answer, mark.read_as, note)
        return cls(*row, tuple(each.name for each in mark.notes), key, chained=mark.chained)


@dataclass(frozen=True)
class Result:
    student: Student
    marks: tuple[BoxResult, ...]
    problems: tuple[Fraction, ...]  # the points for each
    total: Fraction | None  # None for a student who handed in nothing, or is withdrawn
    max: Fraction
    work: tuple[int, ...] = ()  # the measured hand work of each problem
    kept: Fraction = Fraction(0)  # what a regrade that never lowers has added to the total
    bonus: Fraction = Fraction(0)  # what a bonus for this student has added to it
    bonus_reason: str = ""
    is_withdrawn: bool = False
    foreign: tuple[BoxName, ...] = ()  # the boxes that hold another paper's keys

    @property
    def is_present(self) -> bool:
        return self.total is not None

    def box(self, name: str) -> BoxResult:
        return {mark.box: mark for mark in self.marks}[BoxName(name)]

    def chain(self, name: str) -> list[BoxResult]:
        """The boxes that follow from the same unrelated start as this one, or from this one."""
        mark = self.box(name)
        start = mark.chained.start if mark.chained else mark.box
        return [each for each in self.marks if each.chained and each.chained.start == start]

    @property
    def to_check(self) -> int:
        return sum(mark.needs_person for mark in self.marks)

    @property
    def status(self) -> str:
        if self.is_withdrawn:
            return "withdrawn"
        if self.total is None:
            return "absent"
        return "to check" if self.to_check else "marked"


def write_results(folder: Path, results: Sequence[Result]) -> None:
    write_durably(folder / "marks.csv", write_csv(_marks(results)))
    write_durably(folder / "totals.csv", write_csv(_totals(results)))


def _marks(results: Sequence[Result]) -> Iterator[list[str]]:
    yield ["student", "box", "status", "points", "max", "answer", "read_as", "note"]
    for result in results:
        for mark in () if result.is_withdrawn else result.marks:
            points = "" if result.total is None else decimal(mark.points, 4)
            texts = (text[:_LONGEST_CELL] for text in (mark.answer, mark.read_as, mark.note))
            yield [result.student.id, mark.box, mark.status, points, decimal(mark.max, 4), *texts]


def _totals(results: Sequence[Result]) -> Iterator[list[str]]:
    for row in totals_table(results):
        yield [decimal(cell) if isinstance(cell, Fraction) else cell or "" for cell in row]


def totals_table(results: Sequence[Result]) -> Iterator[list[str | Fraction | None]]:
    """With its header. The columns `kept` and `bonus` are there only if someone has such points."""
    numbers = range(1, len(results[0].problems) + 1)
    extras = [name for name in ("kept", "bonus") if any(getattr(r, name) for r in results)]
    yield ["student", "name", "total", "max", "status", *(f"problem {n}" for n in numbers), *extras]
    for result in results:
        who = [result.student.id, result.student.name]
        points = [*result.problems, *(getattr(result, name) for name in extras)]
        if not result.is_present:
            points = [None] * len(points)
        yield [*who, result.total, result.max, result.status, *points]
