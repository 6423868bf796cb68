import math

import galois
import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from codexam_solver.algebra.divisors import Integers
from tests.gallery import STUDENT
from tests.oracles import oracle_poly
from tests.support import ask, draw, draw_from, make_spec, notes, status, statuses

INTEGERS = "{ask: gcd, a: 265, b: 95}"
POLYNOMIALS = "{ask: gcd, field: 5, a: x^3+x^2+x+1, b: x^2+x+3}"


def both(part, gcd, pair):
    return statuses(draw(None, part), {"1a.gcd": gcd, "1a.bezout": pair})


@pytest.mark.parametrize("keys", ["", ", a: 1001", ", b: -360", ", a: -12, b: 42", ", a: 6, b: 3"])
def test_integers_have_the_gcd_of_the_standard_library(keys):
    for seed in range(10):
        question = ask(None, f"{{ask: gcd{keys}}}", seed=seed)
        a, b, pair = question.operands.a, question.operands.b, question.bezout
        assert 1 < math.gcd(a, b) == question.gcd == pair.s * a + pair.t * b


@pytest.mark.parametrize("signs", [(1, 1), (-1, 1), (1, -1)])
def test_neighbouring_fibonacci_numbers_take_the_divisions_of_lames_theorem(signs):
    assert Integers(signs[0] * 89, signs[1] * 55).divisions == 9  # F₁₁ and F₁₀


@pytest.mark.parametrize("q", [2, 3, 4, 7, 9])
def test_drawn_polynomials_take_some_rounds_and_have_the_gcd_of_galois(q):
    for seed in range(4):
        question = ask(None, f"{{ask: gcd, field: {q}}}", seed=seed)
        operands, pair = question.operands, question.bezout
        a, b, s, t = map(oracle_poly, (operands.a, operands.b, pair.s, pair.t))
        assert galois.gcd(a, b) == oracle_poly(question.gcd) == s * a + t * b
        assert question.gcd.degree > 0 and len(operands.rows) >= 5


@pytest.mark.parametrize(
    "pair",
    [
        "-5, 14",
        "14, -39",
        "-5 14",
        "(s, t) = (−5, 14)",
        "(t, s) = (14, -5)",
        "s = -5, t = 14",
        "s=-5 t=14",
        "y = 14 and x = -5",
        "a = -5, b = 14",
        "5 = -5*265 + 14*95",
        "14·95 − 5·265 = 5",
        "265 x (-5) + 95 x 14",
        r"\gcd(265, 95) = 5 = (-5)\cdot 265 + 14 \cdot 95",
        "5 = -5a + 14b",
    ],
)
def test_any_pair_is_read_in_any_ordinary_form(pair):
    assert both(INTEGERS, "gcd(265, 95) = 5", pair) == ["correct", "correct"]


@pytest.mark.parametrize(
    ("gcd", "pair", "expected"),
    [
        ("x + 2", "2, 3x", ["correct", "correct"]),
        ("4x + 3", "u(x) = 3; v(x) = 2x", ["correct", "correct"]),
        ("gcd(a(x), b(x)) = 4x + 3", "3x, 2x^2 + 1", ["correct", "correct"]),
        ("x + 2", "x+2 = 2(x^3+x^2+x+1) + 3x(x^2+x+3)", ["correct", "correct"]),
        ("gcd(a(x), b(x)) = x + 2", "2a(x) + 3x b(x) = x + 2", ["correct", "correct"]),
        ("", "3, 2x", ["blank", "correct"]),
        ("1", "3, 2x", ["wrong", "correct"]),
        ("x + 2", "3, 2x", ["correct", "wrong"]),
        ("4x + 3", "2, 3x", ["correct", "wrong"]),
        ("0", "0, 0", ["wrong", "wrong"]),
        ("x^2+x+3", "0, 1", ["wrong", "wrong"]),
    ],
)
def test_a_pair_is_judged_against_the_students_own_gcd(gcd, pair, expected):
    assert both(POLYNOMIALS, gcd, pair) == expected


@pytest.mark.parametrize(
    ("gcd", "pair", "expected"),
    [
        ("10", "-10, 28", "carried"),
        ("15", "4, -11", "pending"),
        ("265", "1, 0", "wrong"),
        ("360", "1, 1", "wrong"),
        ("75", "1, -2", "wrong"),
        ("0", "19, -53", "wrong"),
        ("7", "1, 1", "wrong"),
    ],
)
def test_a_pair_for_a_wrong_gcd_is_carried_only_if_it_took_work(gcd, pair, expected):
    assert both(INTEGERS, gcd, pair) == ["wrong", expected]


def test_wrong_pairs_are_wrong_and_false_equations_are_not_guessed_at():
    problem = draw(None, INTEGERS)
    assert notes(problem, {"1a.bezout": "14, -5"}) == ["pair-swapped"]
    assert status(problem, "1a.bezout", "5 = -5*265 + 13*95") == "wrong"
    for text in ("7 = -5*265 + 14*95", "5", "-5, 14, 3", "1/2, 3"):
        assert status(problem, "1a.bezout", text) == "unreadable"


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("a: x^2+1, b: x+1", "field: 2"),
        ("a: 0, b: 5", "nonzero"),
        ("a: 10^40, b: 5", "15 digits"),
        ("field: 2, a: x^500+1", "at most 64"),
    ],
)
def test_senseless_operands_are_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: gcd, {part}}}")


def test_the_polynomials_give_their_names_up_to_the_primitive_element():
    spec = make_spec(None, "{ask: gcd, field: 4}", conventions="{primitive: b}")
    _, solution = make_documents(spec, STUDENT, [draw_from(spec, 0)])
    part = solution.problems[0].parts[0]
    assert "g(x) =" in part.statement
    assert "b(x)" not in part.statement + part.solution


@pytest.mark.parametrize(
    ("operands", "divides"),
    [
        ("a: 6, b: -42", True),
        ("a: 42, b: 6", True),
        ("a: 42, b: 12", False),
        ("field: 5, a: x^2+4, b: 2x+2", True),
        ("field: 5, a: x^2+4, b: x^2+x", False),
    ],
)
def test_the_lecturer_is_warned_if_one_operand_divides_the_other(operands, divides):
    assert bool([*ask(None, f"{{ask: gcd, {operands}}}").warnings()]) == divides
