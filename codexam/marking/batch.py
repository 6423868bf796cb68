"""Marks a batch of students' scripts, and writes their feedback."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from codexam.files import write_whole
from codexam.folder.exam import Exam
from codexam.folder.store import Dossier
from codexam.marking.feedback import Feedback
from codexam.marking.handwriting import crops_of
from codexam.marking.results import Result
from codexam.marking.script import Script
from codexam.roster import Student
from codexam.wording.documents import blaming_overrides, make_documents, printable, with_boxes
from codexam.wording.solution_cache import load_worked
from codexam_renderer.document import Document
from codexam_renderer.engines import Engine, TypesetError
from codexam_solver.variants.problem import Problem


@dataclass(frozen=True)
class MarkingBatch:
    exam: Exam  # with this batch's papers alone
    dossiers: Sequence[Dossier]
    feedback: bool | None  # None leaves the feedback that is there alone
    engine: Engine | None  # for feedback as PDF
    is_final: bool = False  # the dossiers' foreign answers have just been found


class Marks(NamedTuple):
    result: Result
    evidence: Result  # in which to look for foreign answers, so marked without regard to any


def mark_batch(batch: MarkingBatch) -> tuple[list[Marks], list[str]]:
    """The marks, and the warnings."""
    exam, engine = batch.exam, batch.engine
    marks, warnings, documents = [], list[str](), dict[str, Document]()
    folder = exam.folder / "results" / "feedback"
    for issued, dossier in zip(exam.papers, batch.dossiers, strict=True):
        script = Script(exam, issued, dossier)
        paper, problems, stem = script.paper, script.problems, issued.student.file_stem
        result = script.result()
        is_in_doubt = result.foreign and not batch.is_final
        marks.append(Marks(result, script.result(in_class=False) if is_in_doubt else result))
        warnings += script.warnings
        if batch.feedback is None:
            continue
        # Feedback of an earlier run must not outlive the marks that it shows.
        (folder / f"{stem}.pdf").unlink(missing_ok=True)
        if not (result.is_present and batch.feedback):
            (folder / f"{stem}.html").unlink(missing_ok=True)
            continue
        with blaming_overrides(exam.spec):
            feedback = Feedback(exam.spec, problems, result)
            worked = partial(_solution, exam, problems)
            in_html = load_worked(exam, paper, partial(worked, paper.student))
            page = feedback.page(in_html, crops_of(exam, script))
            write_whole(folder / f"{stem}.html", page)
            if engine:
                solution = worked(printable(paper.student, engine))
                documents[stem] = feedback.document(solution, engine.can_set)
    while engine and documents:
        try:
            pdfs = engine.compile(exam.spec.phrases.typesetter, [*documents.values()])
        except TypesetError as error:
            del documents[stem := [*documents][error.index]]
            warnings.append(f"the feedback of {stem} is in HTML only: {error.message}")
            continue
        for stem, pdf in zip(documents, pdfs, strict=True):
            write_whole(folder / f"{stem}.pdf", pdf)
        break
    return marks, warnings


def _solution(exam: Exam, problems: Sequence[Problem], student: Student) -> Document:
    return with_boxes(*make_documents(exam.spec, student, problems))
