"""Makes one submission of all the pages that a student has in the exam folder."""

from collections.abc import Iterator

from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam, Paper
from codexam.folder.scans import SOURCE
from codexam.folder.store import Store
from codexam.intake.scans.script import MISSING, ScannedScript


def scanned_submission(exam: Exam, paper: Paper, store: Store) -> Submission:
    """A box that a person has decided keeps its earlier reading, so the decision stands."""
    readings = ScannedScript(exam, paper).readings
    answers = {box: reading.text for box, reading in readings.items()}
    causes = {box: reading.cause for box, reading in readings.items()}
    earlier = [k.submission for k in store.history(paper.id).kept if k.submission.source == SOURCE]
    if earlier:
        dossier = store.dossiers(paper.id)[paper.id]
        texts, notes = dict(earlier[-1].answers), dict(earlier[-1].damage)
        for box in {*dossier.marks, *dossier.retypings} & texts.keys():
            if notes.get(box) != MISSING:
                answers[box], causes[box] = texts[box], notes.get(box, "")
    damage = tuple((box, cause) for box, cause in causes.items() if cause)
    return Submission(SOURCE, paper.id, tuple(answers.items()), exam.sheet_code(paper), damage)


def with_new_doubts(exam: Exam, store: Store) -> Iterator[Submission]:
    """Of the scans that count, those that miss a corrected key by other cells than the old one."""
    for paper in exam.papers:
        counting = store.history(paper.id).counting
        if counting and counting.submission.source == SOURCE:
            again = scanned_submission(exam, paper, store)
            if again.damage != counting.submission.damage:
                yield again
