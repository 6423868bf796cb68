"""Turns every spelling into the one plain spelling that the readers take."""

import re
import unicodedata
from functools import lru_cache

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.latex import without_latex
from codexam_solver.notation.programs import without_programs
from codexam_solver.notation.structure import check_nesting
from codexam_solver.notation.work import metered, spend
from codexam_solver.patterns import lazily

_SAME = {
    "-": "−–—‐‑‒―﹣⊖",
    "*": "·×⋅∙•∗✕⨯",
    "/": "÷⁄∕",
    "+": "⊕",
    "^": "ˆ∧",
    "'": "‘’′´",
    '"': "“”„",
    "=": "≡≔≝≜",
    "≈": "≃≅≐∼",
    "<=": "≤⩽≦",
    ">=": "≥⩾≧",
    "!=": "≠",
    "->": "→↦⟶⟼⇒⟹↔⟷➔➝\uf0e0",
    "[": "⎡⎢⎣⎛⎜⎝\uf8eb\uf8ec\uf8ed\uf8ee\uf8ef\uf8f0",
    "]": "⎤⎥⎦⎞⎟⎠\uf8f6\uf8f7\uf8f8\uf8f9\uf8fa\uf8fb",
    "(": "⟨〖",
    ")": "⟩〗⌋⌉",
    "floor(": "⌊",
    "ceil(": "⌈",
    "|": "│∣",
    "T": "⊤",
    " in ": "∈",
    " so ": "∴",
    ",": "、،",
    ".": "。",
    "{}": "∅Ø",
    "a": "аɑ",  # Cyrillic and phonetic look-alikes
    "x": "х",
    "X": "Х",
    "α": "⍺∝\uf061",  # the last is where Word's Symbol font keeps it
    "β": "ß\uf062",
    "ω": "\uf077",
    " ": "\t\v\f",
    "\n": "\r\u2028\u2029\x85",
    "": "$├┤▒✓✔\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\u2062\u2063\ufeff",
}
_CHARACTERS = {ord(odd): plain for plain, odds in _SAME.items() for odd in odds}
# NFKC would flatten x² to x2 and 1½ to 11/2, so these go first.
_FLATTENED = [
    (re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵀᵗⁿᵏ]+"), r"^(\g<0>)"),
    (re.compile("[₀-₉]+"), r"_\g<0>"),
    (re.compile("[¼-¾⅐-⅞]"), r" \g<0>"),
]
# Numbers, words, polynomials and matrices as codexam prints them, with its usual letters.
_TERM = r"(?:[0-9]*+[ax](?:\^[0-9]++)?|[0-9]++)"
_TERMS = rf"{_TERM}(?:(?: \+ |[,;]? ){_TERM})*+"
_AS_PRINTED = lazily(rf"{_TERMS}|\({_TERMS}\)")
_DAMAGE = lazily(r"#(?:NAME\?|VALUE!|REF!|NUM!|DIV/0!|N/A|ERROR!)|\d(?:[.,]\d+)?E\+\d+", re.I)
_QUOTED = lazily(r"""(?s)```\w*\n(.*)```|(['"`])((?:(?!\2).)*)\2""")
_CODE_SPAN = lazily(r"(?<!`)`([^`\n]{1,1000})`(?!`)")
_DRAWN_ROW = lazily(r"(?:(\w{1,3}) ?= ?)?([|\[][^=]*[|\]])(?: ?= ?(\w{1,3}))?")
_BULLET = lazily(r"(?m)^(?:(\d{1,3})[.)]|\(([1-9]\d?)\)|[-*]) (?=[^-+*=])")


@lru_cache(maxsize=256)
def plain_spelling(text: str) -> str:
    _check_length(text)
    if _AS_PRINTED.fullmatch(text):
        return text
    return metered(_plain, text)


def _plain(text: str) -> str:
    if _DAMAGE.fullmatch(text.strip()):
        raise Unreadable("spreadsheet-damage")
    text = _single_spaced(_without_unicode(text.replace("\r\n", "\n")))
    _check_length(text)  # one character can stand for many
    spend(2 * len(text))
    if "\\" in text or "{,}" in text:
        text = _single_spaced(without_latex(text.replace("\\matrix(", "■(")))
    if quoted := _QUOTED.fullmatch(text.removeprefix("=").rstrip(".")):
        text = (quoted[1] or quoted[3] or "").strip()
    text = _label_first(_CODE_SPAN.sub(r"\1", text))
    text = without_programs(text).replace(":=", "=").replace("¦", "|").replace("~", "≈")
    _check_length(text)
    check_nesting(text)
    # A spreadsheet's leading quote or equals sign, and a sentence's full stop.
    text = _without_bullets(text).lstrip("'=").rstrip(",; \n")
    return (text if text.endswith("..") else text.rstrip(".")).strip()


def _check_length(text: str) -> None:
    if len(text) > limits.ANSWER_CHARACTERS:
        raise Unreadable("too-long", limit=limits.ANSWER_CHARACTERS)


def _without_unicode(text: str) -> str:
    if text.isascii():
        return text if text.isprintable() and "$" not in text else text.translate(_CHARACTERS)
    for pattern, plain in _FLATTENED:
        text = pattern.sub(plain, text)
    # Normalising a pile of accents takes quadratic time.
    if re.search(r"[^\w\s!-~]{200}", text):
        raise Unreadable("too-much-work")
    text = unicodedata.normalize("NFKC", text.translate(_CHARACTERS))
    _check_length(text)
    digits = {ord(c): str(int(c)) for c in set(text) if c.isdecimal() and not c.isascii()}
    return text.translate(_CHARACTERS | digits if digits else _CHARACTERS)


def _single_spaced(text: str) -> str:
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))


def _label_first(text: str) -> str:
    """A matrix that is drawn in lines may have its name beside any of them."""
    if "=" not in text or not 0 < text.count("\n") < 100:
        return text
    rows = [row for line in text.split("\n") if (row := _DRAWN_ROW.fullmatch(line))]
    names = [name for row in rows for name in (row[1], row[3]) if name]
    if len(rows) <= text.count("\n") or len(names) != 1 or not names[0][0].isupper():
        return text
    return f"{names[0]} = " + "\n".join(row[2] for row in rows)


def _without_bullets(text: str) -> str:
    """Only if every line has one, and any numbers just count the lines."""
    if "\n" not in text:
        return text
    marks = ["".join(numbers) for numbers in _BULLET.findall(text)]
    counted = [str(number) for number in range(1, text.count("\n") + 2)]
    return _BULLET.sub("", text) if marks in (counted, [""] * len(counted)) else text
