"""`codexam build`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import codexam
from codexam.cli.console import count, progress_bar, quoted, warn
from codexam.cli.options import Encoding, EngineName, EngineOption, Workers
from codexam.workers import cores

if TYPE_CHECKING:
    from codexam import Built


def command(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", help="The exam's YAML file.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class, as CSV, TSV, XLSX or ODS.")
    ] = None,
    id_column: Annotated[
        str | None, typer.Option(metavar="HEADING", help="The roster's column of IDs.")
    ] = None,
    name_column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING", help="Its column of names. Repeat it to join several."),
    ] = None,
    email_column: Annotated[
        str | None, typer.Option(metavar="HEADING", help="Its column of email addresses.")
    ] = None,
    encoding: Encoding = None,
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
    with progress_bar() as progress:
        built = codexam.build(
            spec,
            out,
            roster=roster,
            id_column=id_column,
            name_columns=name_column or (),
            email_column=email_column,
            encoding=encoding,
            variants=variants,
            seed=seed,
            pdf=not no_pdf,
            engine=engine.value,
            overwrite=overwrite,
            workers=workers or cores(),
            progress=progress,
        )
    _report(built)


def _report(built: "Built") -> None:
    warn(built.warnings)
    folder, kept = built.folder, len(built.students) - len(built.added)
    how = "" if built.engine else ", as LaTeX, without PDFs"
    if built.engines:
        how = f", with {' and '.join(built.engines)}"
    print(f"Built {count(len(built.added), 'new paper')} in {folder}{how}.")
    if kept:
        print(f"Left {count(kept, 'issued paper')} unchanged.")
    for note in built.notes:
        print(note)
    if built.replaced:
        print(f"The exam that was here is now in {built.replaced}.")
    print("  papers/      for the students: a paper and a blank answer sheet each")
    print("  solutions/   a worked solution for each paper")
    if built.engine:
        print("  print/       the whole class in one file, for double-sided printing")
    if (folder / "entry.xlsx").exists():
        print("  entry.xlsx   for entering the answers of paper scripts")
    print("  exam.json    what was drawn, and the seed: keep it, and keep it secret")
    print(f"Next: codexam grade {quoted(folder)} ANSWERS")
