import pytest

from codexam import InputError
from tests.oracles import oracle_field
from tests.support import ask, draw, notes, status

# Imperial College London, Coding Theory, 2011.
PART = "{ask: minimal-polynomial, field: 16, modulus: x^4+x+1, element: a^7}"


@pytest.mark.parametrize("q", [8, 9, 16, 25, 27, 32, 64])
def test_a_drawn_polynomial_is_that_of_galois_and_not_the_modulus(q):
    for seed in range(3):
        question = ask(None, f"{{ask: minimal-polynomial, field: {q}}}", seed=seed)
        expected = oracle_field(question.field)(question.element.value).minimal_poly()
        found = tuple(c.value for c in question.polynomial)
        assert list(found[::-1]) == expected.coeffs.tolist()
        assert found != question.field.modulus and len(found) > 2


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("X^4 + X^3 + 1", "correct"),
        (r"m_{\alpha^7}(x) = 1 + x^3 + x^4", "correct"),
        ("M_7(x) = (x-a^7)(x-a^14)(x-a^13)(x-a^11) = x^4+x^3+1", "correct"),
        ("10011", "correct"),
        ("(x-a^7)(x-a^14)(x-a^13)(x-a^11)", "partial"),
        ("x - a^7", "wrong"),
        ("x^15 - 1", "wrong"),
        ("0", "wrong"),
    ],
)
def test_it_has_to_be_multiplied_out(text, expected):
    assert status(draw(None, PART), "1a", text) == expected


def test_classic_mistakes_are_named():
    assert notes(draw(None, PART), {"1a": "x^4+x+1"}) == ["polynomial-of-inverse"]
    problem = draw(None, "{ask: minimal-polynomial, field: 9, element: a^2}")
    assert notes(problem, {"1a": "2x^2+2"}) == ["not-monic"]


def test_over_a_subfield_there_are_fewer_conjugates():
    # (x + a)(x + a^4), and a + a^4 = 1.
    problem = draw(None, "{ask: minimal-polynomial, field: 16, over: 4, element: a}")
    assert status(problem, "1a", "x^2 + x + a^5") == "correct"


@pytest.mark.parametrize(("element", "answer"), [("0", "x"), ("1", "x - 1"), ("a^4", "x + 1")])
def test_an_element_of_the_prime_field_has_a_linear_one(element, answer):
    problem = draw(None, f"{{ask: minimal-polynomial, field: 9, element: {element}}}")
    assert status(problem, "1a", answer) == "correct"


def test_the_field_is_the_codes_and_a_printed_answer_is_warned_of():
    code = "{family: reed-solomon, field: 8, modulus: x^3+x^2+1, t: 1}"
    problem = draw(code, "{ask: minimal-polynomial, element: a^2}")
    assert status(problem, "1a", "x^3+x^2+1") == "correct"
    assert list(problem.parts[0].question.warnings())


@pytest.mark.parametrize(
    ("part", "cause"), [("field: 16, over: 8", "Try 2 or 4"), ("element: a^3", "which field")]
)
def test_a_missing_field_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: minimal-polynomial, {part}}}")
