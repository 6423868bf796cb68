from fractions import Fraction
from math import ceil, comb

import pytest

from codexam import InputError
from tests.support import ask, draw, keys, notes, status

BOUNDS = ["hamming", "gilbert-varshamov", "singleton", "griesmer", "plotkin"]


def holds(bound, q, n, k, d):
    """As textbooks state them, in fractions."""

    def volume(length, radius):
        return sum(comb(length, i) * (q - 1) ** i for i in range(radius + 1))

    return {
        "hamming": q**k <= Fraction(q**n, volume(n, (d - 1) // 2)),
        "gilbert-varshamov": q**k * volume(n - 1, d - 2) < q**n,
        "singleton": d <= n - k + 1,
        "griesmer": n >= sum(ceil(Fraction(d, q**i)) for i in range(k)),
        "plotkin": d <= Fraction(n * q**k * (q - 1), (q**k - 1) * q),
    }[bound]


@pytest.mark.parametrize(
    ("part", "answer"),
    [
        # SIF5032 Kodeteori, May 2003.
        ("bound: hamming, n: 12, d: 4", "8"),
        ("bound: gilbert-varshamov, n: 12, d: 4", "5"),
        # The Golay codes are perfect, and RM(1, 4) and the simplex code meet these bounds.
        ("bound: hamming, k: 12, d: 7", "23"),
        ("bound: hamming, field: 3, n: 11, d: 5", "6"),
        ("bound: griesmer, k: 5, d: 8", "16"),
        ("bound: plotkin, n: 15, d: 8", "4"),
        ("bound: singleton, field: 256, n: 255, k: 223", "33"),
    ],
)
def test_known_codes_and_published_answers_are_met(part, answer):
    assert keys(draw(None, f"{{ask: bound, {part}}}")) == {"1a": answer}


@pytest.mark.parametrize("find", "nkd")
@pytest.mark.parametrize("bound", BOUNDS)
def test_a_draw_is_instructive_and_has_the_answer_of_a_plain_search(bound, find):
    for seed, q in enumerate([2, 2, 3, 4, 5]):
        part = f"{{ask: bound, bound: {bound}, field: {q}, find: {find}}}"
        question = ask(None, part, seed=seed)
        given = {name: getattr(question.keys, name) for name in "nkd"}
        tried = (given | {find: value} for value in range(1, 80))
        fits = [c for c in tried if max(c["k"], c["d"]) <= c["n"] and holds(bound, q, **c)]
        best = fits[0 if find == "n" else -1]
        assert question.limit == best[find]
        assert best["k"] >= 2 and best["d"] >= 3


def test_no_distance_exceeds_the_length():
    problem = draw(None, "{ask: bound, bound: hamming, n: 5, k: 1}")
    assert keys(problem) == {"1a": "5"}
    assert list(problem.parts[0].question.warnings())


def test_the_field_and_the_length_are_the_codes_unless_a_part_asks_for_the_length():
    code, part = "{field: 3, n: 7, k: 3}", "{ask: bound, bound: singleton, d: 3, find: k}"
    assert (ask(code, part).keys.field, ask(code, part).keys.n) == (3, 7)
    problems = (draw(code, part, "{ask: parameters}", seed=seed) for seed in range(5))
    assert len({problem.inputs.parts[0].n for problem in problems}) > 1


@pytest.mark.parametrize(
    ("expected", "texts"),
    [
        ("correct", ["k ≤ 8", "k <= 8", "k < 9", "at most 8", "8 ≥ k", r"$k \le 12 - 4 = 8$"]),
        ("correct", ["k_max = 8", "k is at most 8", "8 or less", "2^k ≤ 315, so k ≤ 8"]),
        ("correct", ["1 ≤ k ≤ 8", "k=8", "≤8", r"k_{\text{max}} \leq 8"]),
        ("wrong", ["9", "k < 8", "k ≥ 8", "at least 8", "k > 7", "k ≤ 8.3"]),
        ("unreadable", ["7 or 8", "2^k ≤ 8", "k ≤ 7 or k ≤ 8", "k <", "not at most 8", "k ≠ 8"]),
        ("unreadable", ["7 or maybe so 8"]),
    ],
)
def test_an_upper_limit_may_be_typed_as_an_inequality(expected, texts):
    problem = draw(None, "{ask: bound, bound: hamming, n: 12, d: 4}")
    assert {text: status(problem, "1a", text) for text in texts} == dict.fromkeys(texts, expected)


def test_a_least_length_points_the_other_way_and_a_guarantee_either_way():
    problem = draw(
        None,
        "{ask: bound, bound: griesmer, k: 5, d: 8}",
        "{ask: bound, bound: gilbert-varshamov, n: 12, d: 4}",
    )
    assert {status(problem, "1a", text) for text in ("n ≥ 16", "n > 15")} == {"correct"}
    assert notes(problem, {"1a": "n ≤ 16"}) == ["inequality-reversed"]
    assert {status(problem, "1b", text) for text in ("k ≥ 5", "k ≤ 5")} == {"correct"}


def test_the_odd_distance_with_the_same_radius_is_named():
    problem = draw(None, "{ask: bound, bound: hamming, n: 33, k: 19}")
    assert status(problem, "1a", "d_max = 8") == "correct"
    assert notes(problem, {"1a": "7"}) == ["odd-distance"]


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("bound: plotkin, n: 12, d: 4", "try d = 7"),
        ("bound: hamming, n: 7, k: 4, d: 3", "leave out the one to find"),
        ("bound: hamming, n: 7, d: 8", "no code of length 7"),
        ("bound: hamming, n: 7, d: 3, find: d", "leave it out"),
        ("bound: hamming, n: 7, d: 3, field: 6", "no prime power"),
        ("bound: hamming, n: 5000, d: 3", "at most 1023"),
        ("bound: hamming, n: 1000, k: 500, field: 256", "digits"),
    ],
)
def test_a_senseless_bound_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(None, f"{{ask: bound, {part}}}")


@pytest.mark.parametrize(
    ("part", "size"),
    [
        ("bound: hamming, n: 23, d: 7", "4096"),  # the Golay code is perfect
        ("bound: hamming, n: 5, d: 3", "5"),  # 32/6
        ("bound: gilbert-varshamov, n: 5, d: 3", "2"),  # 32/16
        ("bound: gilbert-varshamov, n: 7, d: 3", "5"),  # 128/29
        ("bound: singleton, field: 8, n: 7, d: 5", "512"),  # a Reed-Solomon code
        ("bound: plotkin, n: 7, d: 4", "8"),  # the simplex code
    ],
)
def test_the_bounds_on_the_number_of_words(part, size):
    assert keys(draw(None, f"{{ask: bound, find: size, {part}}}")) == {"1a": size}
