"""Reads the tables of a web page, such as a report that Moodle has downloaded as HTML."""

from collections.abc import Iterator
from dataclasses import replace

from codexam.files.rich_text import PageText
from codexam.files.tables.cells import Cell, Grid
from codexam.files.tables.table import HeaderTest, Held, Row, Table, under_header

_WIDEST_SPAN = 1000  # by the HTML standard


def web_tables(html: str, name: str, is_header: HeaderTest) -> Iterator[Table]:
    parser = _Tables(Grid(name))
    parser.feed(html)
    parser.close()
    parser.end_row()
    for number, rows in enumerate(parser.tables, 1):
        table = under_header(rows, is_header, str(number))
        if table:
            yield replace(table, is_web_page=True)


class _Tables(PageText):
    """End tags are optional, so a cell also ends where the next one starts."""

    def __init__(self, grid: Grid) -> None:
        super().__init__(keeps_lines=True)
        self.tables: list[list[Row]] = []
        self._grid = grid
        self._depth = 0  # a table within a cell is part of that cell's text
        self._cells: dict[int, Cell] = {}
        self._column = 0
        self._span = 0  # of the open cell

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self._depth += 1
        if self._depth != 1 or tag not in ("table", "tr", "td", "th"):
            super().handle_starttag(tag, attrs)
        elif tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.end_row()
        else:
            self._end_cell()
            self._span = _span(dict(attrs).get("colspan") or "")

    def handle_endtag(self, tag: str) -> None:
        if self._depth == 1 and tag in ("table", "tr"):
            self.end_row()
        elif self._depth == 1 and tag in ("td", "th"):
            self._end_cell()
        else:
            super().handle_endtag(tag)
        if tag == "table":
            self._depth = max(self._depth - 1, 0)

    def end_row(self) -> None:
        self._end_cell()
        if self._cells:
            rows = self.tables[-1]
            rows.append(self._grid.row(len(rows) + 1, self._cells))
        self._cells, self._column = {}, 0

    def _end_cell(self) -> None:
        if self._span:
            self._cells[self._column] = "".join(self.pieces), Held.TEXT
        self._column += self._span
        self._span = 0
        self.pieces.clear()


def _span(colspan: str) -> int:
    if not colspan.isdecimal():
        return 1
    return min(max(int(colspan[:9]), 1), _WIDEST_SPAN)
