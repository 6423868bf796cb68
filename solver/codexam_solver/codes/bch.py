"""BCH codes over any field, of any length that is prime to its size."""

from functools import cached_property
from itertools import count
from math import gcd
from typing import Annotated

import pydantic

from codexam_solver import limits
from codexam_solver.algebra import Element, Field
from codexam_solver.algebra.conjugates import conjugacy_classes, minimal_polynomial
from codexam_solver.algebra.factoring import default_field
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.family import Family
from codexam_solver.codes.root_code import RootCode
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import make_field, prime_power, read_modulus
from codexam_solver.notation import Conventions
from codexam_solver.options import Choosable, Positive


class BchCode(RootCode):
    template = "bch"

    @cached_property
    def classes(self) -> list[tuple[Element, ...]]:
        """The conjugates of the given roots: one class for each factor of g(x)."""
        return conjugacy_classes(self.roots, self.field)

    @cached_property
    def longest_run(self) -> range:
        """Of exponents of `base` that are roots. Conjugates can make it longer than designed."""
        zeros = {root.log // self.base.log for roots in self.classes for root in roots}
        runs = []
        for start in (i for i in sorted(zeros) if (i - 1) % self.length not in zeros):
            stop = next(j for j in count(start) if j % self.length not in zeros)
            runs.append(range(start, stop))
        return max(runs, key=len)

    @property
    def distance_floor(self) -> int:
        return len(self.longest_run) + 1


class Bch(Family):
    """The words of GF(q)ⁿ that have 2t consecutive powers of an n-th root of unity as roots.
    `modulus` is that of the field of the roots."""

    name = "bch"
    decoder = "euclid"
    examples = (
        "{family: bch, n: 15, t: [2, 3]}",
        "{family: bch, field: 3, n: 8, t: 2, first-root: 0}",
        "{family: bch, n: 21, t: 2}",
        "{family: bch, field: 4, n: 15, t: 2}",
    )

    n: Annotated[int, pydantic.Field(ge=3, le=limits.LENGTH), Choosable]
    """The length."""
    t: Positive = None
    """The number of errors that it is designed to correct."""
    delta: Positive = None
    """The designed distance, instead of t: there are delta − 1 roots."""
    first_root: Annotated[int, Choosable] = 1
    """The exponent of the first root."""

    def build(self, brief: Brief) -> LinearCode:
        if (self.t is None) == (self.delta is None):
            raise Refusal("a BCH code needs one of 't' and 'delta'.")
        roots, key = (2 * self.t, "t") if self.t else ((self.delta or 0) - 1, "delta")
        locators = self._locator_field(brief.conventions)
        field, base = (
            _subfield(locators, self.field),
            locators.power((locators.order - 1) // self.n),
        )
        first = self.first_root % self.n
        run = (base ** (first + i) for i in range(min(roots, self.n)))
        if not 0 < sum(map(len, conjugacy_classes(run, field))) < self.n:
            cause = (
                "every power is a root, which leaves only the zero word" if roots else "no roots"
            )
            raise Refusal(f"with length {self.n} and this '{key}', {cause}.", key)
        code = BchCode(field, self.n, brief.conventions, base, first, roots)
        code.stated = frozenset({"length"} if self.n < locators.order - 1 else ())
        return code

    def _locator_field(self, conventions: Conventions) -> Field:
        (p, _), q, n = prime_power(self.field), self.field, self.n
        if gcd(n, q) > 1:
            near = " or ".join(str(m) for m in (n - 1, n + 1))
            raise Refusal(f"over GF({q}) the length must be prime to {p}. Try {near}.", "n")
        order = q ** next(m for m in count(1) if pow(q, m, n) == 1)
        if order > limits.FIELD_ORDER:
            raise Refusal(
                f"the roots for length {n} lie in a field with more than {limits.FIELD_ORDER} "
                "elements. Try 'family: cyclic', or another length.",
                "n",
            )
        if self.modulus is not None:  # it may belong to an extension of the smallest field
            larger = p ** max(read_modulus(p, self.modulus, conventions).degree, 0)
            if order < larger <= limits.FIELD_ORDER and (larger - 1) % (order - 1) == 0:
                order = larger
        return make_field(order, self.modulus, conventions)


def _subfield(field: Field, order: int) -> Field:
    """GF(4) within GF(16) is written as 0, 1, α⁵, α¹⁰, so one letter and one table serve."""
    prime = default_field(field.characteristic)
    if order in (field.order, prime.order):
        return field if order == field.order else prime
    modulus = minimal_polynomial(field.power((field.order - 1) // (order - 1)), prime)
    return Field.of(prime.order, (c.value for c in modulus), field)
