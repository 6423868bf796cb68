"""What stands round a value is read too. It agrees with the value, or a person decides."""

from functools import cache

import pytest

from tests.support import draw, status

PROBLEMS = {
    # The words 00000, 10110, 01111 and 11001: n = 5, k = 2, d = 3, and not perfect.
    "linear": (
        "{generator: [10110, 01111]}",
        "{ask: parameters, boxes: [k, d, size]}",
        "{ask: capability}",
        "{ask: encode, message: '11'}",
        "{ask: perfect}",
    ),
    # h = 1 + x + x² + x⁴
    "cyclic": ("{family: cyclic, n: 7, polynomial: 1+x+x^3}", "{ask: check-polynomial}"),
    # g = (x + α)(x + α²) = x² + α⁴x + α³, where α³ = α + 1
    "rs": ("{family: reed-solomon, field: 8, t: 1}", "{ask: generator-polynomial}"),
    # g = 1 + x + x⁴
    "bch": ("{family: bch, n: 15, t: 1}", "{ask: generator-polynomial}"),
    # H = 1100; 0011, so 1000 ties with 0100, and 0010 with 0001.
    "tied": ("{check: [1100, 0011]}", "{ask: syndrome-table}"),
    # The zero word, with errors at x¹ and x⁴.
    "decode": ("{family: bch, n: 15, t: 2}", "{ask: decode, method: pgz, received: x + x^4}"),
    # The dual of the repetition code has the enumerator 1 + 3x².
    "dual": ("{generator: [111]}", "{ask: macwilliams}", "{ask: parameters, of: dual, boxes: [d]}"),
    "algebra": (None, "{ask: factor, n: 3}", "{ask: gcd, a: 12, b: 18, boxes: [gcd]}"),
    "field": (None, "{ask: field-table, field: 8}"),
}


@cache
def problem(name):
    return draw(*PROBLEMS[name])


@pytest.mark.parametrize(
    ("name", "box", "text"),
    [
        ("linear", "1a.d", "3d = 3"),
        ("linear", "1a.d", "Answer: d_min + 2 = 3"),
        ("linear", "1a.d", "t = 3"),
        ("linear", "1a.d", "lower estimate: 3"),
        ("linear", "1a.d", "dual distance = 3"),
        ("linear", "1a.d", "3 (for the extended code)"),
        ("linear", "1c", "11001 (received)"),
        ("decode", "1a.positions", "1, 4 (1-indexed)"),
        ("decode", "1a.positions", "error-free positions: 1, 4"),
        ("algebra", "1a", "Mod 3, (x + 1)(x^2 + x + 1)"),
        ("algebra", "1b", "lcm = 6"),
        ("linear", "1a.k", "log2(k) = 2"),
        ("linear", "1a.k", "n - k = 2"),
        ("linear", "1c", "c + e = 11001"),
        ("linear", "1c", "the complement is 11001"),
        ("cyclic", "1a", "h(x) + 1 = 1 + x + x^2 + x^4"),
        ("cyclic", "1a", "highest to lowest: 10111"),
        ("cyclic", "1a", "powers: 0, 1, 2, 4"),
    ],
)
def test_a_label_that_speaks_of_something_else_goes_to_a_person(name, box, text):
    assert status(problem(name), box, text) == "unreadable"


@pytest.mark.parametrize(
    ("box", "text"),
    [
        ("1a.d", "3 because the distance is five"),
        ("1a.d", "3 since d > 3"),
        ("1a.d", "d >= 4, so d = 3"),
        ("1a.d", "3 since the least weight is 2"),
        ("1a.d", "3 because it is not 3"),
        ("1a.d", "3 (erased)"),
        ("1d.perfect", "no, the Hamming bound is met"),
        ("1a.d", "3 (distance 2)"),
        ("1a.d", "3 (deleted)"),
        ("1a.d", "3 since I counted. Make it 2"),
        ("1a.d", "d = 2, hence d = 3"),
        ("1a.d", "2, so d = 3"),
        ("1a.d", "d = 7, so t = 3"),
        ("1c", "11001 as c = 11000"),
        ("1d.perfect", "no, the thing is clearly perfect"),
        ("1d.perfect", "no (disregard that)"),
    ],
)
def test_an_answer_that_contradicts_or_withdraws_itself_goes_to_a_person(box, text):
    assert status(problem("linear"), box, text) == "unreadable"


