"""Labels and chains of equalities, as in g(x) = (x+1)(x+a) = x^2 + a^3 x + a."""

import re
from collections.abc import Callable, Collection
from typing import TypeVar

from solver.faults import Unreadable
from solver.notation.structure import split

T = TypeVar("T")

_NAME = r"[^\W\d_]+"
_LABEL = re.compile(
    rf"{_NAME}(?: {_NAME})*(?:_?[({{]?\w+[)}}]?)?"  # words, and an index
    r"(?:\^?[({]?[⊥T*][)}]?)?'?(?: ?\([\w^ ]{1,6}\))?"  # a mark, and an argument
)
_INDEXED = re.compile(rf"({_NAME})_?[({{\[]?(\d{{1,4}})[)}}\]]? ?[=:]")
_FUNCTIONS = re.compile(r"floor|choose|C(?=\(\d+, ?\d)|binom(?:ial)?")
_SECOND_STATEMENT = re.compile(rf"\b(?:or|and|not)\b|[!<>/]$|[\d)]\s+{_NAME}(?:_?\w+|\(\w\))?$")


def sides(text: str) -> list[str]:
    text = re.sub(rf"^({_NAME}[\w ()]{{0,30}}?)(?: ?:=?| (?:is|are) )", r"\1=", text)
    found = split(text, "==?") if "=" in text else [text]
    if len(found) > 1 and _is_label(found[-1]) and "(" in found[-1] and not _is_label(found[0]):
        found.reverse()
    found = [side.strip(",; \n") for side in found]
    if not found[-1]:
        raise Unreadable("unfinished", text=text[-20:])
    return [side for side in found if side]


def read_sides(
    text: str,
    read: Callable[[str], T],
    letters: Collection[str] = (),
    working: Callable[[str], T] | None = None,
) -> list[T]:
    """The value of each side that has one; `working`, if given, reads all but the last.

    A side that names things, such as "n - k" or "mG", cannot be checked and is passed over. It is
    known by a letter that is neither in the last side nor among `letters`.
    """
    *earlier, last = sides(text)
    known = {*letters, *last.lower()} if earlier else set()
    values = []
    for number, side in enumerate(earlier):
        if number == 0 and _is_label(side):
            continue
        if all(c in known for c in _FUNCTIONS.sub("", side).lower() if c.isalpha()):
            values.append((working or read)(side))
        elif _SECOND_STATEMENT.search(side) or (number and len(split(side, "[,;\n]")) > 1):
            raise Unreadable("two-answers")
    return [*values, read(last)]


def agreed(values: list[T]) -> T:
    if any(value != values[-1] for value in values):
        raise Unreadable("sides-differ")
    return values[-1]


def names_polynomial(text: str) -> bool:
    """Whether the text starts with a label like e(x) =."""
    return bool(re.match(r"[^=]{1,12}\([^\W\d_]\) ?=", text))


def indexed_entries(text: str) -> list[tuple[int, str]] | None:
    """The entries of "S1 = …, S2 = …" with their indices, if the text has that form."""
    first = _INDEXED.match(text)
    if not first:
        return None
    labels = [
        found
        for found in _INDEXED.finditer(text)
        if found[1].lower() == first[1].lower()
        and (found.start() == 0 or text[found.start() - 1] in ",;\n ")
    ]
    ends = [*(label.start() for label in labels[1:]), len(text)]
    entries = [
        (int(label[2]), re.sub(r"(?:[\s,;]|\band\b)+$", "", text[label.end() : end]).strip())
        for label, end in zip(labels, ends, strict=True)
    ]
    if len(entries) == 1 and len(split(entries[0][1], "[,;\n]")) > 1:
        return None
    # In "S1 = S2 = 0" an empty entry has the value of the next.
    for i in reversed(range(len(entries) - 1)):
        entries[i] = (entries[i][0], entries[i][1] or entries[i + 1][1])
    return entries


def _is_label(side: str) -> bool:
    return len(side) <= 40 and bool(_LABEL.fullmatch(side)) and not re.search(r"\bnot\b", side)
