"""Cuts plain text into its pieces: sides of an equation, rows, entries."""

import re
from functools import cache

from solver.faults import Unreadable

_PAIRS = {"(": ")", "[": "]", "{": "}"}
_TRANSPOSE = re.compile(r" ?(?:\^ ?[({]? ?[Tt⊤] ?[)}]?|'|\.T)$")
_WRAPPER = re.compile(r"^(?:np\.|numpy\.)?(?:array|[Mm]atrix|vector|set|GF) ?(?=\()")
# A space parts two entries unless it touches an operator. In "3 -1" the minus is a sign.
_GAP = r"(?<![-+*/^=\s])\s+(?![+*/^=\s]|-\s)"


@cache
def _scanner(separator: str) -> re.Pattern[str]:
    return re.compile(rf"(?P<open>[(\[{{])|(?P<close>[)\]}}])|{separator}")


def split(text: str, separator: str) -> list[str]:
    """At a pattern, outside all brackets. The pieces are stripped; empty ones stay."""
    pieces, start, depth = [], 0, 0
    for found in _scanner(separator).finditer(text):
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


def is_enclosed(text: str) -> bool:
    """Whether the first bracket closes at the very end."""
    if not text or _PAIRS.get(text[0]) != text[-1]:
        return False
    depth = 0
    for found in re.finditer(r"[()\[\]{}]", text):
        depth += 1 if found[0] in _PAIRS else -1
        if depth == 0:
            return found.end() == len(text)
    return False


def unwrap(text: str) -> tuple[str, bool]:
    """Without the brackets round the whole, and whether a transpose sign followed them."""
    text, transposed = text.strip(), False
    while True:
        text = _WRAPPER.sub("", text)
        bare = _TRANSPOSE.sub("", text)
        if bare != text and (is_enclosed(bare) or bare.isdigit()):
            text, transposed = bare, not transposed
        if not is_enclosed(text):
            return text, transposed
        text = text[1:-1].strip()


def listed(text: str) -> list[str]:
    """The entries between commas, semicolons, line breaks and the word "and"."""
    entries = split(re.sub(r",?\s+and\s+", ",", text).strip(",;& \n"), r"\s*[,;&]\s*|\n")
    if len(entries) > 1 and not all(entries):
        raise Unreadable("empty-entry")
    return [entry for entry in entries if entry]


def spaced(text: str) -> list[str]:
    return pieces(text, _GAP)


def groups(text: str) -> list[str] | None:
    """The pieces of "(…), (…)" or "[…] […]", if the text is nothing else."""
    found = pieces(re.sub(r"(?<=[)\]}])(?=[(\[{])", " ", text), r"[\s,;]+")
    return found if len(found) > 1 and all(map(is_enclosed, found)) else None


def rows(text: str) -> list[str]:
    """Bracketed groups, or else the pieces between semicolons and line breaks."""
    return groups(text) or [row.strip(", ") for row in pieces(text, "[;\n]") if row.strip(", ")]
