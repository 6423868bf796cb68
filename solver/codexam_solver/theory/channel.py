"""The q-ary symmetric channel: a symbol changes with probability p, to any other alike."""

from fractions import Fraction
from math import comb

from codexam_solver.records import record


@record
class Event:
    """That the error is one of some patterns or, if `opposite`, that it is none of them."""

    q: int
    n: int
    counts: tuple[int, ...]  # of the patterns, by weight
    opposite: bool = False

    @property
    def terms(self) -> list[tuple[int, int]]:
        return [(weight, count) for weight, count in enumerate(self.counts) if count]

    def share(self, weight: int, p: Fraction) -> Fraction:
        """The probability of the patterns of one weight."""
        return self.counts[weight] * (p / (self.q - 1)) ** weight * (1 - p) ** (self.n - weight)

    def at(self, p: Fraction) -> Fraction:
        total = sum((self.share(weight, p) for weight, _ in self.terms), Fraction(0))
        return 1 - total if self.opposite else total

    @property
    def coefficients(self) -> tuple[Fraction, ...]:
        """Of the probability as a polynomial in p, lowest first and without trailing zeros."""
        found = [Fraction(self.opposite)] + [Fraction(0)] * self.n
        for weight, count in self.terms:
            scale = Fraction(-count if self.opposite else count, (self.q - 1) ** weight)
            for j in range(self.n - weight + 1):
                found[weight + j] += scale * (-1) ** j * comb(self.n - weight, j)
        while found and not found[-1]:
            found.pop()
        return tuple(found)
