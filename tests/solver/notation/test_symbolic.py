"""A formula has the value that Python's own arithmetic gives, also after it is printed and read."""

import math
import operator
import random
from fractions import Fraction

import pytest

from codexam_solver.faults import Undefined
from codexam_solver.notation import Conventions, Latex, Plain
from codexam_solver.notation.formulas import read_formula
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.notation.symbolic import Symbolic

POINT = {"n": 7, "q": 3, "delta": 2, "k_1": 5, "size": 4, "C": 6}
PLAIN, LATEX = Plain(Conventions()), Latex(Conventions())
n = Symbolic.letter("n")


def formula(rng, depth):
    """With its value at the point."""
    if not depth or rng.random() < 0.15:
        if rng.random() < 0.6:
            name = rng.choice(list(POINT))
            return Symbolic.letter(name), Fraction(POINT[name])
        number = Fraction(rng.randint(-3, 9), rng.choice([1, 1, 2]))
        return Symbolic.of(number), number
    (a, x), (b, y) = formula(rng, depth - 1), formula(rng, depth - 1)
    sign = rng.choice([operator.add, operator.sub, operator.mul])
    options = [(sign(a, b), sign(x, y))] * 5 + [(-a, -x), (sign(2, a), sign(2, x))]
    options += [(a / b, x / y)] * 2 if y else []
    for name, function in (("floor", math.floor), ("ceil", math.ceil), ("abs", abs)):
        options.append((Symbolic.call(name, a), Fraction(function(x))))
    options.append((Symbolic.call("min", a, b), min(x, y)))
    if y in range(1, 8):
        options += [(a**b, x**y), (Symbolic.call("factorial", b), Fraction(math.factorial(int(y))))]
        if x in range(30):
            options.append((Symbolic.call("binomial", a, b), Fraction(math.comb(int(x), int(y)))))
    return rng.choice(options)


@pytest.mark.parametrize("writer", [PLAIN, LATEX], ids=["plain", "latex"])
def test_a_printed_formula_reads_back_to_its_value(writer):
    for seed in range(400):
        built, value = formula(random.Random(seed), 3)
        assert built.at(POINT) == value
        assert read_formula(plain_spelling(writer(built)), POINT).at(POINT) == value, writer(built)


@pytest.mark.parametrize(
    ("built", "value"),
    [
        (Symbolic.call("log2", n), math.log2(7)),
        (2 * Symbolic.call("log", n), 2 * math.log(7)),
        (n * Symbolic.call("log", n + 1, 3) ** 2, 7 * math.log(8, 3) ** 2),
        (n * Symbolic.call("sqrt", n / 2), 7 * math.sqrt(3.5)),
        (n ** Fraction(-1, 3), 7 ** (-1 / 3)),
        (Symbolic.call("floor", Symbolic.call("log", (n + 3) ** 3, 10)), 3),
        (Symbolic.call("floor", (n**3) ** Fraction(1, 3)), 7),
    ],
)
def test_a_real_function_has_its_value_in_every_writing(built, value):
    texts = [plain_spelling(writer(built)) for writer in (PLAIN, LATEX)]
    for each in (built, *(read_formula(text, POINT) for text in texts)):
        assert each.at(POINT) == pytest.approx(value, rel=1e-12)


def test_neutral_terms_and_factors_are_left_out():
    assert PLAIN(0 + 1 * n**1 * n**0 + 0 * n + -2) == "n - 2"


@pytest.mark.parametrize("built", [n ** (n**n**2), 1 / (n - 7), Symbolic.call("log2", -n)])
def test_a_value_that_is_missing_or_huge_is_undefined(built):
    with pytest.raises(Undefined):
        built.at(POINT)


@pytest.mark.parametrize("grow", [lambda f: f * f + 1, lambda f: 2**f])
def test_a_formula_cannot_grow_without_bound(grow):
    built = n
    with pytest.raises(Undefined):
        for _ in range(200):
            built = grow(built)


@pytest.mark.parametrize(
    ("value", "plain", "latex"),
    [
        (0.81127, "0.8113", "0.8113"),
        (2.0, "2", "2"),
        (1.23456e-7, "1.235e-7", r"1.235 \cdot 10^{-7}"),
    ],
)
def test_a_float_has_four_significant_digits(value, plain, latex):
    assert (PLAIN(value), LATEX(value)) == (plain, latex)
