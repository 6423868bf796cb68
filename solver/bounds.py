"""The classical bounds on a linear [n, k, d] code over GF(q), each as an exact inequality."""

from collections.abc import Callable
from dataclasses import dataclass
from math import comb


def ball_terms(q: int, n: int, radius: int) -> tuple[int, ...]:
    """How many words lie at distance 0, 1, … radius from a given one."""
    return tuple(comb(n, i) * (q - 1) ** i for i in range(radius + 1))


@dataclass(frozen=True)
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
    return Inequality(tuple(-(-d // q**i) for i in range(k)), n)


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


def broken_bound(q: int, n: int, k: int, d: int) -> str | None:
    """The name of a bound that rules the code out. Puncturing sharpens Hamming's for even d."""
    for name, bound in NECESSARY.items():
        if not bound(q, n, k, d).holds:
            return name
    return "hamming" if d % 2 == 0 and not hamming(q, n - 1, k, d - 1).holds else None
