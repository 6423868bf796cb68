"""Viterbi's algorithm with hard decisions: add, compare, select, and trace back.

See Lin and Costello, Error Control Coding, second edition, chapter 12.
"""

from collections.abc import Iterator, Mapping
from itertools import islice

from codexam_solver.algebra import Word
from codexam_solver.codes.shift_register import Branch, ConvolutionalCode
from codexam_solver.records import record


@record
class Arrival:
    branch: Branch
    before: int  # the metric of the state that it leaves
    distance: int  # of its output from the received bits

    @property
    def metric(self) -> int:
        return self.before + self.distance


@record
class Node:
    arrivals: tuple[Arrival, ...]  # the lower-numbered source first

    @property
    def survivor(self) -> Arrival:
        return min(self.arrivals, key=lambda arrival: arrival.metric)

    @property
    def metric(self) -> int:
        return self.survivor.metric

    @property
    def best(self) -> list[Arrival]:
        return [arrival for arrival in self.arrivals if arrival.metric == self.metric]


@record
class Trellis:
    columns: tuple[Mapping[int, Node], ...]  # after each tick, the states that can be reached

    @property
    def metric(self) -> int:
        return min(node.metric for node in self.columns[-1].values())

    @property
    def best_paths(self) -> list[tuple[Branch, ...]]:
        """The one best path, or two of those that are tied."""
        ends = (state for state, node in self.columns[-1].items() if node.metric == self.metric)
        return list(islice((p for end in ends for p in self._traced(len(self.columns), end)), 2))

    def _traced(self, time: int, state: int) -> Iterator[tuple[Branch, ...]]:
        if not time:
            yield ()
            return
        for arrival in self.columns[time - 1][state].best:
            for path in self._traced(time - 1, arrival.branch.source):
                yield (*path, arrival.branch)


def viterbi(code: ConvolutionalCode, received: Word) -> Trellis:
    ticks, metrics, columns = code.ticks(received), {0: 0}, []
    for time, bits in enumerate(ticks):
        inputs = 2 if time < len(ticks) - code.tail else 1
        arrivals: dict[int, list[Arrival]] = {}
        for state, metric in metrics.items():
            for branch in code.branches[state][:inputs]:
                arrival = Arrival(branch, metric, (bits - branch.output).weight)
                arrivals.setdefault(branch.target, []).append(arrival)
        columns.append({state: Node(tuple(arrivals[state])) for state in sorted(arrivals)})
        metrics = {state: node.metric for state, node in columns[-1].items()}
    return Trellis(tuple(columns))
