"""Decisions about space that are the same in every engine."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import ceil

from codexam_renderer.document import AnswerBox, Grid, Markdown
from codexam_renderer.markup import parse_line
from codexam_renderer.pictures import REFERENCE
from codexam_renderer.tree import Tabular, extent

_LINE = 41.0  # em that a table may fill, by estimates that run about a tenth too wide
_NARROWEST_WRAP = 11.0  # em; a table is scaled down sooner than wrapped more tightly
_NARROWEST_BOX = 0.15
_TALLEST_BOX = 24  # lines of 8 mm, which leave room for a short statement on Letter paper
_PICTURE_LINES = 3  # that a picture in a label takes from its box
_LARGEST_GRID = 16  # rows or columns in one piece; as many columns leave 9 mm for each
_NARROWEST_CELL = 0.11  # of the line, if there is room
_WIDEST_ROW_HEADING = 0.3
_HEADING_LINES = 8  # a heading is scaled down sooner than wrapped further
_BEFORE_PROSE = re.compile(r"^### ([^\n*]*[\w$)])\n+(?=[A-Z]|\$[^$])", re.MULTILINE)


@dataclass(frozen=True)
class TablePlan:
    wraps: tuple[float | None, ...]  # each column's width in em, if its cells wrap
    gap: float  # between columns, in em
    long: bool  # may break over pages


def plan_table(table: Tabular) -> TablePlan:
    """Narrow columns keep their width, and the wide ones share what is left of the line."""
    rows = [[extent(cell) for cell in row] for row in (table.header, *table.rows) if row]
    columns = list(zip(*rows, strict=True))
    natural = [max(whole for whole, _ in column) for column in columns]
    gap = 1.4 if len(columns) <= 8 else 0.7
    room = _LINE - gap * len(columns)
    share = room
    for placed, width in enumerate(sorted(natural)):
        share = room / (len(natural) - placed)
        if width > share:
            break
        room -= width
    share = max(share, _NARROWEST_WRAP)
    # A wrapped column really is as wide as its estimate, so it gives back that tenth.
    limits = [max(0.9 * share, *(piece + 0.5 for _, piece in column)) for column in columns]
    wraps = tuple(
        round(limit, 1) if width > max(share, limit) else None
        for width, limit in zip(natural, limits, strict=True)
    )
    widths = [wrap or max(width, 1) for wrap, width in zip(wraps, natural, strict=True)]
    lines = sum(
        max(1, *(ceil(whole / width) for (whole, _), width in zip(row, widths, strict=True)))
        for row in rows
    )
    return TablePlan(wraps, gap, long=lines > 18)


def box_rows(boxes: Sequence[AnswerBox]) -> list[list[AnswerBox]]:
    """Boxes in order, side by side while they fit, those of one row equally tall.

    A box with options or a grid has a row to itself.
    """
    return _box_rows(tuple(boxes))


@lru_cache(maxsize=256)  # a class has the same boxes
def _box_rows(boxes: tuple[AnswerBox, ...]) -> list[list[AnswerBox]]:
    rows: list[list[AnswerBox]] = []
    for box in boxes:
        box = replace(box, width=round(min(max(box.width, _NARROWEST_BOX), 1.0), 4))
        box = replace(box, lines=box.lines + _PICTURE_LINES * len(REFERENCE.findall(box.label)))
        if not rows or not _fit_together([*rows[-1], box]):
            rows.append([])
        rows[-1].append(box)
    heights = [min(max(1, *(box.lines for box in row)), _TALLEST_BOX) for row in rows]
    return [
        [replace(box, lines=lines) for box in row] for row, lines in zip(rows, heights, strict=True)
    ]


def _fit_together(boxes: Sequence[AnswerBox]) -> bool:
    if any(box.options or box.grid for box in boxes):
        return False
    if len({box.comb is None for box in boxes}) > 1:
        return False
    return sum(box.width for box in boxes) <= 1.001


@dataclass(frozen=True)
class GridPiece:
    """As much of a grid as stays together on a page. Widths are shares of the line."""

    grid: Grid
    side: float  # the width of the rows' headings
    cell: float


def grid_pieces(grid: Grid, width: float) -> list[GridPiece]:
    """The cells take that share of the line, or more if they would be cramped."""
    if grid.width > _LARGEST_GRID:  # numbers show how the pieces belong together
        rows, columns = grid.rows or _numbers(grid.height), grid.columns or _numbers(grid.width)
        grid = replace(grid, rows=rows, columns=columns)
    widest = max((extent(parse_line(heading))[0] + 1.5 for heading in grid.rows), default=0)
    side = min(widest / _LINE, _WIDEST_ROW_HEADING)
    across = _even_ranges(grid.width)
    count = len(across[0])
    needed = max((heading_width(heading) + 1 for heading in grid.columns), default=0) / _LINE
    cell = min(max(width / count, needed, _NARROWEST_CELL), (0.995 - side) / count)
    return [
        GridPiece(_cut(grid, rows, columns), round(side, 4), round(cell, 4))
        for columns in across
        for rows in _even_ranges(grid.height)
    ]


def heading_width(heading: Markdown) -> float:
    """The fewest em in which a heading of a grid can be set."""
    whole, piece = extent(parse_line(heading))
    return round(max(piece, whole / _HEADING_LINES), 1)


def _numbers(count: int) -> tuple[Markdown, ...]:
    return tuple(Markdown(str(number)) for number in range(1, count + 1))


def _even_ranges(count: int) -> list[range]:
    size = ceil(count / ceil(count / _LARGEST_GRID))
    return [range(start, min(start + size, count)) for start in range(0, count, size)]


def _cut(grid: Grid, rows: range, columns: range) -> Grid:
    return Grid(
        len(rows),
        len(columns),
        grid.rows[rows.start : rows.stop],
        grid.columns[columns.start : columns.stop],
    )


def run_in(solution: Markdown) -> Markdown:
    """In print, the heading of a step opens its first paragraph, as in a textbook."""
    if "```" in re.sub(r"```figure\n[^`]*```", "", solution):
        return solution
    return Markdown(_BEFORE_PROSE.sub(r"\n**\1.** ", solution))
