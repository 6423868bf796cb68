"""LaTeX formulas as MathML, in pieces that a browser can break a line between."""

import html
import re
from functools import lru_cache
from itertools import pairwise
from xml.etree.ElementTree import Element

_MATRIX = re.compile(
    r"\\left\(\\begin\{array\}\{([c|]+)\}(.*?)\\end\{array\}\\right\)"
    r"|\\begin\{pmatrix\}(.*?)\\end\{pmatrix\}"
)
_TOKEN = re.compile(r"\\begin|\\end|\\left\b|\\right\b|\\allowbreak ?|\\.|[{}]| [-+=] |, |\)(?=\()")
_NESTED = re.compile(r"\\(?:begin|left|allowbreak|[ ,{}])|\{[^{}]*[{ ]|\)\(")
_JOINT = re.compile(r"( [-+=] |, )")
_DIGITS = re.compile(r"([(]?|\d+ \\cdot )\\mathtt\{(\d+)\}((?:\\,|[.,)])*)")
_FACTOR = re.compile(
    r"(?:\\(?:alpha|beta|cdot)\b|\\mathtt\{\d+\}|[A-Za-z()/]|\d+)(?:\^\{-?\d+\})? ?"
)
_OPERATORS = {" + ": "+", " - ": "−", " = ": "="}
_BEFORE_A_SIGN = frozenset("([{⟨,;·×=≠≡≈<>≤≥")
_DEPTH = {"{": 1, r"\begin": 1, r"\left": 1, "}": -1, r"\end": -1, r"\right": -1}
# Not `href`, `style` or `class`, which LaTeX commands can set.
_ATTRIBUTES = re.compile(
    "accent|columnalign|displaystyle|fence|form|linethickness|[lr]space|mathvariant|m(?:ax|in)size"
    "|movablelimits|separator|stretchy|width"
)
_SHORT = 40  # characters of LaTeX that are kept on one line


@lru_cache(maxsize=1 << 8)
def mathml(tex: str, display: bool = False) -> str:
    """Browsers do not break a <math> element, so a long formula becomes several."""
    pieces = [_term(term) + _joint(joint) for term, joint in _terms(tex)]
    opening = '<math displaystyle="true">' if display else "<math>"
    between = "" if len(tex) <= _SHORT else f"</math><wbr>{opening}"
    return f"{opening}{between.join(pieces)}</math>"


def _terms(tex: str) -> list[tuple[str, str]]:
    """Cut outside all groups; each term with the sign that follows it."""
    if not _NESTED.search(tex):
        parts = _JOINT.split(tex)
        return list(zip(parts[::2], [*parts[1::2], ""], strict=True))
    found, depth, start = [], 0, 0
    for token in _TOKEN.finditer(tex):
        text = token[0]
        depth += _DEPTH.get(text, 0)
        if depth == 0 and (text[0] in " ,)" or text.startswith(r"\allowbreak")):
            found.append((tex[start : token.end() if text == ")" else token.start()], text))
            start = token.end()
    return [*found, (tex[start:], "")]


def _joint(text: str) -> str:
    if text in _OPERATORS:
        return f'<mo form="infix">{_OPERATORS[text]}</mo>'
    return '<mo form="infix">,</mo>' if text == ", " else ""


@lru_cache(maxsize=1 << 12)
def _term(tex: str) -> str:
    if found := _MATRIX.search(tex):
        table = _matrix(found[1] or "", found[2] or found[3] or "")
        return _term(tex[: found.start()]) + table + _term(tex[found.end() :])
    if not tex.strip():
        return ""
    if tex.isdigit():
        return f"<mn>{tex}</mn>"
    if run := _DIGITS.fullmatch(tex):  # words are many, and seldom the same twice
        return f'{_term(run[1])}<mn mathvariant="monospace">{run[2]}</mn>{_term(run[3])}'
    factors = _FACTOR.findall(tex)
    if factors[1:] and "".join(factors) == tex:  # they recur far more often than their products
        return "".join([_term(factor.strip()) for factor in factors])
    from latex2mathml.converter import convert_to_element

    try:
        return "".join(map(_serialised, convert_to_element(tex.replace(r"\allowbreak", ""))))
    except Exception:  # the library has no base class for its errors
        return f"<mtext>{html.escape(tex)}</mtext>"


def _matrix(columns: str, body: str) -> str:
    """Its brackets are drawn by the style sheet, as stretching them needs a maths font."""
    bar = columns.find("|")
    rows = (
        "".join(
            ('<mtd class="bar">' if j == bar else "<mtd>") + f"{_term(cell.strip())}</mtd>"
            for j, cell in enumerate(row.split("&"))
        )
        for row in body.split("\\\\")
    )
    return f'<mtable class="matrix"><mtr>{"</mtr><mtr>".join(rows)}</mtr></mtable>'


def _serialised(node: Element) -> str:
    """The library's own serialiser lets the text of \\text{…} through as markup."""
    _mark_signs(node)
    kept = (item for item in node.attrib.items() if _ATTRIBUTES.fullmatch(item[0]))
    attributes = "".join(f' {name}="{html.escape(value)}"' for name, value in kept)
    inner = html.escape(_text(node)) + "".join(map(_serialised, node))
    if node.tag == "mrow" and len(node) == 1:
        return inner
    return f"<{node.tag}{attributes}>{inner}</{node.tag}>"


def _mark_signs(row: Element) -> None:
    """A browser spaces a minus as a subtraction unless it is the first in its row."""
    for before, node in pairwise(row):
        if _text(node) in ("−", "+") and _text(before) in _BEFORE_A_SIGN:
            node.set("form", "prefix")


def _text(node: Element) -> str:
    return html.unescape(node.text or "")
