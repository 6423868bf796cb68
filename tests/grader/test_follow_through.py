"""One slip costs one step. The slips' consequences were worked out by hand or by galois."""

from fractions import Fraction

import pytest

from codexam_solver.answers.words import OneWord
from tests.support import draw, marks, notes, statuses

RS = "{family: reed-solomon, field: 8, modulus: x^3+x+1, t: 2}"
LINEAR = "{generator: [1001110, 0100111, 0011101]}"
SLIP = {"1a.syndromes": "a^2, a, a^6, a^6"}  # the third should be a^3


def decoding(method="euclid", keys=""):
    return draw(RS, f"{{ask: decode, method: {method}, received: 1 0 1 0 0 0 a{keys}}}")


@pytest.mark.parametrize("method", ["euclid", "pgz", "berlekamp-massey"])
def test_one_wrong_syndrome_costs_a_share_of_that_box_alone(method):
    answers = SLIP | {
        "1a.locator": "1 + a^6 x + x^2",
        "1a.positions": "4, 3",
        "1a.error": "a^3 x^3 + a^3 x^4",
        "1a.codeword": "1, 0, 1, a^3, a^3, 0, a",
    }
    found = marks(decoding(method), answers)
    assert [found[box].status for box in answers] == ["partial", *["carried"] * 4]
    assert [found[box].points / found[box].most for box in answers] == [Fraction(3, 4), 1, 1, 1, 1]


def test_a_blank_box_stands_for_what_follows_from_the_boxes_before_it():
    answers = SLIP | {"1a.codeword": "1, 0, 1, a^3, a^3, 0, a"}
    assert statuses(decoding(), answers) == ["partial", "carried"]


def test_a_right_answer_after_a_slip_ends_its_consequences():
    answers = SLIP | {"1a.locator": "1 + a^6 x + a^6 x^2", "1a.positions": "3, 4"}
    assert statuses(decoding(), answers) == ["partial", "correct", "wrong"]


@pytest.mark.parametrize(("share", "status"), [(Fraction(1, 2), "carried"), (Fraction(0), "wrong")])
def test_the_spec_sets_the_share_that_is_carried(share, status):
    mark = marks(decoding(), SLIP | {"1a.locator": "1 + a^6 x + x^2"}, carried=share)["1a.locator"]
    assert (mark.status, mark.points) == (status, share * mark.most)


@pytest.mark.parametrize("rate", [Fraction(1), Fraction(1, 2)])
def test_the_carried_rate_applies_to_an_answer_that_follows_in_part(rate):
    # The slip leads to the positions 3 and 4, and the right ones are 1 and 5.
    mark = marks(decoding(), SLIP | {"1a.positions": "3, 6"}, carried=rate)["1a.positions"]
    assert (mark.status, mark.points) == ("partial", rate * mark.most / 2)


@pytest.mark.parametrize(
    "slip",
    [
        {"1a.syndromes": "0, 0, 0, 0"},
        {"1a.syndromes": "a^2, 0, 0, 0"},  # the locator, left blank, would be 1
        {"1a.locator": "1"},
        {"1a.positions": "none"},
        {"1a.values": "0, 0"},
        {"1a.error": "0"},
    ],
)
def test_a_slip_that_leaves_no_work_carries_nothing(slip):
    answers = slip | {"1a.codeword": "1, 0, 1, 0, 0, 0, a"}
    assert statuses(decoding(), answers)[-1] == "wrong"
    assert notes(decoding(), answers) == ["trivial"]


def test_failure_is_carried_only_from_a_locator_that_shows_it():
    slip, fail = {"1a.syndromes": "a^2, a, a, a^6"}, {"1a.codeword": "cannot be decoded"}
    rootless = {"1a.locator": "1 + a^6 x + a x^2"}
    assert statuses(decoding(), slip | rootless | fail) == ["partial", "carried", "carried"]
    assert statuses(decoding(), rootless | fail) == ["wrong", "carried"]
    assert statuses(decoding(), slip | fail) == ["partial", "wrong"]
    assert statuses(decoding(), SLIP | {"1a.locator": "1 + a^6 x + x^2"} | fail)[-1] == "wrong"


def test_saying_once_that_decoding_fails_covers_the_boxes_that_have_no_value():
    problem = draw(RS, "{ask: decode, received: 1 1 1 0 0 0 0, outcome: failure}")
    found = marks(problem, {"1a.codeword": "decoding failure"})
    assert [found[f"1a.{box}"].status for box in ("syndromes", "values", "error")] == [
        "blank",
        "correct",
        "correct",
    ]
    assert marks(decoding(), {"1a.codeword": "fail"})["1a.error"].status == "blank"


