"""Plain text to LaTeX that prints it as typed, under pdflatex, lualatex and xelatex alike."""

import re
import unicodedata
from functools import lru_cache

from codexam_renderer.symbols import SCRIPT_CHARACTERS, SCRIPTS, SYMBOLS, script

_ESCAPES = {
    **{special: "\\" + special for special in "&%_#${}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless\/",  # LuaTeX joins << across an empty group
    ">": r"\textgreater\/",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "-": r"-\/",  # only before another, with which it would form a dash
    ",": r",\/",
    "ʻ": "‘",
    "ʼ": "’",
    "\N{HYPHEN}": "-",
    "\N{NON-BREAKING HYPHEN}": r"\mbox{-}",
    "\N{NO-BREAK SPACE}": "~",
    "\N{ZERO WIDTH SPACE}": r"\allowbreak{}",
}
# What both the T1 encoding and the OpenType Latin Modern fonts have ready.
_NATIVE = frozenset(
    {chr(code) for code in [*range(0x20, 0x7F), *range(0xA1, 0x17F)]} - set("\xadĦħĸĿŀŉŦŧ")
    | set("ȘșȚț–—‘’‚“”„‹›†‡•…‰€™")
) - set("µ¬±×÷¹²³")
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308", "`'^~=u.\"", strict=True)
) | dict(zip("\u030a\u030b\u030c\u0323\u0331", "rHvdb", strict=True))
_SPECIAL = re.compile(rf"({SCRIPTS.pattern})|[&%_#${{}}\\~^<>\"'`]|-(?=-)|,(?=,)|[^ -~]")
_NON_ASCII = re.compile(rf"({SCRIPTS.pattern})|[^ -~]")


@lru_cache(maxsize=1 << 13)
def escape(text: str) -> str:
    """A character that TeX lacks is passed on, for the engine to report."""
    return _SPECIAL.sub(_replace, text)


def spell_out(tex: str) -> str:
    """LaTeX text with only its characters beyond ASCII replaced."""
    return tex if tex.isascii() else _NON_ASCII.sub(_replace, tex)


def is_covered(character: str) -> bool:
    """Whether every TeX engine can print what `escape` makes of it."""
    tables = (_NATIVE, _ESCAPES, SYMBOLS, SCRIPT_CHARACTERS)
    return any(character in table for table in tables) or _composed(character) is not None


def _replace(match: re.Match[str]) -> str:
    found = match[0]
    if match[1]:
        return rf"\ensuremath{{{{}}{script(found)}}}"
    if found in _ESCAPES:
        return _ESCAPES[found]
    if found in _NATIVE:
        return found
    if found in SYMBOLS:
        return rf"\ensuremath{{{SYMBOLS[found]}}}"
    composed = _composed(found)
    return rf"\accented{{{found}}}{{{composed}}}" if composed else found


def _composed(letter: str) -> str | None:
    """A Latin letter as an accent on a native one: ễ is a tilde on ê."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    for index, mark in enumerate(marks):
        rest = unicodedata.normalize("NFC", base + "".join(marks[:index] + marks[index + 1 :]))
        in_order = index == len(marks) - 1 or mark == "\u0323"  # a dot below has its own place
        if in_order and mark in _ACCENTS and rest in _NATIVE and rest.isalpha():
            return rf"\{_ACCENTS[mark]}{{{rest}}}"
    return None
