"""Rewrites a proof's formulas in the paper's letters."""

import re
from collections.abc import Mapping
from functools import lru_cache

from codexam_solver.notation import Conventions
from codexam_solver.notation.writer import Latex
from codexam_solver.proofs.proof import Proof

_FORMULA = re.compile(r"(?<!\\)(\$\$?)(?:[^$\\]|\\.)+\1", re.DOTALL)
# The letters of a word, as in \mathrm{GF} or \begin{array}{cc}, name nothing.
_TOKEN = re.compile(
    r"\\(?:text\w*|math(?:rm|sf|bb|tt)|operatorname|begin\{array\}|begin|end)\s*\{[^{}]*\}"
    r"|\\[A-Za-z]+|\\.|[A-Za-z]"
)
_SPARE_GREEK = [rf"\{name}" for name in ("gamma", "theta", "eta", "mu", "xi", "zeta", "rho", "tau")]
_SPARE_LATIN = "hpsbyzwuvtjlefaEKLNQTUWYZABJ"


@lru_cache(maxsize=256)
def in_letters_of(proof: Proof, conventions: Conventions) -> Proof:
    """Whatever else the proof calls by one of the paper's two letters gets a free letter."""
    if not proof.follow_letters:
        return proof
    tex = Latex(conventions)
    names = {"x": tex.variable, r"\alpha": tex.primitive}
    formulas = (found[0] for text in proof.texts() for found in _FORMULA.finditer(text))
    used = {token for formula in formulas for token in _TOKEN.findall(formula)}
    for letter in (tex.variable, tex.primitive):
        if letter in used and letter not in names:
            names[letter] = _spare(letter, used | set(names.values()))
    return proof.reworded(lambda text: _FORMULA.sub(lambda f: _renamed(f[0], names), text))


def _spare(letter: str, taken: set[str]) -> str:
    """Of the same alphabet and case, if one is left."""
    free = [spare for spare in (*_SPARE_GREEK, *_SPARE_LATIN) if spare not in taken]
    alike = (s for s in free if (len(s) > 1, s.isupper()) == (len(letter) > 1, letter.isupper()))
    return next(alike, free[0] if free else rf"\hat{{{letter}}}")


def _renamed(formula: str, names: Mapping[str, str]) -> str:
    def rename(found: re.Match[str]) -> str:
        old, new = found[0], names.get(found[0], found[0])
        # A space keeps a command from running into the letter after it.
        before = len(old) > len(new) == 1 and formula[found.start() - 1].isalpha()
        after = new != old and len(new) > 1 and formula[found.end()].isalpha()
        return " " * before + new + " " * after

    return _TOKEN.sub(rename, formula)
