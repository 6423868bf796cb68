"""`codexam list`."""

from typing import Annotated

import typer


def command(
    name: Annotated[str | None, typer.Argument(help="Show this one in detail.")] = None,
) -> None:
    """Show the families, the questions and the library."""
    from codexam.spec.catalogue import describe, overview

    print(overview() if name is None else describe(name))
