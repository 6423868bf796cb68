"""The tree as LaTeX, in the commands that `layout/` defines."""

import re
from itertools import groupby

from codexam_renderer import tree
from codexam_renderer.arrangement import plan_table
from codexam_renderer.figures import Figure
from codexam_renderer.figures.tikz import Tikz
from codexam_renderer.maths import Formula
from codexam_renderer.pictures import Picture
from codexam_renderer.writers.latex_text import escape, spell_out
from codexam_renderer.writers.source import SourceWriter, breakable

_SOURCE_LINE = re.compile(r"(.{40,100}|.{101,}?)(?<![\\ ]) ")
_LONG_TABLE = r"\begin{longrows}"
# No blank line stands before these, so that they stay on the page of the text that leads to them.
_ATTACHED = (
    *(r"\drawing", r"\formula", r"\fitted", f"{tree.BLANK}d"),
    *(r"\begin{rows}", _LONG_TABLE, r"\begin{result}"),
)


def _fold(source: str) -> str:
    """Source lines of a readable length."""
    if len(source) <= 100 or tree.BLANK in source:  # a stencil is folded once it is filled in
        return source
    lines = []
    for rest in source.split("\n"):
        while len(rest) > 100 and (line := _SOURCE_LINE.match(rest)):
            lines.append(line[1])
            rest = rest[line.end() :]
        lines.append(rest)
    return "\n".join(lines)


def _tex(formula: Formula) -> str:
    tex = spell_out(formula.tex)
    if "matrix}" not in tex:
        return tex
    # amsmath allows 10 columns. Raising that for good would slow every matrix down.
    columns = 1 + max(row.count("&") for row in tex.split("\\\\"))
    return rf"\matrixcolumns{{{columns}}}{tex}" if columns > 10 else tex


class LatexWriter(SourceWriter):
    def plain(self, text: str) -> str:
        return self.text(text)

    def takes_stencil(self, frame: str) -> bool:
        return "|" not in frame  # a table's columns depend on what is in them

    def finished(self, filled: str) -> str:
        return _fold(filled)

    def join(self, blocks: list[str]) -> str:
        parts = (("\n" if b.startswith(_ATTACHED) else "\n\n") + b for b in blocks if b)
        return "".join(parts).lstrip("\n")

    def text(self, text: str) -> str:
        return escape(breakable(text))

    def code(self, text: str) -> str:
        return rf"\texttt{{{self.text(text)}}}"

    def line_break(self) -> str:
        return r"\nextline "

    def maths(self, formula: Formula) -> str:
        source = f"${_tex(formula) or '{}'}$"
        return rf"\shrunk{{{source}}}" if formula.rigid else source

    def emphasis(self, node: tree.Emphasis) -> str:
        return (r"\textbf{" if node.strong else r"\emph{") + self.inlines(node.content) + "}"

    def paragraph(self, node: tree.Paragraph) -> str:
        return _fold(self.inlines(node.content))

    def heading(self, node: tree.Heading) -> str:
        return (r"\step{" if node.step else r"\topic{") + self.inlines(node.content) + "}"

    def display(self, formula: Formula) -> str:
        tex = _tex(formula)
        if formula.rigid:
            return _fold(r"\fitted{" + tex.replace("\\\\ ", "\\\\\n  ") + "}")
        return _fold(rf"\formula{{{tex}}}")

    def figure(self, figure: Figure) -> str:
        return rf"\drawing{{{Tikz(self.text).picture(figure)}}}"

    def picture(self, picture: Picture, node: tree.Image, width: float) -> str:
        graphic = rf"\includegraphics[width={width:g}mm]{{{picture.file}}}"
        if node.is_block:
            return rf"\drawing{{{graphic}}}"
        return rf"\shrunk{{$\vcenter{{\kern2pt\hbox{{{graphic}}}\kern2pt}}$}}"

    def items(self, node: tree.Items) -> str:
        lines = [r"\begin{items}"]
        for index, item in enumerate(node.items):
            label = r"\textbullet" if node.start is None else f"{node.start + index}."
            lines.append(rf"\entry{{{label}}} {self.blocks(item)}")
        return "\n".join([*lines, r"\end{items}"])

    def result(self, node: tree.Result) -> str:
        # A long table has to see the page to fill it, so it cannot be within the result's box.
        printed = (block.write(self) for block in node.blocks)
        return "\n\\resultcontinues\n".join(
            "\n".join(rf"\shadenext{table}" for table in run)
            if long
            else "\\begin{result}\n" + self.join(list(run)) + "\n\\end{result}"
            for long, run in groupby(printed, lambda block: block.startswith(_LONG_TABLE))
        )

    def table(self, node: tree.Tabular) -> str:
        plan = plan_table(node)
        columns = ",".join(
            f"{alignment[0]}{wrap or ''}"
            for alignment, wrap in zip(node.alignments, plan.wraps, strict=False)
        )
        environment = "longrows" if plan.long else "rows"
        lines = [rf"\begin{{{environment}}}{{{plan.gap}em}}{{{columns or 'l'}}}"]
        if node.header:
            lines.append(self._row(node.header) + r" \endheader")
        return "\n".join([*lines, *map(self._row, node.rows), rf"\end{{{environment}}}"])

    def _row(self, cells: tuple[tree.Inlines, ...]) -> str:
        return _fold(" & ".join(map(self.inlines, cells)) + r" \cr")
