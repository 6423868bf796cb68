"""The geometry of the plots, in percent of the frame from its top left corner.

The layout draws them with percentages too, so that a plot fits any width and its text keeps its
size.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor, sqrt
from typing import NamedTuple

from codexam_grader.statistics import Band, Bin, round_step

_GRID = 2.5  # dots nearer than this are drawn as one, which bounds the page for any class
_SMALLEST_DOT, _LARGEST_DOT = 2.5, 7.0


class Tick(NamedTuple):
    at: float
    label: str


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    bin: Bin


class Dot(NamedTuple):
    x: float
    y: float
    radius: float = 0  # in pixels


@dataclass(frozen=True)
class Plot:
    across: Sequence[Tick]
    up: Sequence[Tick]
    bars: Sequence[Bar] = ()
    dots: Sequence[Dot] = ()
    line: Sequence[Dot] = ()
    rule: float | None = None  # where a vertical line stands


class _Axis(NamedTuple):
    start: float
    end: float
    is_upward: bool = False

    def at(self, value: float) -> float:
        share = (value - self.start) / (self.end - self.start)
        return round(100 * (1 - share if self.is_upward else share), 2)

    def ticks(self, step: float) -> list[Tick]:
        steps = range(ceil(self.start / step), floor(self.end / step + 1e-9) + 1)
        return [Tick(self.at(i * step), f"{i * step:g}") for i in steps]


def bar_chart(bins: Sequence[Bin], median: float) -> Plot:
    """The last bin may be cut short by the maximum, and is drawn as wide as the others."""
    width, tallest = bins[0].end, max(each.size for each in bins)
    step = max(round_step(tallest, 5), 1)
    x, y = _Axis(0, width * len(bins)), _Axis(0, step * ceil(tallest / step), True)
    bars = [
        Bar(x.at(each.start), y.at(each.size), x.at(width), round(100 - y.at(each.size), 2), each)
        for each in bins
        if each.size
    ]
    edges = [Tick(x.at(each.start), f"{each.start:g}") for each in bins]
    stride = ceil(len(bins) / 10)
    across = [*edges[: len(bins) - stride + 1 : stride], Tick(100, f"{round(bins[-1].end, 2):g}")]
    return Plot(across, y.ticks(step), bars, rule=x.at(median))


def scatter(points: Sequence[tuple[int, float]], means: Sequence[Band]) -> Plot:
    """Shares against whole numbers, which are not all equal. A larger dot is more points."""
    least, most = min(x for x, _ in points), max(x for x, _ in points)
    margin = (most - least) * 0.04
    x, y = _Axis(least - margin, most + margin), _Axis(0, 1, True)
    heaps = Counter(
        (round(x.at(work) / _GRID) * _GRID, round(y.at(min(share, 1)) / _GRID) * _GRID)
        for work, share in points
    )
    growth = min(_SMALLEST_DOT, _LARGEST_DOT / sqrt(max(heaps.values())))
    dots = [Dot(*at, round(max(growth * sqrt(size), 1.5), 1)) for at, size in heaps.items()]
    up = [Tick(y.at(percent / 100), f"{percent}%") for percent in range(0, 101, 25)]
    line = [Dot(x.at(band.x), y.at(band.y)) for band in means]
    return Plot(x.ticks(max(round_step(most - least, 6), 1)), up, dots=dots, line=line)
