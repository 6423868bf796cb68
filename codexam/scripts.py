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
from codexam.sheets import Submission
from codexam.worked import load_worked
from grader.marking import mark_problem
from grader.marks import Status
from renderer.document import Document
from renderer.engines import Engine, TypesetError
from solver.faults import Note, suggest
from solver.problem import Problem


@dataclass(frozen=True)
class Scripts:
    exam: Exam  # with this batch's papers alone
    submissions: Sequence[Submission | None]
    feedback: bool
    engine: Engine | None  # for feedback as PDF


def mark_scripts(batch: Scripts) -> tuple[list[Result], list[str]]:
    """The results, and the warnings."""
    exam, engine = batch.exam, batch.engine
    results, warnings, documents = [], list[str](), dict[str, Document]()
    folder = exam.folder / "results" / "feedback"
    for paper, submission in zip(exam.papers, batch.submissions, strict=True):
        problems, stem = exam.problems(paper), paper.student.file_stem
        results.append(result := _result(exam, paper, problems, submission, warnings))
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
    answers = {box: texts[0] for box, texts in typed.items() if len(texts) == 1}
    marks, subtotals = [], []
    for number, problem in enumerate(problems, 1):
        found = mark_problem(problem, number, answers, rules)
        subtotals.append(sum((mark.points for mark in found), Fraction(0)))
        for mark in found:
            if len(texts := typed.get(mark.box, [])) > 1:
                twice = (Note("answered-twice"),)
                mark = replace(mark, status=Status.UNREADABLE, answer="\n".join(texts), notes=twice)
            notes = mark.notes if submission else (Note("absent"),)
            marks.append(BoxResult.of(mark, " ".join(map(phrases.note, notes))))
    total = rules.total(subtotals) if submission else None
    most = rules.total([problem.points for problem in problems])
    return Result(paper.student, tuple(marks), tuple(subtotals), total, most)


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
