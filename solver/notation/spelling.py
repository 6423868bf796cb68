"""Turns Unicode and LaTeX spellings into the one plain spelling that the grammar reads."""

import re
import unicodedata

from solver import limits
from solver.faults import Unreadable
from solver.notation.letters import GREEK

_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵀᵗ]+")
_LOWERED = re.compile("[₀-₉]+")
_SAME = {
    "-": "−–—‐‑‒―﹣",
    "*": "·×⋅∙•∗✕⨯",
    "/": "÷⁄∕",
    "+": "⊕",
    "^": "ˆ∧",
    "'": "‘’′`´",
    '"': "“”„",
    "=": "≡",
    "<=": "≤⩽≦",
    ">=": "≥⩾≧",
    "!=": "≠",
    "->": "→↦⟶⟼⇒↔➔➝",
    "[": "⎡⎢⎣⎛⎜⎝",
    "]": "⎤⎥⎦⎞⎟⎠",
    "(": "⟨",
    ")": "⟩",
    "floor(": "⌊",
    "|": "│∣¦",
    ",": "、",
    "{}": "∅",
    "a": "аɑ",  # Cyrillic and phonetic look-alikes
    "x": "х",
    "X": "Х",
    "α": "⍺∝\uf061",  # the last is where Word's Symbol font keeps it
    "β": "ß\uf062",
    "ω": "\uf077",
    " ": "\t\v\f",
    "\n": "\r\u2028\u2029\x85",
    "": "$\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\u2062\u2063\ufeff",
}
_CHARACTERS = {ord(odd): plain for plain, odds in _SAME.items() for odd in odds} | {ord("⌋"): ")"}

_COMMANDS = {
    "*": "cdot times ast star",
    "/": "div",
    "+": "oplus",
    "=": "equiv",
    "<=": "le leq leqslant",
    ">=": "ge geq geqslant",
    "!=": "ne neq",
    "->": "to rightarrow mapsto longrightarrow longmapsto Rightarrow leftrightarrow",
    " ": "quad qquad enspace hline displaystyle textstyle allowbreak",
    "": "left right big Big bigl bigr Bigl Bigr bigg biggl biggr",
    "{": "lbrace",
    "}": "rbrace",
    "(": "langle",
    ")": "rangle rfloor",
    "floor(": "lfloor",
    "|": "mid vert",
    "{}": "emptyset varnothing",
    "T": "top intercal",
    "⊥": "perp bot",
    "ε": "varepsilon",
    "φ": "varphi",
    "l": "ell",
    "min": "min",
    "gcd": "gcd",
    "deg": "deg",
    " mod ": "mod bmod pmod",
}
_PLAIN = (
    {name: plain for plain, names in _COMMANDS.items() for name in names.split()}
    | GREEK
    | {name.title(): letter.upper() for name, letter in GREEK.items()}
)
_GROUP = r"\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\w)"
_DRESSING = re.compile(
    r"\\(?:text(?:bf|it|rm|tt)?|math(?:rm|bf|it|tt|sf|cal|bb)|operatorname|boldsymbol|bm|boxed|"
    r"vec|hat|tilde|bar|underline|mbox)(?![A-Za-z])" + _GROUP
)
_TWO_ARGUMENTS = re.compile(r"\\[dt]?(frac|binom)" + _GROUP + _GROUP)
_LATEX = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"\\\\(?:\[\d\w*\])?", ";"),
        (r"\\(?:left|right)\.", ""),
        (r"\\begin\{array\}\s*\{[^{}]*\}|\\begin\{\w*matrix\*?\}", "["),
        (r";?\s*\\end\{(?:array|\w*matrix\*?)\}", "]"),
        (r"\\[()\[\]!]", ""),
        (r"\\[,;: ]|~", " "),
        (r"\\([{}])", r"\1"),
        (r"\{(\d+)\s*\\choose\s*(\d+)\}", r"C(\1,\2)"),
    ]
]
_DAMAGE = re.compile(r"#(?:NAME\?|VALUE!|REF!|NUM!|DIV/0!|N/A|ERROR!)|\d(?:[.,]\d+)?E\+\d+", re.I)


def plain_spelling(text: str) -> str:
    if len(text) > limits.ANSWER_CHARACTERS:
        raise Unreadable("too-long", limit=limits.ANSWER_CHARACTERS)
    if _DAMAGE.fullmatch(text.strip()):
        raise Unreadable("spreadsheet-damage")
    if not text.isascii():
        # NFKC would flatten x² to x2, so scripts go first.
        text = _RAISED.sub(lambda run: f"^({run[0]})", text)
        text = _LOWERED.sub(lambda run: f"_{run[0]}", text)
        text = unicodedata.normalize("NFKC", text.translate(_CHARACTERS))
    text = re.sub(r"[^\S\n]+", " ", text.translate(_CHARACTERS))
    text = re.sub(r"\s{2,}", lambda run: "\n" if "\n" in run[0] else " ", text)
    _check_nesting(text)
    if "\\" in text:
        text = _without_latex(text)
    # A spreadsheet's leading quote or equals sign, and a sentence's full stop.
    return text.strip().strip('"').lstrip("'=").rstrip(".,; \n").strip()


def _without_latex(text: str) -> str:
    for pattern, plain in _LATEX:
        text = pattern.sub(plain, text)
    for _ in range(4):  # commands inside commands
        text = _DRESSING.sub(lambda found: _bare(found[1]), text)
        text = _TWO_ARGUMENTS.sub(_two_arguments, text)
    return re.sub(r"\\([A-Za-z]+)", lambda found: _PLAIN.get(found[1], found[0]), text)


def _bare(group: str) -> str:
    return group[1:-1] if group.startswith("{") else group


def _two_arguments(found: re.Match[str]) -> str:
    top, bottom = _bare(found[2]), _bare(found[3])
    return f"(({top})/({bottom}))" if found[1] == "frac" else f"C({top},{bottom})"


def _check_nesting(text: str) -> None:
    depth = 0
    for bracket in re.findall(r"[()\[\]{}]", text):
        depth = depth + 1 if bracket in "([{" else max(depth - 1, 0)
        if depth > limits.NESTING:
            raise Unreadable("too-deep", limit=limits.NESTING)
