"""How often a class has had each key, so that no guess is right for many of its students."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from codexam_solver.variants.problem import Asked, Part, Problem

_LEAD = 2  # students; strict turns would let one paper tell the next one's key
_Box = tuple[str, str]  # a part's label and a box's name


class Tally:
    def __init__(self) -> None:
        self.students = 0
        self._counts = defaultdict[_Box, Counter[object]](Counter)
        self._shares: dict[_Box, float] = {}  # of the problem's points

    def add(self, problem: Problem, students: int = 1) -> None:
        """With no student, its keys are only known to be possible."""
        self.students += students
        most = float(problem.points) or 1
        for box, asked, key in _drawn_keys(problem.parts):
            self._counts[box][key] += students
            self._shares[box] = float(asked.points) / most

    def excess(self, parts: Iterable[Part]) -> float:
        """How much more their keys would earn in this class than the rarest key of each box."""
        excess = 0.0
        for box, _, key in _drawn_keys(parts):
            counts = self._counts[box]
            if counts[key] >= _LEAD and (lead := counts[key] - min(counts.values())) >= _LEAD:
                excess += self._shares[box] * lead / self.students
        return excess


def _drawn_keys(parts: Iterable[Part]) -> Iterator[tuple[_Box, Asked, object]]:
    for part in parts:
        if part.question.is_drawn:
            for asked, key in zip(part.asked, part.canonical_keys, strict=True):
                yield (part.label, asked.box.name), asked, key
