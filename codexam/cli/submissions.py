"""`codexam submissions`."""

from typing import Annotated

import typer

import codexam
from codexam.cli.console import count, one_line, quoted
from codexam.cli.options import ExamFolder, StudentId


def command(
    folder: ExamFolder,
    student: StudentId,
    choose: Annotated[
        int | None, typer.Option(metavar="N", help="Make this one count, or confirm that it does.")
    ] = None,
    withdraw: Annotated[
        int | None, typer.Option(metavar="N", help="Set this one aside. It stays in the history.")
    ] = None,
) -> None:
    """Show what a student has handed in, and choose what counts."""
    from codexam.amounts import decimal

    found = codexam.submissions(folder, student, choose=choose, withdraw=withdraw)
    if not found:
        print(f"{student} has handed in nothing.")
    for each in found:
        size = f"{count(len(each.answers), 'answer')}, total {decimal(each.total)}"
        print(f"{each.number}. {each.state.upper()}: {one_line(each.source)}")
        print(f"   {each.time.astimezone():%Y-%m-%d %H:%M:%S %Z}, {size}")
        for box, text in each.answers.items():
            print(f"   {box}: {one_line(text)}")
    if choose is not None or withdraw is not None:
        print(f"Next: codexam grade {quoted(folder)}")
