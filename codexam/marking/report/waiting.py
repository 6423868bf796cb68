"""The answers that still need a person."""

from collections.abc import Sequence
from dataclasses import dataclass

from codexam.marking.results import BoxResult, Result
from codexam.roster import Student
from codexam_solver.variants.box_name import BoxName

_CAUSES = ("flagged", "blanked", "unreadable", "pending")  # the few and surprising come first


@dataclass(frozen=True)
class BoxQueue:
    """The answers in one box that wait for one cause."""

    box: str
    answers: Sequence[tuple[Student, BoxResult]]


@dataclass(frozen=True)
class Backlog:
    cause: str
    queues: Sequence[BoxQueue]

    @property
    def size(self) -> int:
        return sum(len(queue.answers) for queue in self.queues)


def waiting(results: Sequence[Result]) -> list[Backlog]:
    found: dict[str, dict[BoxName, list[tuple[Student, BoxResult]]]] = {
        cause: {} for cause in _CAUSES
    }
    for result in results:
        for mark in result.marks:
            if mark.needs_person:
                found[_cause(mark)].setdefault(mark.box, []).append((result.student, mark))
    return [
        Backlog(
            cause, [BoxQueue(box, boxes[box]) for box in sorted(boxes, key=lambda box: box.place)]
        )
        for cause, boxes in found.items()
        if boxes
    ]


def _cause(mark: BoxResult) -> str:
    if mark.is_flagged:
        return "flagged"
    if mark.blanked:
        return "blanked"
    return mark.status.value
