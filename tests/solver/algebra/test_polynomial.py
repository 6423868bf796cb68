import random

import galois
import pytest

from codexam_solver.algebra import Poly, Product
from codexam_solver.algebra.euclid import euclid_rows
from codexam_solver.algebra.factoring import default_field, irreducible_factors
from tests.oracles import oracle_field, oracle_poly

each_field = pytest.mark.parametrize(
    "field",
    [default_field(p, m) for p, m in [(2, 1), (5, 1), (7, 1), (2, 3), (3, 2), (2, 4)]],
    ids=repr,
)


def random_poly(field, rng, degree):
    return Poly(
        field, [*(rng.choice(field.elements) for _ in range(degree)), rng.choice(field.powers)]
    )


@each_field
def test_arithmetic_agrees_with_galois(field):
    rng = random.Random(2)
    for _ in range(20):
        f, g = (random_poly(field, rng, rng.randrange(8)) for _ in range(2))
        a, b, point = oracle_poly(f), oracle_poly(g), rng.choice(field.elements)
        division = f.long_division(g)
        ours = [f + g, f - g, f * g, f // g, f % g, division.remainder, f.derivative()]
        theirs = [a + b, a - b, a * b, a // b, a % b, a % b, a.derivative()]
        assert list(map(oracle_poly, ours)) == theirs
        assert f.weight == len(a.nonzero_coeffs)
        assert f(point).value == int(a(oracle_field(field)(point.value)))


@each_field
def test_euclid_ends_in_the_gcd_with_a_bezout_pair(field):
    rng = random.Random(3)
    for _ in range(10):
        common = random_poly(field, rng, 2)
        f, g = (common * random_poly(field, rng, degree) for degree in (4, 3))
        row = list(euclid_rows(f, g, Poly.term(field.one)))[-2]
        a, b, s, t, found = map(oracle_poly, (f, g, row.s, row.t, row.remainder))
        assert s * a + t * b == found
        assert oracle_poly(row.remainder.monic()) == galois.gcd(a, b)


@each_field
def test_factors_are_irreducible_and_multiply_back(field):
    rng = random.Random(4)
    for _ in range(4):
        poly = random_poly(field, rng, 5).monic()
        factors = irreducible_factors(poly)
        assert Product(field, factors) == poly
        assert all(oracle_poly(factor).is_irreducible() for factor in factors)


def test_the_zero_polynomial_never_reaches_flint():
    assert irreducible_factors(Poly(default_field(2, 4))) == ()
