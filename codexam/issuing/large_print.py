"""A second copy of a student's paper, in large print."""

from dataclasses import replace

from codexam.errors import CodexamError
from codexam.folder.exam import Exam, Paper
from codexam.wording.documents import blaming_overrides, make_documents, printable
from codexam_renderer.engines import Engine, TypesetError
from codexam_renderer.pdf import magnified

LARGE = "large-print"  # the folder
_MAGNIFICATION = 18 / 11  # the text has 11 pt, and large print has 18


def large_copy(paper: Paper) -> str:
    """Its place in the exam folder."""
    return f"{LARGE}/{paper.student.file_stem}.pdf"


def print_large(exam: Exam, paper: Paper, engine: Engine) -> bytes:
    """It is set on a smaller page and then enlarged, so that figures and boxes grow too."""
    exam = exam.as_printed(paper.edition)
    student = printable(paper.student, engine)
    with blaming_overrides(exam.spec):
        document, _ = make_documents(exam.spec, student, exam.problems(paper))
        small = replace(document, magnification=_MAGNIFICATION)
        try:
            (pdf,) = engine.compile(exam.spec.phrases.typesetter, [small])
        except TypesetError as error:
            raise CodexamError(
                f"the large print for {paper.id} could not be typeset.\n{error.message}"
            ) from None
    return magnified(pdf, _MAGNIFICATION)
