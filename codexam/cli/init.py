"""`codexam init`."""

from pathlib import Path
from typing import Annotated

import typer

from codexam.cli.console import quoted


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to fill.")],
) -> None:
    """Write a course folder with an example exam, roster and answers."""
    from codexam.issuing.starter import write_starter

    write_starter(folder)
    _report(folder)


def _report(folder: Path) -> None:
    print(f"Wrote exam.yaml, roster.csv and answers/ in {folder}. Next:\n")
    print(f"  cd {quoted(folder)}")
    print("  codexam build exam.yaml --roster roster.csv --seed example")
    print("  codexam grade output/exam answers\n")
    print("The sample answers belong to that seed. For a real exam, leave --seed out.")
