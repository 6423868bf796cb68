"""Marks a batch of students' scripts, and writes their feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from codexam.documents import blaming_overrides, make_documents, printable, with_boxes
from codexam.exam import Exam, Paper, boxes
from codexam.feedback import Feedback
from codexam.files import write_whole
from codexam.results import BoxResult, Result
from codexam.roster import Student
from codexam.sheets import Submission, key_answers
from codexam.worked import load_worked
from grader.marking import mark_problem
from grader.marks import Status
from renderer.document import Document
from renderer.engines import Engine, TypesetError
from solver.fairness import Profile
from solver.faults import Note, suggest
from solver.problem import Problem


@dataclass(frozen=True)
class Scripts:
    exam: Exam  # with this batch's papers alone
    submissions: Sequence[Submission | None]
    feedback: bool | None  # None leaves the feedback that is there alone
    engine: Engine | None  # for feedback as PDF


def mark_scripts(batch: Scripts) -> tuple[list[Result], list[str]]:
    """The results, and the warnings."""
    exam, engine = batch.exam, batch.engine
    results, warnings, documents = [], list[str](), dict[str, Document]()
    folder = exam.folder / "results" / "feedback"
    for paper, submission in zip(exam.papers, batch.submissions, strict=True):
        paper = exam.as_answered(paper, submission.variants) if submission else paper
        problems, stem = exam.problems(paper), paper.student.file_stem
        results.append(result := _result(exam, paper, problems, submission, warnings))
        if batch.feedback is None:
            continue
        # Feedback of an earlier run must not outlive the marks that it shows.
        (folder / f"{stem}.pdf").unlink(missing_ok=True)
        if not (submission and batch.feedback):
            (folder / f"{stem}.html").unlink(missing_ok=True)
            continue
        with blaming_overrides(exam.spec):
            feedback = Feedback(exam.spec, problems, result)
            worked = partial(_solution, exam, problems)
            page = feedback.page(load_worked(exam, paper, partial(worked, paper.student)))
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
    return results, warnings


def _solution(exam: Exam, problems: Sequence[Problem], student: Student) -> Document:
    return with_boxes(*make_documents(exam.spec, student, problems))


def _result(
    exam: Exam,
    paper: Paper,
    problems: Sequence[Problem],
    submission: Submission | None,
    warnings: list[str],
) -> Result:
    rules, phrases = exam.spec.rules, exam.spec.phrases
    typed = _by_box(submission, problems, warnings) if submission else {}
    causes = dict(submission.damage if submission else ())
    causes |= {box: "answered-twice" for box, texts in typed.items() if texts[1:]}
    answers = {box: texts[0] for box, texts in typed.items() if box not in causes}
    keys = dict(key_answers(problems))
    marks, subtotals = [], []
    for number, problem in enumerate(problems, 1):
        found = mark_problem(problem, number, answers, rules)
        subtotals.append(sum((mark.points for mark in found), Fraction(0)))
        for mark in found:
            if mark.box in causes:
                answer, cause = "\n".join(typed.get(mark.box, ())), (Note(causes[mark.box]),)
                mark = replace(
                    mark, status=Status.UNREADABLE, points=Fraction(0), answer=answer, notes=cause
                )
            notes = mark.notes if submission else (Note("absent"),)
            marks.append(BoxResult.of(mark, " ".join(map(phrases.note, notes)), keys[mark.box]))
    total = rules.total(subtotals) if submission else None
    most = rules.total([problem.points for problem in problems])
    work = tuple(Profile(problem).work for problem in problems)
    return Result(paper.student, tuple(marks), tuple(subtotals), total, most, work)


def _by_box(
    submission: Submission, problems: Sequence[Problem], warnings: list[str]
) -> dict[str, list[str]]:
    """The different texts for each box. A part's only box may be given its full name too."""
    names = {}
    for name, _, asked in boxes(problems):
        names[name] = names[f"{name.partition('.')[0]}.{asked.box.name}"] = name
    typed: dict[str, list[str]] = {}
    for box, text in submission.answers:
        if text and box not in names:
            file = submission.source.rpartition(", row ")[0] or submission.source
            same_part = [name for name in names.values() if name.startswith(box.split(".")[0])]
            hint = suggest(box, dict.fromkeys(same_part)) if same_part else ""
            warnings.append(
                f"{file}: there is no box '{box}', so it was not marked. {hint}".strip()
            )
        elif text and text not in typed.setdefault(names[box], []):
            typed[names[box]].append(text)
    return typed
