"""Factoring as by hand: the irreducible factors of degree 1, then those of degree 2, and so on."""

from collections.abc import Iterator
from functools import cache
from itertools import count, product

from codexam_solver.algebra.cyclotomy import Split, splits
from codexam_solver.algebra.divisors import Polynomials
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.algebra.field import Field
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.records import record

_MOST_TRIED = 32  # monic polynomials of one degree; with more, a gcd finds the factors


@record
class Trial:
    dividend: Poly
    divisor: Poly
    quotient: Poly
    remainder: Poly


@record
class Sieve:
    """`common` is the gcd with x^(q^d) − x: each irreducible factor of degree d, once."""

    power: Poly  # x^(q^d), reduced
    common: Poly
    splits: tuple[Split, ...]


@record
class Search:
    """For the factors of one degree in `start`, which has none of a lower degree."""

    degree: int
    start: Poly
    sieve: Sieve | None  # where there are too many divisors to try
    trials: tuple[Trial, ...]
    rest: Poly


def searches(poly: Poly) -> Iterator[Search]:
    """They end when what is left is 1 or irreducible."""
    rest = poly.monic()
    for degree in count(1):
        if rest.degree < 2 * degree:
            return
        search = _search(rest, degree)
        yield search
        rest = search.rest


def highest_tried(field: Field) -> int:
    """The highest degree at which all irreducible polynomials are tried; 0 in a large field."""
    return next(degree for degree in count() if field.order ** (degree + 1) > _MOST_TRIED)


def frobenius(poly: Poly, modulus: Poly) -> Poly:
    """Its q-th power, reduced."""
    power = Poly.term(poly.field.one)
    for bit in f"{poly.field.order:b}":
        power = power * power % modulus
        if bit == "1":
            power = power * poly % modulus
    return power


def common_factor(poly: Poly, other: Poly) -> Poly:
    return Polynomials(poly, other).gcd if other else poly.monic()


def _search(start: Poly, degree: int) -> Search:
    sieve = None
    if degree > highest_tried(start.field):
        sieve = _sieve(start, degree)
        divisors = irreducible_factors(sieve.common)
    elif degree == 1:  # the roots show which ones divide
        divisors = tuple(f for f in _irreducibles(start.field, 1) if not start(-f[0]))
    else:
        divisors = _irreducibles(start.field, degree)
    rest, trials = start, []
    for divisor in divisors:
        while rest.degree >= 2 * degree:
            quotient, remainder = divmod(rest, divisor)
            trials.append(Trial(rest, divisor, quotient, remainder))
            if remainder:
                break
            rest = quotient
    return Search(degree, start, sieve, tuple(trials), rest)


def _sieve(poly: Poly, degree: int) -> Sieve:
    x = Poly.term(poly.field.one, 1)
    power = x
    for _ in range(degree):
        power = frobenius(power, poly)
    common = common_factor(poly, power - x)
    traces = (_trace(Poly.term(poly.field.one, i), degree, common) for i in range(1, common.degree))
    return Sieve(power, common, tuple(splits(common, traces)))


def _trace(poly: Poly, degree: int, modulus: Poly) -> Poly:
    total = poly
    for _ in range(degree - 1):
        poly = frobenius(poly, modulus)
        total += poly
    return total


@cache
def _irreducibles(field: Field, degree: int) -> tuple[Poly, ...]:
    tails = product(field.elements, repeat=degree)
    monic = (Poly(field, [*tail[::-1], field.one]) for tail in tails)
    return tuple(poly for poly in monic if len(irreducible_factors(poly)) == 1)
