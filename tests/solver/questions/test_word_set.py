"""Whether a set of words is linear or cyclic; the covering radius and self-duality."""

from collections import Counter

import numpy as np
import pytest

from codexam import InputError
from tests.oracles import as_set, codewords, every_word, products, tables
from tests.support import ask, draw, keys, notes

PROPERTIES = "{ask: parameters, boxes: [covering-radius, self-orthogonal, self-dual]}"


def check_word_set(q):
    words, (add, times) = np.array([word.values for word in q.words]), tables(q.field)
    made = {tuple(add[times[c, u], v]) for u in words for v in words for c in range(q.field.order)}
    assert q.linear == (made == as_set(words))
    assert q.cyclic == (as_set(np.roll(words, 1, axis=1)) == as_set(words))


ORACLES = {"word-set": check_word_set}


@pytest.mark.parametrize("field", [2, 3, 4])
def test_drawn_sets_are_of_all_four_kinds_and_their_keys_are_right(field):
    kinds = Counter()
    for seed in range(40):
        question = ask(None, f"{{ask: word-set, field: {field}}}", seed=seed)
        check_word_set(question)
        for statement in question.statements():
            statement.confirm()
        kinds[question.linear, question.cyclic] += 1
    assert len(kinds) == 4
    assert min(kinds.values()) >= 4


def test_a_set_that_is_closed_under_sums_alone_is_not_linear():
    problem = draw(None, "{ask: word-set, field: 4, words: [0 0 0, 1 1 1]}")
    assert keys(problem) == {"1a.linear": "no", "1a.cyclic": "yes"}


@pytest.mark.parametrize(
    ("options", "cause"), [("words: ['01', '01']", "twice"), ("n: 11", "no cyclic code")]
)
def test_what_makes_no_sense_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: word-set, {options}}}")


@pytest.mark.parametrize(
    "code",
    [
        "{n: 7, k: 2, d: 3}",
        "{n: 8, k: 4, d: 4}",
        "{family: cyclic, n: 7, k: 3}",
        "{field: 3, n: 4, k: 2, d: [2, 3]}",
        "{field: 4, n: 4, k: 2, d: 3}",
    ],
)
def test_the_covering_radius_and_self_duality_agree_with_brute_force(code):
    for seed in range(2):
        q = ask(code, PROPERTIES, seed=seed)
        field, words = q.code.field, codewords(q.code)
        every = every_word(field, q.code.length)
        dual = as_set(every[~products(field, every, words.T).any(axis=1)])
        assert q.covering_radius == (every[:, None] != words).sum(axis=2).min(axis=1).max()
        assert (q.self_orthogonal, q.self_dual) == (as_set(words) <= dual, as_set(words) == dual)


def test_the_packing_radius_is_named():
    problem = draw("{n: 8, k: 4, d: 4}", PROPERTIES)
    assert "packing-radius" in notes(problem, {"1a.covering-radius": "1"})
