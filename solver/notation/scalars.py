"""Reads numbers, lists of numbers, yes and no, and the ways to say "cannot be decoded"."""

import re
from fractions import Fraction

from solver.faults import Unreadable
from solver.notation import structure
from solver.notation.equations import agreed, indexed_entries, read_sides, sides
from solver.notation.grammar import parse
from solver.notation.numbers import integer, rational

_UNITS = re.compile(
    r"(?<=[\d)}]) (?:(?:symbol |bit )?errors?|bits?|symbols?|(?:code ?)?words?|elements?|vectors?|"
    r"permutations?)$",
    re.IGNORECASE,
)
_NOTHING = re.compile(r"none|empty(?: set)?|no (?:roots?|errors?|positions?)|", re.IGNORECASE)
_YES = r"yes|y|true|(?:(?:it|the code|c) is |it's )?(?:{0})"
_NO = r"no|n|false|(?:(?:it|the code|c) is |it's )?(?:not |non-?|im)(?:{0})|it is not|it isn't"
_FAILURE = re.compile(
    r"\b(?:fail(?:s|ed|ure)?|un(?:de)?c(?:odable|orrectable)|(?:in|non-?|not )(?:decodable|"
    r"correctable)|(?:can ?not|can't|could ?not|couldn't|unable to|impossible to|not possible to) "
    r"(?:be )?(?:uniquely )?(?:decoded?|correct(?:ed)?)|too many errors|more than \w+ errors?|"
    r"no (?:unique )?(?:nearest |closest )?(?:code ?word|solution)|retransmi(?:t|ssion)|"
    r"decoding (?:error|(?:is )?(?:impossible|not possible))|impossible|not uniquely decodable|"
    r"ambiguous|tied?)\b",
    re.IGNORECASE,
)
_HEDGE = re.compile(
    r"\b(?:or|maybe|perhaps)\b(?! more)|\b(?:no|not|doesn't|didn't|won't|never|without) (?:a )?"
    r"(?:decoding )?(?:fail|impossible|tie|ambiguous|too many|more than|un(?:de)?c)|\?|[01]{4}|"
    r"(?:[, ]+[\w^]{1,4}(?=[,)])){4}",
    re.IGNORECASE,
)


def is_blank(text: str) -> bool:
    return not text.strip("-? ")


def says_failure(text: str) -> bool:
    """With or without a reason, but not beside a word that might be the answer instead."""
    return len(text) < 300 and bool(_FAILURE.search(text)) and not _HEDGE.search(text)


def says_nothing(text: str) -> bool:
    """Whether the text is an empty list."""
    return bool(_NOTHING.fullmatch(structure.unwrap(sides(text)[-1])[0]))


def read_number(text: str) -> Fraction:
    return agreed(read_sides(_UNITS.sub("", _with_times(text)), _number))


def read_integers(text: str) -> tuple[int, ...]:
    if entries := indexed_entries(text):
        return tuple(_whole(entry) for _, entry in sorted(entries, key=lambda entry: entry[0]))
    text = re.sub(
        r"^(?:errors? )?(?:at |in )?(?:positions?|locations?) (?=\d)", "", text, flags=re.I
    )
    if len(sides(text)) > 1 and len(structure.listed(text)) == 1:
        text = sides(text)[-1]
    listed = structure.listed(structure.unwrap(text)[0])
    entries_ = (
        e for piece in listed for e in ([piece] if "=" in piece else structure.spaced(piece))
    )
    return tuple(map(_whole, entries_))


def read_truth(text: str, adjective: str) -> bool:
    """Yes or no, perhaps with a reason after it. "Not perfect" answers "is it perfect?"."""
    text = re.sub(rf"^(?:{adjective})\?? ?[:=?] ?", "", text.lower())
    clauses = re.split(r" ?[,.:;!(] ?| - | (?:because|since|as|but) ", text)
    said = [
        truth
        for number, clause in enumerate(clauses)
        for truth, pattern in ((True, _YES), (False, _NO))
        if re.fullmatch(pattern.format(adjective), clause) and (number == 0 or len(clause) > 1)
    ]
    first = clauses[0]
    if len(set(said)) != 1 or not re.fullmatch(f"{_YES}|{_NO}".format(adjective), first):
        raise Unreadable("not-yes-or-no")
    return said[0]


def _with_times(text: str) -> str:
    return re.sub(r"(?<=[\d)]) ?x ?(?=[\d(])", "*", text)


def _number(text: str) -> Fraction:
    if re.fullmatch(r"[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)", text):
        text = re.sub("[, ]", "", text)
    return rational(
        parse(re.sub(r"\((\d+) choose (\d+)\)|(\d+) ?(?:C|choose) ?(\d+)", _binomial, text))
    )


def _binomial(found: re.Match[str]) -> str:
    return f"C({found[1] or found[3]},{found[2] or found[4]})"


def _whole(text: str) -> int:
    return agreed(read_sides(text, lambda side: integer(parse(side))))
