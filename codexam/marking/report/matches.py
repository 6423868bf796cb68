"""Wrong answers that are right for another student's paper, where chance hardly explains it.

Each estimate of chance errs on the high side: to leave a case out costs less than to list a
coincidence.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from math import comb, prod

from codexam.folder.exam import Exam, boxes
from codexam.marking.results import BoxResult, Result
from codexam.roster import Student
from codexam_grader.marks import Status
from codexam_solver.notation.writer import symbols_of
from codexam_solver.questions.diagnoses import CARRIED_WITHIN, OWN_MISTAKE, UNSPECIFIC

_FALSE_ALARMS = 0.01  # how many pairs chance may be expected to list in a whole class
_COMMONPLACE = 0.2  # an answer as likely as this says nothing
_FROM_OWN_WORK = {
    "carried",
    "against-own",
    "trivial",
    "failure-unfounded",
    "unrelated",
    *CARRIED_WITHIN,
}


@dataclass(frozen=True)
class ForeignKeys:
    student: Student
    owners: tuple[Student, ...]  # of the keys; several if their papers agree in these boxes
    marks: tuple[BoxResult, ...]


class _Box:
    """The keys of one box across the class, and the chance of hitting one by accident."""

    def __init__(self, floor: float) -> None:
        self.floor = floor
        self.owners: dict[str, list[int]] = {}
        self.wrong: set[str] = set()

    def chances(self) -> dict[str, float]:
        """For each wrong answer that is some key, the highest of several estimates."""
        hits = self.wrong & self.owners.keys()
        if not hits:
            return {}
        papers = sum(map(len, self.owners.values()))
        spelt = {key: list(enumerate(symbols_of(key))) for key in self.owners}
        symbols = Counter(chain.from_iterable(spelt[k] * len(self.owners[k]) for k in spelt))
        # How often the class's other wrong answers land on any one key.
        observed = (len(hits) - 1) / len(self.wrong) / len(self.owners)
        return {
            key: max(
                self.floor,
                observed,
                (len(self.owners[key]) - 1) / papers,
                # That of spelling it symbol by symbol, each as often as the keys have it there.
                prod((symbols[s] + 1) / (papers + 1) for s in spelt[key]),
            )
            for key in hits
        }


def least_chances(exam: Exam) -> dict[str, float]:
    """By box, how likely a faulty answer is at least to be some given key."""
    first = boxes(exam.problems(exam.papers[0]))
    chances = {name: part.question.chance(asked.box) for name, part, asked in first}
    return {name: chance for name, chance in chances.items() if chance}


def matches(
    results: Sequence[Result], diagnoses: Mapping[str, str], floors: Mapping[str, float]
) -> list[ForeignKeys]:
    """`floors` has, by box, a chance that is known to be reached. The clearest case is first."""
    explained = _FROM_OWN_WORK | {OWN_MISTAKE} | (diagnoses.keys() - UNSPECIFIC)
    table: dict[str, _Box] = {}
    unexplained: dict[int, list[BoxResult]] = {}
    for index, result in enumerate(results):
        for mark in result.marks:
            box = table.get(mark.box) or table.setdefault(mark.box, _Box(floors.get(mark.box, 0)))
            box.owners.setdefault(mark.key, []).append(index)
            is_faulty = mark.status in (Status.WRONG, Status.PARTIAL)
            notes = (name.partition(":")[0] for name in mark.notes)
            if is_faulty and mark.read_as and explained.isdisjoint(notes):
                box.wrong.add(mark.read_as)
                unexplained.setdefault(index, []).append(mark)
    chances = {name: box.chances() for name, box in table.items()}
    limit = _FALSE_ALARMS / max(len(unexplained) * (len(results) - 1), 1)
    found = []
    for index, marks in unexplained.items():
        hits = [
            (mark, chance, table[mark.box].owners[mark.read_as])
            for mark in marks
            if (chance := chances[mark.box].get(mark.read_as, 1)) < _COMMONPLACE
            and not _is_slip(mark)
        ]
        for chance, shared, owners in sorted(_sources(hits, len(marks), limit))[:1]:
            students = tuple(results[owner].student for owner in owners)
            match = ForeignKeys(results[index].student, students, tuple(hits[i][0] for i in shared))
            found.append((chance, match))
    return [match for _, match in sorted(found, key=lambda pair: pair[0])]


def _sources(
    hits: Sequence[tuple[BoxResult, float, list[int]]], tries: int, limit: float
) -> Iterator[tuple[float, tuple[int, ...], list[int]]]:
    """Each set of hits that one paper accounts for, if it is as unlikely as `limit`."""
    if prod(chance for _, chance, _ in hits) > limit:
        return
    by_owner: dict[int, list[int]] = {}
    for number, (_, _, owners) in enumerate(hits):
        for owner in owners:
            by_owner.setdefault(owner, []).append(number)
    by_hits: dict[tuple[int, ...], list[int]] = {}
    for owner, numbers in by_owner.items():
        by_hits.setdefault(tuple(numbers), []).append(owner)
    for shared, owners in by_hits.items():
        # Any as many of the student's wrong answers could have been the ones to match.
        chance = comb(tries, len(shared)) * prod(hits[number][1] for number in shared)
        if chance <= limit:
            yield chance, shared, owners


def _is_slip(mark: BoxResult) -> bool:
    """Within one symbol of the student's own key."""
    given, own = symbols_of(mark.read_as), symbols_of(mark.key)
    return len(given) == len(own) and sum(a != b for a, b in zip(given, own, strict=True)) <= 1
