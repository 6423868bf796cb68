"""Which answers a system that compares strings can mark."""

import re
from typing import Any

from codexam_solver.answers.kind import Kind
from codexam_solver.answers.limit import Limit
from codexam_solver.answers.numbers import Number, Truth
from codexam_solver.answers.own_box import CheckedBox, OwnBox
from codexam_solver.answers.words import OneWord
from codexam_solver.notation.writer import has_digit_words
from codexam_solver.variants.problem import Problem

# A larger number is better left as a power. None of these needs escaping in a gap.
_KEYS = {"number": r"[0-9]{1,6}", "digits": r"[0-9]+", "truth": r"yes|no"}


def spelling(kind: Kind[Any]) -> str | None:
    """The name of the one way to type an answer of this kind, if a question can state one."""
    if isinstance(kind, OwnBox):
        return None if isinstance(kind, CheckedBox) else kind.inner.gap
    if isinstance(kind, OneWord):
        return "digits" if has_digit_words(kind.reader.field) else None
    if isinstance(kind, Number | Limit):
        return "number"
    return "truth" if isinstance(kind, Truth) else None


def fits_gaps(problem: Problem) -> bool:
    """Whether each box has one right value, with one spelling, and something is at stake."""
    for part in problem.parts:
        for asked in part.asked:
            name, key = spelling(asked.box.kind), part.question.value(asked.box)
            if not name or not re.fullmatch(_KEYS[name], part.key(asked)):
                return False
            if any(other != key for other in asked.box.also()):
                return False
    return problem.points > 0
