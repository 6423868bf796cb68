"""`codexam mark`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from codexam.amounts import decimal
from codexam.cli.console import count, quoted, warn
from codexam.cli.options import ExamFolder, Workers
from codexam.errors import InputError
from codexam.workers import cores

if TYPE_CHECKING:
    from codexam.marking.results import BoxResult

_LONGEST_LISTED = 50  # characters of an answer


def command(
    folder: ExamFolder,
    student: Annotated[str | None, typer.Argument(help="The student's ID.")] = None,
    box: Annotated[str | None, typer.Argument(help="Such as 2b or 2b.locator.")] = None,
    points: Annotated[
        str | None, typer.Option(metavar="N", help="The points, such as 1.5, 2/3 or 50%.")
    ] = None,
    rubric: Annotated[
        str | None, typer.Option(metavar="LIST", help='The points for each line, as "1 0 2".')
    ] = None,
    retype: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The answer as meant, to mark itself.")
    ] = None,
    withdraw: Annotated[
        bool, typer.Option("--withdraw", help="Go back to the program's own mark.")
    ] = False,
    chain: Annotated[
        str | None,
        typer.Option(metavar="RULING", help="accept or reject the pending chain of this box."),
    ] = None,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="The student sees this.")] = "",
    marker: Annotated[str, typer.Option(metavar="NAME", help="For the record only.")] = "",
    write: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an .xlsx or .csv to fill in.")
    ] = None,
    every: Annotated[
        list[str] | None,
        typer.Option(metavar="BOX", help="List or write everyone's answer to this box or part."),
    ] = None,
    read: Annotated[Path | None, typer.Option(metavar="FILE", help="Read it back.")] = None,
    workers: Workers = None,
) -> None:
    """Mark by hand. With no student, list what awaits a person; with no mark, show the box."""
    decides = withdraw or any(each is not None for each in (points, rubric, retype, chain))
    if (decides or reason or student is not None) and (student is None or box is None):
        raise InputError("give a student and a box, as in: codexam mark DIR 001 2b --points 1")
    if sum(map(bool, (student, write or every, read))) > 1:
        raise InputError("mark one box, or --write a sheet, or --read one, but one at a time.")
    if student is None or box is None:
        if read:
            _read(folder, read, marker)
        elif write:
            _write(folder, write, every or [], workers or cores())
        else:
            _list(folder, every or [], workers or cores())
        return
    if not (decides or reason):
        _show(folder, student, box)
        return
    from codexam.marking.manual.entering import mark

    marked = mark(
        folder,
        student,
        box,
        points=points,
        rubric=rubric,
        retype=retype,
        withdraw=withdraw,
        chain=chain,
        reason=reason,
        marker=marker,
    )
    warn(marked.warnings)
    result = marked.result
    total = (
        "absent" if result.total is None else f"{decimal(result.total)} of {decimal(result.max)}"
    )
    for each in result.chain(marked.mark.box) if chain else ():
        if each.box != marked.mark.box:
            print(_heading(result.student.id, each))
    print(f"{_heading(result.student.id, marked.mark)} Total: {total}.")
    _next(folder)


def _read(folder: Path, file: Path, marker: str) -> None:
    from codexam.marking.manual.worksheet import read_worksheet

    entered = read_worksheet(folder, file, marker=marker)
    warn(entered.warnings)
    rest = f"{entered.unchanged} stored before, {entered.empty} not filled in"
    print(f"Stored {count(entered.stored, 'row')}; {rest}.")
    _next(folder)


def _write(folder: Path, file: Path, boxes: list[str], workers: int) -> None:
    from codexam.marking.manual.worksheet import write_worksheet

    if not (rows := write_worksheet(folder, file, boxes=boxes, workers=workers).rows):
        print("Nothing awaits a person, so no file was written.")
        return
    print(f"Wrote {count(rows, 'answer')} to {file}.")
    print("In each row fill in 'rubric points' (as 1 0 2), 'points' and 'reason', or 'retyped'.")
    print(f"Next: codexam mark {quoted(folder)} --read {quoted(file)}")


def _list(folder: Path, boxes: list[str], workers: int) -> None:
    from codexam.folder.exam import Exam
    from codexam.marking.manual.queue import waiting

    found = waiting(Exam.open(folder), boxes, workers)
    for each in found:
        mark, answer = each.mark, _safe(" ".join(each.mark.answer.split()))
        status = "changed" if mark.is_flagged else "blanked" if mark.blanked else mark.status
        print(f"{each.student.id:<10} {mark.box:<16} {status:<11} {answer[:_LONGEST_LISTED]}")
    if not boxes:
        print(f"For a person to look at: {count(len(found), 'answer')}.")
    if any(each.mark.chained and each.mark.status == "pending" for each in found):
        print("Some pending ones follow from an answer that is too far from its key to be a slip.")
        print("To give their points, mark one of them with --chain accept; or else --chain reject.")


def _show(folder: Path, student: str, box: str) -> None:
    from codexam.folder.exam import Exam
    from codexam.folder.store import open_store
    from codexam.marking.manual.entering import Desk
    from codexam.marking.rubrics import as_text, rubric_of

    with open_store(exam := Exam.open(folder)) as store:
        desk = Desk(exam, store, student)
    name, result = desk.box(box), desk.script.result()
    mark, rubric = result.box(name), rubric_of(*desk.script.boxes[name])
    print(_heading(result.student.id, mark))
    shown = {"answer": mark.answer, "note": mark.note, "key": mark.key, "rubric": as_text(rubric)}
    for label, text in shown.items():
        if text:
            print(f"  {label:<8}" + "\n          ".join(map(_safe, text.splitlines())))


def _heading(student: str, mark: "BoxResult") -> str:
    return f"{student}, {mark.box}: {mark.status}, {decimal(mark.points)} of {decimal(mark.max)}."


def _safe(text: str) -> str:
    """A student's control characters must not steer the terminal."""
    return "".join(c if c.isprintable() else " " for c in text)


def _next(folder: Path) -> None:
    print(f"To bring results/ up to date: codexam grade {quoted(folder)}")
