"""The marks as files for other programs: a workbook, and grade uploads for Moodle and Canvas."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from pathlib import Path

from codexam.errors import InputError
from codexam.exports.gradebooks.canvas import canvas_rows
from codexam.exports.gradebooks.grades import GradeItem, full_marks, grade_item, provisional
from codexam.exports.gradebooks.moodle import moodle_rows
from codexam.exports.gradebooks.workbook import workbook
from codexam.files import write_whole
from codexam.files.tables import write_csv
from codexam.folder.exam import Exam
from codexam.marking.grading import current_results
from codexam.marking.results import Result

Place = str | PathLike[str]
Amount = str | float | Fraction


@dataclass(frozen=True)
class Gradebook:
    """A file of marks that was written."""

    path: Path
    students: int  # how many it lists
    max: Fraction
    warnings: tuple[str, ...]


def export_workbook(folder: Place, out: Place | None = None, *, workers: int = 1) -> Gradebook:
    """Totals, marks and points by box as XLSX, by default in `results/results.xlsx`."""
    exam = Exam.open(Path(folder))
    path = _destination(exam, out, "results.xlsx")
    results = _marked(exam, workers)
    write_whole(path, workbook(exam.spec.keys.title, results))
    most = max(result.max for result in results)
    return Gradebook(path, len(results), most, tuple(provisional(results)))


def export_moodle_grades(
    folder: Place,
    out: Place | None = None,
    *,
    item: str | None = None,
    out_of: Amount | None = None,
    workers: int = 1,
) -> Gradebook:
    """The totals for Moodle's grade import, by default in `results/moodle-grades.csv`."""
    exam = Exam.open(Path(folder))
    path = _destination(exam, out, "moodle-grades.csv")
    graded = _item(exam, item, out_of, workers)
    rows, warnings = moodle_rows(graded)
    write_whole(path, write_csv(rows))
    return Gradebook(path, len(rows) - 1, graded.max, (*graded.warnings, *warnings))


def export_canvas_grades(
    folder: Place,
    out: Place | None = None,
    *,
    item: str | None = None,
    out_of: Amount | None = None,
    workers: int = 1,
) -> Gradebook:
    """The totals for Canvas's gradebook import, by default in `results/canvas-grades.csv`.

    They are percentages, unless `out_of` gives the maximum that the assignment has in Canvas.
    """
    exam = Exam.open(Path(folder))
    path = _destination(exam, out, "canvas-grades.csv")
    graded = _item(exam, item, out_of, workers)
    rows, warnings = canvas_rows(graded, in_points=out_of is not None)
    write_whole(path, write_csv(rows))
    return Gradebook(path, len(graded.grades), graded.max, (*graded.warnings, *warnings))


def _item(exam: Exam, name: str | None, out_of: Amount | None, workers: int) -> GradeItem:
    most = None if out_of is None else full_marks(out_of)
    return grade_item(name, exam.spec.keys.title, _marked(exam, workers), most)


def _marked(exam: Exam, workers: int) -> Sequence[Result]:
    results = [r for r in current_results(exam, max(workers, 1)) if not r.is_withdrawn]
    if all(result.total is None for result in results):
        raise InputError(
            f"{exam.folder}: there are no marks yet. Give the answers to 'codexam grade' first."
        )
    return results


def _destination(exam: Exam, out: Place | None, name: str) -> Path:
    path, suffix = exam.folder / "results" / name if out is None else Path(out), Path(name).suffix
    if path.is_dir():
        path /= name
    if path.suffix.lower() != suffix:
        raise InputError(f"{path}: give a file name that ends in {suffix}, or an existing folder.")
    own = ("entry.xlsx", "results/marks.csv", "results/totals.csv")
    if any(path.resolve() == (exam.folder / each).resolve() for each in own):
        raise InputError(f"{path}: this is one of the exam's own files. Choose another name.")
    return path
