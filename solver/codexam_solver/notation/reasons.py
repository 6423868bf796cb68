"""A reason beside an answer: where it ends, and what it says of the quantity that is asked for."""

import re

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.quantities import Quantity
from codexam_solver.notation.remarks import DOUBT
from codexam_solver.notation.structure import excerpt
from codexam_solver.patterns import lazily

_THEREFORE = (
    r"(?i:\b(?:so|hence|thus|therefore|giving|(?:which )?(?:gives|yields)|we (?:get|obtain))\b"
    r"(?: that)?,?)|=>"
)
_STEP = lazily(rf"(?P<therefore>{_THEREFORE})|->|[;\n]|[,.] (?=\D)")
_CLAUSE_END = lazily(rf"{_THEREFORE}|->|[;\n]|\. |, (?=[^\W\d]\w*+[ (])|\b(?:and|but)\b")
_BARE_VALUE = lazily(r"(?:(?:there (?:is|are)|it is|we (?:get|have)) )?[\d(\[{][^=]*")
_CLAUSE_START = r"(?:^|(?<=[,;:.>(\n])|(?<=[,;:.>] )|(?<=[A-Za-z]{2} ))"
_OF_CODE = r"(?: of (?:the code|this code|C))?"
_IS = r" ?(?:=(?!>)|:| (?:is|are|was|equals|(?:must|should|has to) be)\b| (?=\d)) ?"
_BOUND = r" ?([<>]=?) ?(\d{1,9})(?![\w^(]| ?[-+*/])"
_IS_NOT = (
    rf"(?!{_BOUND}) ?(?:[<>]|!=| (?:is |must be )?(?:not|isn't|cannot|can't|at least|at most|"
    r"more|less|larger|greater|bigger|higher|smaller|lower|different)\b)"
)


def split_conclusion(text: str, quantity: Quantity) -> tuple[str, str] | None:
    """The reason and the result of "d = 3, so t = 1".

    A result names what is asked for. After a word such as "so" it may be a bare value.
    """
    for step in reversed(list(_STEP.finditer(text, 0, limits.SENTENCE_CHARACTERS))):
        reason, result = text[: step.start()].strip(",;. \n"), text[step.end() :].strip()
        label = re.match(r"[^=:\d(\[{]{0,60}(?:\(\w\) ?)?", result)
        assert label
        is_named = re.search(quantity.name, label[0]) and not re.match(r"\w_?[({]?\d", result)
        is_bare = step["therefore"] and _BARE_VALUE.fullmatch(result)
        if (is_named or is_bare) and _is_reason(reason):
            return reason, result
    return None


def restatements(reason: str, quantity: Quantity, label: str) -> list[str]:
    """The values that a reason gives to the quantity, or to the answer's own label."""
    subject = _subject(quantity, label)
    if denial := re.search(subject + _IS_NOT, reason):
        raise Unreadable("contradicted", text=excerpt(reason[denial.start() :]))
    rests = (reason[found.end() :] for found in re.finditer(subject + _IS, reason))
    values = (_CLAUSE_END.split(rest)[0].strip(",. ") for rest in rests)
    return [re.sub(r"(?<=\d) [a-z]{2}.*", "", value) for value in values if value]


def bounds(reason: str, quantity: Quantity, label: str) -> list[tuple[str, int]]:
    """What a reason says of the size of the quantity, such as (">=", 3)."""
    found = re.finditer(_subject(quantity, label) + _BOUND, reason)
    return [(each[1], int(each[2])) for each in found]


def _subject(quantity: Quantity, label: str) -> str:
    own = rf"|\b{re.escape(label)}" if label else ""
    return rf"{_CLAUSE_START}(?:{quantity.name}{own}|[Ii]t(?= is (?:not )?\w+$)){_OF_CODE}"


def _is_reason(text: str) -> bool:
    """One that starts with a bare value or ends in a denial holds another answer."""
    if DOUBT.search(text) or re.search(r"(?i)(?:\b(?:no|not|never|fails?)|n't)$|false", text):
        return False
    first = re.split(r"[;\n]|\. |\b(?:because|since|but|no)\b|,(?= ?[^\W\d])", text)[0]
    return bool(re.search(r"[^\W\d_]{2}|[=<>]", first or text))
