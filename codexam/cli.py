"""The command line. Each command imports what it needs, so that `--help` is instant."""

import gc
import io
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import codexam
from codexam import console
from codexam.errors import CodexamError, InputError
from codexam.workers import cores

app = typer.Typer(
    help="Coding theory exams: a different paper and worked solution for each student.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'build' wrote.")]


class EngineName(StrEnum):
    auto = "auto"
    pdflatex = "pdflatex"
    lualatex = "lualatex"
    xelatex = "xelatex"
    typst = "typst"


EngineOption = Annotated[EngineName, typer.Option(help="What makes the PDFs.")]
Workers = Annotated[int | None, typer.Option(metavar="N", min=1, help="By default, one per core.")]


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to fill.")],
) -> None:
    """Write a course folder with an example exam, roster and answers."""
    from codexam.starter import write_starter

    write_starter(folder)
    console.report_init(folder)


@app.command("list")
def list_(
    name: Annotated[str | None, typer.Argument(help="Show this one in detail.")] = None,
) -> None:
    """Show the families, the questions and the library."""
    from codexam.catalogue import describe, overview

    print(overview() if name is None else describe(name))


@app.command()
def check(
    spec: Annotated[
        Path | None, typer.Argument(metavar="SPEC", help="The exam's YAML file.")
    ] = None,
    draws: Annotated[int, typer.Option(metavar="N", help="The size of the trial class.")] = 200,
    schema: Annotated[
        bool, typer.Option("--schema", help="Print the JSON Schema for specs instead.")
    ] = False,
    workers: Workers = None,
) -> None:
    """Validate a spec, draw many variants, and report on them."""
    if schema:
        from codexam.schema import schema_text

        print(schema_text(), end="")
        return
    if spec is None:
        raise InputError("give the spec to check, or --schema.")
    with console.progress_bar() as progress:
        checks = codexam.check(spec, draws=draws, workers=workers or cores(), progress=progress)
    console.report_check(checks)
    if any(found.faults for found in checks):
        raise CodexamError("some draws are faulty. Please report this with the spec.")


@app.command()
def build(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", help="The exam's YAML file.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class: CSV with columns id and name.")
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help="Papers 001, 002, … instead of a roster.")
    ] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Random by default. Keep it secret.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="By default output/ and the spec's name.")
    ] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Write the .tex files only.")] = False,
    engine: EngineOption = EngineName.auto,
    overwrite: Annotated[
        bool,
        typer.Option("--overwrite", help="Move an issued exam to DIR/replaced and start anew."),
    ] = False,
    workers: Workers = None,
) -> None:
    """Draw and print a paper and a worked solution for each student."""
    with console.progress_bar() as progress:
        built = codexam.build(
            spec,
            out,
            roster=roster,
            variants=variants,
            seed=seed,
            pdf=not no_pdf,
            engine=engine.value,
            overwrite=overwrite,
            workers=workers or cores(),
            progress=progress,
        )
    console.report_build(built)


@app.command()
def key(
    folder: ExamFolder,
    student: Annotated[str, typer.Argument(metavar="STUDENT", help="The student's ID.")],
) -> None:
    """Print a student's right answers as an answer sheet."""
    print(codexam.key(folder, student), end="")


@app.command()
def grade(
    folder: ExamFolder,
    answers: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE_OR_FOLDER]...", help="Answer sheets, or tables of answers."),
    ] = None,
    no_feedback: Annotated[
        bool, typer.Option("--no-feedback", help="Write no page for each student.")
    ] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write the feedback as PDF too.")] = False,
    engine: EngineOption = EngineName.auto,
    workers: Workers = None,
) -> None:
    """Take in submissions and mark everything."""
    with console.progress_bar() as progress:
        graded = codexam.grade(
            folder,
            *answers or (),
            feedback=not no_feedback,
            pdf=pdf,
            engine=engine.value,
            workers=workers or cores(),
            progress=progress,
        )
    console.report_grade(graded)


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
