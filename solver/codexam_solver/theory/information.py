"""Entropy, capacity and prefix codes, in bits (Cover and Thomas, chapters 2, 5 and 10)."""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

Probability = Fraction | float
Rows = Sequence[Sequence[float]]


def entropy(probabilities: Iterable[float]) -> float:
    return math.fsum(-p * math.log2(p) for p in probabilities if p)


def mutual_information(joint: Rows) -> float:
    """The sum of p(x, y) log p(x, y)/p(x)p(y), with a row for each x."""
    columns = [math.fsum(column) for column in zip(*joint, strict=True)]
    terms = (
        p * math.log2(p / math.fsum(row) / total)
        for row in joint
        for p, total in zip(row, columns, strict=True)
        if p
    )
    return math.fsum(terms)


def capacity_bounds(transition: Rows) -> Iterator[tuple[float, float]]:
    """The Blahut–Arimoto algorithm: ever closer bounds, from below and from above."""
    inputs = [1 / len(transition)] * len(transition)
    while True:
        columns = zip(*transition, strict=True)
        outputs = [sum(p * w for p, w in zip(inputs, column, strict=True)) for column in columns]
        gains = [_divergence(row, outputs) for row in transition]
        yield sum(p * gain for p, gain in zip(inputs, gains, strict=True)), max(gains)
        weights = [p * 2**gain for p, gain in zip(inputs, gains, strict=True)]
        total = sum(weights)
        inputs = [weight / total for weight in weights]


def huffman(probabilities: Sequence[Probability], q: int = 2) -> list[tuple[int, ...]]:
    """Each symbol's digits. On a tie a merged symbol counts as the likelier, which keeps the
    lengths closest together."""
    count = len(probabilities)
    heap = [(p, -index, [index]) for index, p in enumerate(probabilities)]
    heapq.heapify(heap)
    words: list[tuple[int, ...]] = [()] * count
    merged = 2 + (count - 2) % (q - 1)  # so that every later round merges q
    for age in range(1, max(count, 2)):
        group = [heapq.heappop(heap) for _ in range(min(merged, len(heap)))]
        for digit, (_, _, symbols) in enumerate(reversed(group)):
            for symbol in symbols:
                words[symbol] = (digit, *words[symbol])
        if not heap:
            break
        members = [symbol for _, _, symbols in group for symbol in symbols]
        heapq.heappush(heap, (sum(p for p, _, _ in group), age, members))
        merged = q
    return words


def huffman_merges(probabilities: Sequence[Probability], q: int = 2) -> list[list[list[int]]]:
    """For each round, the symbols that get each digit. A round is a node of the code's tree."""
    nodes: dict[tuple[int, ...], dict[int, list[int]]] = {}
    for symbol, word in enumerate(huffman(probabilities, q)):
        for depth, digit in enumerate(word):
            nodes.setdefault(word[:depth], {}).setdefault(digit, []).append(symbol)

    def turn(node: tuple[int, ...]) -> tuple[Probability, int]:
        return sum(probabilities[i] for group in nodes[node].values() for i in group), -len(node)

    rounds = [nodes[node] for node in sorted(nodes, key=turn)]
    return [[groups[digit] for digit in sorted(groups)] for groups in rounds]


def is_prefix_free(words: Iterable[tuple[int, ...]]) -> bool:
    """In dictionary order, a word is followed by one that it starts, if there is any."""
    return all(after[: len(word)] != word for word, after in pairwise(sorted(words)))


def _divergence(p: Sequence[float], q: Sequence[float]) -> float:
    return sum(a * math.log2(a / b) for a, b in zip(p, q, strict=True) if a and b)
