"""Deals the variants of a question bank, keeps them in the exam, and writes them for an LMS."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from os import PathLike
from pathlib import Path

from codexam.errors import InputError
from codexam.exports.banks.canvas import canvas_qti
from codexam.exports.banks.moodle import moodle_xml
from codexam.exports.banks.quiz import Quiz, make_quiz
from codexam.files import write_whole
from codexam.folder.exam import Exam
from codexam.issuing.drawing import Drawn, draw_papers
from codexam.roster import Student
from codexam.workers import Progress

Place = str | PathLike[str]
MAX_VARIANTS = 1000
USUAL_VARIANTS = 20


@dataclass(frozen=True)
class BankProblem:
    title: str  # of its category or group
    points: Fraction
    has_gaps: bool  # or else one text box


@dataclass(frozen=True)
class Bank:
    """What an export did."""

    path: Path
    variants: range  # their numbers in the bank, from 1
    added: int  # how many were dealt just now
    problems: tuple[BankProblem, ...]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]  # on problems that have too few variants to go round


@dataclass(frozen=True)
class _Format:
    file: str
    write: Callable[[Quiz], bytes]
    weighted: bool  # whether its gaps can have different points


_MOODLE = _Format("moodle.xml", moodle_xml, weighted=True)
_CANVAS = _Format("canvas.zip", canvas_qti, weighted=False)


def export_moodle_xml(
    folder: Place,
    out: Place | None = None,
    *,
    variants: int | None = None,
    first: int = 1,
    gaps: bool = True,
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> Bank:
    """Writes the bank's variants from `first` to `variants`, and deals those that it lacks."""
    return _export(_MOODLE, Path(folder), out, variants, first, gaps, workers, progress)


def export_canvas_qti(
    folder: Place,
    out: Place | None = None,
    *,
    variants: int | None = None,
    first: int = 1,
    gaps: bool = True,
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> Bank:
    """The same bank as `export_moodle_xml` writes, as a quiz for Canvas."""
    return _export(_CANVAS, Path(folder), out, variants, first, gaps, workers, progress)


def _export(
    form: _Format,
    folder: Path,
    out: Place | None,
    variants: int | None,
    first: int,
    gaps: bool,
    workers: int,
    progress: Progress,
) -> Bank:
    path = _destination(form, folder, out)
    with Exam.changing(folder) as exam:
        last = (len(exam.bank) or USUAL_VARIANTS) if variants is None else variants
        if not 1 <= last <= MAX_VARIANTS:
            raise InputError(f"the number of variants must be from 1 to {MAX_VARIANTS}.")
        if not 1 <= first <= last:
            raise InputError(f"the first variant to write must be from 1 to {last}.")
        drawn = _deal(exam, last, max(workers, 1), progress)
        exam = replace(exam, bank=(*exam.bank, *drawn.papers))
        chosen = exam.bank[first - 1 : last]
        quiz = make_quiz(exam, chosen, gaps=gaps, weighted=form.weighted, progress=progress)
        content = form.write(quiz)
        if drawn.papers:  # before the file: no question may exist that cannot be marked
            exam.save()
        write_whole(path, content)
    problems = tuple(BankProblem(pool.title, pool.points, pool.has_gaps) for pool in quiz.pools)
    warnings = (*drawn.warnings, *_class_warnings(exam))
    return Bank(path, range(first, last + 1), len(drawn.papers), problems, warnings, drawn.notes)


def _destination(form: _Format, folder: Path, out: Place | None) -> Path:
    usual = folder / "banks" / form.file
    path = usual if out is None else Path(out)
    if path.is_dir():
        path /= form.file
    if path.suffix.lower() != usual.suffix:
        raise InputError(f"{path}: the name of this file has to end in {usual.suffix}.")
    if path.resolve().is_relative_to((folder / "papers").resolve()):
        raise InputError(f"{path}: papers/ is for the students, and a bank holds the answers.")
    return path


def _deal(exam: Exam, last: int, workers: int, progress: Progress) -> Drawn:
    """The variants so far count as issued, so that the new ones differ from them too."""
    new = [Student(f"bank-{number:04}") for number in range(len(exam.bank) + 1, last + 1)]
    issued = replace(exam, papers=(*exam.papers, *exam.bank), bank=())
    return draw_papers(issued, new, workers, progress)


def _class_warnings(exam: Exam) -> list[str]:
    if any(p.name or p.email or p.login or p.canvas_id for p in exam.papers):
        return []
    return [
        "this exam knows its students by ID alone, and only their responses can be marked. "
        "If it was built without the class's roster, build it again with --roster."
    ]