@pytest.mark.parametrize(
    ("name", "box", "text"),
    [
        ("linear", "1a.d", "**d = 3**"),
        ("linear", "1a.d", "3 because d is the least weight"),
        ("linear", "1a.d", "The weights are 3, 4 and 3. Therefore the distance is 3."),
        ("linear", "1a.d", "*3*"),
        ("linear", "1a.d", "d >= 3 and a row has weight 3, so d = 3"),
        ("linear", "1c", "Adding both rows gives 11001"),
        ("linear", "1c", "c =\n Columns 1 through 3\n 1 1 0\n Columns 4 through 5\n 0 1"),
        ("linear", "1d.perfect", "ans =\n logical\n 0"),
        ("decode", "1a.positions", "Errors at positions 1, 4 (0-indexed)"),
        (
            "decode",
            "1a.syndromes",
            "| S1 | S2 | S3 | S4 |\n|-|-|-|-|\n| 1 | 1 | a^10 | 1 |",
        ),
        ("dual", "1a", "((1+x)^3 + (1-x)^3)/2 = 1 + 3x^2"),
        ("dual", "1b", "dual distance = 2"),
        ("algebra", "1a", "Mod 2, x^3 - 1 = (x + 1)(x^2 + x + 1)"),
        ("algebra", "1a", "Over GF(2), x^3 - 1 factors as (x + 1)(x^2 + x + 1)"),
        ("algebra", "1b", "The last nonzero remainder is 6"),
        ("tied", "1a", "0000 | 00 | 0\n1000 | 10 | 1\n0010 | 01 | 1\n1010 | 11 | 2"),
        (
            "field",
            "1a",
            "0 | 0 | [0, 0, 0] | 0\nx^3 | x + 1 | [0, 1, 1] | 3\nx^4 | x^2 + x | [1, 1, 0] | 6\n"
            "x^5 | x^2 + x + 1 | [1, 1, 1] | 7\nx^6 | x^2 + 1 | [1, 0, 1] | 5",
        ),
        ("linear", "1a.k", "n - k = 3, so k = 2"),
        ("linear", "1a.size", "2^k = 4"),
        ("linear", "1a.size", "k = 2, so there are 4 codewords"),
        ("linear", "1b.correct", "Since d = 3, t = 1"),
        ("linear", "1b.detect", "d - 1 = 2"),
        ("linear", "1c", "10110 xor 01111 = `11001`"),
        ("linear", "1c", "[ Z(2)^0, Z(2)^0, 0*Z(2), 0*Z(2), Z(2)^0 ]"),
        ("cyclic", "1a", "(1 + x^7)/(1 + x + x^3) = 1 + x + x^2 + x^4"),
        ("rs", "1a", "x_1^2+Z(2^3)^4*x_1+Z(2^3)^3"),
        ("rs", "1a", "x^2 + (z3^2 + z3)*x + z3 + 1"),
        ("bch", "1a", "g = 11001"),
        ("tied", "1a", "0000 -> 00; 1000 or 0100 -> 10; 0010 (or 0001) -> 01; 1010 -> 11"),
        ("field", "1a", "a^3 a^4 a^5 a^6\na+1 a^2+a a^2+a+1 a^2+1"),
        ("field", "1a", "- a^3 = a+1\n- a^4 = a^2+a\n- a^5 = a^2+a+1\n- a^6 = a^2+1"),
    ],
)
def test_an_ordinary_form_of_a_right_answer_is_correct(name, box, text):
    assert status(problem(name), box, text) == "correct"


def test_a_false_division_is_not_passed_over():
    text = "(1 + x^7)/(1 + x^2 + x^3) = 1 + x + x^2 + x^4"
    assert status(problem("cyclic"), "1a", text) == "unreadable"


def test_a_false_sum_before_an_enumerator_is_not_passed_over():
    assert status(problem("dual"), "1a", "((1+x)^3 + (1+x)^3)/2 = 1 + 3x^2") == "unreadable"


def test_a_student_who_cannot_decode_has_not_said_that_the_decoder_fails():
    assert status(problem("decode"), "1a.codeword", "I cannot decode this") == "unreadable"


def test_a_letter_that_may_be_the_primitive_element_is_not_taken_for_x():
    assert status(problem("rs"), "1a", "w^2 + 1") == "unreadable"


def test_a_false_leader_beside_a_true_one_loses_the_row():
    text = "0000 -> 00; 1000 or 0010 -> 10; 0010 -> 01; 1010 -> 11"
    assert status(problem("tied"), "1a", text) == "partial"
