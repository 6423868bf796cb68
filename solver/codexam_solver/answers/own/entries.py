"""Where the entries of a list, or of a table's row, begin and end."""

import re
from contextlib import suppress
from typing import Any

from codexam_solver.answers.kind import RIGHT, WRONG, Verdict
from codexam_solver.answers.own.algebraic import OwnElement, OwnPolynomial, OwnWord
from codexam_solver.answers.own.base import OwnKind
from codexam_solver.answers.own.scalars import ExactNumber, RealNumber, YesNo
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Plain, structure
from codexam_solver.notation.writer import has_digit_words
from codexam_solver.patterns import lazily

_WITH_COMMA = lazily(r"-?\d+(?:,\d+)?")


class Anything(OwnKind):
    """An entry of a list whose key is empty or none, and so does not show what it holds."""

    name = example = "entry"

    def parse(self, text: str) -> Any:
        for kind in (RealNumber, OwnElement, OwnWord, YesNo):
            with suppress(Unreadable):
                return kind(self.request).parse(text)
        return OwnPolynomial(self.request).parse(text)

    def _adopt(self, value: object) -> object:
        return value

    def _judge(self, given: object, expected: object) -> Verdict:
        write = Plain(self.request.conventions)
        return RIGHT if write(given) == write(expected) else WRONG


def cut(text: str, entry: OwnKind, count: int | None = None) -> list[str]:
    """`text` has no label, and no brackets round it. `count` is a table's width."""
    if isinstance(entry, ExactNumber | RealNumber):
        return _numbers(text, count)
    if isinstance(entry, OwnWord):
        return _words(text, entry, count)
    if isinstance(entry, OwnElement):
        return entry.reader.cutter.entries(text, (count,) if count else ())
    listed = structure.listed(text)
    if len(listed) != 1:
        return listed
    spaced = structure.spaced(text)
    if isinstance(entry, OwnPolynomial) and len(spaced) != count:
        # Spaces part "x+1 x^2+x+1", but not a product of brackets, nor "a x".
        is_list = all(map(entry.reader.symbols.has_variable, spaced))
        return spaced if is_list and not re.search(r"[(\[{]| [-+]", text) else listed
    return spaced


def is_bracketed_element(text: str, kind: OwnKind) -> bool:
    return has_bracketed_elements(kind) and kind.reader.symbols.is_vector(text)


def has_bracketed_elements(kind: OwnKind) -> bool:
    """Such as (10, 3), in a field so large that a vector's digits cannot be run together."""
    field = kind.reader.field
    is_large = field.characteristic > 10 and field.degree > 1
    return is_large and kind.request.conventions.elements == "vector"


def _numbers(text: str, count: int | None) -> list[str]:
    listed = structure.listed(text)
    if count and text.isdecimal() and len(text) == count:
        return list(text)
    # In "0,25; 0,75" the commas are decimal. In a table, the width has to confirm that.
    apart = re.split(r",?\s" if count else r"; ?|\s", text)
    if "," in text and apart[1:] and all(map(_WITH_COMMA.fullmatch, apart)):
        are_below_one = all(piece.startswith("0,") for piece in apart if "," in piece)
        if len(apart) == count or (not count and are_below_one):
            return [piece.replace(",", ".") for piece in apart]
    if len(listed) == 1:
        listed = structure.spaced(re.sub(r"(?<=\d) %", "%", text))
    for piece in listed:
        if re.fullmatch(r"\d+-\d+", piece):  # a range, or a difference
            raise Unreadable("two-answers", text=structure.excerpt(piece))
    return listed


def _words(text: str, entry: OwnWord, count: int | None) -> list[str]:
    groups = structure.groups(text)
    if groups:
        return [text] if all(is_bracketed_element(group, entry) for group in groups) else groups
    lines = structure.lines(text)
    if lines[1:]:
        return [word for line in lines for word in _words_in_line(line, entry, is_alone=False)]
    listed = structure.listed(text)
    if (count and not has_digit_words(entry.reader.field)) or all(
        map(structure.is_enclosed, listed)
    ):
        return listed
    return _words_in_line(text, entry, is_alone=True)


def _words_in_line(line: str, entry: OwnWord, is_alone: bool) -> list[str]:
    """Beside other lines, "1, 0, 1" is one word. Alone it is three, unless words are that long."""
    symbols, length = entry.reader.symbols, 0 if entry.key is None else len(entry.key)
    listed = structure.listed(line)
    if symbols.has_variable(line) or structure.groups(line) or structure.is_enclosed(line):
        return structure.groups(line) or listed
    runs = re.split(r"[\s,&]+", line.replace(" and ", " "))
    if not has_digit_words(entry.reader.field):
        are_runs = all(len(symbols.cut_unspaced(run)) == length > 0 for run in runs)
        may_be_one = len(runs) == length and (entry.reader.field.order > 10 or not is_alone)
        if are_runs and not may_be_one and entry.reader.field.degree < length:
            return runs
        return listed if all(structure.spaced(piece)[1:] for piece in listed) else [line]
    are_symbols = all(len(run.removeprefix("-")) == 1 for run in runs)
    if are_symbols and (not is_alone or len(runs) == length):
        return [line]
    if listed[1:]:
        return listed
    is_grouped = length > max(map(len, runs)) and length == len("".join(runs)) and length > 4
    return [line] if is_grouped else structure.spaced(line)
