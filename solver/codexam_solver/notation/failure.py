"""Reads the statement that a word cannot be decoded."""

import re

from codexam_solver import limits
from codexam_solver.notation.remarks import DOUBT
from codexam_solver.patterns import lazily

_FAILURE = lazily(
    r"\b(?:fail(?:s|ed|ure)?|un(?:de)?c(?:odable|orrectable)|(?:in|non-?|not )(?:decodable|"
    r"correctable)|(?:can ?not|can'?t|could ?not|couldn't|unable to|impossible to|not possible to) "
    r"(?:be )?(?:uniquely |reliably )?(?:decoded?|correct(?:ed)?)|too many errors|"
    r"more than \w+ errors?|no (?:unique |valid )?(?:nearest |closest )?(?:code ?word|solution|"
    r"decoding possible|(?:coset )?leader)|re-?(?:transmi(?:t|ssion)|send)|gives? up|"
    r"decod(?:ing|er) (?:error|(?:is )?not possible)|not possible|impossible|does not exist|"
    r"not uniquely decodable|detected,? (?:but|and) not correct\w+|ambiguous|tied?)\b",
    re.IGNORECASE,
)
_OWN_FAILURE = lazily(  # the student's, and not the decoder's
    r"\bI (?:have |just )?(?:fail|g[ai]ve)|(?:did not|didn't|failed to) finish|"
    r"\b(?:(?:no|of|enough) time|forg[eo]t\w*|(?:I'm|I am|I got) stuck|sorry)\b",
    re.IGNORECASE,
)
_NEGATED = lazily(r"(?:\b(?:no|not|never|without)|n't) (?:\w+ )?$", re.IGNORECASE)
_VALUE = lazily(r"\d{3}|[+^]|\b\w[ ,;&]+\w\b|\b[ce] ?=")
_EXPLAINS = lazily(r"\b(?:no|not|only|irreducible|both|two|same|weight|degree)\b|n't", re.I)
_CLAUSE_END = lazily(
    r"[,.:;!()\n]| - |[-=]>|\b(?:because|since|as|so|hence|thus|therefore|due to|and|but|with)\b",
    re.IGNORECASE,
)
# All that a statement of failure may have beside its verb: who fails, and at what.
_SUBJECT = lazily(
    r"(?:[\s*'=-]|\b(?:the|an?|this|it|its|s|we|there|is|are|was|were|has|have|will|must|be|been|"
    r"to|for|of|in|by|at|here|answer|result|output|status|decod\w+|correct\w*|algorithm|method|"
    r"procedure|process|pgz|euclid\w*|berlekamp|massey|welch|peterson|chien|search|viterbi|"
    r"majority|vot\w+|bounded|distance|received|(?:code ?)?words?|vector|message|errors?|pattern|"
    r"[rycet]|occur\w+|detect\w+|declares?|reports?|returns?|ask|request|need\w*|required|please|"
    r"exists?|found|possible|present|unique\w*|within|radius|them|reliably|code|\d)\b)*+",
    re.IGNORECASE,
)
_SUCCESS = lazily(
    r"\bsucce|\bno errors?(?! (?:loc|pat|pos))\b|\bcan be (?:decod|correct)|\bworks\b|"
    r"\bis (?:decodable|correctable)|\bdecodes\b|[,.;] ?(?:no|not|false)(?:[,.:;!]|$)|"
    r"\((?:no|not|false)\)|"
    r"(?:code ?word|sent word|answer|message|\bc) ?(?:is|was|=|:) ?[(\[]?(?:\d|a\b|α)",
    re.IGNORECASE,
)


def says_failure(text: str) -> bool:
    """One clause says just that. The others may give a reason, but no value and no denial."""
    if len(text) > limits.SENTENCE_CHARACTERS or not (found := _FAILURE.search(text)):
        return False
    if DOUBT.search(text) or _OWN_FAILURE.search(text) or _SUCCESS.search(text):
        return False
    if any(_NEGATED.search(text[: each.start()]) for each in _FAILURE.finditer(text)):
        return False
    before, after = text[: found.start()], text[found.end() :]
    if any(_VALUE.search(part) and not _EXPLAINS.search(part) for part in (before, after)):
        return False
    return any(_is_statement(text, each) for each in _FAILURE.finditer(text))


def _is_statement(text: str, verb: re.Match[str]) -> bool:
    before = _CLAUSE_END.split(text[: verb.start()])[-1]
    after = _CLAUSE_END.split(text[verb.end() :])[0]
    return bool(_SUBJECT.fullmatch(before) and _SUBJECT.fullmatch(after))
