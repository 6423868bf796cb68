"""Accounts for every scanned page, and lets a person place one whose codes are damaged."""

from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from codexam.errors import InputError
from codexam.files import write_whole
from codexam.files.tables import write_csv
from codexam.folder.exam import Exam
from codexam.folder.scans import ScannedPage, Scans
from codexam.folder.store import open_store
from codexam.intake.scans.printed import printed_layout
from codexam.intake.scans.script import ScannedScript
from codexam.intake.scans.submitting import scanned_submission


@dataclass(frozen=True)
class PageStatus:
    """One page that has come in, or should have."""

    status: str  # read, assigned, duplicate, missing, foreign, unreadable, blank or dismissed
    student: str = ""
    page: int | None = None  # from 1, as it is printed
    source: str = ""
    name: str = ""  # by which it can be assigned
    picture: Path | None = None
    note: str = ""


def pages(folder: str | PathLike[str] | Exam) -> list[PageStatus]:
    """By student, and then those that belong to nobody. An absent student has none."""
    exam = folder if isinstance(folder, Exam) else Exam.open(Path(folder))
    return _accounted(exam, [ScannedScript(exam, paper) for paper in exam.papers])


def _accounted(exam: Exam, scripts: list[ScannedScript]) -> list[PageStatus]:
    scans = Scans(exam)
    found = [status for script in scripts for status in _of_student(scans, script)]
    placed = {each.name for each in found}
    return found + [_status(scans, p, p.state) for p in scans.unplaced() if p.name not in placed]


def assign_page(
    folder: str | PathLike[str] | Exam, name: str, student: str | None, page: int = 0
) -> None:
    """Gives an unreadable scan its student and its page, from 1. With no student, sets it aside.

    A person then reads its boxes.
    """
    with Exam.changing(folder.folder if isinstance(folder, Exam) else Path(folder)) as exam:
        scans = Scans(exam)
        found = _waiting(exam, name)
        if student is None:
            scans.keep(found.model_copy(update={"state": "dismissed"}))
            return
        paper = exam.paper(student)
        token, layout = printed_layout(exam, paper)
        if not 1 <= page <= layout.pages:
            raise InputError(f"the paper of {paper.id} has the pages 1 to {layout.pages}.")
        if found.state == "foreign":
            raise InputError(f"{found.source}: this cannot be assigned, as {found.note}.")
        if found.student and (found.student, found.page) != (paper.id, page - 1):
            number = (found.page or 0) + 1
            raise InputError(f"{found.source}: its code says page {number} of {found.student}.")
        place = {"state": "assigned", "token": token, "student": paper.id, "page": page - 1}
        scans.keep(found.model_copy(update=place), scans.picture(found).read_bytes())
        with open_store(exam) as store:
            store.begin()
            store.add(scanned_submission(exam, paper, store))


def write_page_list(exam: Exam) -> list[str]:
    """`results/pages.csv`. Returns the warnings."""
    scripts = [ScannedScript(exam, paper) for paper in exam.papers]
    found = _accounted(exam, scripts)
    rows = [[p.student, str(p.page or ""), p.status, p.source, p.name, p.note] for p in found]
    header = ["student", "page", "status", "source", "scan", "note"]
    write_whole(exam.folder / "results" / "pages.csv", write_csv([header, *rows]))
    untouched = [
        f"{script.paper.id}: every cell is empty in the scans. Look at the paper, as faint "
        "writing can vanish."
        for script in scripts
        if script.is_untouched
    ]
    return [*_warnings(exam, found), *untouched]


def _waiting(exam: Exam, name: str) -> ScannedPage:
    taken = {each.name for each in pages(exam) if each.status in ("assigned", "duplicate")}
    for page in Scans(exam).unplaced():
        if page.name == name and name not in taken:
            return page
    if name in taken:
        raise InputError(f"scan '{name}' has its student and its page, and needs nothing more.")
    raise InputError(f"no scan '{name}' waits to be assigned. 'codexam pages' lists them.")


def _of_student(scans: Scans, script: ScannedScript) -> list[PageStatus]:
    found = [PageStatus("missing", script.paper.id, number + 1) for number in script.missing]
    seen = set[int | None]()
    for page in script.pages:
        found.append(_status(scans, page, "duplicate" if page.page in seen else page.state))
        seen.add(page.page)
    return sorted(found, key=lambda each: each.page or 0)


def _status(scans: Scans, page: ScannedPage, status: str) -> PageStatus:
    number = None if page.page is None else page.page + 1
    picture = scans.picture(page)
    return PageStatus(status, page.student, number, page.source, page.name, picture, page.note)


def _warnings(exam: Exam, found: list[PageStatus]) -> Iterator[str]:
    there = {(p.student, p.page) for p in found if p.status in ("read", "assigned")}
    missing: dict[str, list[str]] = {}
    for each in found:
        whose = f" (page {each.page} of {each.student})" if each.student else ""
        if each.status == "missing":
            missing.setdefault(each.student, []).append(str(each.page))
        elif each.status == "foreign":
            yield f"{each.source}{whose}: foreign, and not marked, as {each.note}."
        elif each.status == "unreadable" and (each.student, each.page) not in there:
            yield (
                f"{each.source}{whose}: unreadable, as {each.note}. Scan it again, or see "
                f"'codexam pages {exam.folder}'."
            )
    for student, numbers in missing.items():
        yield f"{student}: missing from the scans: page {', '.join(numbers)}."
    if twice := [f"page {p.page} of {p.student}" for p in found if p.status == "duplicate"]:
        more = ", and more in results/pages.csv" if twice[5:] else ""
        yield (
            f"duplicate scans, compared and all kept: {', '.join(twice[:5])}{more}. "
            "Any box that they show differently has gone to a person."
        )
