"""The functions behind the commands. Each loads only what it needs, so that it starts quickly."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from codexam.errors import InputError
from codexam.files import assuming
from codexam.folder.answer_sheet import key_sheet
from codexam.folder.exam import Exam
from codexam.roster import Student, checked, numbered
from codexam.spec import load_spec
from codexam.workers import Progress

if TYPE_CHECKING:
    from codexam.intake.scans.printed import KeyCell
    from codexam.issuing.building import Built
    from codexam.issuing.checking import SpecCheck
    from codexam.marking.grading import Graded

Place = str | PathLike[str]
MAX_VARIANTS = 10_000


def build(
    spec: Place,
    out: Place | None = None,
    *,
    roster: Place | Iterable[Student] | None = None,
    id_column: str | None = None,
    name_columns: Sequence[str] = (),
    email_column: str | None = None,
    encoding: str | None = None,
    variants: int | None = None,
    seed: str | None = None,
    pdf: bool = True,
    engine: str = "auto",
    overwrite: bool = False,
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> "Built":
    """Draws and prints a paper and a solution for each student, by default into `output/NAME`.

    If the folder already holds this exam, its papers stay and new students are added.
    """
    from codexam_renderer.engines import trying

    if roster is not None and variants is not None:
        raise InputError("give a roster or a number of variants, not both.")
    if variants is not None and not 1 <= variants <= MAX_VARIANTS:
        raise InputError(f"the number of variants must be from 1 to {MAX_VARIANTS}.")
    names = [name_columns] if isinstance(name_columns, str) else name_columns
    if (id_column or names or email_column) and not isinstance(roster, str | PathLike):
        raise InputError("columns can be named only for a roster file.")
    folder = Path("output", Path(spec).stem) if out is None else Path(out)
    printer = engine if pdf else None
    with trying(printer), assuming(encoding) as warnings:
        from codexam.issuing.building import build_exam, issued_library

        loaded = load_spec(Path(spec), None if overwrite else issued_library(folder))
        if isinstance(roster, str | PathLike):
            from codexam.roster.reading import RosterColumns, read_roster

            listed = read_roster(Path(roster), RosterColumns(id_column, names, email_column))
            students = list(listed.students)
            warnings += listed.warnings
        elif roster is not None:
            students = checked(((f"entry {i}", s) for i, s in enumerate(roster, 1)), "roster")
        else:
            students = numbered(variants or 0)
    built = build_exam(
        loaded,
        students,
        folder,
        seed=seed,
        engine=printer,
        overwrite=overwrite,
        workers=max(workers, 1),
        progress=progress,
    )
    return replace(built, warnings=(*warnings, *built.warnings))


def check(
    spec: Place,
    *,
    draws: int = 200,
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> "SpecCheck":
    """Draws as for a class of this size, writes nothing, and reports on each problem."""
    from codexam.issuing.checking import check_spec

    if not 2 <= draws <= MAX_VARIANTS:
        raise InputError(f"the number of draws must be from 2 to {MAX_VARIANTS}.")
    return check_spec(load_spec(Path(spec)), draws, max(workers, 1), progress)


def key(folder: Place, student: str) -> str:
    """A student's right answers, as an answer sheet."""
    exam = Exam.open(Path(folder))
    return key_sheet(exam, exam.paper(student))


def key_cells(folder: Place, student: str) -> list["KeyCell"]:
    """Every cell of a student's paper for scanning, with what the key puts there."""
    from codexam.intake.scans import printed

    exam = Exam.open(Path(folder))
    return printed.key_cells(exam, exam.paper(student))


def grade(
    folder: Place,
    *answers: Place,
    columns: Mapping[str, str] | None = None,
    map_file: Place | None = None,
    participants: Place | None = None,
    encoding: str | None = None,
    feedback: bool = True,
    pdf: bool = False,
    engine: str = "auto",
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> "Graded":
    """Takes in these files and folders, marks all that is stored, and writes `results/`.

    `columns` says what a table's headings stand for, as in `{"Response 1": "1a"}`.
    """
    from codexam.intake import IntakeOptions
    from codexam.marking.grading import grade_exam

    if pdf and not feedback:
        raise InputError("ask for feedback as PDF or for no feedback, not both.")
    return grade_exam(
        Exam.open(Path(folder)),
        [Path(place) for place in answers],
        options=IntakeOptions(
            encoding,
            columns or {},
            None if map_file is None else Path(map_file),
            None if participants is None else Path(participants),
        ),
        feedback=feedback,
        engine=engine if pdf else None,
        workers=max(workers, 1),
        progress=progress,
    )
