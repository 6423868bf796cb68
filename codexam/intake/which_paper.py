"""Finds out which paper a reissued student has answered, where the answers do not say."""

from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam, Paper
from codexam.folder.store import Store
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Status

_CLEAR_LEAD = 2  # right answers; one can be luck


def file_with_its_paper(
    exam: Exam, store: Store, submission: Submission, warnings: list[str]
) -> bool:
    """Stores it. True if it answers the present paper; else it is kept with the replaced one."""
    paper = exam.paper(submission.student)
    if paper.issue == 1 or submission.exam:
        store.add(submission)
        return True
    issue = _issue_that_has(store, paper, submission)
    if issue is None:
        issue = _best_fit(exam, paper, submission).issue
        store.add(submission, issue)
    if issue == paper.issue:
        warning = f"this does not say which paper of {paper.id} it answers; the new one counts."
    else:
        warning = (
            f"not marked, as it answers a paper of {paper.id} that was replaced. If it is for "
            f"the new one, give it as a sheet with 'exam: {exam.sheet_code(paper)}'."
        )
    warnings.append(f"{submission.source}: {warning}")
    return issue == paper.issue


def _issue_that_has(store: Store, paper: Paper, submission: Submission) -> int | None:
    """The replaced paper for which these very answers were handed in before."""
    for issue in range(1, paper.issue):
        history = store.history(paper.id, issue)
        if any(old.submission.answered == submission.answered for old in history.kept):
            return issue
    return None


def _best_fit(exam: Exam, paper: Paper, submission: Submission) -> Paper:
    """The present paper, unless an old one fits clearly better."""
    answers = dict(submission.answers)

    def right(each: Paper) -> int:
        return sum(
            mark.status == Status.CORRECT
            for number, problem in enumerate(exam.problems(each), 1)
            for mark in mark_problem(problem, number, answers, exam.spec.rules)
        )

    best = max((old for old in exam.retired if old.id == paper.id), key=right, default=paper)
    if right(best) >= right(paper) + _CLEAR_LEAD:
        return best
    return paper
