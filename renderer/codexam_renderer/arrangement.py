"""Decisions about space that are the same in every engine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil

from codexam_renderer.document import AnswerBox
from codexam_renderer.tree import Tabular, extent

_LINE = 41.0  # em that a table may fill, by estimates that run about a tenth too wide
_NARROWEST_WRAP = 11.0  # em; a table is scaled down sooner than wrapped more tightly
_NARROWEST_BOX = 0.15
_TALLEST_BOX = 24  # lines of 8 mm, which leave room for a short statement on Letter paper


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
    """Boxes in order, side by side while they fit, those of one row equally tall."""
    rows: list[list[AnswerBox]] = []
    for box in boxes:
        box = replace(box, width=round(min(max(box.width, _NARROWEST_BOX), 1.0), 4))
        if not rows or sum(other.width for other in rows[-1]) + box.width > 1.001:
            rows.append([])
        rows[-1].append(box)
    heights = [min(max(1, *(box.lines for box in row)), _TALLEST_BOX) for row in rows]
    return [
        [replace(box, lines=lines) for box in row] for row, lines in zip(rows, heights, strict=True)
    ]
