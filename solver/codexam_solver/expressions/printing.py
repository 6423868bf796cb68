"""A value of the language as it stands in a text."""

from fractions import Fraction

from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.expressions.code_values import CodeValue, Linear
from codexam_solver.expressions.values import Items
from codexam_solver.notation.scalars import Rounded
from codexam_solver.notation.writer import Latex, Writer

_WORDS = {True: "yes", False: "no", None: "none"}
_COMMA = r",\,\allowbreak "


def in_prose(value: object, writer: Latex) -> str:
    """Outside a formula, as Markdown."""
    if isinstance(value, tuple) and value and all(map(_is_wording, value)):
        return ", ".join(map(_wording, value))
    if _is_wording(value):
        return _wording(value)
    written = in_maths(value, writer)
    return written if written.isdecimal() or not written else f"${written}$"


def in_maths(value: object, writer: Latex) -> str:
    """Text in quotes is the lecturer's own LaTeX."""
    if isinstance(value, str):
        return value
    if _is_wording(value):
        return rf"\text{{{_wording(value)}}}"
    if isinstance(value, OrderedSet):
        return rf"\{{{_series(value, writer)}\}}" if value else r"\emptyset"
    if isinstance(value, tuple):
        return _table(value, writer) if _is_table(value) else _series(value, writer)
    if isinstance(value, CodeValue):
        if isinstance(value, Linear):
            return f"[{value.n}, {value.k}]"
        return in_maths(value.codewords, writer)
    if isinstance(value, Fraction) and not isinstance(value, Rounded) and value < 0:
        return f"-{writer(-value)}"
    return writer(value)


def in_plain(value: object, writer: Writer) -> str:
    if _is_wording(value):
        return _wording(value)
    if isinstance(value, CodeValue):
        return in_plain(value.codewords, writer)
    if not isinstance(value, tuple):
        return writer(value)
    entries = [in_plain(item, writer) for item in value]
    if isinstance(value, OrderedSet):
        return f"{{{', '.join(entries)}}}"
    return ("; " if _is_table(value) else ", ").join(entries)


def _is_wording(value: object) -> bool:
    return value is None or isinstance(value, bool | str)


def _wording(value: object) -> str:
    return _WORDS[value] if value is None or isinstance(value, bool) else str(value)


def _is_table(rows: Items) -> bool:
    return all(type(row) is tuple and row for row in rows) and len({len(r) for r in rows}) == 1


def _series(values: Items, writer: Latex) -> str:
    return _COMMA.join(_member(value, writer) for value in values)


def _member(value: object, writer: Latex) -> str:
    if type(value) is tuple and not _is_table(value):
        return f"({_series(value, writer)})"
    return in_maths(value, writer)


def _table(rows: Items, writer: Latex) -> str:
    lines = r" \\ ".join(" & ".join(_member(cell, writer) for cell in row) for row in rows)
    return rf"\left(\begin{{array}}{{{'c' * len(rows[0])}}} {lines} \end{{array}}\right)"
