"""The command line: a command a file. Each loads the mathematics late, so `--help` is instant."""

import gc
import io
import sys
from importlib import import_module

import typer

from codexam.errors import CodexamError, InputError

_COMMANDS = ("init", "list", "check", "build", "key", "grade")

app = typer.Typer(
    help="Coding theory exams: a different paper and worked solution for each student.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _name in _COMMANDS:
    app.command(_name)(import_module(f"{__name__}.{_name}").command)


def main() -> None:
    # Most objects here live in caches, and the collector's usual pace spends a fifth of a build.
    gc.set_threshold(50_000, 20, 20)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows would give a pipe its own code page
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="codexam")
    except CodexamError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    except OSError as error:
        print(f"error: {error.filename2 or error.filename}: {error.strerror}.", file=sys.stderr)
        sys.exit(2 if isinstance(error, NotADirectoryError | FileExistsError) else 1)
