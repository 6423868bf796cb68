"""Answers that are another paper's, which only the whole class can show."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from codexam.folder.exam import Exam
from codexam.marking.report.matches import least_chances, matches
from codexam.marking.results import BoxResult, Result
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
    suspects = [result for result in results if result.foreign]
    holders = defaultdict[tuple[str, str], list[int]](list)
    for place, result in enumerate(results if suspects else ()):
        for mark in result.marks:
            holders[mark.box, mark.key].append(place)
    for result in suspects:
        given = [(mark.box, mark.read_as) for mark in result.marks if mark.box in result.foreign]
        agreeing = Counter(place for answer in given for place in holders[answer])
        most = max(agreeing.values(), default=0)
        places = sorted(place for place, count in agreeing.items() if count == most)
        owners = " or ".join(results[place].student.id for place in places)
        yield (
            f"{result.student.id}: the answers in {', '.join(result.foreign)} are right for the "
            f"paper of {owners}, and are not carried. The papers may have been swapped."
        )


def _is_open(mark: BoxResult) -> bool:
    return mark.status is not Status.CORRECT and bool(mark.read_as)
