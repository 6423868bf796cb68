"""Answers that are another paper's, which only the whole class can show."""

from collections.abc import Iterator, Sequence

from codexam.folder.exam import Exam
from codexam.marking.report.matches import least_chances, matches
from codexam.marking.results import BoxResult, Result
from codexam.roster import Student
from codexam_grader.marks import Status


def find_foreign(exam: Exam, results: Sequence[Result]) -> Iterator[tuple[int, dict[str, str]]]:
    """Each such student's place in the class, with those answers by box."""
    if not any(result.is_present for result in results):
        return
    places = {result.student.id: place for place, result in enumerate(results)}
    for match in matches(results, exam.spec.phrases.diagnoses, least_chances(exam)):
        place, owners = places[match.student.id], match.owners
        keys = {(m.box, m.key) for owner in owners for m in results[places[owner.id]].marks}
        marks = [m for m in results[place].marks if _is_open(m) and (m.box, m.read_as) in keys]
        yield place, {mark.box: mark.retyped or mark.answer for mark in marks}


def foreign_warnings(results: Sequence[Result]) -> Iterator[str]:
    for result in results:
        if not result.foreign:
            continue
        owners = " or ".join(owner.id for owner in _owners(result, results))
        yield (
            f"{result.student.id}: the answers in {', '.join(result.foreign)} are right for the "
            f"paper of {owners}, and are not carried. The papers may have been swapped."
        )


def _is_open(mark: BoxResult) -> bool:
    return mark.status is not Status.CORRECT and bool(mark.read_as)


def _owners(result: Result, results: Sequence[Result]) -> list[Student]:
    """Those whose keys agree with the most of these answers."""
    given = {(box, result.box(box).read_as) for box in result.foreign}
    counts = [sum((mark.box, mark.key) in given for mark in other.marks) for other in results]
    most = max(counts)
    return [other.student for other, count in zip(results, counts, strict=True) if count == most]
