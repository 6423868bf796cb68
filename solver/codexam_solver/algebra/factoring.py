"""Factoring, by FLINT. It aborts the process on a zero polynomial, so none may reach it."""

from functools import cache, lru_cache
from itertools import count
from typing import Any

import flint

from codexam_solver.algebra.field import Field
from codexam_solver.algebra.polynomial import Poly


def prime_factors(number: int) -> list[tuple[int, int]]:
    """Each prime of a positive number, with its exponent."""
    return [(int(p), int(exponent)) for p, exponent in flint.fmpz(number).factor()]


@lru_cache(maxsize=1024)
def irreducible_factors(poly: Poly) -> tuple[Poly, ...]:
    """Monic, repeated as often as they divide, lowest degree first. A constant has none."""
    if poly.degree < 1:
        return ()
    field, p = poly.field, poly.field.characteristic
    scalars, ring = _ring(field)
    _, found = ring([scalars(list(c.digits)) for c in poly]).factor()
    factors = [
        Poly.of(field, (_value(c.to_list(), p) for c in factor.coeffs()))
        for factor, times in found
        for _ in range(times)
    ]
    return tuple(sorted(factors, key=lambda f: (f.degree, [c.value for c in f][::-1])))


def root_order(p: int, modulus: tuple[int, ...]) -> int | None:
    """The multiplicative order of x modulo an irreducible polynomial; None for any other."""
    poly = flint.nmod_poly(list(modulus), p)
    if not modulus[0] or [times for _, times in poly.factor()[1]] != [1]:
        return None
    x, order = flint.nmod_poly([0, 1], p), int(p ** (len(modulus) - 1) - 1)
    for prime, _ in prime_factors(order):
        while order % prime == 0 and x.pow_mod(order // prime, poly).is_one():
            order //= prime
    return order


@cache
def default_field(p: int, m: int = 1) -> Field:
    """With the least primitive root, or the first primitive modulus in dictionary order."""
    moduli = (
        (-number % p, 1) if m == 1 else (*(number // p**i % p for i in range(m)), 1)
        for number in count(1)
    )
    return Field.of(p, next(f for f in moduli if root_order(p, f) == p**m - 1))


@cache
def _ring(field: Field) -> tuple[Any, Any]:
    modulus = flint.fmpz_mod_poly_ctx(field.characteristic)(list(field.modulus))
    scalars = flint.fq_default_ctx(modulus=modulus)
    return scalars, flint.fq_default_poly_ctx(scalars)


def _value(digits: list[Any], p: int) -> int:
    return sum(int(digit) * p**i for i, digit in enumerate(digits))
