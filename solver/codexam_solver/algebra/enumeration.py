"""Searches through many words at once, with numpy. An array holds the values of elements."""

from collections.abc import Iterator
from functools import cache
from math import comb

import numpy as np
from numpy.typing import NDArray

from codexam_solver import limits
from codexam_solver.algebra.field import Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.word import Word
from codexam_solver.records import record

Array = NDArray[np.int32]
_BLOCK = 2**14  # words held at once when a span is only counted


class TooMany(Exception):
    """A search would pass the enumeration limit."""


def add(field: Field, a: Array, b: Array) -> Array:
    p = field.characteristic
    if p == 2:
        return a ^ b
    total = (a + b) % p
    for place in (p**i for i in range(1, field.degree)):
        total += (a // place + b // place) % p * place
    return total


def multiples(matrix: Matrix) -> Array:
    """Entry [i, v − 1] is row i times the nonzero element of value v."""
    rows = np.array([row.values for row in matrix], dtype=np.int32)
    rows = rows.reshape(matrix.height, 1, matrix.width)
    if matrix.field.order == 2:
        return rows
    logs, powers = _tables(matrix.field)
    return np.where(rows, powers[(logs[rows] + logs[1:, None]) % len(powers)], 0)


def span(matrix: Matrix) -> Array:
    """Every combination of the rows, in the dictionary order of its coefficients."""
    if matrix.field.order**matrix.height > limits.ENUMERATION:
        raise TooMany
    words = np.zeros((1, matrix.width), dtype=np.int32)
    for scaled in multiples(matrix)[::-1]:
        more = add(matrix.field, scaled[:, None], words).reshape(-1, matrix.width)
        words = np.concatenate([words, more])
    return words


def all_words(matrix: Matrix) -> list[Word]:
    return [Word.of(matrix.field, row) for row in span(matrix).tolist()]


def least_weight(basis: Matrix) -> int:
    """Among the nonzero words of the span."""
    return int((span(basis)[1:] != 0).sum(axis=1).min())


def count_weights(basis: Matrix) -> list[int]:
    """How many words of the span have weight 0, 1, … n."""
    field, inner = basis.field, basis.height
    if field.order**inner > limits.ENUMERATION:
        raise TooMany
    while inner > 1 and field.order**inner > _BLOCK:
        inner -= 1
    block = span(basis.with_rows(basis.rows[:inner]))
    counts = np.zeros(basis.width + 1, dtype=np.int64)
    # The offsets are closed under negation, so distances from them count the weights.
    for offset in span(basis.with_rows(basis.rows[inner:])):
        counts += np.bincount((block != offset).sum(axis=1), minlength=len(counts))
    return [int(count) for count in counts]


@record
class Level:
    """All combinations of exactly `size` rows, and how each was made from the level before."""

    size: int
    sums: Array
    last_row: Array
    last_scalar: Array
    parent: Array
    before: "Level | None"

    def coefficients(self, index: int, matrix: Matrix) -> Word:
        level, entries = self, []
        while level.before:
            entries.append((int(level.last_row[index]), matrix.field[level.last_scalar[index]]))
            level, index = level.before, level.parent[index]
        return Word.sparse(matrix.field, matrix.height, entries)


def levels(matrix: Matrix, *, up_to_scalars: bool = False) -> Iterator[Level]:
    """The combinations of no rows, of one, of two, and so on."""
    scaled, none = multiples(matrix), np.full(1, -1, dtype=np.int32)
    level = Level(0, np.zeros((1, matrix.width), dtype=np.int32), none, none, none, None)
    yield level
    nonzero = matrix.field.order - 1
    for size in range(1, matrix.height + 1):
        words = comb(matrix.height, size) * nonzero ** (size - up_to_scalars)
        if words > limits.ENUMERATION or words * matrix.width > 48 * limits.ENUMERATION:
            raise TooMany
        scalars = 1 if up_to_scalars and size == 1 else nonzero
        later = level.last_row[:, None, None] < np.arange(matrix.height)[:, None]
        parent, row, scalar = np.array(later.repeat(scalars, 2).nonzero(), dtype=np.int32)
        sums = add(matrix.field, level.sums[parent], scaled[row, scalar])
        level = Level(size, sums, row, scalar + 1, parent, level)
        yield level


def lightest_solutions(check: Matrix, target: Word) -> list[Word]:
    """All words e of least weight with Heᵀ = target, in dictionary order from the right."""
    found = _single_errors(check, target) or _searched_solutions(check, target)
    return sorted(found, key=lambda word: word.values[::-1])


def _single_errors(check: Matrix, target: Word) -> list[Word]:
    """The solutions of weight 1, which need no row reduction. A zero target has a lighter one."""
    if not target:
        return []
    first = target.support[0]
    found = []
    for place, column in enumerate(check.columns):
        if column[first]:
            value = target[first] / column[first]
            if column * value == target:
                found.append(Word.sparse(check.field, check.width, [(place, value)]))
    return found


def _searched_solutions(check: Matrix, target: Word) -> list[Word]:
    field, particular = check.field, check.solve(target)
    if particular is None:
        return []
    if field.order ** (check.width - check.rank) <= _BLOCK:
        coset = add(field, span(check.null_space()), np.array(particular.values, dtype=np.int32))
        weights = (coset != 0).sum(axis=1)
        return [Word.of(field, row) for row in coset[weights == weights.min()].tolist()]
    for level in levels(check.T):
        hits = np.flatnonzero((level.sums == target.values).all(axis=1))
        if len(hits):
            break
    return [level.coefficients(int(hit), check.T) for hit in hits]


@cache
def _tables(field: Field) -> tuple[Array, Array]:
    logs = np.array([element.log for element in field.elements], dtype=np.int32)
    return logs, np.array([element.value for element in field.powers], dtype=np.int32)