def test_values_follow_the_students_order_of_positions_or_their_labels():
    # Final exam of 28 December 2016, problem 4: the error is 3 at position 1 and 2 at position 3.
    problem = draw(
        "{family: grs, field: 7, locators: [1, 2, 3, 4, 5, 6], k: 2}",
        "{ask: decode, received: 315631}",
        conventions="{first-position: 1}",
    )
    for values, expected in [("2, 3", "correct"), ("e1 = 3, e3 = 2", "correct"), ("3, 2", "wrong")]:
        assert statuses(problem, {"1a.positions": "3, 1", "1a.values": values})[1] == expected


def test_a_binary_codeword_is_carried_from_the_students_positions():
    problem = draw("{family: bch, n: 15, t: 2}", "{ask: decode, received: 110000000000000}")
    answers = {"1a.positions": "0, 14", "1a.codeword": "010000000000001"}
    assert statuses(problem, answers) == ["partial", "carried"]


@pytest.mark.parametrize(
    ("check", "syndrome", "error", "expected"),
    [
        ("0110001; 1100010; 1110100; 1011000", "0010", "0000100", ["correct"] * 3),
        ("0110001; 1100010; 1110100; 1011000", "0100", "0000100", ["correct"] * 3),
        # The syndrome is by the student's H, so its leader under the standard H is wrong.
        ("0110001; 1100010; 1110100; 1011000", "0010", "0000010", ["correct", "correct", "wrong"]),
        ("1011000; 1110100; 1100010; 0110011", "0101", "0100010", ["wrong", "carried", "wrong"]),
        ("1011000; 1110100; 1100010; 0110011", "0101", "0000101", ["wrong", "carried", "carried"]),
    ],
)
def test_a_syndrome_follows_the_students_own_check_matrix(check, syndrome, error, expected):
    problem = draw(LINEAR, "{ask: check-matrix}", "{ask: decode, received: 1010111}")
    assert statuses(problem, {"1a": check, "1b.syndrome": syndrome, "1b.error": error}) == expected


def test_the_students_own_generator_polynomial_feeds_every_later_part():
    problem = draw(
        "{family: cyclic, n: 7, word: 0101100}",  # g = 1 + x^2 + x^3
        "{ask: generator-polynomial}",
        "{ask: check-polynomial}",
        "{ask: generator-polynomial, of: dual}",
        "{ask: encode, message: 1 + x}",
        "{ask: generator-matrix}",
        "{ask: syndrome, by: check-polynomial, received: x}",
    )
    answers = {
        "1a": "1 + x + x^3",
        "1b": "1 + x + x^2 + x^4",
        "1c": "1 + x^2 + x^3 + x^4",
        "1d": "1011100",
        "1e": "1101000; 0110100; 0011010; 0001101",
        "1f": "x + x^2 + x^3 + x^5",
    }
    assert statuses(problem, answers) == ["wrong", *["carried"] * 5]


def test_a_wrong_distance_is_carried_into_capability_and_perfection():
    problem = draw(LINEAR, "{ask: parameters, boxes: [d]}", "{ask: capability}", "{ask: perfect}")
    answers = {"1a": "5", "1b.detect": "4", "1b.correct": "2", "1c.ball": "1 + 7 + 21"}
    assert statuses(problem, answers) == ["wrong", "carried", "carried", "carried"]


def test_a_wrong_standard_form_is_carried_into_h_and_the_encoding():
    problem = draw(
        "{field: 3, generator: [1120, 0111]}",  # in standard form, 1012; 0111
        "{ask: generator-matrix, form: standard}",
        "{ask: check-matrix, form: standard}",
        "{ask: encode, systematic: true, message: 11}",
    )
    answers = {"1a": "1011; 0111", "1b": "2210; 2201", "1c": "1122"}
    assert statuses(problem, answers) == ["wrong", "carried", "carried"]


def test_a_fault_of_the_grader_awaits_a_person_and_spares_the_other_boxes(monkeypatch):
    monkeypatch.setattr(OneWord, "judge", lambda *_: 1 / 0)
    answers = {"1a.error": "0", "1a.positions": "1, 5"}
    assert statuses(decoding(), answers) == ["pending", "correct"]
