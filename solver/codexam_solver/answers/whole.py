"""Reads all that a student typed in a box: [reason, so] [label =] value [remark].

The kind reads the value. The rest is passed over only if it agrees with that value.
"""

import operator
import re
from typing import TypeVar

from codexam_solver import limits
from codexam_solver.answers.kind import Kind
from codexam_solver.faults import Unreadable
from codexam_solver.notation.labels import check_asides, check_labels, labels_of
from codexam_solver.notation.quantities import UNNAMED, Quantity
from codexam_solver.notation.reasons import bounds, restatements, split_conclusion
from codexam_solver.notation.remarks import is_reason, split_remarks, without_setting
from codexam_solver.notation.structure import excerpt
from codexam_solver.patterns import lazily

T = TypeVar("T")

_BOLD = lazily(r"(?<![\w)*}])\*\*(?=[^\s*])((?:[^*\n]|\*(?!\*)){1,300})\*\*(?![\w(*])")
_STRESSED = lazily(r"(\*|_{1,2})([^\s*_](?:[^*_]{0,300}[^\s*_])?)\1")  # the whole answer
_HEADING = lazily(r"^(?:#{1,4} |> (?=[^\W\d]))")
_TYPED_TWICE = lazily(r"([\d ]{4,300}) \(([\d ,]{4,400})\)")
_RESTATEMENTS = 8
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def read_whole(kind: Kind[T], text: str, quantity: Quantity) -> T:
    """From the plain spelling. Raises `Unreadable`."""
    text = without_setting(_without_markdown(text))
    if kind.reads_sentences:
        return kind.read(text)
    if kind.is_lecturers:
        quantity = UNNAMED
    try:
        return _claimed(kind, text, quantity, [])
    except Unreadable as error:
        try:
            if twice := _TYPED_TWICE.fullmatch(text):
                return _agreeing(kind, kind.read(twice[1]), [twice[2]])
            if not (concluded := split_conclusion(text, quantity)):
                raise
            reason, result = concluded
            return _claimed(kind, result, quantity, [reason])
        except Unreadable:
            raise error from None


def _without_markdown(text: str) -> str:
    text = _BOLD.sub(lambda bold: bold[1].rstrip("."), text)
    stressed = _STRESSED.fullmatch(text)
    return _HEADING.sub("", stressed[2] if stressed else text)


def _claimed(kind: Kind[T], text: str, quantity: Quantity, reasons: list[str]) -> T:
    value = kind.read(text)
    claim, remarks = split_remarks(kind.without_own_remarks(text))
    if not kind.is_lecturers:  # whose subject, and so whose words, we do not know
        check_labels(claim, quantity, kind.is_limit)
        check_asides([remark for remark in remarks if not is_reason(remark)], quantity)
    beside = "; ".join([*reasons, *remarks])
    if not beside:
        return value
    if len(beside) > 2 * limits.SENTENCE_CHARACTERS:
        raise Unreadable("too-long", limit=limits.SENTENCE_CHARACTERS)
    labels = labels_of(claim)
    label = labels[0].removeprefix("the ").removeprefix("The ") if labels else ""
    for relation, bound in bounds(beside, quantity, label):
        if not (isinstance(value, int) and _RELATIONS[relation](value, bound)):
            raise Unreadable("contradicted", text=f"{relation} {bound}")
    return _agreeing(kind, value, restatements(beside, quantity, label))


def _agreeing(kind: Kind[T], value: T, restated: list[str]) -> T:
    if len(restated) > _RESTATEMENTS:
        raise Unreadable("too-much-work")
    for text in restated:
        try:
            agrees = kind.read(text) == value
        except Unreadable:
            agrees = not re.match(r"[(\[{]*\d", text)  # a description, such as "the least weight"
        if not agrees:
            raise Unreadable("contradicted", text=excerpt(text))
    return value
