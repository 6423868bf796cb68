"""The options that the exports of marks share."""

from pathlib import Path
from typing import Annotated

import typer

Out = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Where to write; by default in DIR/results/.")
]
Item = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The gradebook's column; by default the exam's title."),
]
OutOf = Annotated[
    str | None, typer.Option(metavar="POINTS", help="Scale the totals to this maximum.")
]
