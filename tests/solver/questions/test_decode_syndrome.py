import pytest

from codexam import InputError
from tests.oracles import codewords, nearest, oracle_matrix, products
from tests.support import ask, draw, keys

CODES = [(2, 7, 4, 3, 1), (2, 11, 4, 5, 2), (2, 9, 3, 4, 2), (5, 6, 2, 5, 2), (7, 5, 2, 3, 1)]
CODES += [(8, 6, 2, 5, 2), (9, 5, 2, 4, 1), (16, 5, 2, 3, 1), (2, 6, 3, 2, 1)]


@pytest.mark.parametrize(("q", "n", "k", "d", "errors"), CODES)
def test_a_drawn_word_has_one_nearest_codeword_at_the_asked_distance(q, n, k, d, errors):
    for seed in range(6):
        code = f"{{field: {q}, n: {n}, k: {k}, d: {d}}}"
        question = ask(code, f"{{ask: decode, errors: {errors}}}", seed=seed)
        word = question.received.word.values
        assert nearest(codewords(question.code), word) == (errors, [question.codeword.values])
        syndrome = products(question.code.field, [word], oracle_matrix(question.matrix).T)
        assert list(question.syndrome.values) == syndrome[0].tolist()


def test_a_word_drawn_for_failure_has_tied_nearest_codewords():
    for seed in range(8):
        question = ask("{n: 8, k: 3, d: 4}", "{ask: decode, outcome: failure}", seed=seed)
        distance, found = nearest(codewords(question.code), question.received.word.values)
        assert distance > 1
        assert len(found) > 1


def test_a_pinned_word_keeps_its_leading_zero():
    # SIF5032 Kodeteori, May 2003, problem 1.
    problem = draw("{generator: [100110, 010111, 001010]}", "{ask: decode, received: 011100}")
    assert list(keys(problem).values()) == ["001", "000001", "011101"]


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("received: 1100", "0000 and 1111 are tied|1111 and 0000 are tied"),
        ("received: 1000, outcome: failure", "the word decodes, to 0000"),
        ("received: 100", "has 3 symbols, and 4 are needed"),
        ("received: 1000, errors: 2", "has 1, not 2"),
        ("received: 1*00", "erasures need"),
        ("errors: 2", "found no word with 2 errors"),
        ("method: euclid", "Try 'method: syndrome'"),
    ],
)
def test_a_word_that_does_not_fit_its_part_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw("{generator: [1111]}", f"{{ask: decode, {part}}}")
