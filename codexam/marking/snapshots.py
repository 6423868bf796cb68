"""Snapshots of a student's marks: to tell what a regrade changes, and to never lower them."""

import zlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from codexam.folder.snapshot import Snapshot
from codexam.marking.results import BoxResult, Result
from codexam_grader.marks import Rules, Status


def snapshot_of(result: Result, rules: Rules) -> Snapshot:
    boxes: dict[str, list[str]] = {
        mark.box: [str(mark.points), str(mark.max), _sign(mark)] for mark in result.marks
    }
    cap = None if rules.cap is None else str(rules.cap)
    held = map(result.box, result.foreign)
    foreign: dict[str, str] = {mark.box: mark.retyped or mark.answer for mark in held}
    total, most = str(result.total), str(result.max)
    return Snapshot(total, most, rules.best, cap, boxes, [*rules.bonus], foreign)


def has_drifted(then: Snapshot, result: Result) -> bool:
    """Whether a problem's points have changed, though no answer or decision in it has."""
    changes = defaultdict[int, Fraction](Fraction)
    touched = set[int]()
    for mark in result.marks:
        if mark.box not in then.boxes:
            return False
        earned, _, sign = then.boxes[mark.box]
        changes[mark.box.problem] += mark.points - Fraction(earned)
        if sign != _sign(mark):
            touched.add(mark.box.problem)
    return any(change for problem, change in changes.items() if problem not in touched)


def never_lower(result: Result, kept: Iterable[Snapshot]) -> Result:
    """Totals are compared as shares of their maximum, which a regrade may have changed."""
    if result.total is None:
        return result
    floor = max((_share(then, result) for then in kept), default=0) * result.max
    if floor <= result.total:
        return result
    return replace(result, total=floor, kept=floor - result.total)


def _share(then: Snapshot, result: Result) -> Fraction:
    """Of the maximum, by the marking of that time.

    A box that has been answered or marked anew counts as it is now, so it does not matter
    whether a person's mark came before the regrade or after it.
    """
    marks = [(mark, then.boxes[mark.box]) for mark in result.marks if mark.box in then.boxes]
    changed = {m.box for m, (_, _, sign) in marks if sign and _sign(m) not in ("", sign)}
    touched = {box.problem for box in changed}
    problems = defaultdict[int, Fraction](Fraction)
    for mark, (earned, most, sign) in marks:
        points = Fraction(earned)
        if mark.box.problem in touched and sign and mark.status != Status.VOID and mark.max:
            now = mark.points / mark.max * Fraction(most)
            # An answer that is the same may follow from one that was retyped.
            points = now if mark.box in changed else max(now, points)
        problems[mark.box.problem] += points
    rules = Rules(then.best, None if then.cap is None else Fraction(then.cap), bonus=then.bonus)
    return rules.total([*problems.values()]) / (Fraction(then.max) or 1)


def _sign(mark: BoxResult) -> str:
    if mark.status == Status.VOID:
        return ""
    manual = mark.manual and f"{mark.manual.share} {[str(s) for _, s in mark.manual.items]}"
    text = f"{mark.answer}\0{mark.retyped}\0{manual}"
    return f"{zlib.crc32(text.encode(errors='replace')):08x}"
