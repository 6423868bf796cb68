"""Changes for one student of an issued exam: withdrawal, name, bonus and large print."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from pathlib import Path

from codexam.errors import InputError
from codexam.files.durable import write_durably
from codexam.folder.decisions import Bonus
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from codexam.issuing.building import old_name_stays
from codexam.issuing.large_print import large_copy, print_large
from codexam.issuing.printing import choose_engine
from codexam.roster import Student
from codexam_solver.keys.rubric import amount


@dataclass(frozen=True)
class Enrolment:
    """How a student stands in an exam."""

    student: Student
    is_withdrawn: bool
    bonus: Fraction
    bonus_reason: str
    large_print: Path | None  # the copy to print for them
    warnings: tuple[str, ...]


def change_student(
    folder: str | PathLike[str],
    student: str,
    *,
    withdrawn: bool | None = None,
    name: str | None = None,
    bonus: str | float | Fraction | None = None,
    reason: str = "",
    large_print: bool | None = None,
    engine: str = "auto",
) -> Enrolment:
    """What is not given stays as it is. A bonus takes the place of an earlier one."""
    given = _bonus(bonus, reason)
    changes = {"withdrawn": withdrawn, "name": _name(name), "large_print": large_print}
    changes = {key: value for key, value in changes.items() if value is not None}
    warnings = []
    if changes:
        with Exam.changing(Path(folder)) as exam:
            warnings = _change_paper(exam, student, changes, engine)
    exam = Exam.open(Path(folder))
    paper = exam.paper(student)
    with open_store(exam) as store:
        if given:
            store.give(paper.id, given)
        dossier = store.dossiers(paper.id)[paper.id]
    if given and given.points and not dossier.is_present:
        warnings.append(f"{paper.id} has handed in nothing, so the bonus does not count yet.")
    points, why = dossier.bonus or Bonus(Fraction(0), "")
    copy = exam.folder / large_copy(paper) if paper.large_print else None
    return Enrolment(paper.student, paper.withdrawn, points, why, copy, tuple(warnings))


def _change_paper(
    exam: Exam, student: str, changes: Mapping[str, object], engine: str
) -> list[str]:
    old = exam.paper(student)
    new = old.model_copy(update=changes)
    exam = exam.with_paper(new)
    if not exam.enrolled:
        raise InputError(f"{old.id} is the last student of this exam, and cannot be withdrawn.")
    printer = choose_engine(engine) if changes.get("large_print") else None
    if printer:
        write_durably(exam.folder / large_copy(new), print_large(exam, new, printer))
    if not new.large_print:
        (exam.folder / large_copy(new)).unlink(missing_ok=True)
    exam.save()
    if new.name != old.name:
        return [old_name_stays(old)]
    return []


def _name(name: str | None) -> str | None:
    if name is None:
        return None
    tidy = unicodedata.normalize("NFC", " ".join(name.split()))
    if not tidy or not tidy.isprintable():
        raise InputError("a name must be one line of printable text.")
    return tidy


def _bonus(points: str | float | Fraction | None, reason: str) -> Bonus | None:
    if points is None:
        if reason:
            raise InputError("a reason goes with a bonus. Give its points too.")
        return None
    if str(points).endswith("%"):
        raise InputError("give the bonus in points, not as a percentage.")
    try:
        return Bonus(amount(points), " ".join(reason.split()))
    except ValueError as error:
        raise InputError(f"bonus: {error}.") from None
