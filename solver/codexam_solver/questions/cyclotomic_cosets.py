"""The cyclotomic cosets modulo n."""

from collections.abc import Iterable, Sequence
from math import gcd
from typing import TypeVar

from codexam_solver.algebra.cyclotomy import Coset, exponent_cosets, prime_to
from codexam_solver.answers.partition import Partition, Sets
from codexam_solver.certificate import Statement
from codexam_solver.certificate.cyclic import AreOrbits
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder, prime_power
from codexam_solver.options import Options, Positive
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

LONGEST = 256


class LengthKeys(Options):
    field: OptionalOrder = None
    """The number of elements: that of the problem's code, or 2."""
    n: Positive = None
    """The length of the problem's code, or drawn."""


K = TypeVar("K", bound=LengthKeys)


class LengthQuestion(Question[K]):
    needs_code = False

    def draw(self, stream: Stream) -> K:
        keys, code = self.keys, self.primal
        q = keys.field if keys.field is not None else code.field.order if code else 2
        p, _ = prime_power(q)
        n = keys.n or (code.length if code else stream.choice(self._lengths(p, q)))
        if not 2 <= n <= LONGEST:
            raise Refusal(f"'n' must be from 2 to {LONGEST}, not {n}. Try 15.", "n")
        return keys.pinning(field=q, n=n)

    def suits(self, q: int, n: int) -> bool:
        """Whether this length may be drawn."""
        return gcd(q, n) == 1

    def _lengths(self, p: int, q: int) -> list[int]:
        """With a handful of cosets."""
        lengths = [n for n in range(7, 46 if q == 2 else 29) if self.suits(q, n)]
        handful = [n for n in lengths if 3 <= len(exponent_cosets(q, prime_to(p, n))) <= 8]
        return handful or lengths or [LONGEST - 1]

    def work(self) -> int:
        return self.core

    @property
    def order(self) -> int:
        return self.keys.field or 0

    @property
    def n(self) -> int:
        return self.keys.n or 0

    @property
    def characteristic(self) -> int:
        return prime_power(self.order)[0]

    @property
    def core(self) -> int:
        return prime_to(self.characteristic, self.n)

    @step
    def cosets(self) -> tuple[Coset, ...]:
        return tuple(exponent_cosets(self.order, self.core))


class CyclotomicCosets(LengthQuestion[LengthKeys]):
    """The cyclotomic cosets of q modulo n."""

    ask = template = "cyclotomic-cosets"
    examples = ("{ask: cyclotomic-cosets}", "{ask: cyclotomic-cosets, field: [3, 4]}")
    Keys = LengthKeys

    def validate(self) -> None:
        if self.core != self.n:
            raise Refusal(
                f"cyclotomic cosets need an n that is prime to {self.order}, and {self.n} is not. "
                f"Try {self.core if self.core > 2 else self.n + 1}.",
                "n",
            )

    def boxes(self) -> Sequence[Box]:
        return [Box("cosets", Partition(self.n), weight=2, topic=f"cosets {self.order} {self.n}")]

    def statements(self) -> Iterable[Statement]:
        yield AreOrbits(self.order, self.n, self.cosets)

    @mistake("cosets")
    def zero_coset_forgotten(self, given: Sets) -> bool:
        return Partition(self.n).judge(given, self.cosets[1:]).is_right

    @mistake("cosets")
    def cosets_of_the_characteristic(self, given: Sets) -> bool:
        cosets = tuple(exponent_cosets(self.characteristic, self.n))
        return Partition(self.n).judge(given, cosets).is_right
