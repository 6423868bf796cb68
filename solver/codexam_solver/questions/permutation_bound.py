"""The sphere-packing bound for codes whose words are permutations."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import comb, factorial
from typing import NamedTuple

from codexam_solver.algebra import work
from codexam_solver.answers.limit import Limit, Value
from codexam_solver.answers.numbers import Number
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.options import Options, Positive
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream
from codexam_solver.theory.bounds import ball_terms

_LONGEST = 30


class Shell(NamedTuple):
    """The permutations at one distance from a given one."""

    distance: int
    places: int  # ways to choose the places that differ
    derangements: int  # ways to move every one of their symbols

    @property
    def size(self) -> int:
        return self.places * self.derangements


class BallSize(Number):
    def is_trivial(self, value: int | Fraction) -> bool:
        return value < 2


class PermutationKeys(Options):
    n: Positive = None
    """The number of symbols that are permuted; drawn if left out."""
    d: Positive = None
    """The minimum Hamming distance; drawn if left out."""


class PermutationBound(Question[PermutationKeys]):
    """The size of a ball among the permutations, and the bound on a code that follows from it."""

    ask = template = "permutation-bound"
    examples = ("{ask: permutation-bound}", "{ask: permutation-bound, n: 6, d: 5}")
    Keys = PermutationKeys
    box_names = ("ball", "bound")
    needs_code = False

    def draw(self, stream: Stream) -> PermutationKeys:
        n, d = self.keys.n, self.keys.d
        for key, value in (("n", n), ("d", d)):
            if value and not 2 <= value <= _LONGEST:
                raise Refusal(f"'{key}' must be from 2 to {_LONGEST}. Try n = 6 and d = 5.", key)
        if n and d and d > n:
            raise Refusal(f"permutations of {n} symbols differ in at most {n} places.", "d")
        n = n or min(max(d or 0, 6) + stream.below(5), _LONGEST)
        # Below d = 5 a ball holds its centre alone.
        return self.keys.pinning(n=n, d=d or stream.choice(range(min(n, 5), min(n, 10) + 1)))

    def warnings(self) -> Iterable[str]:
        if self.radius < 2:
            yield "with d < 5 a ball holds only its centre, and the bound is n!."

    def boxes(self) -> Sequence[Box]:
        return [Box("ball", BallSize(), weight=2), Box("bound", Limit(upper=True))]

    @property
    def n(self) -> int:
        return self.keys.n or 0

    @property
    def radius(self) -> int:
        return ((self.keys.d or 0) - 1) // 2

    @property
    def permutations(self) -> int:
        return factorial(self.n)

    def work(self) -> int:
        return work.ROUND * len(self.shells)

    @step
    def shells(self) -> list[Shell]:
        counts = [1, 0]
        for i in range(2, self.radius + 1):
            counts.append((i - 1) * (counts[-1] + counts[-2]))
        return [Shell(i, comb(self.n, i), counts[i]) for i in range(self.radius + 1)]

    @step
    def ball(self) -> int:
        return sum(shell.size for shell in self.shells)

    @step
    def bound(self) -> int:
        if self.ball < 1:
            raise Undefined("a ball holds its centre")
        return self.permutations // self.ball

    @mistake("ball")
    def ball_of_words(self, given: int) -> bool:
        return any(given == sum(ball_terms(q, self.n, self.radius)) for q in (2, self.n))

    @mistake("bound")
    def rounded_up(self, given: Value) -> bool:
        return given == self.bound + 1 and self.permutations % self.ball > 0
