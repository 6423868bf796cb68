"""xⁿ − 1 taken apart with no larger field: cyclotomic polynomials, split by sums over cosets."""

from collections.abc import Iterable, Iterator
from math import gcd

from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.polynomial import Poly, Product
from codexam_solver.records import record

Coset = tuple[int, ...]


def prime_to(p: int, n: int) -> int:
    """n without its factors p: in characteristic p, the number of different roots of xⁿ − 1."""
    while n % p == 0:
        n //= p
    return n


def exponent_cosets(q: int, n: int) -> list[Coset]:
    """The orbits of multiplication by q modulo n, which must be prime to q."""
    found, seen = [], set[int]()
    for start in range(n):
        if start not in seen:
            coset = [start]
            while (following := coset[-1] * q % n) != start:
                coset.append(following)
            found.append(tuple(coset))
            seen.update(coset)
    return found


@record
class Split:
    """The greatest common divisor of `whole` and `separator` − c, for each c that has one."""

    whole: Poly
    separator: Poly
    pieces: tuple[tuple[Element, Poly], ...]


@record
class Cyclotomic:
    """The factor of xⁿ − 1 whose roots have exactly this order."""

    order: int
    lower: Poly  # the product of those for the order's proper divisors
    polynomial: Poly
    cosets: tuple[Coset, ...]
    splits: tuple[Split, ...]


def cyclotomic_parts(field: Field, n: int) -> list[Cyclotomic]:
    parts: list[Cyclotomic] = []
    cosets = exponent_cosets(field.order, n)
    for order in (d for d in range(1, n + 1) if n % d == 0):
        lower = Product(field, (p.polynomial for p in parts if order % p.order == 0)).expanded()
        polynomial = Poly.cycle(field, order) // lower
        own = tuple(coset for coset in cosets if n // gcd(coset[0], n) == order)
        sums = (
            Poly.of(field, (int(i in coset) for i in range(order)))
            for coset in exponent_cosets(field.order, order)[1:]
        )
        parts.append(Cyclotomic(order, lower, polynomial, own, tuple(splits(polynomial, sums))))
    return parts


def splits(polynomial: Poly, separators: Iterable[Poly]) -> Iterator[Split]:
    """Berlekamp: each separator T has T^q = T, so it is constant modulo each factor."""
    field = polynomial.field
    groups = [list(irreducible_factors(polynomial))]
    for separator in separators:
        waiting, groups = [group for group in groups if group[1:]], []
        if not waiting:
            return
        for group in waiting:
            by_value: dict[Element, list[Poly]] = {}
            for factor in group:
                by_value.setdefault((separator % factor)[0], []).append(factor)
            groups += by_value.values()
            if len(by_value) > 1:
                pieces = ((c, Product(field, same).expanded()) for c, same in by_value.items())
                yield Split(Product(field, group).expanded(), separator, tuple(pieces))
