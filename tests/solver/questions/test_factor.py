from collections import Counter

import pytest

from codexam import InputError
from tests.oracles import oracle_poly
from tests.support import ask, draw, keys, marks, status

SIZES = [(2, 15), (2, 12), (2, 23), (2, 51), (3, 8), (3, 11), (4, 15), (5, 12), (9, 10), (16, 15)]


@pytest.mark.parametrize(("q", "n"), SIZES)
def test_the_factors_are_irreducible_for_galois_and_are_those_of_the_working(q, n):
    question = ask(None, f"{{ask: factor, field: {q}, n: {n}}}")
    factors, total = set(question.factors.factors), oracle_poly(question.target) ** 0
    for factor in question.factors.factors:
        total *= oracle_poly(factor)
    assert total.nonzero_degrees.tolist() == [n, 0] and total(1) == 0
    assert all(oracle_poly(factor).is_irreducible() for factor in factors)
    if question.root_field:
        assert {each.product.over(question.field) for each in question.classes} == factors
    splits = [split for part in question.parts for split in part.splits]
    pieces = {piece for split in splits for _, piece in split.pieces}
    pieces |= {part.polynomial for part in question.parts}
    assert pieces - {split.whole for split in splits} == factors


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("(x^3+x^2+1)(x-1)(x^3+x+1)", 3),
        ("x^7 - 1 = (1+x)*(1+x+x^3)*(1+x^2+x^3) over GF(2)", 3),
        ("(x+1)(x^3+x+1)(x^3+x^2+1) = x^7 + 1", 3),
        ("x^7-1 = (x+1)(x^6+x^5+x^4+x^3+x^2+x+1)\n= (x+1)(x^3+x+1)(x^3+x^2+1)", 3),
        ("x+1, x^3+x+1 and x^3+x^2+1", 3),
        ("x+1 x^3+x+1 x^3+x^2+1", 3),
        ("11, 1101, 1011", 3),
        ("{x+1, x^3+x+1, x^3+x^2+1}", 3),
        ("m0(x) = x+1; m1(x) = x^3+x+1; m3(x) = x^3+x^2+1", 3),
        ("x^7 - 1 = (x+1)(x^3+x+1)(x^3+x^2+x)", 2),
        ("(x+1)(x^3+x+1)(x^3+x^2+1)(x^2+x+1)", 2),
        ("(x+1)(x^6+x^5+x^4+x^3+x^2+x+1)", 1),
        ("x, x+1, x^2+x+1, x^3+x+1, x^3+x^2+1, x^4+x+1", 0),
        ("x^7 - 1", 0),
        ("1*(x^7 + 1)", 0),
        ("0(x+1)(x^3+x+1)(x^3+x^2+1)", 0),
    ],
)
def test_each_irreducible_factor_earns_its_share(text, points):
    mark = marks(draw(None, "{ask: factor, n: 7, points: 3}"), {"1a": text})["1a"]
    assert (mark.points, mark.status) == (
        points,
        ["wrong", "partial", "partial", "correct"][points],
    )


@pytest.mark.parametrize(
    ("part", "text", "expected"),
    [
        ("n: 6", "(x+1)^2 (x^2+x+1)²", "correct"),
        ("n: 6", "[(x+1)(x^2+x+1)]^2", "correct"),
        ("n: 6", "(x+1)^2, (x^2+x+1)^2", "correct"),
        ("n: 6", "(x+1)(x^2+x+1)", "partial"),
        ("n: 6", "(x^3+1)^2", "wrong"),
        ("n: 8", "(x-1)^8", "correct"),
        ("n: 4, field: 5", "(2x-2)(3x+3)(x-2)(x+2)", "correct"),
        ("n: 4, field: 5", "-(1-x)(x+1)(x-2)(x+2)", "correct"),
        ("n: 4, field: 5", "(1-x)(x+1)(x-2)(x+2)", "partial"),
        ("n: 5, field: 4", "(x+1)(x^2+ax+1)(x^2+a^2x+1)", "correct"),
        ("n: 3, field: 4", "x-1, x-a, x-alpha^2", "correct"),
    ],
)
def test_powers_and_scalars_are_multiplied_out(part, text, expected):
    assert status(draw(None, f"{{ask: factor, {part}}}"), "1a", text) == expected


def test_the_length_and_the_field_are_the_codes():
    problem = draw("{family: reed-solomon, field: 5, t: 1}", "{ask: factor}")
    assert keys(problem) == {"1a": "(1 + x)(2 + x)(3 + x)(4 + x)"}


def test_beside_a_prime_field_the_modulus_is_that_of_the_roots():
    question = ask(None, "{ask: factor, n: 15, modulus: x^4+x^3+1}")
    assert (question.field.order, question.fields[0].modulus) == (2, (1, 0, 0, 1, 1))


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("n: 1000", "2 to 256"),
        ("n: 255, field: 256", "255 different factors"),
        ("n: 7, modulus: x^4+x+1", "degree 3"),
    ],
)
def test_what_cannot_be_asked_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: factor, {part}}}")


@pytest.mark.parametrize(
    "part",
    [
        "degree: 8",
        "degree: 12, repeated: true",
        "field: 5, degree: 6, monic: false",
        "field: 9, degree: 5",
    ],
)
def test_the_working_finds_the_factors_of_a_drawn_polynomial(part):
    for seed in range(5):
        question = ask(None, f"{{ask: factor, {part}}}", seed=seed)
        trials = [trial for search in question.searches for trial in search.trials]
        found = [trial.divisor for trial in trials if not trial.remainder]
        found += [question.searches[-1].rest] * (question.searches[-1].rest.degree > 0)
        factors, times = (oracle_poly(question.target.monic())).factors()
        assert Counter(map(oracle_poly, found)) == dict(zip(factors, times, strict=True))


def test_any_polynomial_can_be_factored():
    problem = draw(None, "{ask: factor, field: 5, polynomial: 2x^3 + 2x}")  # x² + 1 has roots 2, 3
    assert status(problem, "1a", "2x(x - 2)(x - 3)") == "correct"
    assert status(problem, "1a", "x(2x + 1)(x + 2)") == "correct"
    assert status(problem, "1a", "2x(x^2 + 1)") == "partial"
