"""Lists whose entries carry their own index, as in "S1 = a, S2 = 0" or "{3: 7, 4: 7}"."""

import re
from collections.abc import Callable
from typing import TypeVar

from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

T = TypeVar("T")
Entries = list[tuple[int, str]]

_MARK = r"(?:'|\^?[({]?⊥[)}]?)?"  # of the dual, before or after the index
# S1, S_{1}, S(1), or r(a^1) for the value at a power.
_NAME = (
    rf"([^\W\d_]{{1,12}}){_MARK}(?:[_ ]?[({{\[]?(\d{{1,4}})[)}}\]]?{_MARK}|"
    r"\((?:[^\W\d_]|alpha|beta|omega)(?:\^?[({]?(\d{1,4})[)}]?)?\)(?<![xXzZD]\)))"
)
_LABEL = lazily(rf"(?<![^\s,;=])(?<![-+*/] ){_NAME} ?[=:]")
_KEYED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?:(?:position|pos|weight) )?(?P<key>\d{1,4}) ?(?::|->) ?(?P<value>.+)",
        r"(?P<value>.{1,80}?) (?:(?:code)?words? )?"
        r"(?:at|(?:at|in) position|of weight) (?P<key>\d{1,4})",
    )
]
_NEXT_NAME = lazily(r"(?<=[\d}])(?=[^\W\d_]_?[\d{])")  # as in c2c1c0
_PAIR = lazily(r"[(\[](?P<key>\d{1,4}), ?(?P<value>[^,]+)[)\]]")


def indexed_entries(text: str) -> Entries | None:
    """The entries of "S1 = …, S2 = …" or "(S2, S1) = (…, …)", if the text has that form."""
    if "=" not in text and ":" not in text:
        return _under_names(text)
    text = structure.unwrap(text)[0]
    if not (first := _LABEL.match(text)):
        return _named_together(text)
    refuse_hedges(text)
    labels = [
        found
        for found in _LABEL.finditer(text)
        if found[1].lower() == first[1].lower() and bool(found[2]) == bool(first[2])
    ]
    spend(20 * len(labels))
    ends = [*(label.start() for label in labels[1:]), len(text)]
    entries = [
        (_index(label), text[label.end() : end].strip().removesuffix(" and").strip(".,; \n"))
        for label, end in zip(labels, ends, strict=True)
    ]
    if len(entries) == 1 and (not first[2] or len(structure.split(entries[0][1], "[,;\n]")) > 1):
        return None
    # In "S1 = S2 = 0" an empty entry has the value of the next, but not in "S1 = , S2 = 0".
    for i in reversed(range(len(entries) - 1)):
        if not text[labels[i].end() : ends[i]].strip(" "):
            entries[i] = (entries[i][0], entries[i + 1][1])
    return _distinct(entries)


def keyed_entries(text: str, pairs: bool) -> Entries | None:
    """The entries of "1: a, 5: b" or "a at 1, b at 5"; with `pairs`, of "(1, a), (5, b)" too."""
    pieces = structure.listed(structure.unwrap(text)[0])
    spend(10 * len(pieces))
    for pattern in [*_KEYED, _PAIR] if pairs and pieces[1:] else _KEYED:
        if pieces and all(map(pattern.fullmatch, pieces)):
            found = filter(None, map(pattern.fullmatch, pieces))
            return _distinct([(int(each["key"]), each["value"]) for each in found])
    return None


def in_order(read: Callable[[str], T], entries: Entries) -> tuple[T, ...]:
    """By index. The first index is free, but a gap would shift the entries after it."""
    entries = sorted(entries)
    for expected, (index, _) in enumerate(entries, entries[0][0]):
        if index != expected:
            raise Unreadable("index-missing", index=expected)
    return structure.each(read, (text for _, text in entries))


def _under_names(text: str) -> Entries | None:
    """A table of two lines, with the names in the first."""
    lines = structure.lines(text) if "|" in text else []
    if len(lines) != 2:
        return None
    names, values = (line.strip("| ").replace("|", ",") for line in lines)
    return _named_together(f"{names} = {values}")


def _named_together(text: str) -> Entries | None:
    if len(chain := structure.split(text, "[=:]")) < 2:
        return None
    *before, left, right = chain
    left = _NEXT_NAME.sub(" ", re.sub(r"\.{2,3}", " ... ", structure.unwrap(left)[0]))
    names = structure.pieces(left, r"[\s,;]+")
    labels = [found for name in names if (found := re.fullmatch(_NAME, name))]
    if len(labels) < max(len(names) - names.count("..."), 2):
        return None
    refuse_hedges(text)
    if not all(re.fullmatch(r"[^\W\d]\w{0,12}|\D*", side) for side in before):
        raise Unreadable("two-answers", text=structure.excerpt(before[-1]))
    indices = [_index(label) for label in labels]
    if "..." in names:
        step = 1 if indices[0] < indices[-1] else -1
        indices = list(range(indices[0], indices[-1] + step, step))
    values = structure.listed(structure.unwrap(right)[0])
    values = structure.spaced(values[0]) if len(values) == 1 else values
    if (digits := "".join(values)).isdecimal() and len(digits) == len(indices):
        values = list(digits)
    if len(values) != len(indices):
        if "," not in left and "..." not in names and indices == sorted(indices):
            return None  # one name, as m1 m3 or v1v2 is
        raise Unreadable("length", found=len(values), expected=len(indices))
    return _distinct(list(zip(indices, values, strict=True)))


def _index(label: re.Match[str]) -> int:
    return int(label[2] or label[3] or 1)


def _distinct(entries: Entries) -> Entries:
    seen = set[int]()
    for index, _ in entries:
        if index in seen:
            raise Unreadable("index-repeated", index=index)
        seen.add(index)
    return entries
