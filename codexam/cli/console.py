"""What the commands share in talking to the lecturer."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path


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


@contextmanager
def reading(encoding: str | None) -> Iterator[None]:
    """Files that are not Unicode have this encoding; without one, each guess is reported."""
    from codexam.files import assuming

    with assuming(encoding) as warnings:
        yield
    warn(warnings)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def one_line(text: str) -> str:
    """A student's text, with nothing in it that a terminal would obey."""
    return "".join(filter(str.isprintable, " ".join(text.split())))
