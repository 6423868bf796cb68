import galois
import pytest

from codexam import InputError
from tests.oracles import codewords, least_weight, oracle_field, oracle_poly
from tests.support import ask, draw, keys


@pytest.mark.parametrize(("q", "k"), [(5, 2), (7, 2), (8, 3), (9, 3), (16, 9)])
@pytest.mark.parametrize("first", [0, 1, 3])
def test_the_generator_polynomial_and_systematic_encoding_agree_with_galois(q, k, first):
    problem = draw(
        f"{{family: reed-solomon, field: {q}, k: {k}, first-root: {first}}}",
        "{ask: generator-polynomial}",
        "{ask: encode, systematic: true}",
        conventions="{word-order: descending}",
    )
    field = oracle_field(problem.code.field)
    theirs = galois.ReedSolomon(q - 1, k, field=field, alpha=field.primitive_element, c=first)
    polynomial, encode = (part.question for part in problem.parts)
    assert oracle_poly(polynomial.polynomial) == theirs.generator_poly
    assert list(encode.codeword.values) == theirs.encode(field(encode.message.values)).tolist()


@pytest.mark.parametrize("code", ["field: 7, t: 2", "field: 8, n: 6, k: 3", "field: 9, n: 5, t: 1"])
@pytest.mark.parametrize("of", ["code", "dual"])
def test_the_distance_by_theory_is_that_of_brute_force(code, of):
    question = ask(f"{{family: reed-solomon, {code}}}", f"{{ask: parameters, of: {of}}}")
    assert question.d == least_weight(codewords(question.code))


def test_a_long_code_needs_no_enumeration():
    problem = draw("{family: reed-solomon, field: 1024, t: 8}", "{ask: parameters}")
    assert list(keys(problem).values()) == ["1023", "1007", "17"]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("field: 8, t: 4", "t can be at most 3"),
        ("field: 8, n: 9, t: 1", "at most 7"),
        ("field: 8", "needs 't' or 'k'"),
        ("field: 8, t: 2, k: 5", "give t = 1, not 2"),
        ("field: 7, t: 1, alpha: 2", "2 is not a primitive element of GF.7.. Try 3"),
        ("field: 8, t: 1, modulus: x^3+1", r"reducible: it is \(1 \+ x\)\(1 \+ x \+ x\^2\)"),
        ("field: 16, t: 1, modulus: x^4+x^3+x^2+x+1", "not primitive: its root has order 5"),
        ("field: 16, t: 1, modulus: x^3+x+1", "degree 4, not 3"),
    ],
)
def test_an_impossible_code_is_refused_with_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{family: reed-solomon, {code}}}", "{ask: parameters}")
