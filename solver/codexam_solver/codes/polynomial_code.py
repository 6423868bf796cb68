"""A code whose words are the multiples of g(x): a cyclic code, perhaps shortened."""

from collections.abc import Callable
from functools import cached_property
from itertools import accumulate
from operator import mul

from codexam_solver.algebra import Matrix, Poly, Product, Word, work
from codexam_solver.codes.block import LinearCode, Side
from codexam_solver.notation import Conventions


class PolynomialCode(LinearCode):
    template = "cyclic"
    given: str | None = None  # how the paper defines a cyclic code
    sources: tuple[Poly, ...] = ()  # the polynomials by which the paper defines it

    def __init__(self, generator: Poly, length: int, conventions: Conventions) -> None:
        super().__init__(generator.field, length, length - generator.degree, conventions)
        self.generator_polynomial = generator.expanded()
        self.factors = generator.factors if isinstance(generator, Product) else (generator,)
        self.is_cyclic = not Poly.cycle(self.field, length) % generator

    @cached_property
    def check_polynomial(self) -> Poly:
        return Poly.cycle(self.field, self.length) // self.generator_polynomial

    @property
    def hides_dimension(self) -> bool:
        return not self.is_mds and "generator_polynomial" not in self.stated

    @cached_property
    def defining(self) -> Matrix:
        return self.shifts(self.generator_polynomial)

    def work_of_generator(self) -> int:
        return sum(map(work.of_product, accumulate(self.factors, mul), self.factors[1:]))

    def shifts(self, poly: Poly) -> Matrix:
        """The matrix of f, xf, x²f, …, with the leftmost shift on top."""
        rows = [self.word(poly.shifted(i)) for i in range(self.length - poly.degree)]
        return Matrix.from_rows(self.conventions.ordered(rows))

    def word(self, poly: Poly, length: int | None = None) -> Word:
        return Word(poly.field, self.conventions.ordered(poly.padded(length or self.length)))

    def polynomial(self, word: Word) -> Poly:
        return Poly(word.field, self.conventions.ordered(word.symbols))

    def exponent(self, index: int) -> int:
        return self.conventions.ordered(range(self.length))[index]

    def position(self, index: int) -> int:
        return self.exponent(index) + self.conventions.first_position

    def __contains__(self, word: Word) -> bool:
        return not self.polynomial(word) % self.generator_polynomial

    def systematic(self) -> tuple[Matrix, Callable[[Word], Word]]:
        generator, r = self.generator_polynomial, self.redundancy
        rows, rest = [], Poly.term(self.field.one, r - 1)
        for _ in range(self.dimension):
            rest = rest.shifted(1) % generator
            rows.append(Word(self.field, rest.padded(r)))

        def encode(message: Word) -> Word:
            shifted = Poly(self.field, message).shifted(r)
            return self.word(shifted - shifted % generator)

        return Matrix.from_rows(rows), encode

    def _basis(self, side: Side) -> Matrix:
        if side == "check" and self.is_cyclic:
            return self.shifts(self.check_polynomial.reciprocal())
        return super()._basis(side)

    @cached_property
    def dual(self) -> LinearCode:
        if not self.is_cyclic:
            return super().dual
        generator = self.check_polynomial.reciprocal().monic()
        return PolynomialCode(generator, self.length, self.conventions)

    @cached_property
    def lightest_word(self) -> Word:
        generator = self.word(self.generator_polynomial)
        return generator if generator.weight == self.distance_floor else super().lightest_word
