"""How each box behaved across the class."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from codexam.marking.results import Result
from codexam_grader.marks import Status
from codexam_grader.statistics import Item, Score, items
from codexam_solver.variants.box_name import BoxName


@dataclass(frozen=True)
class Scores:
    """What the statistics use of one student's marks. Voided boxes are not in it."""

    work: Sequence[int]
    scores: dict[BoxName, Score]
    blank: list[str]  # among the scores
    waiting: list[str]  # for a person: these have no mark yet, and are not taken as 0
    unchosen: list[str]


@dataclass(frozen=True)
class BoxRow:
    name: str
    problem: int
    item: Item | None  # None where it counts for nobody
    blank: int
    waiting: int
    unchosen: int

    @property
    def is_early(self) -> bool:
        """Blanks are marked at once, so until the marker is half done they would dominate."""
        return self.waiting > (self.item.students - self.blank if self.item else 0)


def box_order(results: Sequence[Result]) -> list[BoxName]:
    """Every box that any paper has: a draw can decide which boxes a part asks."""
    layouts = dict.fromkeys(tuple(mark.box for mark in result.marks) for result in results)
    names = (box for layout in sorted(layouts, key=len, reverse=True) for box in layout)
    return sorted(dict.fromkeys(names), key=lambda box: box.place)


def scores_of(result: Result, has_choice: bool) -> Scores:
    """Under `best:`, a problem left empty was not chosen, and so was not failed."""
    found = Scores(result.work, {}, [], [], [])
    for _, group in groupby(result.marks, key=lambda mark: mark.box.problem):
        marks = [mark for mark in group if mark.status is not Status.VOID]
        if has_choice and all(mark.status is Status.BLANK for mark in marks):
            found.unchosen.extend(mark.box for mark in marks if mark.max)
            continue
        for mark in marks:
            if mark.needs_person:
                found.waiting.append(mark.box)
            elif most := float(mark.max):
                found.scores[mark.box] = Score(float(mark.points), most)
                if mark.status is Status.BLANK:
                    found.blank.append(mark.box)
    return found


def box_rows(order: Sequence[BoxName], scripts: Sequence[Scores]) -> list[BoxRow]:
    found = items([each.scores for each in scripts])
    blank = Counter(box for each in scripts for box in each.blank)
    waiting = Counter(box for each in scripts for box in each.waiting)
    unchosen = Counter(box for each in scripts for box in each.unchosen)
    return [
        BoxRow(box, box.problem, found.get(box), blank[box], waiting[box], unchosen[box])
        for box in order
    ]
