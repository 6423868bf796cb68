"""Writes the files of a batch of students: LaTeX, answer sheets and PDFs."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from codexam.documents import blaming_overrides, make_documents, printable
from codexam.errors import InputError
from codexam.exam import Exam, Paper
from codexam.sheets import blank_sheet
from renderer.document import Document
from renderer.engines import Engine, EngineMissing, TypesetError, find_engine

KINDS = ("papers", "solutions")


@dataclass(frozen=True)
class Batch:
    exam: Exam  # with this batch's papers alone
    engine: Engine | None
    staging: Path


@dataclass(frozen=True)
class Printed:
    count: int
    warnings: tuple[str, ...] = ()
    failure: tuple[str, TypesetError] | None = None  # with the file's name, such as papers/001


def choose_engine(name: str | None) -> Engine | None:
    try:
        return None if name is None else find_engine(name)
    except EngineMissing as error:
        raise InputError(str(error)) from None


def missing_files(exam: Exam, paper: Paper, pdf: bool) -> list[str]:
    stem = paper.student.file_stem
    names = [f"papers/{stem}.txt", *(f"{kind}/{stem}.tex" for kind in KINDS)]
    names += [f"{kind}/{stem}.pdf" for kind in KINDS if pdf]
    return [name for name in names if not (exam.folder / name).exists()]


def print_batch(batch: Batch) -> Printed:
    """Only files that the exam folder lacks are made, so an issued one never changes."""
    exam, engine, typesetter = batch.exam, batch.engine, batch.exam.spec.phrases.typesetter
    wanted: dict[str, Document] = {}
    warnings = []
    for paper in exam.papers:
        missing = missing_files(exam, paper, engine is not None)
        student = printable(paper.student, engine) if engine else paper.student
        if engine and student != paper.student:
            warnings.append(
                f"{engine.name} cannot set the name '{paper.name}', so the paper of {paper.id} "
                "shows the ID alone."
            )
        problems = exam.problems(paper)
        files = {f"papers/{student.file_stem}.txt": blank_sheet(exam, paper, problems)}
        for kind, document in zip(KINDS, make_documents(exam.spec, student, problems), strict=True):
            name = f"{kind}/{student.file_stem}"
            with blaming_overrides(exam.spec):
                files[f"{name}.tex"] = typesetter.latex(document)
            if f"{name}.pdf" in missing:
                wanted[name] = document
        for name in set(files) & set(missing):
            (batch.staging / name).write_text(files[name], "utf-8", newline="\n")
    try:
        pdfs: Sequence[bytes] = (
            engine.compile(typesetter, [*wanted.values()]) if engine and wanted else []
        )
    except TypesetError as error:
        return Printed(0, failure=([*wanted][error.index], error))
    for name, pdf in zip(wanted, pdfs, strict=True):
        (batch.staging / f"{name}.pdf").write_bytes(pdf)
    return Printed(len(exam.papers), tuple(warnings))
