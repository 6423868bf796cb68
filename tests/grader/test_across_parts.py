"""A slip in one part is paid for once."""

import pytest

from tests.support import draw, statuses

LINEAR = "{generator: [10110, 01111]}"  # H = 11100; 11010; 01001
CYCLIC = "{family: cyclic, n: 7, polynomial: 1+x+x^3}"
SWAPPED = "00000 -> 000; 10000 -> 110; 01000 -> 111; 00100 -> 010; 00010 -> 100; 00001 -> 001"
DISTANCE = "{ask: parameters, boxes: [d]}"
RANGE = "{ask: distance-range, n: 16, k: 6, upper-bounds: [hamming, singleton]}"


@pytest.mark.parametrize(
    ("spec", "slip", "box", "follows", "does_not"),
    [
        (
            (CYCLIC, "{ask: check-polynomial}", "{ask: check-matrix}"),
            *("1+x+x^4", "1b", "1001100; 0100110; 0010011", "1100100; 0110010; 0011001"),
        ),
        (
            (
                "{family: bch, n: 15, t: 2}",
                "{ask: minimal-polynomial, element: a^6}",
                "{ask: generator-polynomial}",
            ),
            *("1+x^3+x^4", "1b", "(1+x+x^4)(1+x^3+x^4)", "(1+x+x^2)(1+x^3+x^4)"),
        ),
        (
            (LINEAR, "{ask: syndrome-table}", "{ask: decode, received: '10010'}"),
            *(SWAPPED, "1b.error", "00010", "00001"),
        ),
        (
            (LINEAR, "{ask: syndrome-table}", "{ask: decode, received: '10010'}"),
            *(SWAPPED, "1b.codeword", "10000", "10011"),
        ),
        (
            (LINEAR, "{ask: check-matrix}", "{ask: syndrome, received: '10010'}"),
            *("011; 111; 001; 010; 100", "1b", "001", "011"),
        ),
        ((LINEAR, "{ask: weights}", DISTANCE), "1+x^2+x^3+x^4", "1b", "2", "4"),
        ((LINEAR, "{ask: codewords}", DISTANCE), "10110 01111 11000", "1b", "2", "4"),
        ((None, "{ask: bound, bound: hamming, n: 16, k: 6}", RANGE), "7", "1b.upper", "7", "9"),
    ],
)
def test_only_what_follows_from_the_slip_is_carried(spec, slip, box, follows, does_not):
    problem = draw(*spec)
    first, second = statuses(problem, {"1a": slip, box: follows})
    assert (first in ("wrong", "partial"), second) == (True, "carried")
    assert statuses(problem, {"1a": slip, box: does_not})[1] == "wrong"


def test_a_slip_elsewhere_in_the_table_does_not_break_a_tie():
    tied = "{ask: decode, received: '01100', outcome: failure}"
    problem = draw(LINEAR, "{ask: syndrome-table}", tied)
    assert statuses(problem, {"1a": SWAPPED, "1b.error": "01100"})[1] == "wrong"


COUNT = "{ask: cyclic-count, n: 15}"
BCH = "{family: bch, n: 15, t: 2}"
EVENT = "{ask: error-probability, event: %s}"


@pytest.mark.parametrize(
    ("spec", "junk", "box", "follows"),
    [
        ((LINEAR, EVENT % "correct", EVENT % "incorrect"), "p", "1b", "1 - p"),
        ((None, "{ask: cyclotomic-cosets, n: 15}", COUNT), "1; 2", "1b", "4"),
        ((None, "{ask: factor, n: 15}", COUNT), "x(x+1)", "1b", "4"),
        ((None, "{ask: factor, n: 15}", COUNT), "(x+1)^15", "1b", "2"),
        ((LINEAR, "{ask: weights}", DISTANCE), "1 + x", "1b", "1"),
        ((None, "{ask: bound, bound: hamming, n: 16, k: 6}", RANGE), "1", "1b.upper", "1"),
        (
            (LINEAR, "{ask: syndrome-table}", "{ask: decode, received: '10010'}"),
            *("00010 -> 100", "1b.error", "00010"),
        ),
        (
            (BCH, "{ask: minimal-polynomial, element: a^3}", "{ask: generator-polynomial}"),
            *("x + 1", "1b", "(x+1)(1+x+x^4)"),
        ),
        ((CYCLIC, "{ask: check-polynomial}", "{ask: check-matrix}"), "1 + x^6", "1b", "1000001"),
    ],
)
def test_an_answer_that_took_no_work_carries_nothing(spec, junk, box, follows):
    assert statuses(draw(*spec), {"1a": junk, box: follows})[1] == "wrong"


def test_a_guessed_probability_taken_from_one_awaits_a_marker():
    problem = draw(LINEAR, EVENT % "correct, p: 0.1", EVENT % "incorrect, p: 0.1")
    assert statuses(problem, {"1a": "0.5", "1b": "0.5"}) == ["wrong", "pending"]


def test_right_weights_do_not_hide_a_slip_in_a_matrix():
    problem = draw(LINEAR, "{ask: generator-matrix, form: standard}", "{ask: weights}", DISTANCE)
    answers = {"1a": "10100; 01111", "1b": "1 + 2x^3 + x^4", "1c": "2"}
    assert statuses(problem, answers) == ["wrong", "correct", "carried"]


def test_a_check_matrix_may_follow_from_g_though_h_has_a_slip():
    asks = ("{ask: generator-polynomial}", "{ask: check-polynomial}", "{ask: check-matrix}")
    problem = draw("{family: cyclic, n: 7, word: 1011000}", *asks)
    answers = {"1a": "1+x+x^3", "1b": "1+x+x^4", "1c": "1011100; 0101110; 0010111"}
    assert statuses(problem, answers) == ["wrong", "wrong", "carried"]
