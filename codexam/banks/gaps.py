"""Which answers a system that compares strings can mark."""

from typing import Any

from solver.answers.kind import Kind
from solver.answers.limit import Limit
from solver.answers.numbers import Number, Truth
from solver.answers.words import OneWord
from solver.notation.writer import has_digit_words


def spelling(kind: Kind[Any]) -> str | None:
    """The name of the one way to type an answer of this kind, if a question can state one."""
    if isinstance(kind, OneWord):
        return "digits" if has_digit_words(kind.reader.field) else None
    return {Number: "number", Limit: "number", Truth: "truth"}.get(type(kind))
