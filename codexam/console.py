"""What the commands tell the lecturer."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from codexam import Built, Graded, ProblemCheck


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda stage, done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # No refreshing thread, since worker processes are forked while the bar is up.
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns, console=Console(stderr=True), transient=True, auto_refresh=False
    ) as bar:
        task = bar.add_task("Starting")
        yield lambda stage, done, total: bar.update(
            task, description=stage, completed=done, total=total, refresh=True
        )


def report_init(folder: Path) -> None:
    print(f"Wrote exam.yaml, roster.csv and answers/ in {folder}. Next:\n")
    print(f"  cd {_quoted(folder)}")
    print("  codexam build exam.yaml --roster roster.csv --seed example")
    print("  codexam grade output/exam answers\n")
    print("The sample answers belong to that seed. For a real exam, leave --seed out.")


def report_build(built: "Built") -> None:
    _warn(built.warnings)
    folder, kept = built.folder, len(built.students) - len(built.added)
    how = f"with {built.engine}" if built.engine else "as LaTeX, without PDFs"
    print(f"Built {_count(len(built.added), 'new paper')} in {folder}, {how}.")
    if kept:
        print(f"Left {_count(kept, 'issued paper')} unchanged.")
    for note in built.notes:
        print(note)
    if built.replaced:
        print(f"The exam that was here is now in {built.replaced}.")
    print("  papers/      for the students: a paper and a blank answer sheet each")
    print("  solutions/   a worked solution for each paper")
    if built.engine:
        print("  print/       the whole class in one file, for double-sided printing")
    print("  exam.json    what was drawn, and the seed: keep it, and keep it secret")
    print(f"Next: codexam grade {_quoted(folder)} ANSWERS")


def report_check(checks: "list[ProblemCheck]") -> None:
    for found in checks:
        least, middle, most = found.work
        down, up = (f"{(work - middle) / (middle or 1):+.0%}" for work in (least, most))
        same = f"{', '.join(found.same_boxes)} ({found.same_share:.0%} of the points)"
        versions, answers = (
            _count(found.versions, "version"),
            _count(found.final_answers, "final answer"),
        )
        print(f"Problem {found.number}")
        print(f"  distinct      {versions} and {answers} in {found.draws} draws")
        print(
            f"  hand work     aims at {middle}; from {least} ({down}) to {most} ({up}) operations"
        )
        print(f"  same for all  {same if found.same_boxes else 'no box'}")
        print(
            f"  keys          {'; '.join(found.faults) or 'all confirmed, and all earn full marks'}"
        )
        for warning in found.warnings:
            print(f"  warning       {warning}")


def report_grade(graded: "Graded") -> None:
    from codexam.amounts import decimal

    _warn(graded.warnings)
    present = [result for result in graded.results if result.total is not None]
    absent = len(graded.results) - len(present)
    print(f"Marked {_count(len(present), 'script')}" + (f"; {absent} absent." if absent else "."))
    if totals := sorted(result.total for result in present if result.total is not None):
        middle = (totals[len(totals) // 2] + totals[(len(totals) - 1) // 2]) / 2
        lowest, median, highest = map(decimal, (totals[0], middle, totals[-1]))
        print(f"Totals out of {decimal(present[0].max)}: {lowest} to {highest}, median {median}.")
        statuses = Counter(mark.status for result in present for mark in result.marks)
        print(f"Boxes: {', '.join(f'{n} {status}' for status, n in statuses.most_common())}.")
    if waiting := sum(result.to_check for result in present):
        print(f"For a person to look at: {_count(waiting, 'answer')}, unreadable or pending.")
    print(f"See marks.csv, totals.csv and feedback/ in {graded.folder}.")


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
