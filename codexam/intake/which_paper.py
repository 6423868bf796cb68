"""Finds out which paper a reissued student has answered, where the answers do not say."""

from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam, Paper
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Status

_CLEAR_LEAD = 2  # right answers; one can be luck


def paper_answered(exam: Exam, paper: Paper, submission: Submission) -> Paper:
    """The present one, unless an old one fits clearly better."""
    answers = dict(submission.answers)

    def right(each: Paper) -> int:
        return sum(
            mark.status == Status.CORRECT
            for number, problem in enumerate(exam.problems(each), 1)
            for mark in mark_problem(problem, number, answers, exam.spec.rules)
        )

    best = max((old for old in exam.retired if old.id == paper.id), key=right, default=paper)
    return best if right(best) >= right(paper) + _CLEAR_LEAD else paper
