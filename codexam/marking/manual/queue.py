"""What awaits a person, with all that they need to mark it."""

from collections.abc import Sequence
from dataclasses import dataclass

from codexam.errors import InputError
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from codexam.marking.grading import mark_class
from codexam.marking.results import BoxResult
from codexam.marking.rubrics import rubric_of
from codexam.marking.script import Script
from codexam.roster import Student
from codexam_solver.keys.rubric import Rubric
from codexam_solver.variants.box_name import BoxName, suggest_box


@dataclass(frozen=True)
class Waiting:
    student: Student
    mark: BoxResult
    rubric: Rubric
    script: Script


def waiting(exam: Exam, boxes: Sequence[str] = (), workers: int = 1) -> list[Waiting]:
    """One box after another. With `boxes`, such as 2, 2b or 2b.locator, all answers to those."""
    with open_store(exam) as store:
        dossiers = store.dossiers()
    results, _ = mark_class(exam, dossiers, max(workers, 1), lambda stage, done, total: None)
    names = dict.fromkeys(mark.box for result in results for mark in result.marks)
    wanted = {name for given in boxes for name in _named(given, [*names])}
    found = list[Waiting]()
    for paper, result in zip(exam.papers, results, strict=True):
        if marks := [m for m in result.marks if (m.box in wanted if boxes else m.needs_person)]:
            script = Script(exam, paper, dossiers[paper.id])
            found += (
                Waiting(paper.student, m, rubric_of(*script.boxes[m.box]), script) for m in marks
            )
    order = {name: place for place, name in enumerate(names)}
    return sorted(found, key=lambda each: order[each.mark.box])


def _named(given: str, names: Sequence[BoxName]) -> list[BoxName]:
    typed = BoxName.typed(given, names)
    found = [name for name in names if name.is_under(typed)]
    if not found:
        raise InputError(f"this exam has no box '{given}'. {suggest_box(given, names)}")
    return found
