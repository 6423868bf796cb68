"""Finds the items of a spec's lists that hardly a student would get, however large the class."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from statistics import mean, median_low

from codexam_solver.expressions.errors import Path
from codexam_solver.faults import Refusal
from codexam_solver.options import Options
from codexam_solver.records import record
from codexam_solver.stream import Stream
from codexam_solver.variants.draw import draw_problem
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.pilot import Pilot, profiles
from codexam_solver.variants.plan import Inputs, ProblemPlan

_PROBES = 60  # draws with the one item
_RARE = 1 / 5  # of the rate at which the problem's draws are admitted
_FLAWS = {"zero": "its answer is zero", "readable": "its answer can be read off"}


@record
class _Item:
    part: int | None  # None for a key of the code
    key: str
    value: object
    place: int  # in its list, from 1

    @property
    def path(self) -> Path:
        return ("code", self.key) if self.part is None else ("parts", self.part, self.key)

    @property
    def name(self) -> str:
        if isinstance(self.value, dict | list):
            return f"item {self.place} of '{self.key}'"
        return f"'{self.key}: {self.value}'"

    def is_in(self, keys: Options | None) -> bool:
        return keys is not None and keys.stored().get(self.key) == self.value

    def was_drawn(self, inputs: Inputs) -> bool:
        return self.is_in(inputs.code if self.part is None else inputs.parts[self.part])

    def alone(self, plan: ProblemPlan) -> ProblemPlan:
        """The plan without the other items of its list."""
        if self.part is None:
            return replace(plan, codes=tuple(filter(self.is_in, plan.codes)))
        parts = list(plan.parts)
        choices = tuple(filter(self.is_in, parts[self.part].choices))
        parts[self.part] = replace(parts[self.part], choices=choices)
        return replace(plan, parts=tuple(parts))


def dropped_items(pilot: Pilot, dealt: Sequence[Inputs]) -> Iterator[tuple[Path, str]]:
    """A warning for each, with its cause and its cure."""
    seen = [*dealt, *(draw.problem.inputs for draw in pilot.draws if pilot.admits(draw))]
    for item in _items(pilot.plan):
        if any(map(item.was_drawn, seen)):
            continue
        cause = _cause(pilot, item.alone(pilot.plan))
        if cause:
            yield item.path, f"{item.name} was never drawn: {cause}"


def _items(plan: ProblemPlan) -> Iterator[_Item]:
    offers: dict[int | None, Sequence[Options]] = {None: plan.codes}
    offers.update((index, part.choices) for index, part in enumerate(plan.parts))
    for part, offered in offers.items():
        stored = [choice.stored() for choice in offered]
        for key in dict.fromkeys(chain(*stored)):
            values = {repr(each.get(key)): each.get(key) for each in stored}
            if len(values) > 1:
                yield from (_Item(part, key, v, n) for n, v in enumerate(values.values(), 1))


def _cause(pilot: Pilot, plan: ProblemPlan) -> str | None:
    """None if this plan's draws are admitted often enough for a class to get them."""
    stream, draws, admitted = Stream("probe", plan.key), [], 0
    enough = _RARE * _PROBES * mean(map(pilot.admits, pilot.draws))
    try:
        first = Profile(draw_problem(plan, stream))
        for draw in chain([first], profiles(plan, stream, _PROBES - 1)):
            if pilot.admits(draw):
                admitted += 1
            else:
                draws.append(draw)
            if admitted >= enough:
                return None
    except Refusal as refusal:
        return f"{refusal.message.splitlines()[0]} Take it off the list, or change other settings."
    draws = [draw for draw in draws if draw.case in pilot.cases]
    if not draws:
        return "it can hardly ever be drawn. Take it off the list, or give it to everyone."
    sound = [draw for draw in draws if not pilot.faults(draw)]
    if len(sound) >= min(enough, len(draws)):
        return _unequal_work(pilot, sound)
    (label, flaw), _ = Counter(f for d in draws for f in sorted(pilot.faults(d))).most_common(1)[0]
    return (
        f"it makes part ({label}) degenerate ({_FLAWS.get(flaw, flaw).rstrip('.')}). "
        "Take it off the list, or give it to everyone."
    )


def _unequal_work(pilot: Pilot, draws: Sequence[Profile]) -> str:
    work, target = median_low((draw.work, pilot.target_for(draw)) for draw in draws)
    spread = 5 * math.ceil(20 * abs(work - target) / target)
    cure = "'difficulty: any'"
    if spread < 100:
        cure = f"'spread: {spread}%' or {cure}"
    return (
        f"it takes about {work} operations by hand, and the problem aims at {target}. "
        f"To allow such unequal work, give the problem {cure}. Or else take it off the list."
    )
