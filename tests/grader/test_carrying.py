"""The one rule for carrying: a slip is carried, no work earns nothing, and the rest is pending.

The word of RS has the syndromes a^2, a, a^3, a^6 (SIF5032 Kodeteori, May 2003). What follows from
other syndromes is worked out by galois.
"""

from fractions import Fraction

import galois
import pytest

from tests.support import draw, marks, notes, statuses

GF8 = galois.GF(8, irreducible_poly="x^3 + x + 1")
A = GF8(2)
RS = "{family: reed-solomon, field: 8, modulus: x^3+x+1, t: 2}"
LINEAR = "{generator: [1001110, 0100111, 0011101]}"
RIGHT = [A**2, A, A**3, A**6]


def decoding():
    return draw(RS, "{ask: decode, method: pgz, received: 1 0 1 0 0 0 a}")


def written(element):
    return f"a^{element.log()}" if element else "0"


def chain_from(syndromes):
    """With the locator that Cramer's rule gives for two errors."""
    s1, s2, s3, s4 = syndromes
    determinant = s2 * s2 - s1 * s3
    first, second = (s1 * s4 - s2 * s3) / determinant, (s3 * s3 - s2 * s4) / determinant
    return {
        "1a.syndromes": ", ".join(map(written, syndromes)),
        "1a.locator": f"1 + {written(first)} x + {written(second)} x^2",
    }


UNRELATED = chain_from([A**5, A**3, A**4, A**4])


@pytest.mark.parametrize(
    "syndromes",
    [
        pytest.param([A**2, A, A**6, A**2], id="half agree"),
        pytest.param(RIGHT[::-1], id="reversed"),
        pytest.param([s + A ** (2 * i) for i, s in enumerate(RIGHT, 1)], id="symbol miscopied"),
    ],
)
def test_a_slip_in_the_syndromes_is_carried(syndromes):
    assert statuses(decoding(), chain_from(syndromes))[1] == "carried"


def test_a_chain_from_an_unrelated_start_awaits_a_marker():
    mark = marks(decoding(), UNRELATED)["1a.locator"]
    assert (mark.status, mark.points) == ("pending", 0)
    assert (mark.chained.start, mark.chained.accepted) == ("1a.syndromes", 1)


@pytest.mark.parametrize(
    ("share", "status"), [(1, "carried"), (Fraction(1, 2), "carried"), (0, "wrong")]
)
def test_the_spec_can_settle_all_such_chains(share, status):
    mark = marks(decoding(), UNRELATED, unrelated=Fraction(share))["1a.locator"]
    assert (mark.status, mark.points) == (status, share * mark.most)


def test_what_does_not_follow_from_an_unrelated_start_is_just_wrong():
    assert statuses(decoding(), UNRELATED | {"1a.locator": "1 + x + x^5"}) == ["wrong", "wrong"]


def test_syndromes_that_are_all_one_earn_nothing_further():
    answers = {"1a.syndromes": "1, 1, 1, 1", "1a.locator": "1 + x", "1a.positions": "0"}
    assert [mark.points for mark in marks(decoding(), answers).values() if mark.points] == []


def test_a_wrong_binary_syndrome_is_a_slip_together_with_its_squares():
    # For r = 1 + x, S_i = 1 + a^i: a^4, a^8, a^14, a. With S_1 = a, the locator is
    # 1 + S_1 x + (S_3 / S_1 + S_1^2) x^2, and a^13 + a^2 = a^14.
    problem = draw("{family: bch, n: 15, t: 2}", "{ask: decode, received: 110000000000000}")
    answers = {"1a.syndromes": "a, a^2, a^14, a^4", "1a.locator": "1 + a x + a^14 x^2"}
    assert statuses(problem, answers) == ["partial", "carried"]


@pytest.mark.parametrize(
    ("distance", "status"), [(3, "carried"), (7, "carried"), (1, "pending"), (101, "wrong")]
)
def test_a_distance_is_carried_if_close_and_never_from_beyond_the_length(distance, status):
    problem = draw(LINEAR, "{ask: parameters, boxes: [d]}", "{ask: capability, boxes: [detect]}")
    assert statuses(problem, {"1a": str(distance), "1b": str(distance - 1)}) == ["wrong", status]


def test_a_matrix_with_next_to_nothing_in_it_carries_nothing():
    parts = "{ask: generator-matrix}", "{ask: encode, message: '101'}"
    problem = draw("{check: [1011000, 1110100, 1100010, 0110001]}", *parts)
    answers = {"1a": "1000001; 0100000; 0010000", "1b": "1010001"}
    assert notes(problem, answers) == ["trivial"]


def test_a_list_that_lacks_one_word_is_followed():
    parts = "{ask: codewords}", "{ask: parameters, boxes: [d]}"
    problem = draw("{generator: [11000, 00111]}", *parts)
    assert statuses(problem, {"1a": "00000, 00111, 11111", "1b": "3"}) == ["partial", "carried"]


def test_a_probability_follows_the_students_own_formula():
    problem = draw(LINEAR, "{ask: error-probability}", "{ask: error-probability, p: 0.1}")
    answers = {"1a": "6 p^4 (1 - p)^3", "1b": f"{6 * 0.1**4 * 0.9**3:.8f}"}
    assert statuses(problem, answers) == ["wrong", "carried"]
