"""The words round an answer: "it corrects 2 errors, because d = 5".

Only what cannot change the answer is dropped. All else stays, and makes the answer unreadable.
"""

import re

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.letters import GREEK, NUMBER_WORDS
from codexam_solver.notation.vocabulary import is_harmless
from codexam_solver.patterns import lazily

DOUBT = lazily(
    r"\b(?:or(?! (?:more|fewer|less|equal))|either|maybe|perhaps|possibly|probably|might|guess|"
    r"unsure|not sure|if|unless|actually|wait|rather|instead|alternatively|wrong|incorrect|"
    r"i mean|no idea|dunno|idk|not certain|(?:don'?t|not) (?:know|remember|understand)|"
    r"ignore|disregard|cross(?:ed)? (?:\w+ )?out|scratch|struck|cancel (?:that|this)|withdraw\w*|"
    r"retract\w*|oops|typo|mistake|really|on reflection|second thoughts?|never ?mind|kidding)\b|\?",
    re.IGNORECASE,
)
_VAGUE = lazily(
    r"\b(?:or|not|never|except|least|most|than|about|around|roughly|approx\w*|almost|"
    r"cannot|impossible)\b|n't|\w-free\b",
    re.I,
)
_NUMBER = "|".join(NUMBER_WORDS)
_FILLER = (
    r"(?:(?:the|this|it|its|my|our|we|there|is|are|has|have|get|can|be|of|at|in|to|so|hence|"
    r"therefore|thus|answer|result|final|exactly|code|minimum|minimal|min|hamming|distance|"
    r"codes|cyclic|irreducible|free|covering|radius|remainder|crc|probability|number|"
    r"dimension|length|rate|size|ball|sphere|gcd|generator|parity|check|matrix|polynomial|locator|"
    r"evaluator|pattern|sent|transmitted|nearest|consecutive|long|total|order|pos|rows|"
    r"(?:error|erasure|bit|symbol|burst|(?:code)?word|vector|element|permutation|position|location|"
    r"flipped|syndrome|value|magnitude|factor|coset|leader|message)s?|(?<=ed )as|"
    r"(?:correct|detect|decod|occur)(?:s|e[sd]?|red|ing)?)"
    r"\b|(?:up to|at most)(?= \w+ (?:\w+ )?(?:error|bit)))"
)
_LEAD = lazily(
    rf"(?:{_FILLER}(?: ?:\s?|[\s,] ?|-(?!free)(?=[a-z]{{3}}))){{1,12}}(?=[\w(\[{{|-])", re.I
)
_UNITS = lazily(rf"([\d)}}]|\b(?:{_NUMBER}))(?:[ -]{_FILLER}){{1,8}}(?:\(s\))?$", re.IGNORECASE)
_RING = r"(?:GF|F|Z)[\w(){}\[\]^ ]{1,16}"
_FIELD = lazily(rf",?\s(\()?(?:over|in) (?:{_RING}|C)(?(1)\))$")
_SETTING = lazily(
    rf"(?i:(?:working|calculating) )?(?:(?i:over|in) {_RING}|(?i:mod(?:ulo)?) (\d{{1,5}}))[,:]\s"
)
_WHY = r"(?:because|since|as(?= (?:the|it|there|no|all|any|every|each|\S{1,8} ?[=<>])))\b"
_HOW = r"(?:(?:by|using|via) [A-Za-z]{3}|where (?:a|α|alpha)\b)"
_REASON = lazily(rf"(?:[,;.:]| -)?\s(?={_WHY}|{_HOW})(.*)", re.IGNORECASE)
_WHICH = lazily(r",? which is ([^,;\n]{1,80})$")
_ASIDE = lazily(r"\s\(((?:[^()]|\([^()]{0,80}\)){2,300})\)")
_GOES_ON = lazily(
    r"\b(?:so|hence|thus|therefore|but)\b|[,;] ?\w{1,2}[({]?\d[)}]? ?=|"
    r"[,;.] ?(?:no|not|false)(?:[,.:;!]|$)|\b(?:however|although|though|yet|whereas)\b|"
    r"[.!] (?:no\b|\D*\d)|\n\d+$|decod\w+ fail",
    re.I,
)
_REINTERPRETS = lazily(
    r"revers|backward|transpos|scending|first|last|[ml]sb|index|count|based|left|right|column|"
    r"square|plus|minus|times|twice|thrice|double(?![- ]err)|cubed|repeat(?!ed roots)|"
    r"^shifted|^flipped|with .*flipped|^in error|^(?:a |the )?bound$|^(?:for|of) the dual|"
    r"^(?:erased|error)$|\b(?:original|initial) answer|"
    r"multiplicit|inver|negat|\b(?:mod|also|and|fail)",
    re.IGNORECASE,
)
_DETAIL = lazily(
    rf"(?:weight|degree|length|position|bit|rank|column|row|distance)s? (?:= ?)?\d+|"
    rf"\b(?:\d+|{_NUMBER}) errors?(?: corrected)?|" + "|".join(GREEK),
    re.IGNORECASE,
)
_WORD = lazily(r"[A-Za-z]{3,}|\b[Nn][Oo]\b(?! errors)")
_HAS_WORD = lazily(r"[A-Za-z]{2}")


