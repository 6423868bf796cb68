"""From the stored submissions to every student's marks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from codexam.exam import Exam, Paper, boxes
from codexam.intake import Intake
from codexam.results import BoxResult, Result, write_results
from codexam.sheets import Submission
from codexam.store import open_store
from grader.marking import mark_problem
from grader.marks import Status
from solver.faults import Note, suggest
from solver.problem import Problem


@dataclass(frozen=True)
class Graded:
    """What `grade` found."""

    folder: Path  # of the results
    results: tuple[Result, ...]
    warnings: tuple[str, ...]


def grade_exam(exam: Exam, sources: Sequence[Path]) -> Graded:
    with open_store(exam.folder) as store:
        intake = Intake(exam, store)
        intake.take(sources)
        latest = [store.history(paper.id)[-1:] for paper in exam.papers]
    warnings = dict.fromkeys(intake.warnings)
    results = tuple(
        _result(exam, paper, found[0] if found else None, warnings)
        for paper, found in zip(exam.papers, latest, strict=True)
    )
    write_results(exam.folder / "results", results)
    return Graded(exam.folder / "results", results, tuple(warnings))


def _result(
    exam: Exam, paper: Paper, submission: Submission | None, warnings: dict[str, None]
) -> Result:
    problems, rules, phrases = exam.problems(paper), exam.spec.rules, exam.spec.phrases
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
    submission: Submission, problems: Sequence[Problem], warnings: dict[str, None]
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
            warnings[f"{file}: there is no box '{box}', so it was not marked. {hint}".strip()] = (
                None
            )
        elif text and text not in typed.setdefault(names[box], []):
            typed[names[box]].append(text)
    return typed
