"""xⁿ − 1, or any other polynomial, in irreducible factors."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Annotated, NamedTuple

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Poly, Product, work
from codexam_solver.algebra.cyclotomy import (
    Coset,
    Cyclotomic,
    cyclotomic_parts,
    exponent_cosets,
    prime_to,
)
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.algebra.trial_division import Search, searches
from codexam_solver.answers.factorisation import Factorisation, with_lead
from codexam_solver.answers.polynomials import factors_of
from codexam_solver.certificate import Statement
from codexam_solver.certificate.polynomials import IsFactorisation
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder, prime_power, read_modulus
from codexam_solver.notation import Reader
from codexam_solver.options import Choosable, Expression, Positive
from codexam_solver.questions.drawn_product import draw_product
from codexam_solver.questions.own_field import LARGEST_TABLE, FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_LONGEST = 256
_HIGHEST = 40  # degree of any other polynomial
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
    """Factor xⁿ − 1. With no other setting, n is the length of the problem's code, or drawn."""
    polynomial: Expression = None
    """Factor this polynomial instead."""
    degree: Positive = None
    """Draw a polynomial of this degree, whose factors can be found by trial division."""
    repeated: Annotated[bool | None, Choosable] = None
    """Whether the drawn polynomial has a repeated factor; by default it may have."""
    monic: Annotated[bool, Choosable] = True
    """If false, the drawn polynomial has a leading coefficient other than 1."""


class Factor(FieldQuestion[FactorKeys]):
    """xⁿ − 1, or any polynomial, as a product of irreducible polynomials."""

    ask = template = "factor"
    examples = (
        "{ask: factor}",
        "{ask: factor, n: [14, 15, 23]}",
        "{ask: factor, field: [3, 4, 5]}",
        "{ask: factor, field: 16, n: 15}",
        "{ask: factor, degree: [7, 8], repeated: [true, false]}",
        "{ask: factor, field: [3, 4, 5, 9], degree: 5, monic: false}",
        "{ask: factor, field: 7, polynomial: 3x^7 + 3x^3}",
    )
    Keys = FactorKeys

    def draw(self, stream: Stream) -> FactorKeys:
        keys, code = self.keys, self.primal
        q = keys.field if keys.field is not None else code.field.order if code else 2
        p, _ = prime_power(q)
        if keys.polynomial is not None or keys.degree:
            return self._with_polynomial(keys.pinning(field=q), stream)
        if keys.repeated is not None or not keys.monic:
            key = "repeated" if keys.monic else "monic"
            raise Refusal("this is for a drawn polynomial. Give its 'degree' too.", key)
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

    def _with_polynomial(self, keys: FactorKeys, stream: Stream) -> FactorKeys:
        if keys.n:
            raise Refusal("'n' asks for x^n - 1. Drop it, or drop 'polynomial' and 'degree'.", "n")
        if keys.polynomial is not None:
            return keys
        field, degree = self.named_field(keys.field or 0, keys.modulus), keys.degree or 0
        if not 2 <= degree <= _HIGHEST:
            raise Refusal(f"the degree must be from 2 to {_HIGHEST}. Try 6.", "degree")
        poly = draw_product(field, degree, keys.repeated, stream)
        if not keys.monic:
            if field.order == 2:
                raise Refusal("every binary polynomial is monic. Try 'field: 3'.", "monic")
            poly *= stream.choice(field.powers[1:])
        return keys.pinning(polynomial=self.plain(poly))

    def _validate_polynomial(self) -> None:
        keys, target = self.keys, self.target
        if not 1 <= target.degree <= _HIGHEST:
            raise Refusal(
                f"the degree must be from 1 to {_HIGHEST}. For x^n - 1, use 'n'.", "polynomial"
            )
        factors = factors_of(self.factors)
        found = {
            "degree": target.degree,
            "repeated": len(set(factors)) < len(factors),
            "monic": keys.monic or target == target.monic(),
        }
        for key, value in found.items():
            if getattr(keys, key) not in (None, value):
                raise Refusal(
                    f"the polynomial does not agree with '{key}'. Drop that setting.", key
                )

    def validate(self) -> None:
        if not self.n:
            self._validate_polynomial()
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
        topic = f"factors {self.field.order} {self.n}" if self.n else ""
        return [Box("factors", kind, weight=3, topic=topic)]

    def statements(self) -> Iterable[Statement]:
        if not self.n:
            yield IsFactorisation(self.target, self.factors.factors)

    def flaws(self) -> Iterable[str]:
        if self.keys.degree and all(f.degree == 1 for f in factors_of(self.factors)):
            yield "only linear factors"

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
        """0 unless the polynomial is xⁿ − 1."""
        if self.keys.polynomial is None:
            return self.keys.n or 0
        degree = self.target.degree
        return degree if degree > 1 and self.target == Poly.cycle(self.field, degree) else 0

    @property
    def core(self) -> int:
        """The number of different roots: xⁿ − 1 is a power of x^core − 1."""
        return prime_to(self.field.characteristic, self.n)

    @cached_property
    def target(self) -> Poly:
        if self.keys.polynomial is not None:
            return self.read("polynomial", Reader.polynomial, self.field).expanded()
        return Poly.cycle(self.field, self.n)

    @cached_property
    def root_field(self) -> Field | None:
        """A field that holds the roots, if one is small enough and leaves α with one meaning."""
        field = self.field
        if not self.n:
            return None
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

    @step
    def searches(self) -> list[Search]:
        return list(searches(self.target))

    def work(self) -> int:
        if not self.n:
            trials = (trial for search in self.searches for trial in search.trials)
            roots = self.field.order * self.target.weight
            return roots + sum(work.of_division(t.divisor, quotient=t.quotient) for t in trials)
        return sum(factor.degree**2 for factor in set(factors_of(self.factors)))

    @step
    def factors(self) -> Product:
        factors = list(irreducible_factors(self.target))
        if self.field.degree > 1 and self.conventions.elements == "power":
            factors.sort(key=lambda factor: (factor.degree, [c.log for c in factor][::-1]))
        return with_lead(self.target, factors)

    @mistake("factors")
    def roots_with_wrong_sign(self, given: Poly) -> bool:
        key = factors_of(self.factors)
        flipped = [Poly(f.field, [-f[0], f[1]]) if f.degree == 1 else f for f in key]
        return Counter(key) != Counter(flipped) == Counter(factors_of(given))

    @property
    def _root_degree(self) -> int:
        return max(map(len, self.cosets))

    @cached_property
    def _named_extension(self) -> Field | None:
        """Beside a prime field, a modulus of higher degree is that of the field of the roots."""
        (p, m), modulus = prime_power(self.keys.field or 0), self.keys.modulus
        if m > 1 or modulus is None or self.keys.polynomial is not None:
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
