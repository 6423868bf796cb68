"""The command line: a command a file. Each loads the mathematics late, so `--help` is instant."""

import gc
import io
import os
import sys
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated

import typer

from codexam.errors import CodexamError, InputError, naming
from codexam.workers import collect_seldom

_ABOUT = "Coding theory exams: a different paper and worked solution for each student."
_FIRST = ("init", "list", "check", "build", "key", "grade")  # in the order of their use


def _group(package: str, description: str | None, wanted: str = "") -> typer.Typer:
    """Each module that has a `command` is one, and each package is a group of them.

    If `wanted` is a command, the others are not loaded.
    """
    group = typer.Typer(
        help=description,
        add_completion=False,
        context_settings={"max_content_width": 100},
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    names = [entry.name for entry in iter_modules(import_module(package).__path__)]
    if wanted in names and hasattr(import_module(f"{package}.{wanted}"), "command"):
        names = [wanted]
    for name in dict.fromkeys([*(name for name in _FIRST if name in names), *names]):
        module = import_module(f"{package}.{name}")
        if hasattr(module, "command"):
            group.command(name.replace("_", "-"))(module.command)
        elif hasattr(module, "__path__"):
            group.add_typer(_group(module.__name__, module.__doc__), name=name)
    return group


def _options(
    version: Annotated[bool, typer.Option("--version", help="Show the version and exit.")] = False,
) -> None:
    if version:
        from importlib import metadata

        print(f"codexam {metadata.version('codexam')}")
        raise typer.Exit


def _flush_output() -> None:
    """Output that is sent to a file can fail as any write can. A reader may stop when it likes."""
    try:
        with naming("standard output"):
            print(end="", flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # else Python tries again
        if not isinstance(error, BrokenPipeError):
            raise


def main() -> None:
    collect_seldom()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the arrays are small, and workers many
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # it would search every package
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows would give a pipe its own code page
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app = _group(__name__, _ABOUT, "".join(sys.argv[1:2]))
        app.callback(invoke_without_command=True)(_options)
        try:
            app(prog_name="codexam")
        finally:
            _flush_output()
    except CodexamError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    except OSError as error:
        file = error.filename2 or error.filename
        place = f"{file}: " if file else ""
        print(f"error: {place}{error.strerror or error}.", file=sys.stderr)
        sys.exit(2 if isinstance(error, NotADirectoryError | FileExistsError) else 1)
    finally:
        gc.freeze()  # else Python would pick those caches apart on its way out
