r"""The tree as HTML with `\(…\)` LaTeX, for another system's page, which loads MathJax.

Such a page has none of our style sheets, and it gives meanings of its own to some characters.
"""

import re
from base64 import b64encode
from html import escape

from codexam_renderer import tree
from codexam_renderer.figures import Figure
from codexam_renderer.figures.svg import Svg
from codexam_renderer.maths import Formula
from codexam_renderer.maths.parser import WORDS
from codexam_renderer.writers.html import HtmlWriter, alt_text
from codexam_renderer.writers.source import tidy

_TOKEN = re.compile(
    rf"{WORDS}|\\\\(?:\[[-\d. ]+[a-z]{{2}}\])?|\\(?:sqrt|x(?:left|right)arrow) ?\[[^\]]*\]"
    r"|\\allowbreak(?![a-zA-Z]) ?|\\[a-zA-Z]+|\\.| [-+=] |, |."
)
_RESPELT = {"[": r"\lbrack ", "]": r"\rbrack ", r"\(": "(", r"\)": ")", r"\[": "", r"\]": ""}
_DEPTH = {"{": 1, r"\begin": 1, r"\left": 1, "}": -1, r"\end": -1, r"\right": -1}
_JOINTS = {" + ": " +{}", " - ": " -{}", " = ": " ={}", ", ": r",\,", "": ""}
_REACHES_ON = re.compile(r"\\(?:over|choose|atop|color|\w+style|rm|bf|it|tt|sf|cal)(?![a-zA-Z])")
# MathJax would make links and styles of these; without the backslash they are just letters.
_ACTIVE = frozenset(rf"\{n}" for n in ("href", "style", "class", "cssId", "require", "unicode"))
_TEXT_ESCAPE = re.compile(r"\\([&%#_ ])")
_DELIMITER = re.compile(r"\$|\\(?=[()\[\]]|begin|ref|eqref)")
_GAP_OR_TAG = re.compile(r"\{(?=[{#]|\d*:)")  # Moodle's {1:SA:…} and {#1}, and anyone's {{…}}
_EMOTICON = re.compile(r"\((?=[hny ]\))")  # Moodle draws part (h) as a heart
_PIECE = 50  # characters of LaTeX after which a formula may break
_RESULT = "border-left:3px solid #888;padding-left:.8em;margin:.6em 0"


class MathJaxWriter(HtmlWriter):
    def text(self, text: str) -> str:
        # MathJax looks for a delimiter within one text node only.
        inert = _DELIMITER.sub(r"<span>\g<0></span>", escape(tidy(text), quote=False))
        return _EMOTICON.sub("&#40;", inert).replace("{", "&#123;")

    def maths(self, formula: Formula) -> str:
        return _formula(formula.tex, "")

    def display(self, formula: Formula) -> str:
        r"""Canvas loads MathJax for `\(`, but not for `\[`."""
        maths = _formula(formula.tex, r"\displaystyle ")
        return f'<p style="text-align:center;overflow:auto">{maths}</p>'

    def figure(self, figure: Figure) -> str:
        """As an image: a page that strips inline SVG would keep its labels, in a heap."""
        data = b64encode(Svg().picture(figure).encode()).decode()
        words = alt_text(figure.description)
        source = f"data:image/svg+xml;base64,{data}"
        return f'<p style="overflow:auto"><img alt="{words}" src="{source}"></p>'

    def heading(self, node: tree.Heading) -> str:
        return f"<p><strong>{self.inlines(node.content)}</strong></p>"

    def result(self, node: tree.Result) -> str:
        return f'<div style="{_RESULT}">{self.blocks(node.blocks)}</div>'

    def table(self, node: tree.Tabular) -> str:
        """With few attributes, since Canvas limits the length of a question."""

        def row(cells: tuple[tree.Inlines, ...], tag: str) -> str:
            sides = ("" if s == "center" else f' style="text-align:{s}"' for s in node.alignments)
            pairs = zip(sides, cells, strict=False)
            return f"<tr>{''.join(f'<{tag}{s}>{self.inlines(c)}</{tag}>' for s, c in pairs)}</tr>"

        head = f"<thead>{row(node.header, 'th')}</thead>" if node.header else ""
        body = "".join(row(cells, "td") for cells in node.rows)
        return (
            '<div style="overflow:auto;margin:.6em 0"><table border="1" cellpadding="4" '
            f'style="border-collapse:collapse;text-align:center">{head}<tbody>{body}</tbody>'
            "</table></div>"
        )


def _formula(tex: str, style: str) -> str:
    pieces = (_GAP_OR_TAG.sub("{ ", escape(piece, quote=False)) for piece in _pieces(tidy(tex)))
    return "<wbr>".join(rf"\({style}{_EMOTICON.sub('&#40;', piece)}\)" for piece in pieces)


def _pieces(tex: str) -> list[str]:
    """MathJax before version 4 breaks no inline formula, so a long one becomes several."""
    pieces, depth, may_break = [""], 0, not _REACHES_ON.search(tex)
    for found in _TOKEN.finditer(tex):
        token = _respelt(found)
        depth += _DEPTH.get(token, 0)
        if token in _JOINTS and may_break and not depth and len(pieces[-1]) > _PIECE:
            pieces[-1] += _JOINTS[token]
            pieces.append("")
        else:
            pieces[-1] += token or " "
    return [piece for piece in pieces if piece.strip()]


def _respelt(found: re.Match[str]) -> str:
    token = found[0]
    if found[1]:  # MathJax prints the backslashes in \text as they stand
        return token if "operator" in found[1] else _TEXT_ESCAPE.sub(r"\1", token)
    if token.startswith("\\\\"):
        return "\\\\ "  # Moodle would see a delimiter in \\( or \\[2pt]
    if token.startswith(r"\allowbreak"):  # unknown to MathJax 2
        return ""
    # Canvas's editor takes any [x] for a blank.
    return f" {token[1:]}" if token in _ACTIVE else _RESPELT.get(token, token)
