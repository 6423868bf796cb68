"""xⁿ − 1 in irreducible factors."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Poly, Product
from codexam_solver.algebra.cyclotomy import (
    Coset,
    Cyclotomic,
    cyclotomic_parts,
    exponent_cosets,
    prime_to,
)
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.answers.factorisation import Factorisation
from codexam_solver.answers.polynomials import factors_of
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder, prime_power, read_modulus
from codexam_solver.options import Expression, Positive
from codexam_solver.questions.own_field import LARGEST_TABLE, FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_LONGEST = 256
_MOST_FACTORS = 64
_LARGEST_EXTENSION = 128  # beyond this, the solution does without the field of the roots


class Conjugates(NamedTuple):
    """The roots of one irreducible factor."""

    coset: Coset
    roots: tuple[Element, ...]
    product: Product


class FactorKeys(FieldKeys):
    field: OptionalOrder = None
    """The field of the coefficients: that of the problem's code, or 2."""
    modulus: Expression = None
    """The primitive polynomial of that field or, if it is prime, of the field of the roots."""
    n: Positive = None
    """The length of the problem's code, or drawn."""


class Factor(FieldQuestion[FactorKeys]):
    """xⁿ − 1 as a product of irreducible polynomials."""

    ask = template = "factor"
    examples = (
        "{ask: factor}",
        "{ask: factor, n: [14, 15, 23]}",
        "{ask: factor, field: [3, 4, 5]}",
        "{ask: factor, field: 16, n: 15}",
    )
    Keys = FactorKeys

    def draw(self, stream: Stream) -> FactorKeys:
        keys, code = self.keys, self.primal
        q = keys.field if keys.field is not None else code.field.order if code else 2
        p, _ = prime_power(q)
        n = keys.n or (code.length if code else stream.choice(self._lengths(q)))
        if not 2 <= n <= _LONGEST:
            raise Refusal(f"'n' must be from 2 to {_LONGEST}, not {n}. Try 15.", "n")
        if (count := len(exponent_cosets(q, prime_to(p, n)))) > _MOST_FACTORS:
            raise Refusal(
                f"x^{n} - 1 has {count} different factors over GF({q}), and an answer can have at "
                f"most {_MOST_FACTORS}. Try a smaller n.",
                "n",
            )
        return keys.pinning(field=q, n=n)

    def validate(self) -> None:
        named = self._named_extension
        if named and (named.order - 1) % self.core:
            raise Refusal(
                f"this modulus makes GF({named.order}), but the roots of x^{self.n} - 1 need one "
                f"of degree {self._root_degree}. Change it, or leave it out.",
                "modulus",
            )
        if len(self.plain(self.factors)) > limits.EXPRESSION_CHARACTERS * 3 // 4:
            raise Refusal("the factors would be too long to type. Try a smaller n or field.", "n")

    def boxes(self) -> Sequence[Box]:
        kind = Factorisation(self.reader(self.field), self.target)
        return [Box("factors", kind, weight=3, topic=f"factors {self.field.order} {self.n}")]

    @cached_property
    def field(self) -> Field:
        modulus = None if self._named_extension else self.keys.modulus
        return self.named_field(self.keys.field or 0, modulus)

    @property
    def fields(self) -> tuple[Field, ...]:
        field = self.root_field or self.field
        return (field,) if field.order <= LARGEST_TABLE else ()

    @property
    def n(self) -> int:
        return self.keys.n or 0

    @property
    def core(self) -> int:
        """The number of different roots: xⁿ − 1 is a power of x^core − 1."""
        return prime_to(self.field.characteristic, self.n)

    @property
    def target(self) -> Poly:
        return Poly.cycle(self.field, self.n)

    @cached_property
    def root_field(self) -> Field | None:
        """A field that holds the roots, if one is small enough and leaves α with one meaning."""
        field = self.field
        if (field.order - 1) % self.core == 0:
            return field
        known = (self._named_extension, *self.fields_of_code) if field.degree == 1 else ()
        for other in filter(None, (field.parent, *known)):
            if other.characteristic == field.characteristic and (other.order - 1) % self.core == 0:
                return other
        order = field.order**self._root_degree
        # Where the code has an α of its own, a second field would give the letter two meanings.
        taken = field.degree > 1 or any(other.order > 2 for other in self.fields_of_code)
        return None if taken or order > _LARGEST_EXTENSION else self.named_field(order, None)

    @step
    def cosets(self) -> list[Coset]:
        return exponent_cosets(self.field.order, self.core)

    @step
    def classes(self) -> list[Conjugates]:
        field = self.root_field
        assert field, "without one, the solution goes by `parts`"
        unit = field.power((field.order - 1) // self.core)
        roots = [tuple(unit**i for i in coset) for coset in self.cosets]
        return [
            Conjugates(coset, each, Product.with_roots(field, each))
            for coset, each in zip(self.cosets, roots, strict=True)
        ]

    @step
    def parts(self) -> list[Cyclotomic]:
        return cyclotomic_parts(self.field, self.core)

    def work(self) -> int:
        return sum(factor.degree**2 for factor in set(factors_of(self.factors)))

    @step
    def factors(self) -> Poly:
        factors = list(irreducible_factors(self.target))
        if self.field.degree > 1 and self.conventions.elements == "power":
            factors.sort(key=lambda factor: (factor.degree, [c.log for c in factor][::-1]))
        return Product(self.field, factors, self.target)

    @property
    def _root_degree(self) -> int:
        return max(map(len, self.cosets))

    @cached_property
    def _named_extension(self) -> Field | None:
        """Beside a prime field, a modulus of higher degree is that of the field of the roots."""
        (p, m), modulus = prime_power(self.keys.field or 0), self.keys.modulus
        if m > 1 or modulus is None:
            return None
        degree = read_modulus(p, modulus, self.conventions).degree
        return self.named_field(p**degree, modulus) if degree > 1 else None

    def _lengths(self, q: int) -> list[int]:
        """With a handful of factors, and roots in a field that has a short table."""
        p, m = prime_power(q)
        orders = [q**s for s in range(1, 7) if s <= 2 or q**s <= 64]
        if m == 1 and self.keys.modulus:
            orders = [p ** max(read_modulus(p, self.keys.modulus, self.conventions).degree, 1)]
        cores = {n: prime_to(p, n) for n in range(5, 32 if q == 2 else 21)}
        fitting = [n for n in cores if any((order - 1) % cores[n] == 0 for order in orders)]
        handful = [n for n in fitting if 3 <= len(exponent_cosets(q, cores[n])) <= 7]
        return handful or fitting or [6]
