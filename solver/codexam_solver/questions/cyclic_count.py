"""The cyclic codes of one length: how many there are, and their generator polynomials."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from codexam_solver import limits
from codexam_solver.algebra import Field, Poly, Product
from codexam_solver.algebra.cyclotomy import (
    Cyclotomic,
    cyclotomic_parts,
)
from codexam_solver.algebra.factoring import default_field, irreducible_factors
from codexam_solver.answers.generator_list import GeneratorList, Generators
from codexam_solver.answers.numbers import Number
from codexam_solver.answers.polynomials import factors_of
from codexam_solver.certificate import Statement
from codexam_solver.certificate.cyclic import CountsDivisors
from codexam_solver.certificate.polynomials import AreDivisors
from codexam_solver.codes.cyclic import degree_sums, is_among
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.keys.pinned import make_field, prime_power
from codexam_solver.options import Count, Expression
from codexam_solver.questions.cyclotomic_cosets import LONGEST, LengthKeys, LengthQuestion
from codexam_solver.questions.own_field import LARGEST_TABLE
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_MOST_LISTED = 32


class CountKeys(LengthKeys):
    k: Count = None
    """Count only the codes of this dimension."""
    modulus: Expression = None
    """For `generators` over GF(p^m): that of the problem's code, or else the first in
    dictionary order."""


class CyclicCount(LengthQuestion[CountKeys]):
    """How many cyclic codes have the length n, the zero code and the whole space included.
    On request, the generator polynomial of each."""

    ask = template = "cyclic-count"
    examples = (
        "{ask: cyclic-count}",
        "{ask: cyclic-count, n: [12, 14, 15], k: [4, 6]}",
        "{ask: cyclic-count, field: [2, 3, 4], n: [4, 5, 6], boxes: [count, generators]}",
        "{ask: cyclic-count, n: 15, k: [7, 11], boxes: [generators]}",
    )
    Keys = CountKeys
    box_names = ("factors", "count", "generators")

    def suits(self, q: int, n: int) -> bool:
        return n > (self.keys.k or 0)

    def validate(self) -> None:
        if (self.keys.k or 0) > self.n:
            raise Refusal(f"'k' can be at most the length, {self.n}.", "k")

    def boxes(self) -> Sequence[Box]:
        listed = GeneratorList(self.reader(self.field), self.n)
        return [
            Box("factors", Number(), default=False),
            Box("count", Number(), weight=2),
            Box("generators", listed, weight=3, default=False),
        ]

    def statements(self) -> Iterable[Statement]:
        degree = None if self.keys.k is None else self.n - self.keys.k
        yield CountsDivisors(default_field(*prime_power(self.order)), self.n, degree, self.count)
        if self._is_listing:
            yield AreDivisors(self.cycle, self.generators, degree, self.count)

    def work(self) -> int:
        return self.core + (self.n * self.count if self._is_listing else 0)

    @cached_property
    def field(self) -> Field:
        code = self.primal
        if code and code.field.order == self.order and not self.keys.modulus:
            return code.field
        return make_field(self.order, self.keys.modulus, self.conventions)

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.field,) if self._is_listing and self.order <= LARGEST_TABLE else ()

    @property
    def cycle(self) -> Poly:
        return Poly.cycle(self.field, self.n)

    @property
    def _is_listing(self) -> bool:
        """Whether the generators are asked. Otherwise they may be far too many to work out."""
        return "generators" in self.named_boxes

    def flaws(self) -> Iterable[str]:
        if not self.count:
            yield "no such code"

    @property
    def times(self) -> int:
        """How often each irreducible factor divides xⁿ − 1."""
        return self.n // self.core

    @step
    def degrees(self) -> list[int]:
        """Of the different irreducible factors."""
        if product := self.earlier(f"factors {self.order} {self.n}"):
            return [factor.degree for factor in set(factors_of(product))]
        cosets = self.earlier(f"cosets {self.order} {self.core}") or self.cosets
        return [len(coset) for coset in set(map(frozenset, cosets))]

    @step
    def factors(self) -> int:
        return len(self.degrees)

    @step
    def by_degree(self) -> list[int]:
        """How many monic divisors xⁿ − 1 has of each degree."""
        ways = [1] + [0] * self.n
        for size in self.degrees:
            ways = [sum(ways[d::-size][: self.times + 1]) for d in range(self.n + 1)]
        return ways

    @step
    def count(self) -> int:
        if self.keys.k is not None:
            return self.by_degree[self.keys.k]
        if self.factors > LONGEST:
            raise Undefined("more factors than any degree allows")
        return int((self.times + 1) ** self.factors)

    @step
    def parts(self) -> list[Cyclotomic]:
        return cyclotomic_parts(self.field, self.core)

    def factors_in(self, poly: Poly) -> Product:
        return Product(self.field, irreducible_factors(poly))

    @step
    def factorisation(self) -> Product:
        own = self.earlier(f"factors {self.order} {self.n}")
        if own and own.field is self.field:
            return Product(self.field, factors_of(own))
        return Product(self.field, irreducible_factors(self.cycle))

    @step
    def generators(self) -> Generators:
        """Each as a product, lowest degree first."""
        wanted = None if self.keys.k is None else self.n - self.keys.k
        choices = list(islice(_choices(self.factorisation.factors, wanted), _MOST_LISTED + 1))
        found = [Product(self.field, factors) for factors in choices]
        if len(found) > _MOST_LISTED or len(self.plain(found)) > limits.EXPRESSION_CHARACTERS:
            if self.ledger.assumed:
                raise Undefined("too many divisors to list")
            raise Refusal(
                f"the list would be too long: it can have at most {_MOST_LISTED} short "
                "polynomials. Try a smaller n, or give 'k'.",
                "n",
            )
        return tuple(sorted(found, key=lambda poly: poly.degree))

    @mistake("generators")
    def trivial_generators_left_out(self, given: Generators) -> bool:
        kind = GeneratorList(self.reader(self.field), self.n)
        key = kind.codes(self.generators)
        proper = {poly for poly in key if 0 < poly.degree < self.n}
        return proper <= kind.codes(given) < key

    @mistake("generators")
    def check_polynomials_listed(self, given: Generators) -> bool:
        checks = {self.cycle // poly for poly in self.generators}
        return bool(given) and checks == set(given)

    @mistake("count")
    def trivial_codes_left_out(self, given: int) -> bool:
        return self.keys.k is None and given == self.count - 2

    @mistake("count")
    def repeated_factors_missed(self, given: int) -> bool:
        as_if_simple = (2**self.factors, 2 ** (self.factors * self.times))
        return self.keys.k is None and given in as_if_simple


def _choices(factors: Sequence[Poly], degree: int | None) -> Iterator[list[Poly]]:
    """Each selection from the factors once, or only those whose degrees have this sum."""
    if degree is not None and not is_among(degree, degree_sums([f.degree for f in factors])[0]):
        return
    if not factors:
        yield []
        return
    first = factors[0]
    others = [factor for factor in factors if factor != first]
    for times in reversed(range(factors.count(first) + 1)):
        left = None if degree is None else degree - times * first.degree
        for rest in _choices(others, left):
            yield [first] * times + rest
