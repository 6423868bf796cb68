"""The number at which a bound stops, typed alone or in an inequality such as k ≤ 8."""

import re
from contextlib import suppress
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, wrong
from codexam_solver.faults import Unreadable
from codexam_solver.notation.remarks import DOUBT
from codexam_solver.notation.scalars import read_number
from codexam_solver.notation.structure import excerpt
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_WORDS = [
    (re.compile(pattern, re.IGNORECASE), relation)
    for pattern, relation in [
        (r"\b(\d+) (?:or (?:less|fewer|smaller)|at most)$", r"<=\1"),
        (r"\b(\d+) (?:or (?:more|greater|larger)|at least)$", r">=\1"),
        (r"\b(?:at most|up to|not? (?:more|greater|larger) than|less than or equal to)|=<", "<="),
        (r"\b(?:at least|not? (?:less|fewer|smaller) than|greater than or equal to)", ">="),
        (r"\b(?:less|fewer|smaller) than", "<"),
        (r"\b(?:more|greater|larger) than", ">"),
    ]
]
_BOUND_NAMED = lazily(
    r"^(?:hamming|singleton|griesmer|plotkin|gv|gilbert[- ]varshamov)(?: bound)?: ?", re.IGNORECASE
)
_CONCLUSION = lazily(r"[-=]>|\b(?:so|hence|thus|therefore)\b,?", re.IGNORECASE)
_UNSOLVED = lazily(r"(?=[^=]*[-+*/^]|\d)[-+*/^\d ({]*[knd][-+*/^\d )}]*=")  # as 2^k = 32 is
_NAME = lazily(r"(?!.*\b(?:not|or|log)\b)(?:[|#]?[^\W\d][\w |]*(?:[({][\w, ]*[)}]){0,2})?")


@record
class Backwards:
    """An inequality that points the wrong way."""

    relation: str
    number: int | Fraction


Value = int | Fraction | Backwards


@record
class Limit(Kind[Value]):
    """A guarantee is said `either_way`: "codes exist for k ≤ 5", or "the best has k ≥ 5"."""

    upper: bool
    either_way: bool = False

    example = "limit"
    is_limit = True
    room = Room(1 / 3, 1)

    def bare(self, text: str) -> str:
        if len(text) > limits.SENTENCE_CHARACTERS:
            raise Unreadable("too-long", limit=limits.SENTENCE_CHARACTERS)
        text = _BOUND_NAMED.sub("", text)
        for pattern, relation in _WORDS:
            text = pattern.sub(relation, text)
        return super().bare(text)

    def parse(self, text: str) -> Value:
        *reasons, text = map(str.strip, _CONCLUSION.split(text))
        if DOUBT.search(reasoning := " ".join(reasons)):
            raise Unreadable("hedged", text=excerpt(reasoning))
        parts = [part.strip() for part in re.split("([<>]=?)", text)]
        if len(parts) == 1:
            if unsolved := _UNSOLVED.match(text):
                raise Unreadable("other-quantity", text=unsolved[0].strip("= "))
            return _number(text)
        claims = _claims(parts)
        relation, number = next((c for c in claims if ("<" in c[0]) == self.upper), claims[0])
        if ("<" in relation) != self.upper and not self.either_way:
            return Backwards(relation, number)
        if isinstance(number, int) and "=" not in relation:
            return number - 1 if relation == "<" else number + 1
        return number

    def write(self, value: Value, writer: Writer) -> str:
        if isinstance(value, Backwards):
            return f"{value.relation} {writer(value.number)}"
        return writer(value)

    def judge(self, given: Value, expected: Value) -> Verdict:
        if isinstance(given, Backwards):
            return wrong("inequality-reversed", upper=self.upper)
        if isinstance(given, Fraction):
            return wrong("not-rounded")
        return RIGHT if given == expected else WRONG

    def fits(self, value: Value) -> bool:
        return isinstance(value, int)

    def is_trivial(self, value: Value) -> bool:
        return False


def _claims(parts: list[str]) -> list[tuple[str, int | Fraction]]:
    """What "k ≤ 8", "8 ≥ k" or "5 ≤ d ≤ 8" says of its one name, as if that stood on the left."""
    terms, relations = [_term(part) for part in parts[::2]], parts[1::2]
    if terms.count(None) != 1 or len({relation[0] for relation in relations}) > 1:
        raise Unreadable("not-a-limit")
    place = terms.index(None)
    if place > 1 or len(terms) > place + 2:
        raise Unreadable("two-answers", text=excerpt(" ".join(parts)))
    flipped = relations[0].translate(str.maketrans("<>", "><"))
    claims = [(relations[-1], terms[-1]), (flipped, terms[0])]
    return [(relation, number) for relation, number in claims if number is not None]


def _term(text: str) -> int | Fraction | None:
    """None for a name. One with arithmetic in it, such as 2^k, limits something else."""
    if DOUBT.search(text):
        raise Unreadable("hedged", text=excerpt(text))
    if text:
        with suppress(Unreadable):
            return _number(text)
    return None if _NAME.fullmatch(text) else _number(text)


def _number(text: str) -> int | Fraction:
    value = read_number(text)
    return value.numerator if value.denominator == 1 else value
