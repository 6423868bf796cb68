"""Reads the points that a marker has typed."""

import re
from collections.abc import Sequence
from fractions import Fraction

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam_solver.keys.rubric import amount

Points = str | int | float | Fraction


def listed(given: str | Sequence[Points], count: int) -> Sequence[Points]:
    """A comma is a decimal comma, unless there are then too few numbers."""
    if not isinstance(given, str):
        return given
    words = [word.strip(",") for word in re.findall(r"[^\s;+]*[^\s;+,][^\s;+]*", given)]
    return words if len(words) >= count else re.findall(r"[^\s;+,]+", given)


def share_of(given: Points, most: Fraction, what: str) -> Fraction:
    text = (f"{given:.6f}" if isinstance(given, float) else str(given)).strip()
    try:
        points = amount(text) * (most if text.endswith("%") else 1)
    except ValueError as error:
        raise InputError(f"{error}.") from None
    if points and points in (Fraction(decimal(most)), Fraction(decimal(most, 4))):
        return Fraction(1)  # the maximum as it is shown, though that is rounded
    if points > most:
        raise InputError(f"{text} is more than {what} is worth, which is {decimal(most)}.")
    return points / most
