import pickle
import random

import galois
import pytest

from codexam_solver.algebra import Field
from codexam_solver.algebra.factoring import default_field
from codexam_solver.faults import Undefined
from tests.oracles import oracle_field

FIELDS = [
    *(default_field(p, m) for p, m in [(2, 1), (5, 1), (7, 1), (929, 1), (2, 3), (3, 2), (2, 4)]),
    *(default_field(p, m) for p, m in [(5, 3), (3, 6), (2, 10), (31, 2)]),
    Field.of(2, [1, 0, 1, 1]),
    Field.of(3, [2, 2, 1]),
    Field.of(7, [2, 1]),
]


@pytest.mark.parametrize("field", FIELDS, ids=lambda field: f"{field}{field.modulus}")
def test_arithmetic_agrees_with_galois(field):
    rng, oracle = random.Random(1), oracle_field(field)
    for _ in range(100):
        a, b, n = rng.choice(field.elements), rng.choice(field.powers), rng.randint(-40, 40)
        x, y = oracle(a.value), oracle(b.value)
        ours = [a + b, a - b, b - a, -a, a * b, a / b, b**n, field.power(n)]
        theirs = [x + y, x - y, y - x, -x, x * y, x / y, y**n, oracle.primitive_element**n]
        assert [e.value for e in ours] == [int(e) for e in theirs]


@pytest.mark.parametrize(("p", "m"), [(2, 3), (2, 4), (2, 6), (2, 8), (3, 2), (5, 2)])
def test_the_default_modulus_is_the_first_primitive_polynomial(p, m):
    expected = galois.primitive_poly(p, m, method="min").coeffs.tolist()
    assert list(default_field(p, m).modulus[::-1]) == expected


def test_zero_has_no_inverse():
    field = default_field(2, 3)
    with pytest.raises(Undefined):
        field.one / field.zero


def test_an_irreducible_modulus_that_is_not_primitive_makes_no_field():
    with pytest.raises(ValueError, match="not primitive"):
        Field.of(2, [1, 1, 1, 1, 1])


def test_an_element_is_itself_after_pickling():
    element = default_field(3, 2).power(5)
    assert pickle.loads(pickle.dumps(element)) is element
