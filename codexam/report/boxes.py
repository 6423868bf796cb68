"""How each box behaved across the class."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from codexam.results import BoxResult, Result
from grader.marks import Status
from grader.statistics import Item, Score, items


@dataclass(frozen=True)
class BoxRow:
    name: str
    problem: int
    item: Item | None  # None where it counts for nobody
    blank: int
    waiting: int
    is_worthless: bool


@cache
def place(box: str) -> tuple[int, str]:
    """The number of its problem, and the label of its part."""
    number, label = re.findall(r"^\d+|[a-z]+", box)[:2]
    return int(number), label


def box_order(results: Sequence[Result]) -> list[str]:
    """Every box that any paper has: a draw can decide which boxes a part asks."""
    layouts = dict.fromkeys(tuple(mark.box for mark in result.marks) for result in results)
    names = (box for layout in sorted(layouts, key=len, reverse=True) for box in layout)
    return sorted(dict.fromkeys(names), key=place)


def attempted(result: Result, has_choice: bool) -> Iterator[tuple[int, list[BoxResult]]]:
    """The marks by problem. Under `best:`, a problem left empty was not chosen, and not failed."""
    for number, group in groupby(result.marks, key=lambda mark: place(mark.box)[0]):
        marks = [mark for mark in group if mark.status is not Status.VOID]
        if not has_choice or any(mark.status is not Status.BLANK for mark in marks):
            yield number, marks


def _counts(mark: BoxResult) -> bool:
    return bool(mark.max) and mark.status is not Status.VOID


def box_rows(present: Sequence[Result], has_choice: bool) -> list[BoxRow]:
    """An answer that awaits a person has no mark yet, so it is left out and not taken as 0."""
    scripts, blank, waiting, worth = (
        list[dict[str, Score]](),
        Counter[str](),
        Counter[str](),
        set[str](),
    )
    for result in present:
        scripts.append(script := {})
        for _, marks in attempted(result, has_choice):
            for mark in marks:
                if mark.needs_person:
                    waiting[mark.box] += 1
                elif mark.max:
                    script[mark.box] = Score(float(mark.points), float(mark.max))
                    blank[mark.box] += mark.status is Status.BLANK
        worth.update(m.box for m in result.marks if m.box not in worth and _counts(m))
    found = items(scripts)
    return [
        BoxRow(box, place(box)[0], found.get(box), blank[box], waiting[box], box not in worth)
        for box in box_order(present)
    ]
