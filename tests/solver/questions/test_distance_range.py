import pytest

from codexam import InputError
from tests.support import ask, draw, keys, statuses


# The best distances are those of the Hamming, Golay, simplex and Reed-Solomon codes.
@pytest.mark.parametrize(
    ("q", "n", "k", "best"),
    [(2, 7, 4, 3), (2, 24, 12, 8), (3, 12, 6, 6), (2, 15, 4, 8), (8, 7, 3, 5)],
)
def test_the_upper_limit_is_met_by_optimal_codes(q, n, k, best):
    question = ask(None, f"{{ask: distance-range, field: {q}, n: {n}, k: {k}}}")
    assert question.lower <= best == question.upper


def test_only_the_named_bounds_are_used():
    # 1 + 32 + 496 + 4960 < 2^14, and the next term is 35960.
    problem = draw(None, "{ask: distance-range, n: 33, k: 19, upper-bounds: singleton}")
    assert keys(problem) == {"1a.lower": "5", "1a.upper": "15"}


@pytest.mark.parametrize("q", [2, 3, 4])
def test_a_draw_leaves_a_gap(q):
    for seed in range(10):
        question = ask(None, f"{{ask: distance-range, field: {q}}}", seed=seed)
        assert 3 <= question.lower < question.upper


@pytest.mark.parametrize(
    ("lower", "upper", "expected"),
    [
        ("d ≥ 5", "d < 9", "correct"),
        ("5 ≤ d ≤ 8", "5 ≤ d ≤ 8", "correct"),
        ("d ≤ 5", "d ≥ 8", "wrong"),
    ],
)
def test_each_box_takes_the_inequality_that_points_its_way(lower, upper, expected):
    problem = draw(None, "{ask: distance-range, n: 33, k: 19}")
    assert statuses(problem, {"1a.lower": lower, "1a.upper": upper}) == [expected] * 2


def test_a_dimension_above_the_length_is_refused():
    with pytest.raises(InputError, match="no code of length 5"):
        draw(None, "{ask: distance-range, n: 5, k: 6}")
