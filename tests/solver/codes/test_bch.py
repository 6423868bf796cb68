import galois
import pytest

from codexam import InputError
from tests.oracles import as_set, codewords, oracle_field, oracle_poly
from tests.support import draw, keys


@pytest.mark.parametrize(
    ("q", "n", "t", "first"),
    [(2, 15, 2, 1), (2, 31, 3, 1), (2, 21, 2, 1), (2, 15, 2, 0), (3, 13, 2, 1), (5, 12, 1, 3)],
)
def test_the_generator_polynomial_and_decoding_agree_with_galois(q, n, t, first):
    problem = draw(
        f"{{family: bch, field: {q}, n: {n}, t: {t}, first-root: {first}}}",
        "{ask: decode}",
        conventions="{word-order: descending}",
    )
    code, question = problem.code, problem.parts[0].question
    field, big = oracle_field(code.field), oracle_field(code.base.field)
    alpha = big.primitive_element ** ((big.order - 1) // n)
    theirs = galois.BCH(n, d=2 * t + 1, field=field, extension_field=big, alpha=alpha, c=first)
    assert oracle_poly(code.generator_polynomial) == theirs.generator_poly
    decoded = theirs.decode(field(question.received.word.values), output="codeword")
    assert list(question.codeword.values) == decoded.tolist()


@pytest.mark.parametrize(
    ("code", "parameters"),
    [
        ("n: 15, t: 4", "15 1 15"),  # Imperial College, 2011: designed for 9
        ("n: 23, t: 2", "23 12 7"),  # the binary Golay code: designed for 5
        ("n: 17, t: 1", "17 9 5"),  # a quadratic-residue code: designed for 3
        ("field: 3, n: 11, delta: 2", "11 6 5"),  # the ternary Golay code
        ("n: 63, t: 3", "63 45 7"),
        ("n: 255, t: 2", "255 239 5"),
    ],
)
def test_the_true_distance_is_asked_and_not_the_designed_one(code, parameters):
    problem = draw(f"{{family: bch, {code}}}", "{ask: parameters}")
    assert list(keys(problem).values()) == parameters.split()


def test_a_code_over_gf4_is_the_subfield_subcode_written_in_the_large_field():
    problem = draw("{family: bch, field: 4, n: 5, delta: 2}", "{ask: generator-polynomial}")
    # Its roots α³ and α¹² add up to α¹⁰ in GF(16) with α⁴ = α + 1.
    assert keys(problem) == {"1a": "1 + a^10 x + x^2"}
    assert len(as_set(codewords(problem.code))) == 4**3


def test_a_true_distance_that_is_out_of_reach_is_never_asked():
    code = "{family: bch, n: 255, t: 9}"
    with pytest.raises(InputError, match="not known from theory"):
        draw(code, "{ask: parameters}")
    assert keys(draw(code, "{ask: parameters, boxes: [k]}")) == {"1a": "187"}


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("n: 16, t: 2", "prime to 2. Try 15 or 17"),
        ("n: 15, t: 8", "only the zero word"),
        ("n: 15", "one of 't' and 'delta'"),
        ("n: 37, t: 1", "more than 65537"),
        ("n: 15, t: 1, modulus: x^5+x^2+1", "degree 4, not 5"),
    ],
)
def test_an_impossible_code_is_refused_with_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{family: bch, {code}}}", "{ask: encode}")
