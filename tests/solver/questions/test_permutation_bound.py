from itertools import permutations

import pytest

from codexam import InputError
from tests.support import ask, draw, notes, statuses

PART = "{ask: permutation-bound, n: 6, d: 5}"


@pytest.mark.parametrize(("n", "d"), [(4, 2), (5, 4), (5, 5), (7, 6), (7, 7), (8, 8)])
def test_the_ball_is_that_of_a_count(n, d):
    moved = [sum(i != image for i, image in enumerate(p)) for p in permutations(range(n))]
    ball = sum(2 * distance < d for distance in moved)
    question = ask(None, f"{{ask: permutation-bound, n: {n}, d: {d}}}")
    assert (question.ball, question.bound) == (ball, len(moved) // ball)


def test_a_drawn_ball_holds_more_than_its_centre():
    assert all(ask(None, "{ask: permutation-bound}", seed=seed).ball > 1 for seed in range(20))


@pytest.mark.parametrize("bound", ["45", "M ≤ 6!/16 = 45", "|C| <= 45", "A(6, 5) ≤ 720/16"])
def test_the_published_answer_is_read(bound):
    # Skachek and Yakimenka, final exam of 28 December 2016.
    answers = {"1a.ball": r"1 + \binom{6}{2}", "1a.bound": bound}
    assert statuses(draw(None, PART), answers) == ["correct", "correct"]


def test_the_bound_is_carried_from_a_wrong_ball_but_not_from_a_point():
    problem = draw(None, PART)
    assert statuses(problem, {"1a.ball": "22", "1a.bound": "32"}) == ["wrong", "carried"]
    assert statuses(problem, {"1a.ball": "1", "1a.bound": "720"}) == ["wrong", "wrong"]
    assert statuses(problem, {"1a.ball": "0", "1a.bound": "0"}) == ["wrong", "wrong"]
    assert notes(problem, {"1a.ball": "22"}) == ["ball-of-words"]


@pytest.mark.parametrize(("part", "cause"), [("n: 4, d: 5", "at most 4"), ("n: 999", "2 to 30")])
def test_impossible_sizes_are_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: permutation-bound, {part}}}")
