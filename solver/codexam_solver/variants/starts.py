"""Where a problem has few codes, those that still lead to new final answers."""

from codexam_solver.variants.plan import Inputs
from codexam_solver.variants.problem import Problem

_ENOUGH = 6  # draws for each start that was met; by then there is hardly another


class Starts:
    """The `start` of each free draw so far. A spent one has few new answers left."""

    def __init__(self) -> None:
        self._draws = 0
        self._is_spent: dict[Inputs, bool] = {}  # in the order in which they were met

    def meet(self, problem: Problem) -> None:
        if problem.start:
            self._draws += 1
            self._is_spent.setdefault(problem.start, False)

    def spend(self, problem: Problem) -> None:
        if problem.start:
            self._is_spent[problem.start] = True

    def unspent(self) -> list[Inputs]:
        """Empty until some are spent, and all seem to be known."""
        if self._draws < _ENOUGH * len(self) or not any(self._is_spent.values()):
            return []
        return [start for start, is_spent in self._is_spent.items() if not is_spent]

    def __len__(self) -> int:
        return len(self._is_spent)
