"""A student's marks as they once stood: to tell what a regrade changes, and to never lower them."""

import json
import zlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from codexam.marking.results import BoxResult, Result
from codexam_grader.marks import Rules, Status


@dataclass(frozen=True)
class Standing:
    """Amounts are fractions in text, as most standings are only stored and compared."""

    total: str
    max: str
    best: int | None
    cap: str | None
    boxes: dict[str, list[str]]  # the points, the maximum, and a sign of what earned them

    @classmethod
    def of(cls, result: Result, rules: Rules) -> "Standing":
        boxes = {m.box: [str(m.points), str(m.max), _sign(m)] for m in result.marks}
        cap = None if rules.cap is None else str(rules.cap)
        return cls(str(result.total), str(result.max), rules.best, cap, boxes)

    @classmethod
    def read(cls, text: str) -> "Standing":
        return cls(**json.loads(text))

    def stored(self) -> str:
        return json.dumps(vars(self), separators=(",", ":"))

    def share(self, result: Result) -> Fraction:
        """Of the maximum, by the marking of that time.

        A box that has been answered or marked anew counts as it is now, so it does not matter
        whether a person's mark came before the regrade or after it.
        """
        marks = [(m, self.boxes[m.box]) for m in result.marks if m.box in self.boxes]
        changed = {m.box for m, (_, _, sign) in marks if sign and _sign(m) not in ("", sign)}
        touched, problems = set(map(_number, changed)), defaultdict[str, Fraction](Fraction)
        for mark, (then, most, sign) in marks:
            points, number = Fraction(then), _number(mark.box)
            if number in touched and sign and mark.status != Status.VOID and mark.max:
                now = mark.points / mark.max * Fraction(most)
                # An answer that is the same may follow from one that was retyped.
                points = now if mark.box in changed else max(now, points)
            problems[number] += points
        rules = Rules(self.best, None if self.cap is None else Fraction(self.cap))
        return rules.total([*problems.values()]) / (Fraction(self.max) or 1)


def never_lower(result: Result, kept: Iterable[Standing]) -> Result:
    """Totals are compared as shares of their maximum, which a regrade may have changed."""
    if result.total is None:
        return result
    floor = max((standing.share(result) for standing in kept), default=0) * result.max
    if floor <= result.total:
        return result
    return replace(result, total=floor, kept=floor - result.total)


def _sign(mark: BoxResult) -> str:
    if mark.status == Status.VOID:
        return ""
    manual = mark.manual and f"{mark.manual.share} {[str(s) for _, s in mark.manual.items]}"
    text = f"{mark.answer}\0{mark.retyped}\0{manual}"
    return f"{zlib.crc32(text.encode(errors='replace')):08x}"


def _number(box: str) -> str:
    return box.partition(".")[0][:-1]
