"""What a problem is like, from draws that depend on neither the exam's seed nor its class."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from codexam_solver.faults import Refusal
from codexam_solver.stream import Stream
from codexam_solver.variants.draw import Unwanted, Wish, draw_from, draw_problem
from codexam_solver.variants.fairness import Case, Flaw, Profile
from codexam_solver.variants.plan import Inputs, PartPlan, ProblemPlan
from codexam_solver.variants.problem import Problem

PILOT = 25  # draws of each case
_LONGEST = 200  # draws in all
_PERCENTILE = {"easy": 15, "medium": 50, "hard": 85}


class Pilot:
    def __init__(self, plan: ProblemPlan) -> None:
        self.plan = plan
        first = Profile(draw_problem(plan, Stream("first", plan.key)))
        self.is_pinned = _is_pinned(plan, first.problem)
        self.draws = [first] if self.is_pinned else _survey(plan, first)
        self.cases = list(dict.fromkeys(draw.case for draw in self.draws))
        self._inherent = {case: self._inherent_in(case) for case in self.cases}
        self._targets = {case: self._aim(self._sound(case)) for case in self.cases}
        self._leeways = {case: int(aim * plan.spread) for case, aim in self._targets.items()}
        self.target = self._aim([draw for case in self.cases for draw in self._sound(case)])
        parts = reversed(range(len(plan.parts)))
        self.final = next((i for i in parts if len({d.final(i) for d in self.draws}) > 1), None)

    def admits(self, draw: Profile) -> bool:
        if draw.case not in self._targets or self.faults(draw):
            return False
        if self.plan.difficulty == "any":
            return True
        return abs(draw.work - self._targets[draw.case]) <= self._leeways[draw.case]

    def draws_for(self, admitted: int, case: Case) -> int:
        """About how many draws it takes to get so many of this case."""
        found = sum(draw.case == case and self.admits(draw) for draw in self.draws)
        return round(admitted * len(self.draws) / max(found, 1))

    def target_for(self, draw: Profile) -> int:
        return self._targets.get(draw.case, self.target)

    def faults(self, draw: Profile) -> frozenset[Flaw]:
        """Its flaws, without those that its case cannot avoid."""
        return draw.flaws - self._inherent.get(draw.case, set())

    def _inherent_in(self, case: Case) -> set[Flaw]:
        """A part is compared with all draws that give it the same case: there are more of those."""
        inherent: set[Flaw] = set()
        for index, part in enumerate(self.draws[0].problem.parts):
            alike = [draw for draw in self.draws if draw.case[index] == case[index]]
            counts = Counter(flaw for draw in alike for flaw in draw.flaws if flaw[0] == part.label)
            inherent.update(flaw for flaw, count in counts.items() if count > 0.8 * len(alike))
        own = [draw for draw in self.draws if draw.case == case]
        if any(draw.flaws <= inherent for draw in own):
            return inherent
        return {flaw for draw in own for flaw in draw.flaws}  # each has one flaw or another

    def _sound(self, case: Case) -> list[Profile]:
        return [draw for draw in self.draws if draw.case == case and not self.faults(draw)]

    def _aim(self, draws: Sequence[Profile]) -> int:
        works = sorted(draw.work for draw in draws)
        return works[(len(works) - 1) * _PERCENTILE.get(self.plan.difficulty, 50) // 100]


def profiles(
    plan: ProblemPlan,
    stream: Stream,
    count: int,
    wish: Wish | None = None,
    starts: Sequence[Inputs] = (),
) -> Iterator[Profile]:
    """A first draw has shown the problem possible, so a refusal now is bad luck.

    With `starts`, each draw goes on from one of those.
    """
    for attempt in range(count):
        fresh = stream.branch(attempt)
        try:
            if starts:
                yield Profile(draw_from(plan, fresh.choice(starts), fresh, wish))
            else:
                yield Profile(draw_problem(plan, fresh, wish))
        except Unwanted:
            pass
        except Refusal as refusal:
            if refusal.is_fatal:
                raise


def _survey(plan: ProblemPlan, first: Profile) -> list[Profile]:
    """It goes on until it has enough of each case, and has had time to meet a rare one."""
    draws = [first, *profiles(plan, Stream("pilot", plan.key), PILOT - 1)]
    if not any(_may_vary(part, [d.case[i] for d in draws]) for i, part in enumerate(plan.parts)):
        return draws
    more = profiles(plan, Stream("cases", plan.key), _LONGEST - PILOT)
    if plan.codes[1:] or any(part.choices[1:] for part in plan.parts):
        draws += islice(more, 2 * PILOT)
    counts = Counter(draw.case for draw in draws)
    while len(counts) > 1 and min(counts.values()) < PILOT:
        draw = next(more, None)
        if draw is None:
            break
        draws.append(draw)
        counts[draw.case] += 1
    return draws


def _may_vary(part: PartPlan, cases: Sequence[object]) -> bool:
    """Whether the part may have more cases than one, given those of some draws."""
    if part.question.is_case_stated and len(part.choices) == 1:
        return False
    return any(case is not None for case in cases)


def _is_pinned(plan: ProblemPlan, drawn: Problem) -> bool:
    """Whether the spec leaves nothing to draw or to choose."""
    if drawn.inputs.draws:
        return False
    parts = zip(plan.parts, drawn.inputs.parts, strict=True)
    is_same_code = not plan.codes or plan.codes == (drawn.inputs.code,)
    return is_same_code and all(part.choices == (keys,) for part, keys in parts)
