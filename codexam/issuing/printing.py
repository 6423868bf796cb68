"""Writes the files of a batch of students: LaTeX, answer sheets and PDFs."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from codexam.errors import InputError
from codexam.files import write_whole
from codexam.folder.answer_sheet import blank_sheet
from codexam.folder.exam import Exam, Paper
from codexam.wording.documents import blaming_overrides, make_documents, printable, with_boxes
from codexam.wording.solution_cache import store_worked
from codexam_renderer.document import Document
from codexam_renderer.engines import Engine, EngineMissing, TypesetError, find_engine
from codexam_renderer.pdf import Volume
from codexam_renderer.pictures import files_for

if TYPE_CHECKING:
    from codexam_solver.answers.cells.form import Form
    from codexam_solver.variants.common_forms import CommonForms

KINDS = ("papers", "solutions")


@dataclass(frozen=True)
class PrintBatch:
    number: int
    exam: Exam  # with this batch's papers alone
    engine: Engine | None
    staging: Path
    folder: Path  # where its files will go
    prepare_feedback: bool
    forms: "list[CommonForms]"  # for papers for scanning

    def bound(self, kind: str) -> Path:
        """All the PDFs of one kind that this batch made, ready for the file of the whole class."""
        return self.staging / f"{kind}-{self.number}.pdf"


@dataclass(frozen=True)
class Printed:
    count: int
    warnings: tuple[str, ...] = ()
    engines: frozenset[str] = frozenset()
    failure: tuple[str, TypesetError] | None = None  # with the file's name, such as papers/001


class _Copy(NamedTuple):
    """A student's paper or their solution."""

    paper: Paper
    document: Document
    forms: "dict[str, Form] | None" = None  # of the boxes of a paper for scanning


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


def print_batch(batch: PrintBatch) -> Printed:
    """Only files that the exam folder lacks are made, so an issued one never changes."""
    engine, wanted, warnings = batch.engine, dict[str, _Copy](), []
    for paper in batch.exam.papers:
        if engine and not engine.can_set(paper.name):
            warnings.append(
                f"{engine.name} cannot set the name '{paper.name}', so the paper of {paper.id} "
                "shows the ID alone."
            )
        with blaming_overrides(batch.exam.spec):
            wanted |= _write_sources(batch, paper)
    if not (engine and wanted):
        return Printed(len(batch.exam.papers), tuple(warnings))
    documents = [copy.document for copy in wanted.values()]
    try:
        volume = engine.compile(batch.exam.spec.phrases.typesetter, documents)
    except TypesetError as error:
        return Printed(0, failure=([*wanted][error.index], error))
    if batch.exam.spec.keys.scan:
        volume = _with_codes(batch, volume, [*wanted.values()])
    for name, pdf in zip(wanted, volume, strict=True):
        write_whole(batch.staging / f"{name}.pdf", pdf)
    for kind in KINDS:
        if own := [index for index, name in enumerate(wanted) if name.startswith(kind)]:
            write_whole(batch.bound(kind), volume.bound(own))
    return Printed(len(batch.exam.papers), tuple(warnings), volume.engines)


def _with_codes(batch: PrintBatch, volume: Volume, copies: list[_Copy]) -> Volume:
    from codexam.issuing.page_marks import Scannable, mark_pages

    papers = {
        index: Scannable(copy.paper, copy.document, copy.forms)
        for index, copy in enumerate(copies)
        if copy.forms is not None
    }
    return mark_pages(batch.exam, volume, papers, batch.staging) if papers else volume


def _write_pictures(batch: PrintBatch, kind: Path, source: str) -> None:
    """Beside each source that needs them, so a solution's picture is never among the papers."""
    for name, content in files_for(source, batch.exam.spec.pictures or ()).items():
        if not any((folder / kind / name).exists() for folder in (batch.folder, batch.staging)):
            write_whole(batch.staging / kind / name, content)


def _write_sources(batch: PrintBatch, paper: Paper) -> dict[str, _Copy]:
    """Returns the documents that lack a PDF, by their file's name without its suffix."""
    exam, engine, stem = batch.exam, batch.engine, paper.student.file_stem
    missing, problems = missing_files(exam, paper, engine is not None), exam.problems(paper)
    student = printable(paper.student, engine) if engine else paper.student
    questions, solution = make_documents(exam.spec, student, problems)
    pair = _Copy(paper, questions), _Copy(paper, solution)
    if exam.spec.keys.scan:
        from codexam.wording.cells import with_cells

        scannable = with_cells(exam.spec, questions, problems, batch.forms)
        same_size = replace(solution, is_for_scanning=True)
        pair = _Copy(paper, *scannable), _Copy(paper, same_size)
    copies = {f"{kind}/{stem}": copy for kind, copy in zip(KINDS, pair, strict=True)}
    latex = exam.spec.phrases.typesetter.latex
    files = {f"{name}.tex": latex(copy.document) for name, copy in copies.items()}
    files[f"papers/{stem}.txt"] = blank_sheet(exam, paper, questions.boxes())
    for name in files.keys() & missing:
        write_whole(batch.staging / name, files[name])
        _write_pictures(batch, Path(name).parent, files[name])
    if batch.prepare_feedback and student == paper.student:
        store_worked(exam, paper, with_boxes(questions, solution), batch.staging)
    return {name: copy for name, copy in copies.items() if f"{name}.pdf" in missing}
