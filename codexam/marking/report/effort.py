"""Whether the students with heavier variants of a problem earned less on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from codexam.marking.report.boxes import Scores
from codexam.marking.report.plots import Plot, scatter
from codexam_grader.statistics import FEWEST, Band, Correlation, bands, correlation, varies

_MOST_BANDS = 5


@dataclass(frozen=True)
class Effort:
    problem: int
    students: int
    least: int  # work
    most: int
    correlation: Correlation | None
    bands: Sequence[Band]
    plot: Plot | None


def efforts(scripts: Sequence[Scores]) -> list[Effort]:
    """A mark is the share earned in those boxes of the problem that await no person."""
    points: dict[int, list[tuple[int, float]]] = {}
    for script in filter(lambda script: script.work, scripts):
        for number, boxes in groupby(script.scores, key=lambda box: box.problem):
            earned, most = map(sum, zip(*(script.scores[box] for box in boxes), strict=True))
            points.setdefault(number, []).append((script.work[number - 1], earned / most))
    return [_effort(number, points[number]) for number in sorted(points)]


def _effort(number: int, points: Sequence[tuple[int, float]]) -> Effort:
    work, shares = [x for x, _ in points], [y for _, y in points]
    groups = min(len(points) // FEWEST, _MOST_BANDS)
    means = bands(work, shares, groups) if groups > 1 else []
    plot = scatter(points, means) if varies(work) else None
    extent = len(points), min(work), max(work)
    return Effort(number, *extent, correlation(work, shares), means, plot)
