"""A student's written answer as HTML: its formulas typeset, and all else as it was typed.

It is no Markdown, in which a `*` or a `#` would vanish.
"""

import re
from html import escape

from codexam_renderer.maths import fault, formula
from codexam_renderer.writers.mathml import mathml

_LONGEST = 600  # characters of one formula
_FORMULA = re.compile(
    rf"""
    \\\[ (?P<display>.{{1,{_LONGEST}}}?) \\\]
    | \$\$ (?P<dollars>[^$]{{1,{_LONGEST}}}) \$\$
    | \\\( (?P<brackets>.{{1,{_LONGEST}}}?) \\\)
    | \$ (?P<inline>[^$\n]{{1,{_LONGEST}}}) \$ (?!\d)
    | \\[\\$]
    """,
    re.VERBOSE | re.DOTALL,
)
# These could hide a part of the answer from its marker, or lay one part over another.
_HIDING = re.compile(
    r"\\(\w*(phantom|lap|kern|skip|space|color|rule|box|size)|smash|raise|lower|move\w*"
    r"|href|url|style|class|cssId|label|tag)(?![a-zA-Z])"
)


def has_formula(text: str) -> bool:
    return any(found.lastgroup for found in _FORMULA.finditer(text))


def prose_html(text: str) -> str:
    """For an element that keeps white space."""
    pieces, end = [], 0
    for found in _FORMULA.finditer(text):
        pieces += [escape(text[end : found.start()]), _typeset(found) or escape(found[0])]
        end = found.end()
    return "".join([*pieces, escape(text[end:])])


def _typeset(found: re.Match[str]) -> str | None:
    if found.lastgroup is None:
        return None
    source = found[found.lastgroup]
    if fault(source) or _HIDING.search(source):
        return None
    try:
        tex = formula(source).tex
    except RecursionError:
        return None
    return mathml(tex, found.lastgroup in ("display", "dollars")) if tex else None
