"""Operators, precedence, comprehensions and exactness."""

import itertools
import math
from fractions import Fraction

import pytest

from tests.solver.expressions.language import Bare, plain, value


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("2 * 3^2", 18),
        ("2^3 + 1", 9),
        ("2^3^2", 512),
        ("2**3^2", 512),
        ("-2^2", -4),
        ("2^-2", Fraction(1, 4)),
        ("0^0", 1),
        ("(-1)^(10^30 + 1)", -1),
        ("10 - 4 - 3", 3),
        ("12 / 2 / 3", 2),
        ("-7 // 2", -4),
        ("-7 % 3", 2),
        ("7 − 2 × 3 · 1", 1),
        ("1/3 + 1/6", Fraction(1, 2)),
        ("2^200 + 1 - 2^200", 1),
        ("log2(2^60)", 60.0),
        ("ceil(log(125, 5))", 3),
        ("floor(log(243, 3))", 5),
        ("round(5/2)", 3),
        ("round(-5/2)", -3),
        ("binomial(100, 50)", math.comb(100, 50)),
        ("binomial(3, 5)", 0),
        ("factorial(30)", math.factorial(30)),
        ("ball(23, 3)", 2**11),
        ("ball(11, 2, 3)", 3**5),
    ],
)
def test_arithmetic_is_exact_and_has_the_usual_precedence(source, expected):
    assert value(source) == expected
    assert type(value(source)) is type(expected)


def test_decimals_are_exact():
    assert value("0.1 + 0.2") == Fraction(3, 10)
    assert value("(1 - 0.01)^7") == Fraction(99**7, 100**7)
    assert value("1e-3") == Fraction(1, 1000)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 < 2 < 3", True),
        ("1 < 3 < 2", False),
        ("2 ≤ 2 ≠ 3", True),
        ("not 1 == 2", True),
        ("true or false and false", True),
        ("false and 1/0", False),
        ("true if 1 else 1/0", True),
        ("none == 0", False),
        ("sqrt(2)^2 == 2", True),
        ("sqrt(2)^2 > 2", False),
        ("sqrt(2) == 1.41421356", False),
        ("1 + 1/10^30 == 1", False),
        ("{1, 2} == {2, 1}", True),
        ("[1, 2] == [2, 1]", False),
        ("{1} < {1, 2}", True),
        ("{1, 3} <= {1, 2}", False),
        ("3 not in range(3)", True),
        ("element(1) + 1 == 0", True),
        ('word("01") == word("10")', False),
        ('word("111") in code(check=matrix("110; 011"))', True),
        ('word("110") in code(check=matrix("110; 011"))', False),
        ('code(check=matrix("110; 011")) == code(generator=matrix("111"))', True),
    ],
)
def test_a_condition_has_its_truth(source, expected):
    assert value(source) is expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("[i * j for i in range(1, 4) for j in range(i) if j]", [2, 3, 6]),
        ("[a - b for a, b in zip([5, 7], [1, 2])]", [4, 5]),
        ("{i % 3 for i in range(9)}", [0, 1, 2]),
        ("[[i for i in range(i)] for i in range(3)]", [[], [0], [0, 1]]),
        ("[len([len]) for len in [7]]", [1]),
        ("range(10)[7:1:-2]", [7, 5, 3]),
        ("range(10)[:0]", []),
        ("[1, 2, 3][-1]", 3),
        ("[0] * 2 + [1]", [0, 0, 1]),
        ("[0] * -2", []),
        ("({1, 2} | {3}) - ({2, 4} & {2})", [1, 3]),
        ("sorted([1, -3, 2], key=lambda n: -n)", [2, 1, -3]),
        ("max([1, -3, 2], key=abs)", -3),
        ('word("0110") + word("1100")', "1010"),
        ('word("0110")[1:] | word("1")', "1101"),
        ('2 * word("012", 3)', "021"),
        ('word("11") * matrix("101; 011")', "110"),
        ('matrix("101; 011") * word("100")', "10"),
        ('matrix("11; 01") * matrix("10; 11")', ["01", "11"]),
        ('matrix("12; 34", 5)^-1', ["31", "42"]),
        ('matrix("101; 011")[:, 2]', "11"),
        ('poly("x + 1")^4', {0: 1, 4: 1}),
        ('poly("x^7 - 1") / poly("x^3 + x + 1")', {0: 1, 1: 1, 2: 1, 4: 1}),
        ('poly("x^3") % poly("x^3 + x + 1")', {0: 1, 1: 1}),
        ('poly("x^2 + 1", 7)(3)', 3),
    ],
)
def test_lists_words_matrices_and_polynomials_combine_as_by_hand(source, expected):
    assert plain(value(source)) == expected


def test_elements_of_a_prime_field_are_integers_modulo_p():
    for a, b in itertools.product(range(7), range(1, 7)):
        found = value("[element(a) + b, element(a) * b, element(a) / b]", Bare(7), a=a, b=b)
        assert plain(found) == [(a + b) % 7, a * b % 7, a * pow(b, -1, 7) % 7]


def test_the_nearest_codewords_are_those_that_a_search_finds():
    codewords = ["0000", "0101", "1011", "1110"]
    for symbols in itertools.product("01", repeat=4):
        far = {c: sum(a != b for a, b in zip(c, symbols, strict=True)) for c in codewords}
        found = value('nearest(code(generator=matrix("1011; 0101")), word(w))', w="".join(symbols))
        assert plain(found) == [c for c in codewords if far[c] == min(far.values())]


def test_in_the_whole_space_a_word_is_nearest_to_itself():
    assert plain(value('nearest(code(generator=identity(3)), word("101"))')) == ["101"]
