"""The texts of a paper, and the formulas and numbers that they print."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from codexam_renderer.document import Document
from codexam_solver.variants.problem import Problem

_MATHS = re.compile(r"\$\$?([^$]+)\$\$?|`([^`]+)`")
_MATRIX = re.compile(r"\\begin\{(\w*matrix|array)\}.*?\\end\{\1\}", re.DOTALL)
_BETWEEN_FORMULAS = re.compile(r"=|\\q?quad|\\in\b|\\text\{[^}]*\}")
_TERM = r"(?:\d*[a-zA-Z](?:\^\d+)?|\d+)"
_IN_PROSE = re.compile(rf"\b(?:{_TERM}(?: ?[+-] ?{_TERM})+|\d{{4,}})\b")
_NO_AMOUNT = re.compile(
    r"[_^](\{[^}]*\}|\d)|GF\}?\(\d+\)|(?i:problem|question|theorem|chapter|section)\W+\d+|\]\(.*?\)"
)
_NUMBER = r"(\d+)(?!\w|[.,]\d| ?[-+*/^(\\])"
_TRIPLE = re.compile(r"\[(\w+), ?(\w+)(?:, ?(\w+))?\](?=\W*(?:\w+\W+){0,2}code|_)")
_IN_WORDS = {
    "n": "length",
    "k": "dimension",
    "d": "(?:minimum distance|(?<=has )distance)",
    "covering-radius": "covering radius",
}


@dataclass(frozen=True)
class Passage:
    problem: int | None  # its index; None for the cover
    part: str  # its label; empty for an introduction
    text: str  # all that is printed there
    lecturers: str  # what of that the lecturer wrote

    @property
    def name(self) -> str:
        if self.problem is None:
            return "the cover"
        if self.part:
            return f"the text of {self.problem + 1}{self.part}"
        return f"the introduction of problem {self.problem + 1}"


def passages_of(paper: Document, problems: Sequence[Problem], cover: str) -> Iterator[Passage]:
    yield Passage(None, "", cover, cover)
    for index, (printed, problem) in enumerate(zip(paper.problems, problems, strict=True)):
        title = problem.plan.title or ""
        own = f"{title}\n\n{problem.text or ''}"
        yield Passage(index, "", f"{title}\n\n{printed.statement}", own)
        for shown, part in zip(printed.parts, problem.parts, strict=True):
            yield Passage(index, part.label, shown.statement, part.text)


@lru_cache(maxsize=1024)
def formulas(text: str) -> tuple[str, ...]:
    """The sides of its equations, and the words and polynomials that stand in its prose."""
    found = _IN_PROSE.findall(_MATHS.sub(" ; ", text))
    for maths in _MATHS.finditer(text):
        found += _BETWEEN_FORMULAS.split(maths[1] or maths[2])
    bare = (formula.strip(" \n.,;") for formula in found)
    return tuple(dict.fromkeys(f for f in bare if len(f) > 3 and re.search(r"\d", f)))


def numbers(text: str) -> set[int]:
    """Without indices, exponents and the entries of matrices."""
    bare = _NO_AMOUNT.sub(" ", _MATRIX.sub(" ", text))
    return {int(found) for found in re.findall(r"(?<![\w.])\d{1,18}(?!\w|\.\d)", bare)}


def stated_numbers(text: str, name: str) -> set[int]:
    """What it says that a box of this name holds: "d = 3", "dimension 4", "a [7, 4] code"."""
    bare = re.sub(r"\\[,;! ]|\s+", " ", text.replace("$", " ; ")).replace("  ", " ")
    letter = rf"(?<![\w\\^])(?<![-+*/] )(?<![-+*/]){re.escape(name)}(?:\(C\)|_\{{?\\min\}}?)? ?= ?"
    words = _IN_WORDS.get(name, re.escape(name.replace("-", " ")))
    found = re.findall(letter + _NUMBER, bare)
    if len(words) > 1:
        found += re.findall(rf"(?i)\b{words}(?: of ; C ;)?(?: is| of)?[ ;]+{_NUMBER}", bare)
    if name in ("n", "k", "d"):
        found += [triple["nkd".index(name)] for triple in _TRIPLE.findall(bare)]
    return {int(each) for each in found if each.isdecimal() and len(each) < 19}
