import numpy as np
import pytest
from pytest import approx

from codexam_grader.statistics import Score, bands, correlation, histogram, items, summary


@pytest.mark.parametrize("size", [2, 3, 10, 101])
def test_summary_agrees_with_numpy(size):
    values = np.random.default_rng(size).uniform(0, 40, size)
    expected = [*np.percentile(values, [0, 25, 50, 75, 100]), values.mean(), values.std(ddof=1)]
    assert list(summary(values.tolist())) == approx(expected)


def test_one_value_has_no_deviation():
    assert summary([7.0]) == (7, 7, 7, 7, 7, 7, None)


def test_histogram_agrees_with_numpy_on_edges_and_the_maximum():
    values = [0, 4.99, 5, 10, 17.5, 35, 36, 36]
    sizes, edges = np.histogram(values, [*range(0, 36, 5), 36])
    assert histogram(values, 36, 10) == list(zip(edges, edges[1:], sizes, strict=False))


def test_rounding_moves_no_value_into_the_bin_below():
    assert [each.size for each in histogram([0.3, 0.7, 1], 1, 10)] == [0, 0, 0, 1, 0, 0, 0, 1, 0, 1]


def test_correlation_agrees_with_numpy():
    xs, noise = np.random.default_rng(1).normal(size=(2, 40))
    expected = np.corrcoef(xs, noise - xs)[0, 1]
    assert correlation(xs.tolist(), (noise - xs).tolist()).value == approx(expected)


def test_interval_is_that_of_fishers_z():
    # Of 28 pairs 7 disagree: r = 14/√780, z = 0.5510, and the margin is 1.96/5.
    xs, ys = [1] * 14 + [0] * 14, [1] * 11 + [0] * 3 + [1] * 4 + [0] * 10
    assert correlation(xs, ys) == approx((0.5013, 0.1577, 0.7366), abs=2e-4)


def test_few_or_constant_values_have_no_correlation():
    assert correlation(range(9), range(9)) is None
    assert correlation(range(10), [0.3, 0.1 + 0.2] * 5) is None
    assert correlation(range(10), range(10)) == (1, 1, 1)


def test_discrimination_is_the_corrected_item_total_correlation():
    most = np.array([1, 2, 5, 3])
    points = np.random.default_rng(2).integers(0, most + 1, (30, 4))
    found = items([{i: Score(row[i], most[i]) for i in range(4)} for row in points])
    for i, column in enumerate(points.T):
        assert found[i].facility == approx(column.mean() / most[i])
        expected = np.corrcoef(column, points.sum(axis=1) - column)[0, 1]
        assert found[i].discrimination.value == approx(expected)


def test_answering_more_boxes_does_not_make_a_student_stronger():
    strong = {"a": Score(1, 1), "b": Score(1, 1)}
    weak = {"a": Score(0, 1)} | dict.fromkeys("bcde", Score(0.5, 1))
    assert items([strong, weak] * 5)["a"].discrimination.value == approx(1)


def test_a_lone_box_has_no_discrimination():
    assert items([{"a": Score(i % 2, 1)} for i in range(12)]) == {"a": (12, 0.5, None, True)}


def test_bands_keep_equal_values_together():
    assert bands([1, 1, 1, 1, 2, 4], [0, 0, 1, 1, 1, 0.5], 2) == [(1, 0.5, 4), (3, 0.75, 2)]
