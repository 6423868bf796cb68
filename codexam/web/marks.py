"""The marks as they stand, for pages that are opened again and again while scripts are marked."""

from codexam.folder.exam import Exam, Paper
from codexam.folder.store import Dossier, open_store
from codexam.marking.feedback import Feedback
from codexam.marking.handwriting import crops_of
from codexam.marking.results import Result
from codexam.marking.script import Script
from codexam.web.threads import maths
from codexam.wording.documents import make_documents, with_boxes
from codexam.wording.solution_cache import load_worked
from codexam_renderer.document import Document


class ClassMarks:
    """A student is marked again only when something of theirs has changed."""

    def __init__(self) -> None:
        self._exam: Exam | None = None
        self._known: dict[str, tuple[Dossier, Result]] = {}

    async def of(self, exam: Exam) -> list[Result]:
        if exam is not self._exam:
            self._exam, self._known = exam, {}
        known, dossiers = self._known, await maths(_dossiers, exam)
        for paper in exam.papers:  # one at a time, so that previews get their turn between them
            dossier = dossiers[paper.id]
            if paper.id not in known or known[paper.id][0] != dossier:
                known[paper.id] = dossier, await maths(_result, exam, paper, dossier)
        return [known[paper.id][1] for paper in exam.papers]


def script_of(exam: Exam, paper: Paper) -> Script:
    with open_store(exam) as store:
        return Script(exam, paper, store.dossiers(paper.id)[paper.id])


def worked(exam: Exam, script: Script) -> Document:
    """In HTML, with its boxes."""
    student = script.paper.student
    return load_worked(
        exam, script.paper, lambda: with_boxes(*make_documents(exam.spec, student, script.problems))
    )


def feedback_page(exam: Exam, paper: Paper) -> str:
    script = script_of(exam, paper)
    feedback = Feedback(exam.spec, script.problems, script.result())
    return feedback.page(worked(exam, script), crops_of(exam, script))


def feedback_body(exam: Exam, paper: Paper) -> str:
    """To go inside another page's <main>."""
    body = feedback_page(exam, paper).partition("<body>")[2].rpartition("</body>")[0]
    return body.replace("<main>", "").replace("</main>", "")


def _dossiers(exam: Exam) -> dict[str, Dossier]:
    with open_store(exam) as store:
        return store.dossiers()


def _result(exam: Exam, paper: Paper, dossier: Dossier) -> Result:
    return Script(exam, paper, dossier).result()
