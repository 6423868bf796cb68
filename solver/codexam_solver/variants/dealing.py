"""Deals one problem to a class: equally hard for everyone, and different while that is possible."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from math import ceil

from codexam_solver import limits
from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.records import record
from codexam_solver.stream import Stream
from codexam_solver.variants.certifying import certify
from codexam_solver.variants.draw import Wish, other_parts, with_part
from codexam_solver.variants.fairness import Case, Profile
from codexam_solver.variants.pilot import Pilot, profiles
from codexam_solver.variants.plan import Inputs, ProblemPlan
from codexam_solver.variants.problem import Part, Problem, canonical
from codexam_solver.variants.starts import Starts
from codexam_solver.variants.tally import Tally

_PATIENCE = 8  # draws for each one in use; the last free one is missed with a chance of about e⁻⁸
_MOST_FOR_AN_ANSWER = 120  # draws; by then hardly one in fifty would lead to a new one
_MOST_TRIES = 3000
_RIVALS = 3  # admitted draws after the first new one, in a search for rarer keys
_REDRAWS = 40  # of one part, for one code
_REPEATS = 3  # among their answers, after which that code has few left
_CHOOSY = 30  # draws that pass over such codes, before all are tried again
_EVEN = 0.02  # of the points; a draw with no greater `excess` is taken at once
_LEAD = 2  # students by which a case may get ahead of another


@record
class Variety:
    """How many different ones exist, where the class has used them all; else None."""

    versions: int | None
    answers: int | None
    versions_of_a_case: int | None = None  # where only some of the cases have run out


@dataclass
class _Sifted:
    """The draws of one search."""

    admitted: list[Profile] = field(default_factory=list)
    new: Profile | None = None  # the last of them, if it repeats nobody's
    nearest: list[Profile] = field(default_factory=list)  # the best one that was not admitted


class _Stock:
    """What the class has had of one case, and whether there may be more."""

    def __init__(self, seeks_answers: bool) -> None:
        self.tally = Tally()
        self.versions, self.answers = Counter[str](), Counter[object]()
        self.more_versions, self.more_answers = True, seeks_answers
        self.starts = Starts()

    def promising(self) -> list[Inputs]:
        """The starts to keep to, if any."""
        return self.starts.unspent() if self.more_answers else []


class Dealer:
    """Give it the issued papers first, and then the new students in the order of their IDs."""

    def __init__(self, plan: ProblemPlan) -> None:
        self._plan, self.pilot = plan, Pilot(plan)
        final = self.pilot.final
        # A search for unused answers would bend a lecturer's own draws towards their extremes.
        self._seeks_answers = final is not None and plan.parts[final].question.is_drawn
        self._stocks = {case: _Stock(self._seeks_answers) for case in self.pilot.cases}
        for draw in self.pilot.draws:
            self._stocks[draw.case].starts.meet(draw.problem)
            if self.pilot.admits(draw):
                self._stocks[draw.case].tally.add(draw.problem, students=0)
        self._tries = {case: self.pilot.draws_for(_RIVALS + 1, case) for case in self.pilot.cases}
        self._has_class = False  # one that only samples, as for practice, must not grow
        self.outliers = 0  # students for whom no draw was admitted

    @property
    def variety(self) -> Variety:
        stocks = self._stocks.values()
        used_up = [len(stock.versions) for stock in stocks if not stock.more_versions]
        answers = None
        if self._seeks_answers and not any(stock.more_answers for stock in stocks):
            answers = len({answer for stock in stocks for answer in stock.answers})
        if len(used_up) == len(stocks):
            return Variety(sum(used_up), answers)
        return Variety(None, answers, min(used_up, default=None))

    def record(self, problem: Problem, weight: int = 1) -> None:
        """Where versions run out, one with a greater weight is repeated later."""
        self._record(Profile(problem), weight)

    def deal(self, stream: Stream) -> Problem:
        self._has_class = True
        self._record(best := self._certified(stream))
        return best.problem

    def sample(self, stream: Stream) -> Problem:
        """The same, but for nobody in the class: it is not remembered."""
        return self._certified(stream).problem

    def final_answer(self, draw: Profile) -> object:
        return None if self.pilot.final is None else draw.final(self.pilot.final)

    def _certified(self, stream: Stream) -> Profile:
        best = self._search(self._next_case(stream), stream)
        certify(best.problem)
        return best

    def _next_case(self, stream: Stream) -> Case:
        """By lot, so that a student's place in the list does not tell it."""
        counts = {case: stock.tally.students for case, stock in self._stocks.items()}
        fewest = min(counts.values())
        due = [case for case, count in counts.items() if count < fewest + _LEAD]
        return stream.branch("case").choice(due)

    def _search(self, case: Case, stream: Stream) -> Profile:
        """A new admitted draw with uncommon keys or, once patience runs out, the least used."""
        stock = self._stocks[case]
        if starts := stock.promising():
            choosy = self._draws(case, stream.branch("fresh"), _CHOOSY, starts)
            if new := self._sifted(case, choosy).new:
                return self._with_rarer_keys(new, stream)
        found = self._sifted(case, self._draws(case, stream, _MOST_TRIES))
        if found.new:
            return self._with_rarer_keys(found.new, stream)
        if not found.admitted:
            self.outliers += 1
            return found.nearest[0]
        best = min(found.admitted, key=self._repeats)
        version, answer = self._repeats(best)
        stock.more_versions &= not version
        stock.more_answers &= not answer
        return best

    def _with_rarer_keys(self, best: Profile, stream: Stream) -> Profile:
        """A rival is given up as soon as its first parts have as common keys as the best so far.

        Whether it would have been admitted is then not known, so the draws are limited too.
        """
        case, stock = best.case, self._stocks[best.case]
        least = stock.tally.excess(best.problem.parts)
        starts, tries = stock.promising(), self._tries[case]
        if starts:  # the other tries would have gone to spent ones
            tries = ceil(tries * len(starts) / len(stock.starts))

        def may_win(parts: Sequence[Part]) -> bool:
            return stock.tally.excess(parts) < least

        draws = self._draws(case, stream.branch("rarer"), tries, starts, may_win)
        rivals = islice((draw for draw in draws if self._fits(draw, case)), _RIVALS)
        while least > _EVEN and (rival := next(rivals, None)):
            excess = stock.tally.excess(rival.problem.parts)
            if excess < least and not any(self._repeats(rival)):
                best, least = rival, excess
        return best

    def _fits(self, draw: Profile, case: Case) -> bool:
        return draw.case == case and self.pilot.admits(draw)

    def _sifted(self, case: Case, draws: Iterator[Profile]) -> _Sifted:
        """It stops at the first new one, or when patience runs out."""
        stock, found = self._stocks[case], _Sifted()
        tries = 0
        for draw in draws:
            tries += draw.case == case
            if not self._fits(draw, case):
                found.nearest = [min([*found.nearest, draw], key=lambda d: self._miss(d, case))]
                if not found.admitted and tries > limits.ATTEMPTS:
                    break
                continue
            found.admitted.append(draw)
            if not any(self._repeats(draw)):
                found.new = draw
            if found.new or len(found.admitted) >= self._patience(stock, found.admitted):
                break
        return found

    def _draws(
        self,
        case: Case,
        stream: Stream,
        count: int,
        starts: Sequence[Inputs] = (),
        wish: Wish | None = None,
    ) -> Iterator[Profile]:
        """Where only a draw's final answer is taken, drawing that part again is far quicker."""
        for attempt, draw in enumerate(profiles(self._plan, stream, count, wish, starts)):
            if self._has_class and draw.case == case and not starts:
                self._stocks[case].starts.meet(draw.problem)
            yield draw
            if not self._fits(draw, case):
                continue
            version, answer = self._repeats(draw)
            if answer and not version:
                with suppress(Refusal, Undefined, TooMany):
                    yield from self._with_new_answers(draw, stream.branch("again", attempt))

    def _with_new_answers(self, draw: Profile, stream: Stream) -> Iterator[Profile]:
        """It goes on until this code's own answers begin to repeat."""
        index, problem = self.pilot.final, draw.problem
        assert index is not None, "only a final answer that varies is sought"
        box, stock = problem.parts[index].asked[-1].box, self._stocks[draw.case]
        found = False
        seen = {self.final_answer(draw)}
        for count, part in enumerate(islice(other_parts(problem, index, stream), _REDRAWS), 2):
            answer = canonical(part.value(box))
            if not stock.answers[answer]:
                found = True
                yield Profile(with_part(problem, index, part))
            seen.add(answer)
            if count - len(seen) >= _REPEATS:
                break
        if not found:
            stock.starts.spend(problem)

    def _patience(self, stock: _Stock, admitted: list[Profile]) -> int:
        if self.pilot.is_pinned:
            return 1
        has_new_version = stock.more_answers and any(not self._repeats(d)[0] for d in admitted[-5:])
        if has_new_version:
            return min(_PATIENCE * (1 + len(stock.answers)), _MOST_FOR_AN_ANSWER)
        return _PATIENCE * (1 + len(stock.versions))

    def _repeats(self, draw: Profile) -> tuple[int, int]:
        """How many students have this version and this final answer, while there may be others."""
        stock = self._stocks[draw.case]
        version = stock.more_versions and stock.versions[draw.identity]
        return version, stock.more_answers and stock.answers[self.final_answer(draw)]

    def _miss(self, draw: Profile, case: Case) -> tuple[bool, int, int]:
        pilot = self.pilot
        return draw.case != case, len(pilot.faults(draw)), abs(draw.work - pilot.target_for(draw))

    def _record(self, draw: Profile, weight: int = 1) -> None:
        stock = self._stocks.get(draw.case)
        if stock:  # else it is of a case that is not dealt, so nobody can repeat it
            stock.tally.add(draw.problem)
            stock.versions[draw.identity] += weight
            stock.answers[self.final_answer(draw)] += weight
