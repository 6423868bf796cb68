"""Labels and chains of equalities, as in g(x) = (x+1)(x+a) = x^2 + a^3 x + a."""

import re
from collections.abc import Callable, Collection
from typing import TypeVar

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.structure import excerpt, split
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

T = TypeVar("T")

_LETTER = r"[^\W\d_]"
_INDEX = r"(?:_?[({]?\w{1,8}[)}]?)?"
_LABEL = lazily(
    rf"{_LETTER}++(?: {_LETTER}++)*+{_INDEX}"  # words
    r"(?:\^?[({]?[⊥T*][)}]?)?'?(?: ?\([\w^ ]{1,6}\))?"  # a mark, and an argument
)
_SYMBOL = lazily(rf"[|#]?{_LETTER}(?:_[({{]?\w{{1,4}}[)}}]?)?\|?|(?:gcd|{_LETTER})\([^=]*,[^=]*\)")
_INTRODUCTION = lazily(
    rf"^({_LETTER}[-\w (){{}}^',.]{{0,60}}?)(?: ?:| (?:is|are|equals?):?\s| in (?=\{{))"
)
_EQUALS = r"==?|<?->|\bi\.e\.,?| factor(?:i[sz]e)?s (?:as|into) "
_MAY_BE_CHAIN = lazily(r"[=:>]|[a-z.]{2}")
_FUNCTIONS = lazily(r"floor|ceil|C(?=\(\d+, ?\d)")
_APPLIED = lazily(rf"_|{_LETTER}\d?\({_LETTER}\)")  # as in m1(x)m3(x)
_SECOND_STATEMENT = lazily(
    r"\b(?:and|so|then|but|with|where|when|minus|twice)\b|[!<>/≈]$|^[<>/]|"
    r"[\d)\]}] (?!mod|of|deg|dim|log|rank)[a-z]{2,12} |"  # a value, and then prose
    rf"[\d)]\s{_LETTER}\w{{0,12}}(?:\(\w\))?$"  # or the next label
)
_TRANSPOSED = lazily(r"[A-Z](?:\w{0,6} ?\^[({]?[Tt][)}]?|\.?T| ?t| transposed?)|transposed?\b.*")


def sides(text: str) -> list[str]:
    found = [text]
    if _MAY_BE_CHAIN.search(text):
        spend(20 + len(text) // 2)
        refuse_hedges(text)
        found = split(_INTRODUCTION.sub(r"\1=", text), _EQUALS)
    if len(found) > limits.SIDES:
        raise Unreadable("too-many-sides", limit=limits.SIDES)
    found = [side.strip(",; \n") for side in found]
    if not found[-1]:
        raise Unreadable("unfinished", text=text[-20:])
    if len(found) > 1 and _is_label(found[-1]) and "(" in found[-1] and not _is_label(found[0]):
        found.reverse()
    return [side for side in found if side]


def read_sides(
    text: str,
    read: Callable[[str], T],
    letters: Collection[str] = (),
    working: Callable[[str], T | None] | None = None,
) -> list[T]:
    """The value of each side that has one; `working`, if given, reads all but the last.

    A side that names things, such as "n - k" or "mG", cannot be checked and is passed over. It is
    known by a letter that is neither in the last side nor among `letters`.
    """
    *earlier, last = sides(text)
    if earlier and _is_trailing_name(last, earlier[-1], letters):
        *earlier, last = earlier
    known = {*letters, *_FUNCTIONS.sub("", last).lower()} if earlier else set()
    values = []
    for number, side in enumerate(earlier):
        if number == 0 and _is_label(side):
            continue
        names = {c for c in _FUNCTIONS.sub("", side).lower() if c.isalpha()}
        if names <= known and not _APPLIED.search(side):
            values.append((working or read)(side))
        elif _is_second_statement(side, number):
            raise Unreadable("two-answers", text=excerpt(side))
    return [*(value for value in values if value is not None), read(last)]


def agreed(values: list[T]) -> T:
    for number, value in enumerate(values[:-1], 1):
        if value != values[-1]:
            raise Unreadable("sides-differ", number=number, count=len(values))
    return values[-1]


def names_polynomial(text: str) -> bool:
    """Whether the text starts with a label like e(x) =."""
    return bool(re.match(rf"[^=]{{1,12}}\({_LETTER}\) ?[=:]", text))


def names_transpose(text: str) -> bool:
    """Whether the text starts with a label like H^T =. A prime is more often part of a name."""
    label, *rest = sides(text)
    return bool(rest and _TRANSPOSED.fullmatch(label[:60]))


def _is_label(side: str) -> bool:
    return len(side) <= 40 and bool(_LABEL.fullmatch(side))


def _is_trailing_name(last: str, before: str, letters: Collection[str]) -> bool:
    """As in "16 = |C|", where the name follows the value."""
    if len(last) > 80 or not _SYMBOL.fullmatch(last) or _FUNCTIONS.match(last) or _is_label(before):
        return False
    initial = last.lstrip("|#")[0].lower()
    return initial not in letters and initial not in before.lower()


def _is_second_statement(side: str, number: int) -> bool:
    """As the middle of "d = 3, d = 4" is. A list of names, as in "S1, S2 = …", is none."""
    if all(map(_is_label, side.split(" "))) and not re.search(
        "[a-z]{3}", side
    ):  # a product of names
        return False
    parts = split(side, "[,;\n]")
    is_names = number == 0 and all(_is_label(part) or part == "..." for part in parts)
    return bool(_SECOND_STATEMENT.search(side)) or (len(parts) > 1 and not is_names)
