"""The classical bounds on a linear [n, k, d] code over GF(q), each as an exact inequality."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Literal

from codexam_solver.records import record

Parameter = Literal["n", "k", "d"]


def ball_terms(q: int, n: int, radius: int) -> tuple[int, ...]:
    """How many words lie at distance 0, 1, … radius from a given one."""
    terms = [1]
    for i in range(radius):
        terms.append(terms[-1] * (n - i) * (q - 1) // (i + 1))
    return tuple(terms[: max(radius + 1, 0)])


@record
class Inequality:
    """sum(terms) ≤ right, or < if it is strict."""

    terms: tuple[int, ...]
    right: int
    strict: bool = False

    @property
    def left(self) -> int:
        return sum(self.terms)

    @property
    def holds(self) -> bool:
        return self.left + self.strict <= self.right


def hamming(q: int, n: int, k: int, d: int) -> Inequality:
    return Inequality(ball_terms(q, n, (d - 1) // 2), q ** (n - k))


def singleton(q: int, n: int, k: int, d: int) -> Inequality:
    return Inequality((k, d), n + 1)


def griesmer(q: int, n: int, k: int, d: int) -> Inequality:
    terms = [d]
    while len(terms) < k:
        terms.append(-(-terms[-1] // q))  # ⌈⌈d/qⁱ⌉/q⌉ = ⌈d/qⁱ⁺¹⌉
    return Inequality(tuple(terms[:k]), n)


def plotkin(q: int, n: int, k: int, d: int) -> Inequality:
    """d is at most the average weight of a nonzero codeword, n(q − 1)q^(k−1) / (q^k − 1)."""
    return Inequality((d * (q**k - 1),), n * (q - 1) * q ** (k - 1))


def gilbert_varshamov(q: int, n: int, k: int, d: int) -> Inequality:
    """Where this one holds, a code exists."""
    return Inequality(ball_terms(q, n - 1, d - 2), q ** (n - k), strict=True)


Bound = Callable[[int, int, int, int], Inequality]
NECESSARY: dict[str, Bound] = {
    "singleton": singleton,
    "hamming": hamming,
    "griesmer": griesmer,
    "plotkin": plotkin,
}
SUFFICIENT = "gilbert-varshamov"
BOUNDS: dict[str, Bound] = NECESSARY | {SUFFICIENT: gilbert_varshamov}


def broken_bound(q: int, n: int, k: int, d: int) -> str | None:
    """The name of a bound that rules the code out. Puncturing sharpens Hamming's for even d."""
    for name, bound in NECESSARY.items():
        if not bound(q, n, k, d).holds:
            return name
    return "hamming" if d % 2 == 0 and not hamming(q, n - 1, k, d - 1).holds else None


@record
class Trial:
    """One bound, put to one set of parameters."""

    bound: str
    q: int
    n: int
    k: int
    d: int

    @cached_property
    def inequality(self) -> Inequality:
        return BOUNDS[self.bound](self.q, self.n, self.k, self.d)

    @property
    def largest_number(self) -> int:
        return max(self.inequality.left, self.inequality.right)

    def sizes(self, unknown: Parameter, value: int) -> Iterable[int]:
        """n, k and d, with this value for one of them."""
        return {"n": self.n, "k": self.k, "d": self.d, unknown: value}.values()

    def at(self, unknown: Parameter, value: int) -> "Trial":
        return Trial(self.bound, self.q, *self.sizes(unknown, value))


@record
class Extreme:
    """Where an inequality stops holding. If k ≤ n or d ≤ n stops it first, nothing is `outside`."""

    unknown: Parameter
    inside: Trial
    outside: Trial | None

    @property
    def value(self) -> int:
        return int(getattr(self.inside, self.unknown))

    @property
    def largest_number(self) -> int:
        return max(self.inside.largest_number, (self.outside or self.inside).largest_number)


def extreme(given: Trial, unknown: Parameter) -> Extreme:
    """The least n, or the largest k or d, for the other two. Each bound is monotone in each."""

    def holds(value: int) -> bool:
        return BOUNDS[given.bound](given.q, *given.sizes(unknown, value)).holds

    if unknown == "n":
        end = enough = max(given.k, given.d)
        while not holds(enough):
            enough *= 2
        value = bisect_left(range(enough), True, lo=end, key=holds)
        beyond = value - 1
    else:
        end = given.n
        beyond = bisect_left(range(end + 1), True, lo=1, key=lambda value: not holds(value))
        value = beyond - 1
    outside = None if value == end else given.at(unknown, beyond)
    return Extreme(unknown, given.at(unknown, value), outside)
