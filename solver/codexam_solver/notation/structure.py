"""Cuts plain text into its pieces: sides of an equation, rows, entries."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Literal, TypeVar

from codexam_solver import limits
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

T = TypeVar("T")

_PAIRS = {"(": ")", "[": "]", "{": "}"}
_BRACKET = lazily(r"[()\[\]{}]")
_TRANSPOSE = lazily(r" ?(?:\^ ?[({]? ?[Tt] ?[)}]?|'|\.?T)$")
_RULE = lazily(r"[-+|=:_ \[\]]*")  # as in |---|---|
# A space parts two entries unless it touches an operator. In "3 -1" the minus is a sign.
_GAP = r"(?<![-+*/^=\s])\s+(?![+*/^=\s]|-\s)"


class Located(Unreadable):
    """In one row or entry of a longer answer."""

    def __init__(self, error: Unreadable, place: Note) -> None:
        super().__init__(error.note.name, **error.note.values)
        self.place = place


def each(
    read: Callable[[str], T], texts: Iterable[str], unit: Literal["entry", "row"] = "entry"
) -> tuple[T, ...]:
    """The value of each piece. A refusal says which piece it is about."""
    values, texts = list[T](), list(texts)
    spend(3 * len(texts))
    try:
        for text in texts:
            values.append(read(text))
    except Unreadable as error:
        if len(texts) == 1:
            raise
        place = Note.of(f"in-{unit}", number=len(values) + 1, text=excerpt(text))
        raise Located(error, place) from None
    return tuple(values)


def excerpt(text: str) -> str:
    return text.replace("\n", " ") if len(text) <= 40 else excerpt(text[:39]) + "…"


@cache
def _scanner(separator: str) -> re.Pattern[str]:
    return re.compile(rf"(?P<open>[(\[{{])|(?P<close>[)\]}}])|{separator}")


def split(text: str, separator: str) -> list[str]:
    """At a pattern, outside all brackets. The pieces are stripped; empty ones stay."""
    pieces, start, depth = [], 0, 0
    marks = list(_scanner(separator).finditer(text))
    spend(5 + len(text) // 3 + 2 * len(marks))
    for found in marks:
        if found.lastgroup == "open":
            depth += 1
        elif found.lastgroup == "close":
            depth -= 1
        elif depth <= 0:
            pieces.append(text[start : found.start()].strip())
            start = found.end()
    return [*pieces, text[start:].strip()]


def pieces(text: str, separator: str) -> list[str]:
    return [piece for piece in split(text, separator) if piece]


def check_nesting(text: str) -> None:
    depth, brackets = 0, _BRACKET.findall(text)
    spend(len(brackets) // 2)
    for bracket in brackets:
        depth = depth + 1 if bracket in _PAIRS else depth and depth - 1
        if depth > limits.NESTING:
            raise Unreadable("too-deep", limit=limits.NESTING)


def closing(text: str, start: int = 0) -> int:
    """The place after the bracket that closes the one at `start`, or 0 if none does."""
    depth = 0
    for count, found in enumerate(_BRACKET.finditer(text, start)):
        depth += 1 if found[0] in _PAIRS else -1
        if depth == 0:
            spend(2 * count)
            return found.end()
    return 0


def is_enclosed(text: str) -> bool:
    """Whether the first bracket closes at the very end."""
    return bool(text) and _PAIRS.get(text[0]) == text[-1] and closing(text) == len(text)


def unwrap(text: str) -> tuple[str, bool]:
    """Without the brackets round the whole, and whether a transpose sign followed them."""
    text, transposed = text.strip(), False
    while True:
        if text[-1:] in "Tt')}" and (sign := _TRANSPOSE.search(text, max(len(text) - 8, 0))):
            bare = text[: sign.start()]
            if is_enclosed(bare) or bare.isdigit():
                text, transposed = bare, not transposed
        if not is_enclosed(text):
            return text, transposed
        text = text[1:-1].strip()


def listed(text: str) -> list[str]:
    """The entries between commas, semicolons, line breaks and the word "and"."""
    if "and" in text:
        text = re.sub(r",?\sand\s", ",", text)
    entries = split(text.strip(",;& \n"), r"\s?[,;&]\s?|\n")
    if len(entries) > 1 and not all(entries):
        raise Unreadable("empty-entry", number=entries.index("") + 1)
    return [entry for entry in entries if entry]


def spaced(text: str) -> list[str]:
    return pieces(text, _GAP) if " " in text or "\n" in text else [text] * bool(text)


def groups(text: str) -> list[str] | None:
    """The pieces of "(…), (…)" or "[…] […]", if the text is nothing else."""
    if text[:1] not in _PAIRS:
        return None
    found = pieces(re.sub(r"(?<=[)\]}])(?=[(\[{])", " ", text), r"[\s,;]+")
    return found if len(found) > 1 and all(map(is_enclosed, found)) else None


def lines(text: str) -> list[str]:
    """The pieces between semicolons and line breaks, without the rules of a table."""
    return [line.strip(", ") for line in pieces(text, "[;\n]") if not _is_rule(line.strip(", "))]


def rows(text: str) -> list[str]:
    """Bracketed groups, or else lines."""
    return [row for row in groups(text) or lines(text) if not _is_rule(row)]


def _is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line))
