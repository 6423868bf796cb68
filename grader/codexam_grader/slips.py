"""Tells a slip from an answer that has nothing to do with this paper."""

from contextlib import suppress
from fractions import Fraction

from codexam_grader.judging import DEAD_ENDS, Judgement, diagnoses
from codexam_solver.answers.kind import FAIL
from codexam_solver.questions.diagnoses import EXPLAINING_NOTES

_MOST_ENTRIES = Fraction(1, 2)


def is_slip(judgement: Judgement) -> bool:
    """Whether the answer is near the value that it was judged against."""
    question, box, expected = judgement.question, judgement.box, judgement.expected
    if expected is FAIL:
        return False
    if judgement.verdict.share >= _MOST_ENTRIES:
        return True
    meant = box.kind.meant(judgement.given)
    with suppress(*DEAD_ENDS):
        if box.kind.judge(meant, expected).is_right or box.kind.is_near(meant, expected):
            return True
    if _is_diagnosed(judgement):
        return True
    return meant in question.after_one_slip(box)


def _is_diagnosed(judgement: Judgement) -> bool:
    note = judgement.verdict.note
    if note and note.name in EXPLAINING_NOTES:
        return True
    return any(diagnoses(judgement, general=False))
