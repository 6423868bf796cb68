"""Binary Reed-Muller codes."""

from functools import cached_property
from itertools import combinations
from math import comb
from typing import Annotated

from pydantic import Field

from codexam_solver.algebra import Matrix
from codexam_solver.algebra.factoring import default_field
from codexam_solver.codes.block import OTHER, LinearCode, MatrixCode
from codexam_solver.codes.family import require_size
from codexam_solver.codes.matrix_family import MatrixFamily
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.notation import Conventions
from codexam_solver.options import Choosable


class ReedMullerCode(LinearCode):
    """The j-th position is the point whose coordinates v₁ … vₘ are the binary digits of j."""

    template = "reed-muller"

    def __init__(self, order: int, variables: int, conventions: Conventions) -> None:
        self.order, self.variables = order, variables
        self.monomial_counts = tuple(comb(variables, degree) for degree in range(order + 1))
        super().__init__(default_field(2), 2**variables, sum(self.monomial_counts), conventions)
        self.theory_distance = 2 ** (variables - order)

    @cached_property
    def monomials(self) -> list[tuple[int, ...]]:
        """Each by its variables, counted from 0."""
        degrees = range(self.order + 1)
        return [m for degree in degrees for m in combinations(range(self.variables), degree)]

    @cached_property
    def evaluations(self) -> Matrix:
        masks = (sum(1 << self.variables - 1 - i for i in monomial) for monomial in self.monomials)
        return Matrix.of(self.field, ([j & m == m for j in range(self.length)] for m in masks))

    @cached_property
    def defining(self) -> Matrix:
        return self.evaluations

    @cached_property
    def dual(self) -> LinearCode:
        dual = ReedMullerCode(self.variables - self.order - 1, self.variables, self.conventions)
        if self.printed:
            dual.defining, dual.side, dual.printed = self.defining, OTHER[self.side], True
            dual.companion = self.companion
        return dual


class ReedMuller(MatrixFamily):
    """The values of the binary polynomials of degree at most r in m variables."""

    name = "reed-muller"
    examples = ("{family: reed-muller, r: 1, m: 3}", "{family: reed-muller, r: 2, m: 4}")

    r: Annotated[int, Field(ge=0), Choosable]
    """The order: the highest degree."""
    m: Annotated[int, Field(ge=1, le=9), Choosable]
    """The number of variables; the length is 2^m."""

    def build(self, brief: Brief) -> LinearCode:
        if self.field != 2:
            raise Refusal("Reed-Muller codes are binary here.", "field")
        code = ReedMullerCode(min(self.r, self.m), self.m, brief.conventions)
        require_size(code.length, code.dimension, "r")
        code.printed = brief.concrete and code.is_printable and "generator" not in brief.asked
        if self.has_matrix:
            given = MatrixCode(*self.matrix(brief), brief.conventions)
            sizes = (given.length, given.dimension) == (code.length, code.dimension)
            if not (sizes and given.distance == code.distance):
                wanted = f"[{code.length}, {code.dimension}, {code.distance}]"
                raise Refusal(f"this is not RM({self.r}, {self.m}), a {wanted} code.", given.side)
            code.defining, code.side, code.printed = (
                given.defining,
                given.side,
                not brief.constructed,
            )
            code.companion = self.companion(brief)
        return code
