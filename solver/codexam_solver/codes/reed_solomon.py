"""Reed-Solomon codes, of full length or shortened."""

from functools import cached_property
from typing import Annotated

from codexam_solver.algebra import Field
from codexam_solver.algebra.factoring import default_field, root_order
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.family import Family, require_size
from codexam_solver.codes.root_code import RootCode
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import prime_power
from codexam_solver.notation import Conventions
from codexam_solver.options import Choosable, Positive


class ReedSolomonCode(RootCode):
    template = "reed-solomon"
    is_mds = True

    def __init__(self, field: Field, n: int, checks: int, first: int, conventions: Conventions):
        super().__init__(field, n, conventions, field.primitive, first, checks)

    @property
    def shortened_by(self) -> int:
        return self.field.order - 1 - self.length

    @cached_property
    def dual(self) -> LinearCode:
        if self.shortened_by:
            return super().dual
        first = (1 - self.first_root) % self.length
        return ReedSolomonCode(self.field, self.length, self.dimension, first, self.conventions)


class ReedSolomon(Family):
    """The words of GF(q)ⁿ that have n − k consecutive powers of α as roots."""

    name = "reed-solomon"
    examples = (
        "{family: reed-solomon, field: 8, t: 2}",
        "{family: reed-solomon, field: 7, alpha: 5, k: 2, first-root: 0}",
        "{family: reed-solomon, field: 9, modulus: x^2+2x+2, k: 3, first-root: 2}",
        "{family: reed-solomon, field: 256, n: 12, t: 2}",
    )
    decoder = dual_decoder = "euclid"

    t: Positive = None
    """The number of errors that it corrects: n − k = 2t."""
    k: Positive = None
    """The dimension, instead of t."""
    n: Positive = None
    """The length: q − 1 by default, and less for a shortened code."""
    first_root: Annotated[int, Choosable] = 1
    """The exponent of the first root."""
    alpha: Positive = None
    """The primitive element of a prime field; by default the least."""

    def alphabet(self, conventions: Conventions) -> Field:
        if self.alpha is None:
            return super().alphabet(conventions)
        p, m = prime_power(self.field)
        if m > 1:
            raise Refusal(
                f"'alpha' is for prime fields; GF({self.field}) takes 'modulus'.", "alpha"
            )
        if self.alpha >= p or root_order(p, (p - self.alpha, 1)) != p - 1:
            usual = default_field(p).primitive.value
            raise Refusal(
                f"{self.alpha} is not a primitive element of GF({p}). Try {usual}.", "alpha"
            )
        return Field.of(p, (p - self.alpha, 1))

    def build(self, brief: Brief) -> LinearCode:
        if self.field < 3:
            raise Refusal("a Reed-Solomon code needs a larger field. Try 'field: 8'.", "field")
        field = self.alphabet(brief.conventions)
        n = self.n or field.order - 1
        if n >= field.order:
            raise Refusal(f"over GF({field.order}) the length is at most {field.order - 1}.", "n")
        if self.t and 2 * self.t >= n:
            raise Refusal(f"with length {n}, t can be at most {(n - 1) // 2}.", "t")
        if self.k is None and self.t is None:
            raise Refusal("a Reed-Solomon code needs 't' or 'k'.")
        k = self.k or n - 2 * (self.t or 0)
        require_size(n, k)
        if self.t and (n - k) // 2 != self.t:
            raise Refusal(f"n = {n} and k = {k} give t = {(n - k) // 2}, not {self.t}.", "t")
        return ReedSolomonCode(
            field, n, n - k, self.first_root % (field.order - 1), brief.conventions
        )
