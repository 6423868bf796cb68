"""Reads yes and no."""

import re

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.remarks import DOUBT
from codexam_solver.patterns import lazily

_IT_IS = r"(?:(?:it|this|c|(?:the|this) code) is |it's |its |is )?"
_QUALITY = r"(?:an? )?(?:{0})(?: code)?"
_YES = rf"yes|yep|yeah|true|it is|{_IT_IS}(?:indeed )?{_QUALITY}"
_NO = rf"no|nope|(?:th(?:at|is) is )?false|{_IT_IS}(?:not|(?:not |non-? ?|im){_QUALITY})"
_INITIALS = {"y": True, "t": True, "n": False, "f": False}
_IN_GENERAL = lazily(
    r"^(?:an?|for|any|every|all|to be|being)\b|\b(?:needs?|requires?|would|codes|means|condition)\b"
)
# What amounts to the quality, in the words of its definition.
_CRITERION = lazily(r"\bclosed under|bound is (?:not )?(?:met|attained)|meets? the .*bound")
_NEGATION = lazily(r"\b(?:not?|never|neither|nor|fails?|far from|hardly)\b|n't|\bnon|\bimperf")
_BREAK = lazily(
    r"[,.:;!()\n]| - |->|=>|\b(?:because|since|as|but|and|so|hence|thus|therefore)\b|"
    r"(?:(?<=^yes)|(?<=^no)) (?=it|the |this |c is|not )"
)


def read_truth(text: str, adjective: str) -> bool:
    """With a reason before or after it. "Not perfect" answers "is it perfect?"."""
    if len(text) > limits.SENTENCE_CHARACTERS:
        raise Unreadable("too-long", limit=limits.SENTENCE_CHARACTERS)
    text = text.lower().replace("isn't", "is not").replace("cannot be", "is not")
    text = re.sub(rf"^(?:{adjective}|answer|ans)\?? ?[:=?]\s?", "", text)
    clauses = [clause.strip() for clause in _BREAK.split(text) if clause.strip()] or [""]
    said = [_verdict(clause, adjective) for clause in clauses]
    if not re.match(r"n - (?:[kr]\b|\w ?[-+=<>])", text):  # as in n - k + 1
        said[0] = _INITIALS.get(clauses[0], said[0])
    verdicts = set(said) - {None}
    verdicts |= {True} if re.search(r"\byes\b", text) else set()
    verdicts |= {_INITIALS[text[-1]]} if re.search(r"[,;.] ?[yn]$", text) else set()
    verdicts |= {_leaning(clause, adjective) for clause in clauses} - {None}
    in_doubt = DOUBT.search(re.sub(rf"\ba code is (?:{adjective}) if\b", "", text))
    if len(verdicts) != 1 or said[0] is said[-1] is None or in_doubt:
        raise Unreadable("not-yes-or-no")
    return bool(verdicts.pop())


def _leaning(clause: str, adjective: str) -> bool | None:
    """What any other clause that names the quality says of this code."""
    is_named = re.search(adjective, clause) or _CRITERION.search(clause)
    if not is_named or _IN_GENERAL.search(clause):
        return None
    return not _NEGATION.search(clause)


def _verdict(clause: str, adjective: str) -> bool | None:
    if re.fullmatch(_YES.format(adjective), clause):
        return True
    return False if re.fullmatch(_NO.format(adjective), clause) else None