def split_remarks(text: str) -> tuple[str, list[str]]:
    """The text without its asides and reasons, and those."""
    remarks = []

    def taken(found: re.Match[str]) -> str:
        is_name = found.re.pattern == _WHICH.pattern and re.fullmatch(r"\w\(\w\)", found[1])
        if not (is_name or _is_remark(found[1])):
            return found[0]
        remarks.append(found[1])
        return ""

    if len(text) < limits.EXPRESSION_CHARACTERS and _HAS_WORD.search(text):
        for pattern in (_ASIDE, _REASON, _WHICH):
            text = pattern.sub(taken, text)
    return text, remarks


def is_reason(remark: str) -> bool:
    return bool(re.match(f"{_WHY}|{_HOW}", remark, re.IGNORECASE))


def without_setting(text: str) -> str:
    """A modulus that opens the answer moves to its end, where the reader checks it."""
    if not (found := _SETTING.match(text)):
        return text
    rest = text[found.end() :]
    return f"{rest} (mod {found[1]})" if found[1] else rest


def without_remarks(text: str) -> str:
    if not _HAS_WORD.search(text):
        return text
    text = split_remarks(text)[0]
    if lead := _LEAD.match(text):
        text = text[lead.end() :]
    tail = max(len(text) - 100, 0)
    return text[:tail] + _UNITS.sub(r"\1", _FIELD.sub("", text[tail:]))


def refuse_hedges(text: str) -> None:
    """For text of which a part is passed over unread, such as a label."""
    if _HAS_WORD.search(text) and (found := DOUBT.search(text) or _VAGUE.search(text)):
        raise Unreadable("hedged", text=structure.excerpt(text[max(found.start() - 10, 0) :]))


def _is_remark(text: str) -> bool:
    if len(text) > limits.SENTENCE_CHARACTERS or DOUBT.search(text) or _GOES_ON.search(text):
        return False
    if re.match(_WHY, text, re.IGNORECASE):
        return True
    if re.match(_HOW, text, re.IGNORECASE):
        return not _REINTERPRETS.search(text)
    words = _DETAIL.sub(lambda found: "" if found[0].isalpha() else "value", text)
    if _REINTERPRETS.search(words) or not all(map(is_harmless, _WORD.findall(words))):
        return False
    has_value = re.search(rf"[\d+^=*/<>]|\b(?:{_NUMBER})\b", words, re.IGNORECASE)
    return bool(re.search("[A-Za-z]{3}|GV", words)) and not (has_value or _VAGUE.search(words))
