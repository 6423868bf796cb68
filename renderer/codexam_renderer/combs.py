"""Arranges the cells of a box, in the same way for every engine. Lengths are in mm."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from codexam_renderer.document import NOTHING, Caption, Comb, Markdown

CELL_WIDTH, CELL_HEIGHT = 8, 9
_LINE = 146  # inside a box on A4
_TALLEST = 170
_HEADING = 4.5  # the height of a line of headings
_PREFIX = 3.5
_GAP = 2.5
_LETTER = 1.6  # the width of a heading's letter


@dataclass(frozen=True)
class Run:
    """Cells side by side that belong together."""

    count: int
    heading: Markdown = NOTHING
    prefix: Markdown = NOTHING  # at the bottom left, so that the cells stand as its exponent
    is_apart: bool = False

    @property
    def width(self) -> float:
        heading = 0 if self.heading.startswith("$") else _LETTER * len(self.heading)
        return max(self.count * CELL_WIDTH, heading) + (_PREFIX if self.prefix else 0)

    @property
    def gap(self) -> float:
        """Between it and the run before."""
        return _GAP if self.is_apart or self.count > 1 or self.prefix else 0


def comb_of(rows: Sequence[Sequence[Run]], extras: Sequence[Run]) -> Comb | None:
    """A single row may wrap. None if there is no room on a page."""
    lines = [line for row in rows for line in _wrapped(row)]
    if len(rows) > 1 and len(lines) > len(rows):
        return None
    drawing = _Drawing()
    for index, line in enumerate(lines):
        if index and len(rows) == 1:
            drawing.bottom += 1
        drawing.add_line(line, has_headings=index == 0 or len(rows) == 1)
    if lines and drawing.right + _GAP + _width(extras) <= _LINE:
        drawing.place(extras, drawing.right + _GAP, _HEADING)
    elif lines and _width(lines[-1]) + 2 * _HEADING + _width(extras) <= _LINE and len(rows) == 1:
        drawing.place(extras, _LINE - _width(extras), drawing.bottom - CELL_HEIGHT)
    else:
        for line in _wrapped(extras):
            drawing.add_line(line, has_headings=True)
    if drawing.bottom > _TALLEST:
        return None
    size = round(drawing.right, 2), round(drawing.bottom + 1, 2)
    return Comb(*size, tuple(drawing.cells), tuple(drawing.captions))


def share_for(comb: Comb) -> float:
    """Of the line, for the box round it."""
    return 1 / 3 if comb.width <= 44 else 1 / 2 if comb.width <= 69 else 1


def _width(line: Sequence[Run]) -> float:
    return sum(run.width for run in line) + sum(run.gap for run in line[1:])


def _wrapped(row: Sequence[Run]) -> list[list[Run]]:
    lines: list[list[Run]] = []
    for run in row:
        if not lines or _width([*lines[-1], run]) > _LINE:
            lines.append([])
        lines[-1].append(run)
    return lines


@dataclass
class _Drawing:
    right: float = 0
    bottom: float = 0
    cells: list[tuple[float, float]] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)

    def add_line(self, line: Sequence[Run], has_headings: bool) -> None:
        if has_headings or any(run.heading for run in line):
            self.bottom += _HEADING
        self.place(line, 0, self.bottom)
        self.bottom += CELL_HEIGHT

    def place(self, line: Sequence[Run], x: float, top: float) -> None:
        for index, run in enumerate(line):
            x += run.gap if index else 0
            start, end = x + (_PREFIX if run.prefix else 0), x + run.width
            middle = round((start + end) / 2, 2)
            first = middle - run.count * CELL_WIDTH / 2
            self.cells += [(round(first + i * CELL_WIDTH, 2), top) for i in range(run.count)]
            if run.heading:
                self.captions.append(Caption(middle, top - 1.4, run.heading))
            if run.prefix:
                self.captions.append(Caption(round(x + 1.2, 2), top + 8.8, run.prefix, True))
            x = end
        self.right = max(self.right, x)
