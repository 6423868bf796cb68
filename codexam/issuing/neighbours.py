"""What a student earns by handing in the key of another paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from codexam_grader.marking import mark_problem
from codexam_grader.marks import Rules, Status
from codexam_solver.stream import Stream
from codexam_solver.variants.problem import Problem

_PAIRS = 100  # drawn by lot, since seats do not follow the order of dealing


@dataclass(frozen=True)
class Copy:
    """The points of one copied problem."""

    earned: Fraction
    pending: Fraction  # what a person would have to mark
    most: Fraction


@dataclass(frozen=True)
class NeighbourShare:
    """Of the maximum, on average."""

    earned: float
    pending: float


NOTHING = NeighbourShare(0, 0)


def mark_copies(dealt: Sequence[Problem], rules: Rules) -> list[Copy]:
    """Nothing is carried, as when `grade` has recognised the answers of another paper."""
    copies, stream = [], Stream("neighbours")
    for _ in range(min(_PAIRS, len(dealt) * (len(dealt) - 1))):
        problem, neighbour = stream.sample(dealt, 2)
        key: dict[str, str] = {name: p.key(a) for name, p, a in neighbour.boxes(1)}
        marks = mark_problem(problem, 1, key, rules, foreign=key)
        earned = sum((mark.points for mark in marks), Fraction(0))
        waiting = (mark.most - mark.points for mark in marks if mark.status is Status.PENDING)
        copies.append(Copy(earned, sum(waiting, Fraction(0)), problem.points))
    return copies


def neighbour_share(problems: Sequence[Sequence[Copy]], rules: Rules) -> NeighbourShare:
    """`problems` has the copies of each. They are added up as an exam is, with `best` and `cap`."""
    earned = at_most = most = Fraction(0)
    for paper in zip(*problems, strict=False):
        earned += rules.total([copy.earned for copy in paper])
        at_most += rules.total([copy.earned + copy.pending for copy in paper])
        most += rules.maximum([copy.most for copy in paper])
    if not most:
        return NOTHING
    return NeighbourShare(float(earned / most), float((at_most - earned) / most))
