"""Functions of sources and channels, in bits."""

import math

from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import function
from codexam_solver.expressions.functions.literals import field_of
from codexam_solver.expressions.numbers import Real, tidy
from codexam_solver.expressions.values import Items, as_word, items, listed, unfit
from codexam_solver.theory import information

_SLACK = 0.005  # from 1, of the sum of probabilities that a student has rounded
_NOISE = 1e-13  # bits


@function("entropy([1/2, 1/4, 1/4])", "1.5")
def entropy(p: object) -> Real:
    """Of a list of probabilities, or of a table of them. Of one number p, that of p and 1 − p."""
    if isinstance(p, Real):
        p = (p, 1 - p)
    entries = items(p)
    if entries and isinstance(entries[0], tuple):
        entries = tuple(entry for row in entries for entry in items(row))
    return _bits(information.entropy(_distribution(entries)))


@function("mutual_information([[1/2, 0], [0, 1/2]])", "1")
def mutual_information(joint: Items) -> Real:
    """Of a joint distribution, given as a list of rows."""
    rows = _table(joint)
    total = math.fsum(map(math.fsum, rows))
    _distribution(tuple(p for row in joint for p in row))
    spend(len(rows) * len(rows[0]) ** 2 // 8)
    return _bits(information.mutual_information([[p / total for p in row] for row in rows]))


@function("capacity([[3/4, 1/4, 0], [0, 1/4, 3/4]])", "0.75")
def capacity(transition: Items) -> Real:
    """Of a channel, given as a list with a row of probabilities for each input."""
    rows = [_distribution(tuple(row)) for row in _table(transition)]
    bounds = information.capacity_bounds(rows)
    rounds = 0
    while True:
        spend(10 + len(rows) * len(rows[0]))
        low, high = next(bounds)
        rounds += 1
        allowed = 1e-12 if rounds < 300 else 1e-5  # a nearly useless channel converges slowly
        if high - low <= allowed * high + _NOISE or rounds > 20_000:
            return _bits(low)


@function("[len(w) for w in huffman([1/2, 1/4, 1/4])]", "[1, 2, 2]")
def huffman(context: Context, p: Items, order: int = 2) -> Items:
    """The list of a Huffman code's words, binary unless `order` says otherwise. Other codes are
    as good, so ask for it with a `check`."""
    _require_source(p)
    field = field_of(context, order)
    return listed(Word.of(field, digits) for digits in information.huffman(p, order))


@function("huffman_merges([1/2, 1/3, 1/6])", "[[[1], [2]], [[1, 2], [0]]]")
def huffman_merges(context: Context, p: Items, order: int = 2) -> Items:
    """The working of `huffman`: for each round, the indices of the symbols that get 0, 1, …"""
    _require_source(p)
    field_of(context, order)
    spend(len(p) ** 3)
    rounds = information.huffman_merges(p, order)
    return listed(listed(map(listed, groups)) for groups in rounds)


@function('is_prefix_free([word("0"), word("01")])', "false")
def is_prefix_free(context: Context, words: Items) -> bool:
    """Whether no word of the list starts another."""
    return information.is_prefix_free(as_word(word, context.fields[0]).values for word in words)


def _require_source(p: Items) -> None:
    _probabilities(p)
    if not p:
        raise Fault("a source needs at least one symbol.")
    spend(len(p) * (20 + len(p)))


def _bits(value: float) -> Real:
    return tidy(value) if value > _NOISE else 0.0


def _probabilities(entries: Items) -> list[float]:
    spend(2 * len(entries))
    for entry in entries:
        if not isinstance(entry, Real):
            raise unfit(entry, "a probability")
        if entry < 0:
            raise Fault("a probability cannot be negative.")
    return [float(entry) for entry in entries]


def _distribution(entries: Items) -> list[float]:
    probabilities = _probabilities(entries)
    total = math.fsum(probabilities)
    if abs(total - 1) > _SLACK:
        raise Fault(f"these probabilities add up to {total:.4g}, not 1.")
    return [p / total for p in probabilities]


def _table(rows: Items) -> list[list[float]]:
    table = [_probabilities(items(row)) for row in rows]
    if len({len(row) for row in table}) != 1:
        raise Fault("this needs a list of rows of one length.")
    return table
