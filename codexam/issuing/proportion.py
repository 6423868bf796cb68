"""Warns of problems whose points are far out of proportion to their hand work."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import mean, median_high, median_low

from codexam_solver.questions.proof import Prove
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.problem import Part

_TOO_FAR = 4  # times as many operations for a point
_PER_LINE = 5  # for recalling the method and writing the answer, which no arithmetic shows


@dataclass(frozen=True)
class Effort:
    """Of those parts of a problem whose work is counted."""

    work: float
    points: float

    @property
    def rate(self) -> float:
        return self.work / self.points


def effort_of(draws: Sequence[Profile]) -> Effort | None:
    """None if most points are for work that the count does not see, as in a proof."""
    if not draws:
        return None
    counted = [[part for part in draw.problem.parts if _is_counted(part)] for draw in draws]
    points = mean(float(sum(part.points for part in parts)) for parts in counted)
    if 2 * points <= draws[0].problem.points:
        return None
    return Effort(mean(map(_work, counted)), points)


def out_of_proportion(efforts: Sequence[Effort | None]) -> Iterator[tuple[int, str]]:
    """By index. The dearest and the cheapest points are compared, and the odder one is named."""
    judged = {index: effort for index, effort in enumerate(efforts) if effort}
    while len(judged) > 1:
        rates = {index: effort.rate for index, effort in judged.items()}
        light, heavy = min(rates, key=rates.__getitem__), max(rates, key=rates.__getitem__)
        if rates[heavy] <= _TOO_FAR * rates[light]:
            return
        odd, other, cure = light, heavy, "fewer points or more work"
        if rates[heavy] / median_low(rates.values()) >= median_high(rates.values()) / rates[light]:
            odd, other, cure = heavy, light, "more points or less work"
        warning = (
            f"points and hand work are out of proportion: a point takes {rates[odd]:.1f} "
            f"operations here, and {rates[other]:.1f} in problem {other + 1}. "
            f"Give this problem {cure}."
        )
        yield odd, warning
        del judged[odd]


def _is_counted(part: Part) -> bool:
    return part.question.is_drawn and not isinstance(part.question, Prove)


def _work(parts: Sequence[Part]) -> int:
    lines = sum(1 + asked.box.kind.room.lines for part in parts for asked in part.asked)
    return Profile.work_of(parts) + _PER_LINE * lines
