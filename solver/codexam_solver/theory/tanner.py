"""The Tanner graph of a check matrix: an edge joins a position to each check that it is in."""

from collections import deque
from functools import lru_cache

from codexam_solver.algebra import Matrix
from codexam_solver.records import record


@record
class Cycle:
    """It runs from bits[i] through checks[i] to the next bit, and so back to the first."""

    bits: tuple[int, ...]
    checks: tuple[int, ...]

    @property
    def length(self) -> int:
        return 2 * len(self.bits)

    def has_edge(self, bit: int, check: int) -> bool:
        if check not in self.checks:
            return False
        place = self.checks.index(check)
        return bit in (self.bits[place], self.bits[(place + 1) % len(self.bits)])


@lru_cache(maxsize=256)
def shortest_cycle(check: Matrix) -> Cycle | None:
    """None if the graph is a forest. Nodes from n on are the checks."""
    n = check.width
    neighbours = [[n + i for i in column.support] for column in check.columns]
    neighbours += [row.support for row in check]
    walks = [walk for bit in range(n) if (walk := _closed_walk(neighbours, bit))]
    if not walks:
        return None
    walk = min(walks, key=len)  # the shortest of all has no edge twice
    return Cycle(tuple(walk[::2]), tuple(node - n for node in walk[1::2]))


def _closed_walk(neighbours: list[list[int]], start: int) -> list[int]:
    """Breadth first, until two paths meet."""
    paths = {start: [start]}
    waiting = deque([start])
    while waiting:
        path = paths[waiting.popleft()]
        for node in neighbours[path[-1]]:
            if node not in paths:
                paths[node] = [*path, node]
                waiting.append(node)
            elif path[-2:-1] != [node]:
                return path + paths[node][:0:-1]
    return []
