"""Where a problem has few codes, those that still lead to new final answers."""

from codexam_solver.variants.plan import Inputs
from codexam_solver.variants.problem import Problem

_ENOUGH = 6  # draws for each start that was met; by then there is hardly another


class Starts:
    """The `start` of each free draw so far. A spent one has few new answers left."""

    def __init__(self) -> None:
        self._draws = 0
        self._met: set[Inputs] = set()
        self._unspent: dict[Inputs, None] = {}  # in the order in which they were met
        self._spent: set[Inputs] = set()

    def meet(self, problem: Problem) -> None:
        if problem.start:
            self._draws += 1
            self._met.add(problem.start)
            if problem.start not in self._spent:
                self._unspent[problem.start] = None

    def spend(self, problem: Problem) -> None:
        if problem.start:
            self._spent.add(problem.start)
            self._unspent.pop(problem.start, None)

    def unspent(self) -> list[Inputs]:
        """Empty until some are spent, and all seem to be known."""
        if not self._spent or self._draws < _ENOUGH * len(self._met):
            return []
        return list(self._unspent)

    def __len__(self) -> int:
        return len(self._met)
