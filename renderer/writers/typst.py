"""The tree as Typst markup, in the functions that `layout/` defines."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, zip_longest

from renderer import tree
from renderer.arrangement import plan_table
from renderer.figures import Figure
from renderer.figures.typst import TypstDrawing
from renderer.maths import Formula
from renderer.maths.atoms import Row, Symbol, span
from renderer.writers.source import SourceWriter, breakable
from renderer.writers.typst_maths import convert, string

_SPECIAL = re.compile(r"""[\\#$*_`<>@\[\]~/=+\-'"]|(?<=[\d.])\.|^\.""")
_SHORT = 12  # em; a formula or a piece of one up to this width stays on one line
_ONE_LINE = 28  # em; a display up to this width surely fits
_DRAWING = "#drawing"
_GAPS = {
    Symbol(","): "#gap(1em/6)",
    Symbol(r"\allowbreak"): "#gap(0em)",
    Symbol(r"\quad"): "#gap(1em)",
    Symbol(r"\qquad"): "#gap(2em)",
}
_OPEN, _CLOSE, _COMMA = Symbol("("), Symbol(")"), Symbol(",")


def _pieces(atoms: Row) -> Iterator[tuple[Row, str]]:
    """Cut where Typst itself would not break a line, each piece with the gap that follows it."""
    start = 0
    for index, (atom, following) in enumerate(zip_longest(atoms, atoms[1:])):
        if atom in _GAPS:
            yield atoms[start : index + (atom == _COMMA)], _GAPS[atom]
        elif following is None or (atom, following) == (_CLOSE, _OPEN):
            yield atoms[start : index + 1], "#gap(0em)" if following else ""
        else:
            continue
        start = index + 1


@lru_cache(maxsize=1 << 12)
def _flowing(formula: Formula, form: str) -> str:
    """A formula as inline equations, between and within which lines can break."""
    pieces = _pieces(formula.atoms) if formula.width > _SHORT else [(formula.atoms, "")]
    source = ""
    for atoms, gap in pieces:
        if atoms:
            equation = form.format(convert(atoms))
            source += f"#box({equation});" if atoms[2:] and span(atoms) <= _SHORT else equation
        source += gap and gap + ";"
    return source


def _leads_to_figure(block: str, following: str) -> bool:
    return following.startswith(_DRAWING) and "\n" not in block


class TypstWriter(SourceWriter):
    def plain(self, text: str) -> str:
        return string(breakable(text))

    def join(self, blocks: list[str]) -> str:
        """A paragraph stays on the page of the figure that it leads to."""
        pairs = pairwise([*filter(None, blocks), ""])
        return "\n\n".join(
            f"#block(sticky: true)[{block}]" if _leads_to_figure(block, following) else block
            for block, following in pairs
        )

    def text(self, text: str) -> str:
        return _SPECIAL.sub(r"\\\g<0>", breakable(text))

    def code(self, text: str) -> str:
        return f"#raw({self.plain(text)});"

    def line_break(self) -> str:
        return "#linebreak();"

    def maths(self, formula: Formula) -> str:
        if formula.rigid:
            return f"#shrunk(${convert(formula.atoms)}$);"
        return _flowing(formula, "${}$")

    def emphasis(self, node: tree.Emphasis) -> str:
        return ("#strong[" if node.strong else "#emph[") + self.inlines(node.content) + "];"

    def paragraph(self, node: tree.Paragraph) -> str:
        return self.inlines(node.content)

    def heading(self, node: tree.Heading) -> str:
        return ("#step[" if node.step else "#topic[") + self.inlines(node.content) + "]"

    def display(self, formula: Formula) -> str:
        if formula.rigid:
            return f"#fitted($ {convert(formula.atoms)} $)"
        if formula.width <= _ONE_LINE:
            return f"#formula($ {convert(formula.atoms)} $)"
        return f"#long-formula[{_flowing(formula, '$display({})$')}]"

    def figure(self, figure: Figure) -> str:
        return f"{_DRAWING}({TypstDrawing(self.plain).picture(figure)})"

    def items(self, node: tree.Items) -> str:
        opening = "#list(" if node.start is None else f"#enum(start: {node.start},"
        return "\n".join([opening, *(f"[{self.blocks(item)}]," for item in node.items), ")"])

    def result(self, node: tree.Result) -> str:
        return f"#result[\n{self.blocks(node.blocks)}\n]"

    def table(self, node: tree.Table) -> str:
        if not node.header and not node.rows:
            return ""
        plan = plan_table(node)
        columns = "".join(f"{wrap}em, " if wrap else "auto, " for wrap in plan.wraps)
        lines = [
            f"#rows(({columns}), ({', '.join(node.alignments)},), gap: {plan.gap}em,",
            f"estimate: {plan.width:.0f}em, long: {str(plan.long).lower()},",
            f"header: ({self._row(node.header)}),",
        ]
        return "\n".join([*lines, *map(self._row, node.rows), ")"])

    def _row(self, cells: tuple[tree.Inlines, ...]) -> str:
        return " ".join(f"[{self.inlines(cell)}]," for cell in cells)
