"""Statistics of marks. A figure that the data cannot support is None, never a guess."""

import statistics
from collections.abc import Sequence
from itertools import groupby
from math import atanh, ceil, floor, fsum, log10, sqrt, tanh
from statistics import fmean
from typing import NamedTuple, TypeVar

Name = TypeVar("Name", bound=str)  # of a box
FEWEST = 10  # students for a correlation; with fewer, its interval covers nearly all values
_Z = 1.96  # a 95% interval of the normal distribution, in standard deviations
_FLAT = 1e-9  # shares of the points that differ by less are equal but for rounding


class Summary(NamedTuple):
    lowest: float
    lower_quartile: float
    median: float
    upper_quartile: float
    highest: float
    mean: float
    deviation: float | None  # of a sample, so one value has none


class Bin(NamedTuple):
    start: float
    end: float
    size: int


class Correlation(NamedTuple):
    """Pearson's r, with its 95% interval."""

    value: float
    low: float
    high: float


class Score(NamedTuple):
    points: float
    most: float


class Item(NamedTuple):
    """How one box behaved among the students for whom it counts."""

    students: int
    facility: float
    discrimination: Correlation | None
    varies: bool


class Band(NamedTuple):
    """Points that are neighbours in x, and their means."""

    x: float
    y: float
    size: int


def varies(values: Sequence[float]) -> bool:
    return bool(values) and max(values) - min(values) > _FLAT


def summary(values: Sequence[float]) -> Summary:
    """Of at least one value. Quartiles are interpolated, as spreadsheets do it."""
    if len(values) == 1:
        (only,) = values
        return Summary(only, only, only, only, only, only, None)
    lower, median, upper = statistics.quantiles(values, n=4, method="inclusive")
    deviation = statistics.stdev(values)
    return Summary(min(values), lower, median, upper, max(values), fmean(values), deviation)


def round_step(span: float, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that covers `span` in at most `most` steps."""
    power = 10.0 ** floor(log10(span / most))
    return next(m * power for m in (1, 2, 5, 10) if m * power * most >= span - _FLAT)


def histogram(values: Sequence[float], top: float, most: int) -> list[Bin]:
    """At most `most` bins from 0 to `top`. Each holds its start, and the last its end too."""
    step = round_step(top, most)
    sizes = [0] * ceil(top / step - _FLAT)
    for value in values:
        sizes[max(0, min(floor(value / step + _FLAT), len(sizes) - 1))] += 1
    return [Bin(i * step, min((i + 1) * step, top), size) for i, size in enumerate(sizes)]


def correlation(xs: Sequence[float], ys: Sequence[float]) -> Correlation | None:
    """None for too few pairs, or if either side is constant. The interval is by Fisher's z."""
    if len(xs) < FEWEST or not (varies(xs) and varies(ys)):
        return None
    r = max(-1.0, min(statistics.correlation(xs, ys), 1.0))  # rounding can pass either end
    if abs(r) == 1:
        return Correlation(r, r, r)
    margin = _Z / sqrt(len(xs) - 3)
    return Correlation(r, tanh(atanh(r) - margin), tanh(atanh(r) + margin))


def items(scripts: Sequence[dict[Name, Score]]) -> dict[Name, Item]:
    """Each script holds the boxes that count for its student, all worth something.

    Discrimination sets a box against the share earned in the student's *other* boxes. Where all
    have the same boxes, that is the corrected item-total correlation. Where they do not, a sum
    would rank students by how many boxes they have.
    """
    columns: dict[Name, list[tuple[float, float | None]]] = {}
    for script in scripts:
        earned = fsum(score.points for score in script.values())
        possible = fsum(score.most for score in script.values())
        for box, (points, most) in script.items():
            rest = (earned - points) / (possible - most) if len(script) > 1 else None
            columns.setdefault(box, []).append((points / most, rest))
    return {box: _item(pairs) for box, pairs in columns.items()}


def _item(pairs: Sequence[tuple[float, float | None]]) -> Item:
    shares = [share for share, _ in pairs]
    own = [share for share, rest in pairs if rest is not None]
    rests = [rest for _, rest in pairs if rest is not None]
    return Item(len(pairs), fmean(shares), correlation(own, rests), varies(shares))


def bands(xs: Sequence[float], ys: Sequence[float], most: int) -> list[Band]:
    """At most `most` groups of about equal size, by rising x. Equal xs stay together."""
    groups: dict[int, list[tuple[float, float]]] = {}
    before = 0
    for _, tied in groupby(sorted(zip(xs, ys, strict=True)), key=lambda point: point[0]):
        points = list(tied)
        groups.setdefault((2 * before + len(points)) * most // (2 * len(xs)), []).extend(points)
        before += len(points)
    return [
        Band(fmean([x for x, _ in group]), fmean([y for _, y in group]), len(group))
        for group in groups.values()
    ]
