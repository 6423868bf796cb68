"""What the commands that write question banks share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from codexam.cli.console import count, warn

if TYPE_CHECKING:
    from codexam.exports.banks.exporting import Bank

Variants = Annotated[
    int | None,
    typer.Option(metavar="N", help="Of each problem. By default all in the bank; at first, 20."),
]
First = Annotated[
    int, typer.Option(metavar="K", help="Write only the variants K to N, such as the new ones.")
]
NoGaps = Annotated[
    bool, typer.Option("--no-gaps", help="Text boxes only, so that the quiz marks nothing itself.")
]
Out = Annotated[Path | None, typer.Option(metavar="FILE", help="By default in DIR/banks/.")]


def report(bank: "Bank") -> None:
    from codexam.amounts import decimal

    warn(bank.warnings)
    variants = count(len(bank.variants), "variant")
    print(f"Wrote {variants} of each problem ({bank.added} newly dealt) to {bank.path}.")
    for problem in bank.problems:
        form = "gaps" if problem.has_gaps else "text box"
        print(f"  {decimal(problem.points):>5} points  {form:<8}  {problem.title}")
    for note in bank.notes:
        print(note)
    print("The file holds the answers: keep it from the students.")
