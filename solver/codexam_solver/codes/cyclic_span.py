"""A cyclic code that the paper gives by a matrix, seen as the multiples of its g(x)."""

from functools import lru_cache

from codexam_solver.algebra import Poly, Word, work
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.notation import Plain


class CyclicSpan(PolynomialCode):
    """The rows of a G span the code, and those of an H its dual."""

    given = "matrix"

    def __init__(self, code: LinearCode) -> None:
        self.by_matrix = code
        ordered = code.conventions.ordered
        # With the highest powers cleared first, the last row is the monic one of least degree.
        self.elimination = code.defining.reduce(ordered(range(code.length))[::-1])
        self.sources = tuple(Poly(code.field, ordered(row.symbols)) for row in code.defining)
        self.least = Poly(code.field, ordered(self.elimination.basis.rows[-1].symbols))
        generator = self.least
        if code.side == "check":
            generator = Poly.cycle(code.field, code.length) // self.least.reciprocal().monic()
        super().__init__(generator, code.length, code.conventions)

    def work_of_generator(self) -> int:
        return work.of_reduction(self.elimination)


@lru_cache(maxsize=256)
def by_polynomial(code: LinearCode) -> LinearCode:
    """The same code with a generator polynomial, if its printed matrix makes it cyclic."""
    if code.printed and not shift_outside(code):
        return CyclicSpan(code)
    return code


def shift_outside(code: LinearCode) -> str | None:
    """For the lecturer: why the code is not cyclic. None if it is."""
    write = Plain(code.conventions)
    for row in code.generator_matrix:
        shifted = Word(code.field, row.symbols[-1:] + row.symbols[:-1])
        if shifted not in code:
            return f"{write(row)} is a codeword, and its shift {write(shifted)} is not"
    return None
