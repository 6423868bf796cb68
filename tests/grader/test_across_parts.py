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
