"""What the algebraic decoders need to know of a BCH, Reed-Solomon or GRS code."""

from collections.abc import Iterable
from functools import cached_property, reduce
from operator import mul

from codexam_solver.algebra import Element, Field, Matrix, Poly, Product, Word
from codexam_solver.records import record


@record
class Alternant:
    """The checks Σⱼ cⱼ vⱼ Xⱼ^i = 0 for i < `checks`, with j counting from the left."""

    locators: Word
    multipliers: Word
    checks: int

    @property
    def field(self) -> Field:
        return self.locators.field

    @cached_property
    def matrix(self) -> Matrix:
        pairs = list(zip(self.locators, self.multipliers, strict=True))
        return Matrix.from_rows(
            Word(self.field, [v * x**i for x, v in pairs]) for i in range(self.checks)
        )

    def syndromes(self, word: Word) -> tuple[Element, ...]:
        return self.matrix.apply(word.over(self.field)).symbols

    def locator_of(self, indices: Iterable[int]) -> Poly:
        """∏(1 − Xⱼx)."""
        return Product(
            self.field, (Poly(self.field, [self.field.one, -self.locators[j]]) for j in indices)
        ).expanded()

    def dual(self) -> "Alternant":
        """For a code over the locator field itself."""
        multipliers = (
            reduce(mul, (x - other for other in self.locators if other is not x), v) ** -1
            for x, v in zip(self.locators, self.multipliers, strict=True)
        )
        return Alternant(
            self.locators, Word(self.field, multipliers), len(self.locators) - self.checks
        )
