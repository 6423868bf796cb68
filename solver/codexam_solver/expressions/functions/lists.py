"""Functions of lists and sets. A word counts as its symbols, and a matrix as its rows."""

import itertools
import math
from functools import partial, reduce

from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.comparing import sort_key
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import Key, count_of, function
from codexam_solver.expressions.functions.numbers import in_letters
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.values import Items, as_set, items, listed, truth
from codexam_solver.notation.symbolic import Symbolic


@function("min([3, 1, 2])", "1")
def min_(*values: object, key: Key | None = None) -> object:
    """The least of a list, or of several values. With `key=weight`, the first lightest."""
    return _extreme("min", values, key)


@function("max(3, 1, 2)", "3")
def max_(*values: object, key: Key | None = None) -> object:
    """The greatest of a list, or of several values."""
    return _extreme("max", values, key)


@function("sum(i^2 for i in range(4))", "14")
def sum_(values: Items, start: object = None) -> object:
    """The sum of numbers, elements, words or polynomials. That of nothing is `start`, or 0."""
    return _folded("+", values, start, 0)


@function("prod([2, 3, 4])", "24")
def prod(values: Items, start: object = None) -> object:
    """The product. That of nothing is `start`, or 1."""
    return _folded("*", values, start, 1)


@function('len(word("0110"))', "4", is_instant=True)
def len_(values: object) -> int:
    """How many entries there are. For `factor(f)`, how many factors."""
    return len(items(values))


@function("all(n > 0 for n in [1, 2])", "true")
def all_(conditions: Items) -> bool:
    """Whether every one holds."""
    return all(map(truth, conditions))


@function("any(n > 2 for n in [1, 2])", "false")
def any_(conditions: Items) -> bool:
    """Whether at least one holds."""
    return any(map(truth, conditions))


@function("range(2, 5)", "[2, 3, 4]")
def range_(start: int, stop: int | None = None, step: int = 1) -> Items:
    """Whole numbers up to, and without, the last one. `range(n)` starts at 0."""
    if stop is None:
        start, stop = 0, start
    if not step:
        raise Fault("a range cannot have the step 0.")
    spend((stop - start) // step * (2 + max(abs(start), abs(stop)).bit_length() // 64))
    return tuple(range(start, stop, step))


@function("sorted([3, 1, 2])", "[1, 2, 3]")
def sorted_(values: Items, *, key: Key | None = None, reverse: bool = False) -> Items:
    """A list in order: words as in a dictionary, and polynomials by their degree."""
    return tuple(_ordered(values, key, reverse))


@function("reversed([1, 2, 3])", "[3, 2, 1]")
def reversed_(values: object) -> object:
    """A list or a word, back to front."""
    return values.reversed() if isinstance(values, Word) else items(values)[::-1]


@function("set([1, 2, 1])", "{1, 2}")
def set_(values: Items = ()) -> OrderedSet:
    """Without repeats, and without an order that counts. `| & -` join, meet and take away."""
    return as_set(values)


@function("list({1, 2})", "[1, 2]")
def list_(values: Items = ()) -> Items:
    """The entries of a set, a word or a matrix, or the factors of `factor(f)`, as a list."""
    return tuple(values)


@function("zip([1, 2], [3, 4])", "[[1, 3], [2, 4]]")
def zip_(*lists: Items) -> Items:
    """The first entries together, then the second, as far as the shortest list goes."""
    return listed(zip(*lists, strict=False))


@function("enumerate([5, 7])", "[[0, 5], [1, 7]]")
def enumerate_(values: Items, start: int = 0) -> Items:
    """Each entry after its index."""
    return listed(enumerate(values, start))


@function("combinations([1, 2, 3], 2)", "[[1, 2], [1, 3], [2, 3]]")
def combinations(values: Items, k: int) -> Items:
    """All ways to take k of the entries."""
    size = min(count_of(k, "k"), len(values) + 1)
    spend(min(size, len(values) - size) ** 2)
    spend(math.comb(len(values), size) * (1 + size))
    return listed(itertools.combinations(values, size))


def _folded(sign: str, values: Items, start: object, neutral: int) -> object:
    terms = values if start is None else (start, *values)
    spend(2 * len(terms))
    if not terms:
        return neutral
    if isinstance(terms[0], bool):
        terms = (int(terms[0]), *terms[1:])
    return reduce(partial(operate, sign), terms)


def _extreme(name: str, values: Items, key: Key | None) -> object:
    candidates = items(values[0]) if len(values) == 1 else values
    if not candidates:
        raise Fault(f"an empty list has no {name}.")
    if any(isinstance(each, Symbolic) for each in candidates):
        return in_letters(name, *candidates)
    return _ordered(candidates, key, reverse=name == "max")[0]


def _ordered(values: Items, key: Key | None, reverse: bool) -> list[object]:
    spend(2 * len(values))
    keys = [sort_key(each) for each in listed(map(key, values) if key else values)]
    try:
        order = sorted(range(len(values)), key=keys.__getitem__, reverse=reverse)
    except TypeError:
        raise Fault("values of different sorts have no order.") from None
    return [values[index] for index in order]
