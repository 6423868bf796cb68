"""`codexam reissue`."""

from typing import Annotated

import typer

from codexam.cli.console import progress_bar, warn
from codexam.cli.options import EngineName, EngineOption, ExamFolder, StudentId


def command(
    folder: ExamFolder,
    student: StudentId,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Write the .tex files only.")] = False,
    engine: EngineOption = EngineName.auto,
) -> None:
    """Deal one student a new paper, and keep the old one."""
    from codexam.issuing.reissuing import reissue

    with progress_bar() as progress:
        done = reissue(folder, student, pdf=not no_pdf, engine=engine.value, progress=progress)
    warn(done.warnings)
    print(f"Issued paper {done.issue} of {done.student.id}: {' and '.join(map(str, done.files))}")
    if done.kept.exists():
        print(f"The files of the old paper are in {done.kept}.")
