"""`codexam key`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

import codexam
from codexam.cli.options import ExamFolder, StudentId


def command(
    folder: ExamFolder,
    student: StudentId,
    cells: Annotated[
        bool, typer.Option("--cells", help="As JSON: each cell of a paper for scanning.")
    ] = False,
) -> None:
    """Print a student's right answers as an answer sheet."""
    if cells:
        lines = (json.dumps(asdict(cell)) for cell in codexam.key_cells(folder, student))
        print("[", ",\n".join(lines), "]", sep="\n")
    else:
        print(codexam.key(folder, student), end="")
