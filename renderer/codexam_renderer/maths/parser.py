"""LaTeX maths to atoms. It takes any input: the engine is the one to report mistakes."""

import re
from dataclasses import replace
from functools import lru_cache

from codexam_renderer.maths.atoms import Atom, Command, Fenced, Grid, Row, Scripted, Symbol, Words

WORDS = (
    r"(\\(?:text(?:rm|bf|it|tt|sf|normal)?|mbox|operatorname\*?))\s*"
    r"\{((?:\\.|[^{}\\]|\{[^{}]*\})*)\}"
)
_WORDS = re.compile(WORDS)
_TOKEN = re.compile(
    rf"{WORDS}|\\(?:begin|end)\s*\{{[^{{}}]*\}}|\\\\(?:\[[-\d. ]+[a-z]{{2}}\])?"
    r"|\\[a-zA-Z]+|\\.|[0-9]+(?:\.[0-9]+)?|\S"
)
_UNARY = r"""
    \mathrm \mathtt \mathbf \mathsf \mathit \mathbb \mathcal \mathfrak \boldsymbol \hat \widehat
    \bar \tilde \widetilde \vec \dot \ddot \check \breve \acute \grave \overline \underline
    \overbrace \underbrace \overrightarrow \sqrt \pmod \boxed \phantom \hphantom \vphantom \substack
    \xrightarrow \xleftarrow \mathop \mathbin \mathrel \mathord \not \hspace
"""
_BINARY = r"\frac \dfrac \tfrac \binom \dbinom \tbinom \overset \underset \stackrel"
_ARITY = dict.fromkeys(_UNARY.split(), 1) | dict.fromkeys(_BINARY.split(), 2)
_SIZE = re.compile(r"\\[bB]igg?[lrm]?|\\middle")
_ENCLOSING = re.compile(r"\\left|\\begin|\[|\{[^{}]*[{ ]|\\frac[^{]")
_BETWEEN_TERMS = re.compile(r"(?<=[+=,]) (?![\^_'])")
_PRIME = Symbol(r"\prime")


def parse(tex: str) -> Row:
    if _ENCLOSING.search(tex):
        return _Parser(tex).row()
    # The terms of a sum or a list are parsed one by one, as they recur from formula to formula.
    return tuple(atom for term in _BETWEEN_TERMS.split(tex) for atom in _term(term))


@lru_cache(maxsize=1 << 12)
def _term(tex: str) -> Row:
    return _Parser(tex).row()


class _Parser:
    def __init__(self, tex: str) -> None:
        self._stack = [match[0] for match in _TOKEN.finditer(tex)][::-1]

    def _peek(self) -> str:
        return self._stack[-1] if self._stack else ""

    def _take(self) -> str:
        return self._stack.pop() if self._stack else ""

    def row(self, *ends: str) -> Row:
        """Atoms up to one of `ends`, which stays unread."""
        atoms = []
        while self._stack and not self._ends(ends):
            atoms.append(self._scripted())
        return tuple(atoms)

    def _ends(self, ends: tuple[str, ...]) -> bool:
        token = self._stack[-1]
        if token in ends:
            return True
        return "&" in ends and token.startswith(("\\\\", r"\end"))  # a cell ends with its row

    def _enclosed(self, end: str) -> Row:
        row = self.row(end)
        self._take()
        return row

    def _scripted(self) -> Atom:
        base = Command("", ((),)) if self._peek() in "^_'" else self._atom()
        while self._peek() in (r"\limits", r"\nolimits"):
            base = Command(self._take(), ((base,),))
        if self._peek() not in ("^", "_", "'"):
            return base
        atom = Scripted(base)
        while self._peek() in ("^", "_", "'"):
            mark = self._take()
            if mark == "_":
                atom = replace(atom, below=self._argument())
            else:
                above = (_PRIME,) if mark == "'" else self._argument()
                atom = replace(atom, above=atom.above + above)
        return atom

    def _argument(self) -> Row:
        token = self._take()
        if token == "{":
            return self._enclosed("}")
        if token[:1].isdigit() and token[1:]:  # x^23 raises the 2 alone
            self._stack += [token[1:], token[0]]
        elif token:
            self._stack.append(token)
        return (self._atom(),) if token else ()

    def _atom(self) -> Atom:
        token = self._take()
        if token == "{":
            return Command("", (self._enclosed("}"),))
        if token[0] != "\\":
            return Symbol(token)
        if token in _ARITY:
            option: Row = ()
            if token in (r"\sqrt", r"\xrightarrow", r"\xleftarrow") and self._peek() == "[":
                self._take()
                option = self._enclosed("]")
            return Command(token, tuple(self._argument() for _ in range(_ARITY[token])), option)
        if token == r"\left":
            return Fenced(self._take(), self._enclosed(r"\right"), self._take())
        if token.startswith(r"\begin") and "{" in token:
            return self._grid(token[token.index("{") + 1 : -1])
        if _SIZE.fullmatch(token):
            return Command(token.rstrip("lrm"), (self._argument(),))
        words = _WORDS.fullmatch(token)
        return Words(words[1], words[2]) if words else Symbol(token)

    def _grid(self, environment: str) -> Grid:
        columns, depth = "", 0
        while environment == "array" and self._stack and (depth or self._peek() == "{"):
            token = self._take()
            depth += (token == "{") - (token == "}")
            columns += token if depth == 1 and token in "lcr|" else ""
            if not depth:
                break
        rows: list[list[Row]] = [[]]
        rules = []
        while True:
            while self._peek() == r"\hline":
                self._take()
                rules.append(len(rows) - 1)
            rows[-1].append(self.row("&"))
            separator = self._take()
            if separator.startswith("\\\\"):
                rows.append([])
            elif separator != "&":
                break
        if len(rows) > 1 and rows[-1] == [()]:
            rows.pop()
        return Grid(environment, columns, tuple(map(tuple, rows)), tuple(rules))
