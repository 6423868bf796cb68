"""The diagnoses that came up most."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from codexam.marking.results import BoxResult, Result
from codexam.roster import Student
from codexam.spec.phrases import Phrases
from codexam_grader.marks import Status
from codexam_solver.faults import Note
from codexam_solver.questions.diagnoses import OWN_MISTAKE


@dataclass(frozen=True)
class Mistake:
    name: str
    sentence: str
    students: int
    boxes: tuple[tuple[str, int], ...]  # with how often in each
    student: Student  # whose answer serves as the example
    example: BoxResult


@dataclass(frozen=True)
class Mistakes:
    commonest: tuple[Mistake, ...]
    faulty: int  # answers that are wrong or partly right
    diagnosed: int  # among those


def mistakes(present: Sequence[Result], phrases: Phrases) -> Mistakes:
    cases: dict[str, list[tuple[Student, BoxResult]]] = {}
    faulty = diagnosed = 0
    for result in present:
        for mark in result.marks:
            if mark.status in (Status.WRONG, Status.PARTIAL):
                names = _diagnoses(mark, phrases)
                faulty, diagnosed = faulty + 1, diagnosed + bool(names)
                for name in names:
                    cases.setdefault(name, []).append((result.student, mark))
    found = (_mistake(name, some, phrases) for name, some in cases.items())
    commonest = sorted(found, key=lambda mistake: (-mistake.students, mistake.name))
    return Mistakes(tuple(commonest), faulty, diagnosed)


def _diagnoses(mark: BoxResult, phrases: Phrases) -> list[str]:
    """A lecturer's own mistakes are numbered within their box, so they go by its name."""
    own = [f"{mark.box} {name}" for name in mark.notes if name.startswith(OWN_MISTAKE)]
    return own + [name for name in mark.notes if name in phrases.diagnoses]


def _mistake(name: str, cases: Sequence[tuple[Student, BoxResult]], phrases: Phrases) -> Mistake:
    student, example = min(cases, key=lambda case: len(case[1].notes))
    # A sentence with values in it exists only as some student was told it.
    is_as_told = len(example.notes) == 1 or "<" in phrases.diagnoses.get(name, "<")
    sentence = example.note if is_as_told else phrases.note(Note(name))
    boxes = sorted(Counter(mark.box for _, mark in cases).items(), key=lambda box: box[0].place)
    students = len({student.id for student, _ in cases})
    return Mistake(name, sentence, students, tuple(boxes), student, example)
