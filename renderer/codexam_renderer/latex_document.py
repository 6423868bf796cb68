"""The whole LaTeX source, built with PyLaTeX: class, packages, preamble and table of marks."""

from collections.abc import Sequence
from functools import lru_cache

import pylatex
from pylatex import Command, NoEscape, Package

from codexam_renderer.document import MarksRow, Page
from codexam_renderer.writers.latex import LatexWriter

TIKZ = Package("tikz")
_ALWAYS = (
    *map(Package, ("iftex", "amsmath", "amssymb", "color", "graphicx")),
    # The other engines read Unicode fonts, and take no T1.
    NoEscape(r"\ifPDFTeX\usepackage[T1]{fontenc}\pdfcompresslevel=3 \fi"),
    Package("lmodern"),
)
_ROWS_IN_A_TABLE = 12


class Body(pylatex.base_classes.LatexObject):  # type: ignore[misc]
    """One document's pages. PyLaTeX gathers the packages that they need."""

    def __init__(self, source: str, has_figures: bool) -> None:
        super().__init__()
        self._source = source
        if has_figures:
            self.packages.add(TIKZ)

    def dumps(self) -> str:
        return f"\n{self._source}"


def latex_source(page: Page, macros: str, bodies: Sequence[Body]) -> str:
    whole = pylatex.Document(document_options=["11pt"])
    whole.packages.clear()  # its usual ones need a second pass, or fail in xelatex
    whole.packages.update(_ALWAYS)
    size = f"papersize={{{page.width:g}mm,{page.height:g}mm}}"
    margins = [f"hmargin={page.margin}mm", f"top={page.margin}mm", f"bottom={page.foot}mm"]
    whole.packages.add(
        Package("geometry", options=NoEscape(",".join([size, *margins, "footskip=11mm"])))
    )
    whole.preamble += [Command("makeatletter"), NoEscape(macros), Command("makeatother")]
    whole.extend(bodies)
    return f"{whole.dumps()}\n"


@lru_cache(maxsize=16)  # a class has the same table
def marks_tables(rows: tuple[MarksRow, ...]) -> str:
    """From a header, a row for each problem, and the total. Many rows go side by side."""
    plain = LatexWriter().plain
    header, *body = ([plain(cell) for cell in row] for row in rows)
    header = [_bold(header[0]), _bold(header[1]), rf"\markscell{{{_bold(header[2])}}}"]
    body[-1:] = [[_bold(total), _bold(points), marks] for total, points, marks in body[-1:]]
    count = max(-(-len(body) // _ROWS_IN_A_TABLE), 1)
    size = max(-(-len(body) // count), 1)
    tables = (_table([header, *body[start : start + size]]) for start in range(0, len(body), size))
    return "".join(f"{table}\\quad\n" for table in tables)


def _table(rows: list[list[str]]) -> str:
    table = pylatex.Tabular("|l|c|c|", pos="t")
    table.add_hline()
    for row in rows:
        table.add_row([NoEscape(cell) for cell in row])
        table.add_hline()
    return str(table.dumps())


def _bold(latex: str) -> str:
    return str(Command("textbf", NoEscape(latex)).dumps())
