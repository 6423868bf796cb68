"""Each student's marks, and the files in `results/` that hold them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from codexam.amounts import decimal
from codexam.files.durable import write_durably
from codexam.files.tables import write_csv
from codexam.folder.decisions import Decision, Earned
from codexam.roster import Student
from codexam_grader.marks import Mark, Status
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

    @property
    def needs_person(self) -> bool:
        return self.is_flagged or self.status.needs_person

    @classmethod
    def of(cls, mark: Mark, note: str, key: str) -> "BoxResult":
        row = (mark.box, mark.status, mark.points, mark.most, mark.answer, mark.read_as, note)
        return cls(*row, tuple(each.name for each in mark.notes), key)


@dataclass(frozen=True)
class Result:
    student: Student
    marks: tuple[BoxResult, ...]
    problems: tuple[Fraction, ...]  # the points for each
    total: Fraction | None  # None for a student who handed in nothing
    max: Fraction
    work: tuple[int, ...] = ()  # the measured hand work of each problem
    kept: Fraction = Fraction(0)  # what a regrade that never lowers has added to the total

    @property
    def is_present(self) -> bool:
        return self.total is not None

    def box(self, name: str) -> BoxResult:
        return {mark.box: mark for mark in self.marks}[BoxName(name)]

    @property
    def to_check(self) -> int:
        return sum(mark.needs_person for mark in self.marks)


def write_results(folder: Path, results: Sequence[Result]) -> None:
    write_durably(folder / "marks.csv", write_csv(_marks(results)))
    write_durably(folder / "totals.csv", write_csv(_totals(results)))


def _marks(results: Sequence[Result]) -> Iterator[list[str]]:
    yield ["student", "box", "status", "points", "max", "answer", "read_as", "note"]
    for result in results:
        for mark in result.marks:
            points = "" if result.total is None else decimal(mark.points, 4)
            texts = (text[:_LONGEST_CELL] for text in (mark.answer, mark.read_as, mark.note))
            yield [result.student.id, mark.box, mark.status, points, decimal(mark.max, 4), *texts]


def _totals(results: Sequence[Result]) -> Iterator[list[str]]:
    numbers = range(1, len(results[0].problems) + 1)
    kept = ["kept"] * any(result.kept for result in results)
    yield ["student", "name", "total", "max", "status", *(f"problem {n}" for n in numbers), *kept]
    for result in results:
        who, most = [result.student.id, result.student.name], decimal(result.max)
        if result.total is None:
            yield [*who, "", most, "absent", *("" for _ in (*numbers, *kept))]
        else:
            status = "to check" if result.to_check else "marked"
            points = (*result.problems, *(result.kept for _ in kept))
            yield [*who, decimal(result.total), most, status, *map(decimal, points)]
