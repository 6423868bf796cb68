import numpy as np
import pytest

from codexam import InputError
from tests.grader import variants
from tests.oracles import every_word, least_weight, oracle_matrix, products, spanned
from tests.support import ask, draw, keys, notes, status


def has_check_matrix(field, n, k, d):
    """By trying every way to add columns to an identity, so that any d − 1 are independent."""
    words = every_word(field, n - k)

    def grow(columns, start):
        if len(columns) == n:
            return True
        every = every_word(field, len(columns))
        light = every[np.count_nonzero(every, axis=1) <= d - 2]
        reached = {tuple(row) for row in products(field, light, columns).tolist()}
        free = (i for i in range(start, len(words)) if tuple(words[i]) not in reached)
        return any(grow([*columns, words[i]], i + 1) for i in free)

    return grow(list(np.eye(n - k, dtype=int)), 1)


def check(q):
    order, n, k, d = q.parameters
    if q.matrix is not None:
        matrix = oracle_matrix(q.matrix)
        words = spanned(q.field, matrix if q.keys.matrix == "generator" else matrix.null_space())
        assert words.shape == (order**k, n)
        assert least_weight(words) >= d
    elif order ** (n - k) <= 32:
        assert not has_check_matrix(q.field, n, k, d)


ORACLES = {"existence": check}


@variants.of("CodeOrNone")
def code_or_none(student, kind, key):
    yield key is None, "No such code exists."
    if key is not None:
        rows = np.array([row.values for row in key])
        yield True, student.matrix(kind.basis, rows[:, student.shuffled(range(key.width))])
        yield False, student.matrix(kind.basis, rows[:, 1:])


def test_drawn_parameters_have_a_code_for_some_and_none_for_others():
    questions = [ask(None, "{ask: construct}", seed=seed) for seed in range(16)]
    assert {question.matrix is None for question in questions} == {True, False}
    for question in questions:
        check(question)


def test_any_code_that_is_good_enough_is_right():
    problem = draw(None, "{ask: construct, n: 6, k: 2, d: 3}")
    assert status(problem, "1a", "111000; 000111") == "correct"
    assert status(problem, "1a", "111100; 001111") == "correct"
    assert notes(problem, {"1a": "110000; 001111"}) == ["other-distance"]
    assert notes(problem, {"1a": "none"}) == ["code-exists"]


def test_there_is_no_binary_code_with_n_7_k_4_and_d_4():
    problem = draw(None, "{ask: construct, n: 7, k: 4, d: 4}")
    assert keys(problem) == {"1a": "none"}
    assert status(problem, "1a", "1000110; 0100101; 0010011; 0001111") == "wrong"


def test_parameters_that_nothing_decides_are_refused():
    # There is no [13, 6, 5] code, but the four bounds allow it.
    with pytest.raises(InputError, match="no bound rules it out"):
        draw(None, "{ask: construct, n: 13, k: 6, d: 5}")
