"""`codexam key`."""

from typing import Annotated

import typer

import codexam
from codexam.cli.options import ExamFolder


def command(
    folder: ExamFolder,
    student: Annotated[str, typer.Argument(metavar="STUDENT", help="The student's ID.")],
) -> None:
    """Print a student's right answers as an answer sheet."""
    print(codexam.key(folder, student), end="")
