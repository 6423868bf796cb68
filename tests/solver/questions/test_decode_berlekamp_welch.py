from functools import lru_cache

import pytest

from codexam import InputError
from tests.grader import variants
from tests.oracles import every_word, nearest, oracle_field, oracle_poly, products
from tests.support import ask, draw, keys, notes, status, statuses

CODE = "{family: evaluation, field: 7, points: [0, 1, 2, 3, 4, 5, 6], k: 3}"
ONE_ERROR = "{ask: decode, received: 1 5 3 6 1 2 2}"  # 1 + 2x + 3x², wrong at the point 1


@lru_cache(maxsize=8)
def words_of(code):
    points = oracle_field(code.field)(code.points.values)
    rows = [(points**i).tolist() for i in range(code.dimension)]
    return products(code.field, every_word(code.field, code.dimension), rows)


def check(question):
    code = question.code
    distance, found = nearest(words_of(code), question.received.word.values)
    assert (2 * distance > code.redundancy) == bool(question.failure)
    if not question.failure:
        values = oracle_poly(question.message)(oracle_field(code.field)(code.points.values))
        assert [question.codeword.values] == found == [tuple(values.tolist())]


ORACLES = {"decode-berlekamp-welch": check}


@variants.of("AnySolution")
def any_solution(student, kind, key):
    values = variants.integers(key)
    yield True, f"E(y) = {student.polynomial(key.field, values)}"
    yield False, student.polynomial(key.field, [*values, *[0] * kind.terms, 1])


@pytest.mark.parametrize(
    ("q", "n", "k"), [(5, 5, 1), (7, 7, 3), (7, 6, 3), (8, 7, 2), (9, 8, 2), (11, 9, 4)]
)
def test_the_decoder_agrees_with_brute_force(q, n, k):
    parts = [f"{{ask: decode, errors: {errors}}}" for errors in range((n - k) // 2 + 1)]
    parts += ["{ask: decode, outcome: failure}"] * 3
    for seed in range(2):
        code = f"{{family: evaluation, field: {q}, n: {n}, k: {k}}}"
        for part in draw(code, *parts, seed=seed).parts:
            check(part.question)


def test_a_code_too_large_to_list_is_certified_all_the_same():
    code = "{family: evaluation, field: 16, n: 16, k: 8}"
    problem = draw(code, "{ask: decode}", "{ask: decode, outcome: failure}")
    assert problem.parts[0].question.error.weight == 4


@pytest.mark.parametrize("order", ["ascending", "descending"])
def test_a_message_is_lowest_first_in_either_word_order(order):
    problem = draw(CODE, ONE_ERROR, conventions=f"{{word-order: {order}}}")
    for text in ("1 2 3", "123", "f(x) = 3x^2 + 2x + 1"):
        assert status(problem, "1a.message", text) == "correct"
    assert "coefficients-reversed" in notes(problem, {"1a.message": "3, 2, 1"})
    for text in ("123", "3x^2 + 2x + 1"):
        parts = ("{ask: generator-matrix}", f"{{ask: encode, message: {text}}}")
        assert keys(draw(CODE, *parts, conventions=f"{{word-order: {order}}}"))["1b"] == "1636122"


@pytest.mark.parametrize("root", range(7))
def test_with_an_error_to_spare_the_locator_may_have_any_second_root(root):
    problem, locator = draw(CODE, ONE_ERROR), f"(x - 1)(x - {root})"
    answers = {
        "1a.locator": locator,
        "1a.numerator": f"{locator}(1 + 2x + 3x^2)",
        "1a.message": "1 2 3",
    }
    assert statuses(problem, answers) == ["correct"] * 3
    del answers["1a.locator"]
    assert statuses(problem, answers) == ["correct"] * 2
    assert status(problem, "1a.locator", f"(x - 2)(x - {root})") == ("wrong", "correct")[root == 1]


def test_a_message_and_its_codeword_await_a_marker_after_an_unrelated_solution():
    answers = {
        "1a.locator": "x^2 + 1",
        "1a.numerator": "(x^2 + 1)(x + 1)",
        "1a.message": "x + 1",
        "1a.codeword": "1234560",
    }
    assert statuses(draw(CODE, ONE_ERROR), answers) == ["wrong", "wrong", "pending", "pending"]
    carried = statuses(draw(CODE, ONE_ERROR), answers, unrelated=1)
    assert carried == ["wrong", "wrong", "carried", "carried"]


@pytest.mark.parametrize(
    ("code", "part", "cause"),
    [
        ("{family: evaluation, field: 5, n: 6, k: 2}", "errors: 1", "only 5 points"),
        ("{family: evaluation, field: 5, points: [1, 2, 1], k: 1}", "errors: 1", "all differ"),
        ("{family: hamming, r: 3}", "method: berlekamp-welch", "family evaluation"),
        (CODE, "errors: 3", "at most 2"),
        (CODE, "errors: 2, outcome: failure", "always corrected"),
        (CODE, "received: 1 * 3 6 1 2 2", "no erasures"),
    ],
)
def test_what_cannot_be_done_is_refused(code, part, cause):
    with pytest.raises(InputError, match=cause):
        ask(code, f"{{ask: decode, {part}}}")
