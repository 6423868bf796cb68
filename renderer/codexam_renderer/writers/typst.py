"""The tree as Typst markup, in the functions that `layout/` defines."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, zip_longest
from math import ceil

from codexam_renderer import tree
from codexam_renderer.arrangement import plan_table
from codexam_renderer.figures import Figure
from codexam_renderer.figures.typst import TypstDrawing
from codexam_renderer.maths import Formula
from codexam_renderer.maths.atoms import Row, Symbol, span
from codexam_renderer.pictures import Picture
from codexam_renderer.writers.source import SourceWriter, breakable
from codexam_renderer.writers.typst_columns import column_width
from codexam_renderer.writers.typst_maths import convert, string

_SPECIAL = re.compile(r"""[\\#$*_`<>@\[\]~/=+\-'"]|(?<=[\d.])\.|^\.""")
_SHORT = 12  # em; a formula or a piece of one up to this width stays on one line
_ONE_LINE = 28  # em; a display up to this width surely fits
_DRAWING = "#drawing"
_IMAGE = "image("
_ATTACHED = (_DRAWING, "#formula", "#long-formula", "#fitted", "#rows", "#result")
_STICKY = ("#step", "#topic", "#leader")
_BREAKS = ("\n", "; ", "\\ ", "#linebreak", "frac(", "binom(", "limits(")
_MARKUP = re.compile(r"#box\(|attach\(|, [tb]: |[$\\]")  # which takes no room
_CALL = re.compile(r"([a-z]+)\(")
_LOW_CALLS = {"attach", "bold", "box", "gap", "mono", "sans", "upright"}  # as tall as a line
_LOW_ROW = "1.42em"
_LINES_IN_A_ROW = 1.2
_LOW_TABLE = re.compile(rf"^#rows\(.*\n.* rows: {_LOW_ROW},\n(?:.*\n)+?\)$", re.MULTILINE)
_FEW_ROWS = 20  # a formula with fewer surely fits the height of a page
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


def _leads_to(block: str, following: str) -> bool:
    is_paragraph = "\n" not in block and not block.startswith((*_ATTACHED, *_STICKY))
    return is_paragraph and following.startswith(_ATTACHED)


def _lines(source: str) -> int:
    """More lines than it will take. The layout measures only what may be too tall by this."""
    if _DRAWING in source or _IMAGE in source:
        return 1000
    rows = sum(table.count("\n") for table in _LOW_TABLE.findall(source))
    rest = _LOW_TABLE.sub("", source).replace("$);", "")  # the end of a box is no matrix row's
    breaks = sum(map(rest.count, _BREAKS))
    return 1 + len(_MARKUP.sub("", rest)) // 70 + breaks + ceil(_LINES_IN_A_ROW * rows)


class TypstWriter(SourceWriter):
    def plain(self, text: str) -> str:
        return string(breakable(text))

    def lines(self, markdown: str) -> int:
        return _lines(self.markdown(markdown))

    def join(self, blocks: list[str]) -> str:
        """A paragraph stays on the page of the formula, table or figure that it leads to."""
        cut = (piece for block in blocks for piece in block.rsplit("\n\n", 1) if piece)
        pairs = pairwise([*cut, ""])
        return "\n\n".join(
            f"#leader[{block}]" if _leads_to(block, following) else block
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
        if formula.width <= _ONE_LINE and formula.tex.count("\\\\") < _FEW_ROWS:
            return f"#formula($ {convert(formula.atoms)} $)"
        if formula.rigid:
            return f"#fitted($ {convert(formula.atoms)} $)"
        return f"#long-formula[{_flowing(formula, '$display({})$')}]"

    def figure(self, figure: Figure) -> str:
        return f"{_DRAWING}({TypstDrawing(self.plain).picture(figure)})"

    def picture(self, picture: Picture, node: tree.Image, width: float) -> str:
        image = f'{_IMAGE}"{picture.file}", width: {width:g}mm)'
        if node.is_block:
            return f"{_DRAWING}({image})"
        return f"#shrunk(box(baseline: 50% - 0.25em, {image}));"

    def items(self, node: tree.Items) -> str:
        opening = "#list(" if node.start is None else f"#enum(start: {node.start},"
        return "\n".join([opening, *(f"[{self.blocks(item)}]," for item in node.items), ")"])

    def result(self, node: tree.Result) -> str:
        body = self.blocks(node.blocks)
        return f"#result({_lines(body)})[\n{body}\n]"

    def table(self, node: tree.Tabular) -> str:
        if not node.header and not node.rows:
            return ""
        plan, rows = plan_table(node), [row for row in (node.header, *node.rows) if row]
        sources = [[f"[{self.inlines(cell)}]," for cell in row] for row in rows]
        columns = (
            f"{wrap}em" if wrap else column_width(cells, printed)
            for wrap, cells, printed in zip(
                plan.wraps, zip(*rows, strict=True), zip(*sources, strict=True), strict=True
            )
        )
        lines = [" ".join(row) for row in sources]
        # Typst sets each cell twice unless it is told the height of the rows.
        is_low = not any(plan.wraps) and _LOW_CALLS.issuperset(_CALL.findall("".join(lines)))
        height = _LOW_ROW if is_low else "auto"
        header = lines.pop(0) if node.header else ""
        opening = [
            f"#rows(({', '.join(columns)},), ({', '.join(node.alignments)},),",
            f"gap: {plan.gap}em, long: {str(plan.long).lower()}, rows: {height},",
            f"header: ({header}),",
        ]
        return "\n".join([*opening, *lines, ")"])
