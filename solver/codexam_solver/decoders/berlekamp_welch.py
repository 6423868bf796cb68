"""The linear system of Berlekamp and Welch: Q(aⱼ) = rⱼE(aⱼ), with E monic of degree t.

See Guruswami, Rudra and Sudan, Essential Coding Theory, on decoding Reed-Solomon codes.
"""

from functools import cached_property

from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.algebra.matrix import Reduction
from codexam_solver.records import record


@record
class Solution:
    numerator: Poly  # Q
    locator: Poly  # E


@record
class System:
    """The unknowns are the k + t coefficients of Q, and then the lower t of E."""

    points: Word
    word: Word
    k: int
    t: int

    @property
    def unknowns(self) -> int:
        return self.k + 2 * self.t

    @cached_property
    def augmented(self) -> Matrix:
        rows = (
            [a**i for i in range(self.k + self.t)]
            + [-r * a**i for i in range(self.t)]
            + [r * a**self.t]
            for a, r in zip(self.points, self.word, strict=True)
        )
        return Matrix.from_rows(Word(self.word.field, row) for row in rows)

    @cached_property
    def reduction(self) -> Reduction:
        return self.augmented.reduce(range(self.unknowns))

    @property
    def free(self) -> list[int]:
        return [j for j in self.reduction.free if j < self.unknowns]

    @cached_property
    def solution(self) -> Solution | None:
        """The one whose free unknowns are zero."""
        return self._solve(0, Poly(self.word.field), 0)

    @property
    def contradiction(self) -> Word | None:
        """Multipliers of the equations that add up to 0 = 1, if there is no solution."""
        field, last = self.word.field, self.unknowns
        return self.augmented.T.solve(Word.sparse(field, last + 1, [(last, field.one)]))

    def with_locator(self, locator: Poly) -> Solution | None:
        fits = locator.degree == self.t and locator == locator.monic()
        return self._solve(self.k + self.t, locator, self.t) if fits else None

    def numerator_for(self, locator: Poly) -> Poly | None:
        """The Q that goes with any E, even one of another degree or that is not monic."""
        if locator.field is not (field := self.word.field):
            return None
        values = Word(field, (r * locator(a) for a, r in zip(self.points, self.word, strict=True)))
        found = self.augmented.at(range(self.k + self.t)).solve(values)
        return None if found is None else Poly(field, found)

    def with_numerator(self, numerator: Poly) -> Solution | None:
        size = self.k + self.t
        return self._solve(0, numerator, size) if numerator.degree < size else None

    def _solve(self, start: int, known: Poly, count: int) -> Solution | None:
        """With `count` unknowns from `start` on set to the coefficients of `known`."""
        field, last = self.word.field, self.unknowns
        if known.field is not field:
            return None
        settings = (
            Word.sparse(field, last + 1, [(start + i, field.one), (last, known[i])])
            for i in range(count)
        )
        matrix = self.augmented.with_rows([*settings, *self.augmented])
        if (found := matrix.at(range(last)).solve(matrix.columns[last])) is None:
            return None
        values, cut = found.symbols, self.k + self.t
        return Solution(Poly(field, values[:cut]), Poly(field, [*values[cut:], field.one]))
