"""A code that is defined by a run of consecutive roots: BCH or Reed-Solomon."""

from codexam_solver.algebra import Element, Field, Product, Word
from codexam_solver.algebra.conjugates import conjugacy_classes, minimal_polynomial
from codexam_solver.codes.alternant import Alternant
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.notation import Conventions


class RootCode(PolynomialCode):
    """Its words vanish at base^first, base^(first+1), …: `count` powers in all."""

    alternant: Alternant

    def __init__(
        self,
        field: Field,
        length: int,
        conventions: Conventions,
        base: Element,
        first: int,
        count: int,
    ) -> None:
        self.field, self.base, self.first_root = field, base, first
        self.roots = tuple(base ** (first + i) for i in range(count))
        super().__init__(self.from_root(first), length, conventions)
        locators = Word(base.field, (base ** self.exponent(j) for j in range(length)))
        self.alternant = Alternant(locators, Word(base.field, (x**first for x in locators)), count)

    @property
    def mistaken_first_roots(self) -> set[int]:
        """Where a student who misremembers the definition would start."""
        return {0, 1, self.first_root - 1, self.first_root + 1} - {self.first_root}

    def from_root(self, first: int) -> Product:
        """The generator polynomial that a run from this exponent gives."""
        run = (self.base ** (first + i) for i in range(len(self.roots)))
        classes = conjugacy_classes(run, self.field)
        return Product(self.field, (minimal_polynomial(roots[0], self.field) for roots in classes))
