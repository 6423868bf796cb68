"""`codexam grade`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import codexam
from codexam.cli.console import count, progress_bar, warn
from codexam.cli.options import Encoding, EngineName, EngineOption, ExamFolder, Workers
from codexam.workers import cores

if TYPE_CHECKING:
    from codexam import Graded


def command(
    folder: ExamFolder,
    answers: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE_OR_FOLDER]...", help="Answer sheets, tables or scans, also in zips."
        ),
    ] = None,
    map_: Annotated[
        list[str] | None,
        typer.Option(
            "--map", metavar="COLUMN=BOX", help="What a column answers, as in 'Response 1=1a'."
        ),
    ] = None,
    map_file: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The same, with a column on each line.")
    ] = None,
    participants: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Moodle's grading worksheet, for a zip of submissions."),
    ] = None,
    encoding: Encoding = None,
    no_feedback: Annotated[
        bool, typer.Option("--no-feedback", help="Write no page for each student.")
    ] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write the feedback as PDF too.")] = False,
    engine: EngineOption = EngineName.auto,
    workers: Workers = None,
) -> None:
    """Take in submissions and mark everything."""
    from codexam.intake import read_mapping

    with progress_bar() as progress:
        graded = codexam.grade(
            folder,
            *answers or (),
            columns=read_mapping(map_ or ()),
            map_file=map_file,
            participants=participants,
            encoding=encoding,
            feedback=not no_feedback,
            pdf=pdf,
            engine=engine.value,
            workers=workers or cores(),
            progress=progress,
        )
    _report(graded)


def _report(graded: "Graded") -> None:
    import statistics

    from codexam.amounts import decimal

    warn(graded.warnings)
    present = [result for result in graded.results if result.total is not None]
    absent = sum(result.status == "absent" for result in graded.results)
    print(f"Marked {count(len(present), 'script')}" + (f"; {absent} absent." if absent else "."))
    withdrawn = [result.student.id for result in graded.results if result.is_withdrawn]
    if withdrawn:
        print(f"Withdrawn, and not marked: {', '.join(withdrawn)}.")
    if totals := sorted(result.total for result in present if result.total is not None):
        middle = statistics.median(totals)
        lowest, median, highest = map(decimal, (totals[0], middle, totals[-1]))
        print(f"Totals out of {decimal(present[0].max)}: {lowest} to {highest}, median {median}.")
        statuses = Counter(mark.status for result in present for mark in result.marks)
        print(f"Boxes: {', '.join(f'{n} {status}' for status, n in statuses.most_common())}.")
    if waiting := sum(result.to_check for result in present):
        print(f"For a person to look at: {count(waiting, 'answer')}. 'codexam mark' lists them.")
    print(f"See report.html, marks.csv, totals.csv and feedback/ in {graded.folder}.")
