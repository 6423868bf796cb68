"""The arguments that several commands take."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'build' wrote.")]
StudentId = Annotated[str, typer.Argument(metavar="STUDENT", help="The student's ID.")]


class EngineName(StrEnum):
    auto = "auto"
    pdflatex = "pdflatex"
    lualatex = "lualatex"
    xelatex = "xelatex"
    typst = "typst"


EngineOption = Annotated[EngineName, typer.Option(help="What makes the PDFs.")]
Workers = Annotated[int | None, typer.Option(metavar="N", min=1, help="By default, one per core.")]
Encoding = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="Of files that are not Unicode, such as cp1250 or gbk."),
]
