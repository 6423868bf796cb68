"""`codexam regrade`."""

from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from codexam.amounts import decimal
from codexam.cli.console import count, progress_bar, reading, warn
from codexam.cli.options import Encoding, EngineName, EngineOption, ExamFolder, Workers
from codexam.workers import cores

if TYPE_CHECKING:
    from codexam.marking.regrading import Change, Regraded


def command(
    folder: ExamFolder,
    spec: Annotated[
        Path | None, typer.Argument(help="The exam's YAML file, with new points or rules.")
    ] = None,
    never_lower: Annotated[
        bool, typer.Option("--never-lower", help="Keep each earlier mark that was higher.")
    ] = False,
    release_kept: Annotated[
        bool, typer.Option("--release-kept", help="Undo every earlier --never-lower.")
    ] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show the changes, and make none.")
    ] = False,
    no_feedback: Annotated[
        bool, typer.Option("--no-feedback", help="Write no page for each student.")
    ] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write the feedback as PDF too.")] = False,
    engine: EngineOption = EngineName.auto,
    encoding: Encoding = None,
    workers: Workers = None,
) -> None:
    """Mark again under new points or rules, and show the changes."""
    from codexam.marking.regrading import regrade

    with reading(encoding), progress_bar() as progress:
        regraded = regrade(
            folder,
            spec,
            never_lower=never_lower,
            release_kept=release_kept,
            dry_run=dry_run,
            feedback=not no_feedback,
            pdf=pdf,
            engine=engine.value,
            workers=workers or cores(),
            progress=progress,
        )
    if not regraded.is_new_spec:
        print("The spec is as it was." if spec else "No spec was given, so the stored one counts.")
    _report(regraded)
    print("This was a dry run." if dry_run else f"The new marks are in {regraded.graded.folder}.")


def _report(regraded: "Regraded") -> None:
    warn(regraded.graded.warnings)
    changes, results = regraded.changes, regraded.graded.results
    width = max((len(change.student.id) for change in changes), default=0)
    for change in changes:
        print(f"{change.student.id:<{width}}  {_line(change)}")
    shares = [change.shares for change in changes]
    up, down = sum(was < now for was, now in shares), sum(was > now for was, now in shares)
    what = "percentage" if any(c.max_before != c.max_after for c in changes) else "total"
    present = sum(result.is_present for result in results)
    print(f"Of {count(present, what)}: {up} up, {down} down, {present - up - down} the same.")
    if kept := sum(bool(result.kept) for result in results):
        print(f"Earlier marks are kept for {count(kept, 'student')}: see 'kept' in totals.csv.")
    if waiting := sum(result.to_check for result in results):
        print(f"For a person to look at: {count(waiting, 'answer')}.")


def _line(change: "Change") -> str:
    before, after, most = map(decimal, (change.before, change.after, change.max_after))
    line = f"{before} -> {after} of {most}  {_signed(change.after - change.before, 2)}"
    if change.max_before != change.max_after:
        was, now = (share * 100 for share in change.shares)
        line = (
            f"{before} of {decimal(change.max_before)} -> {after} of {most}  "
            f"{decimal(was, 1)}% -> {decimal(now, 1)}%  {_signed(now - was, 1)}"
        )
    if change.kept:
        line += f"  kept, else {decimal(change.after - change.kept)}"
    parts = dict.fromkeys(box.part for box in change.boxes)
    return f"{line}  in {', '.join(parts)}" if parts else line


def _signed(step: Fraction, places: int) -> str:
    return f"{'-' if step < 0 else '+'}{decimal(abs(step), places)}"
