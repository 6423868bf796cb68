"""The weights and the minimum distance of a linear code."""

from collections.abc import Callable
from contextlib import suppress
from math import comb
from typing import Protocol

from codexam_solver.algebra import Field, Matrix, Word
from codexam_solver.algebra.enumeration import TooMany, levels

Weights = tuple[int, ...]  # A₀ … Aₙ
_CHEAP = 20_000  # combinations to look at before counting all weights is worth trying


class Searchable(Protocol):
    """What the search for a lightest word needs of a code."""

    field: Field
    length: int
    dimension: int
    is_cyclic: bool

    @property
    def distance_floor(self) -> int: ...

    @property
    def weights(self) -> list[int]: ...

    def systematic(self) -> tuple[Matrix, Callable[[Word], Word]]: ...


def mds_weights(q: int, n: int, d: int) -> list[int]:
    return [1, *(_mds_count(q, n, d, w) for w in range(1, n + 1))]


def macwilliams(weights: list[int], q: int) -> list[int]:
    """The dual's weights."""
    n = len(weights) - 1
    terms = [[count * c for c in krawtchouk(q, n, i)] for i, count in enumerate(weights) if count]
    return [sum(column) // sum(weights) for column in zip(*terms, strict=True)]


def krawtchouk(q: int, n: int, i: int) -> list[int]:
    """The coefficients of (1 + (q−1)x)^(n−i) (1 − x)^i, by their three-term recurrence."""
    found = [0, 1]
    for j in range(n):
        following = ((n - j) * (q - 1) + j - q * i) * found[-1] - (q - 1) * (n - j + 1) * found[-2]
        found.append(following // (j + 1))
    return found[1:]


def lightest_word(code: Searchable) -> Word:
    """Combines ever more rows of a systematic G: a combination of j rows has weight at least j."""
    (parity, encode), floor, counted = code.systematic(), code.distance_floor, False
    best = encode(Word.sparse(code.field, code.dimension, [(0, code.field.one)]))
    for level in levels(parity, up_to_scalars=True):
        if level.size == 0:
            continue
        weights = (level.sums != 0).sum(axis=1) + level.size
        if weights[index := int(weights.argmin())] < best.weight:
            best = encode(level.coefficients(index, parity))
        # In a cyclic code every k neighbouring places can serve as the message places.
        unseen = level.size + 1
        floor = max(floor, -(-unseen * code.length // code.dimension) if code.is_cyclic else unseen)
        coming = comb(code.dimension, unseen) * (code.field.order - 1) ** level.size
        if best.weight > floor and coming > _CHEAP and not counted:
            counted = True
            with suppress(TooMany):
                floor = next(w for w, count in enumerate(code.weights) if w and count)
        if best.weight <= floor:
            break
    return best


def _mds_count(q: int, n: int, d: int, w: int) -> int:
    terms = ((-1) ** j * comb(w, j) * (q ** (w - d + 1 - j) - 1) for j in range(w - d + 1))
    return comb(n, w) * int(sum(terms))
