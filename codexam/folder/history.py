"""All that a student has handed in for one paper, and the rule for which of it counts.

The newest submission with answers counts, whichever way it came in. Staff can withdraw one, and
they can choose one, which makes it the newest.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import reduce
from typing import Literal

from codexam.folder.answer_sheet import Submission

Ruling = Literal["choose", "withdraw"]


@dataclass
class Kept:
    """A stored submission."""

    number: int  # from 1, in the order in which they were stored
    submission: Submission
    written: datetime  # when it was taken in; for a draft, when it was last edited
    is_format_1: bool = False  # what that format replaced was accepted, and raises no flag now
    chosen: datetime | None = None
    is_withdrawn: bool = False

    @property
    def since(self) -> datetime:
        return self.chosen or self.written


@dataclass
class History:
    kept: list[Kept] = field(default_factory=list)
    _settled: int = 0  # how many there were when staff last chose
    _choice: int = 0  # the number of the one that they chose

    def rule(self, number: int, ruling: Ruling, when: datetime, known: int) -> None:
        """`known` is how many submissions there were at the time."""
        kept = self.kept[number - 1]
        kept.is_withdrawn = ruling == "withdraw"
        if ruling == "choose":
            kept.chosen = when
            self._settled = known
            self._choice = number

    @property
    def standing(self) -> list[Kept]:
        return [kept for kept in self.kept if not kept.is_withdrawn]

    @property
    def counting(self) -> Kept | None:
        standing = self.standing
        with_answers = [kept for kept in standing if not _is_passed_over(kept)]
        if not standing:
            return None
        return reduce(_newer, with_answers or standing)

    @property
    def blanked(self) -> dict[str, Kept]:
        """The boxes that the counting submission leaves blank and another has an answer for."""
        counting = self.counting
        if counting is None:
            return {}
        answered = counting.submission.answered
        return {
            box: other
            for other in self.standing
            if not self.is_settled(other) and not (other.is_format_1 and counting.is_format_1)
            for box in other.submission.answered
            if box not in answered
        }

    def is_settled(self, kept: Kept) -> bool:
        """Whether staff have chosen another submission over this one."""
        if kept.number > self._settled or kept.number == self._choice:
            return False
        return not self.kept[self._choice - 1].is_withdrawn


def _is_passed_over(kept: Kept) -> bool:
    return not (kept.submission.answered or kept.chosen or kept.is_format_1)


def _newer(first: Kept, second: Kept) -> Kept:
    """`second` was stored after `first`. Tables that state their times are ordered by those."""
    is_by_staff = first.chosen or second.chosen
    if not is_by_staff and _is_before(second.submission.stated, first.submission.stated):
        return first
    if second.since < first.since:
        return first
    return second


def _is_before(one: Sequence[datetime], other: Sequence[datetime]) -> bool:
    """Each has all the ways to read a stated time, as 03/04 can be read in two."""
    if not one or not other:
        return False
    if bool(one[0].tzinfo) != bool(other[0].tzinfo):
        return False
    return max(one) < min(other)
