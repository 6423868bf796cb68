"""A formula in the form that every writer starts from."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache

from codexam_renderer.maths.atoms import OPERATORS, Row, Symbol, span
from codexam_renderer.maths.parser import WORDS, parse
from codexam_renderer.symbols import SCRIPTS, SYMBOLS, script

_WIDEST_RUN = 26  # em; fits the narrowest line of running text
_BREAKS = frozenset(map(Symbol, [*OPERATORS, ",", r"\allowbreak", r"\quad", r"\qquad"]))
_ODD = re.compile(r"[%#$]|[^ -~]")
_LOOSE = re.compile(rf"{WORDS}|\\.|(?P<script>{SCRIPTS.pattern})|(?P<odd>{_ODD.pattern})")
_NUMBERED = re.compile(r"(\\(?:begin|end))\{(align|gather)\*?\}")
_LONG_WORD = re.compile(r"\\mathtt\{([0-9*?]{41,})\}")
_ERASED_WORD = re.compile(r"\\mathtt\{[^{}]*\*[^{}]*\}")
_LONG_NUMBER = re.compile(r"[0-9]{41,}")
_SHORT_GROUP = re.compile(r"\{[^{}]{0,4}\}")
_DIGIT_WORD = re.compile(r"\\mathtt\{[0-9]{5,16}\}")
_LONG_STRETCH = re.compile(r"(?:^|[-+=,])[^-+=,]{30}")
_GROWING = re.compile(r"\\(left|right|middle)(?![a-zA-Z])")
_FIXED = {"left": r"\bigl", "right": r"\bigr", "middle": r"\bigm"}


@dataclass(frozen=True)
class Formula:
    tex: str  # on one line, and ASCII outside \text

    @cached_property
    def atoms(self) -> Row:
        return parse(self.tex)

    @cached_property
    def width(self) -> float:
        return span(self.atoms)

    @cached_property
    def widest_run(self) -> float:
        """The width of the longest stretch in which no line can break."""
        widest = run = 0.0
        for atom in self.atoms:
            run += atom.width
            widest = max(widest, run)
            if atom in _BREAKS:
                run = 0.0
        return widest

    @cached_property
    def rigid(self) -> bool:
        """Whether it has to be scaled to fit, as breaking it over lines may not do."""
        if r"\begin" in self.tex:
            return True
        # Parsing is slow, and needless where short stretches show between ungrouped operators.
        flat = _SHORT_GROUP.sub("#", _DIGIT_WORD.sub("#" * 12, self.tex))
        if "{" not in flat and r"\left" not in flat and not _LONG_STRETCH.search(flat):
            return False
        return self.widest_run > _WIDEST_RUN


@lru_cache(maxsize=1 << 11)
def formula(source: str) -> Formula:
    tex = " ".join(unicodedata.normalize("NFC", source).split())
    if _ODD.search(tex):
        tex = _LOOSE.sub(_tighten, tex)
    if tex.endswith("\\") and not tex.endswith("\\\\"):
        tex += " "  # a control space whose space was trimmed
    tex = _NUMBERED.sub(r"\1{\2ed}", tex)
    if "\\\\" in tex and r"\begin" not in tex and r"\substack" not in tex:
        environment = "aligned" if "&" in tex else "gathered"
        tex = rf"\begin{{{environment}}}{tex}\end{{{environment}}}"
    tex = _LONG_WORD.sub(lambda word: _in_groups(word[1], r"\mathtt{%s}"), tex)
    tex = _ERASED_WORD.sub(lambda word: word[0].replace("*", "{*}"), tex)  # no operator's spacing
    tex = _LONG_NUMBER.sub(lambda number: _in_groups(number[0], "%s"), tex)
    result = Formula(tex)
    if r"\left" in tex and r"\begin" not in tex and result.rigid:
        # No line can break between \left and \right.
        opened = Formula(_GROWING.sub(lambda match: _FIXED[match[1]], tex))
        return result if opened.rigid else opened
    return result


def _tighten(match: re.Match[str]) -> str:
    if match["script"]:
        return script(match["script"])
    odd = match["odd"]
    if not odd:
        return match[0]
    if odd in "%#$":
        return "\\" + odd
    return SYMBOLS[odd] + " " if odd in SYMBOLS else rf"\text{{{odd}}}"


def _in_groups(digits: str, form: str) -> str:
    return r"\allowbreak ".join(form % digits[i : i + 10] for i in range(0, len(digits), 10))
