"""`codexam student`."""

from typing import Annotated

import typer

import codexam
from codexam.cli.console import quoted, warn
from codexam.cli.options import EngineName, EngineOption, ExamFolder, StudentId


def command(
    folder: ExamFolder,
    student: StudentId,
    withdraw: Annotated[
        bool | None,
        typer.Option("--withdraw/--restore", help="Leave them out of exports and statistics."),
    ] = None,
    name: Annotated[str | None, typer.Option(metavar="TEXT", help="The corrected name.")] = None,
    bonus: Annotated[
        str | None, typer.Option(metavar="POINTS", help="Added to their total. 0 takes it back.")
    ] = None,
    reason: Annotated[
        str, typer.Option(metavar="TEXT", help="For the bonus. The student will see it.")
    ] = "",
    large_print: Annotated[
        bool | None,
        typer.Option("--large-print/--no-large-print", help="Keep a copy of their paper in 18 pt."),
    ] = None,
    engine: EngineOption = EngineName.auto,
) -> None:
    """Withdraw a student, correct a name, give a bonus, or print large."""
    from codexam.amounts import decimal

    now = codexam.change_student(
        folder,
        student,
        withdrawn=withdraw,
        name=name,
        bonus=bonus,
        reason=reason,
        large_print=large_print,
        engine=engine.value,
    )
    warn(now.warnings)
    who = f"{now.student.id} {now.student.name}".strip()
    print(f"{who}: {'withdrawn' if now.is_withdrawn else 'in the class'}")
    if now.bonus:
        print(f"  bonus        {decimal(now.bonus)}  {now.bonus_reason}".rstrip())
    if now.large_print:
        print(f"  large print  {now.large_print}")
    if (withdraw, name, bonus) != (None, None, None):
        print(f"Next: codexam grade {quoted(folder)}")
