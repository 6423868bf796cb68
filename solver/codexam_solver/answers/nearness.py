"""How near one value is to another, and how much there is to a value. Both go by its entries."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import zip_longest

from codexam_solver.algebra import Element, Matrix, Poly, Word

Real = int | Fraction | float
_COMPOUND = (Word, Poly, Matrix, tuple)


def is_near(given: object, expected: object) -> bool:
    if isinstance(given, _COMPOUND) and isinstance(expected, _COMPOUND):
        pairs = list(_pairs(given, expected))
        return _mostly_agree(pairs) or _is_reordered(list(given), list(expected))
    if isinstance(given, Real) and isinstance(expected, Real):
        return is_close(given, expected) or _is_miswritten(given, expected)
    return True  # a single entry, such as an element or a choice, and that one is changed


def is_close(given: Real, expected: Real) -> bool:
    """Within a factor of two, or off by 1 where both are whole, or with the other sign."""
    if isinstance(given, int) and isinstance(expected, int) and abs(given - expected) <= 1:
        return True
    if given < 0 and expected < 0:
        return is_close(-given, -expected)
    if given == -expected:
        return True
    return min(given, expected) * 2 >= max(given, expected)


def weight(value: object) -> int:
    """How many of its symbols are not zero."""
    if isinstance(value, _COMPOUND):
        return sum(map(weight, value))
    return int(isinstance(value, Element) and bool(value))


def _is_miswritten(given: Real, expected: Real) -> bool:
    """A whole number of several digits, with one of them changed or two swapped."""
    if not isinstance(given, int) or not isinstance(expected, int):
        return False
    if given.bit_length() > 1000 or expected.bit_length() > 1000:
        return False
    typed, right = str(given), str(expected)
    if len(typed) != len(right) or len(right) < 2:
        return False
    changed = sum(a != b for a, b in zip(typed, right, strict=True))
    return changed == 1 or _is_reordered(typed, right)


def _pairs(given: object, expected: object) -> Iterator[tuple[object, object]]:
    """The entries side by side. One that is missing stands beside None."""
    if isinstance(given, Poly) and isinstance(expected, Poly):
        powers = range(max(given.degree, expected.degree) + 1)
        yield from ((given[power], expected[power]) for power in powers)
    elif isinstance(given, _COMPOUND) and isinstance(expected, _COMPOUND):
        for pair in zip_longest(given, expected):
            yield from _pairs(*pair)
    else:
        yield given, expected


def _mostly_agree(pairs: Sequence[tuple[object, object]]) -> bool:
    changed = sum(given != expected for given, expected in pairs)
    return changed <= 1 or 2 * changed <= len(pairs)


def _is_reordered(given: Sequence[object], expected: Sequence[object]) -> bool:
    """Reversed, or with two entries swapped."""
    if len(given) != len(expected):
        return False
    if given == expected[::-1]:
        return True
    changed = [(a, b) for a, b in zip(given, expected, strict=True) if a != b]
    return len(changed) == 2 and changed[0] == changed[1][::-1]
