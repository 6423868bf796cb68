"""Deals one problem to a class: equally hard for everyone, and different while that is possible."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from codexam_solver import limits
from codexam_solver.faults import Refusal
from codexam_solver.stream import Stream
from codexam_solver.variants.certifying import certify
from codexam_solver.variants.draw import draw_problem
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.plan import ProblemPlan
from codexam_solver.variants.problem import Problem

PILOT = 25  # draws
_PERCENTILE = {"easy": 15, "medium": 50, "hard": 85}
_PATIENCE = 8  # draws for each one in use; the last free one is missed with a chance of about e⁻⁸
_MOST_TRIES = 3000


class Pilot:
    """What the problem is like, from draws that depend on neither the exam's seed nor its class."""

    def __init__(self, plan: ProblemPlan) -> None:
        draws = [Profile(draw_problem(plan, Stream("first", plan.key)))]
        self.is_pinned = _is_pinned(plan, draws[0].problem)
        draws += _draws(plan, Stream("pilot", plan.key), 0 if self.is_pinned else PILOT - 1)

        counts = Counter(flaw for draw in draws for flaw in draw.flaws)
        self.inherent = {flaw for flaw, count in counts.items() if count > 0.8 * len(draws)}
        sound = [draw for draw in draws if draw.flaws <= self.inherent]
        if not sound:  # each draw has one flaw or another
            sound, self.inherent = draws, set(counts)
        works = sorted(draw.work for draw in sound)
        self.target = works[(len(works) - 1) * _PERCENTILE.get(plan.difficulty, 50) // 100]
        self.slack = float("inf") if plan.difficulty == "any" else self.target * float(plan.spread)
        parts = reversed(range(len(plan.parts)))
        self.final = next((i for i in parts if len({d.finals[i] for d in draws}) > 1), None)

    def admits(self, draw: Profile) -> bool:
        return draw.flaws <= self.inherent and abs(draw.work - self.target) <= self.slack


@dataclass(frozen=True)
class Variety:
    """How many different ones exist, where the class has used them all; else None."""

    versions: int | None
    answers: int | None


class Dealer:
    """Give it the issued papers first, and then the new students in the order of their IDs."""

    def __init__(self, plan: ProblemPlan) -> None:
        self._plan, self.pilot = plan, Pilot(plan)
        self._versions, self._answers = Counter[str](), Counter[object]()
        final = self.pilot.final
        # A search for unused answers would bend a lecturer's own draws towards their extremes.
        self._seeks_answers = final is not None and plan.parts[final].question.is_drawn
        self._more_versions, self._more_answers = True, self._seeks_answers
        self.outliers = 0  # students for whom no draw was admitted

    @property
    def variety(self) -> Variety:
        answers = None if self._more_answers or not self._seeks_answers else len(self._answers)
        return Variety(None if self._more_versions else len(self._versions), answers)

    def record(self, problem: Problem) -> None:
        self._record(Profile(problem))

    def deal(self, stream: Stream) -> Problem:
        self._record(best := self._certified(stream))
        return best.problem

    def sample(self, stream: Stream) -> Problem:
        """The same, but for nobody in the class: it is not remembered."""
        return self._certified(stream).problem

    def _certified(self, stream: Stream) -> Profile:
        certify((best := self._search(stream)).problem)
        return best

    def _search(self, stream: Stream) -> Profile:
        """The first admitted draw that is new or, once patience runs out, the least used."""
        admitted: list[Profile] = []
        rejected: list[Profile] = []
        for attempt, draw in enumerate(_draws(self._plan, stream, _MOST_TRIES)):
            if not self.pilot.admits(draw):
                rejected = sorted([*rejected, draw], key=self._miss)[:1]
                if not admitted and attempt >= limits.ATTEMPTS:
                    break
                continue
            if not any(self._repeats(draw)):
                return draw
            admitted.append(draw)
            if len(admitted) >= self._patience(admitted):
                break
        if not admitted:
            self.outliers += 1
            return rejected[0]
        best = min(admitted, key=self._repeats)
        version, answer = self._repeats(best)
        self._more_versions &= not version
        self._more_answers &= not answer
        return best

    def _patience(self, admitted: list[Profile]) -> int:
        if self.pilot.is_pinned:
            return 1
        has_new_version = self._more_answers and any(not self._repeats(d)[0] for d in admitted[-5:])
        return _PATIENCE * (1 + len(self._answers if has_new_version else self._versions))

    def _repeats(self, draw: Profile) -> tuple[int, int]:
        """How many students have this version and this final answer, while there may be others."""
        version = self._more_versions and self._versions[draw.identity]
        return version, self._more_answers and self._answers[self.final_answer(draw)]

    def _miss(self, draw: Profile) -> tuple[int, float]:
        return len(draw.flaws - self.pilot.inherent), abs(draw.work - self.pilot.target)

    def final_answer(self, draw: Profile) -> object:
        return None if self.pilot.final is None else draw.finals[self.pilot.final]

    def _record(self, draw: Profile) -> None:
        self._versions[draw.identity] += 1
        self._answers[self.final_answer(draw)] += 1


def _draws(plan: ProblemPlan, stream: Stream, count: int) -> Iterator[Profile]:
    """The pilot's first draw has shown the problem possible, so a refusal now is bad luck."""
    for attempt in range(count):
        try:
            yield Profile(draw_problem(plan, stream.branch(attempt)))
        except Refusal as refusal:
            if refusal.is_fatal:
                raise


def _is_pinned(plan: ProblemPlan, drawn: Problem) -> bool:
    """Whether the spec leaves nothing to draw or to choose."""
    if drawn.inputs.draws:
        return False
    parts = zip(plan.parts, drawn.inputs.parts, strict=True)
    is_same_code = not plan.codes or plan.codes == (drawn.inputs.code,)
    return is_same_code and all(part.choices == (keys,) for part, keys in parts)
