import pytest

from tests.oracles import oracle_matrix, oracle_poly, products
from tests.support import ask, draw, keys


@pytest.mark.parametrize("q", [2, 5, 7, 8, 9, 16])
def test_a_message_is_encoded_by_the_printed_matrix(q):
    for seed in range(5):
        question = ask(f"{{field: {q}, n: 6, k: 3}}", "{ask: encode}", seed=seed)
        code = question.code
        expected = products(code.field, [question.message.values], oracle_matrix(code.defining))
        assert list(question.codeword.values) == expected[0].tolist()


@pytest.mark.parametrize("q", [7, 8, 9])
def test_a_message_polynomial_is_multiplied_by_g(q):
    question = ask(f"{{family: reed-solomon, field: {q}, t: 1}}", "{ask: encode}")
    code = question.code
    expected = oracle_poly(question.message_polynomial) * oracle_poly(code.generator_polynomial)
    assert oracle_poly(code.polynomial(question.codeword)) == expected


def test_systematic_encoding_uses_the_standard_form():
    # S-72.341 Coding Methods, tutorial 4.
    code = "{generator: [0011101, 0100111, 1001110]}"
    assert keys(draw(code, "{ask: encode, message: 101, systematic: true}")) == {"1a": "1010011"}
