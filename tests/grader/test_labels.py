"""A label that says which value is which is honoured, or the answer goes to a person."""

import pytest

from tests.support import draw, keys, notes, status, statuses

# The zero word, with α³ at position 1 and α at position 5.
RS = "{family: reed-solomon, field: 8, t: 2}", "{ask: decode, received: '0,a^3,0,0,0,a,0'}"
LINEAR = "{generator: [10110, 01111]}"  # and 11001: weights 3, 4 and 3
CYCLIC = "{family: cyclic, n: 7, polynomial: 1+x+x^3}"  # h = 1 + x + x² + x⁴
CASES = {
    (RS, "1a.values"): {
        "a (position 5), a^3 (at position 1)": "correct",
        "a^3 (position 5), a (position 1)": "wrong",
        "e5, e1: a, a^3": "correct",
        "e5, e1: a^3, a": "wrong",
        "a^3 (110), a (010)": "correct",
        "e1 = a^3 (a+1), e5 = a": "unreadable",
        "a^3 (not position 1), a (not position 5)": "unreadable",
        "a (a^2), a": "correct",
        "a (position 5) a^3 (position 1)": "correct",
        "a (position 5)\na^3 (position 1)": "correct",
    },
    (RS, "1a.syndromes"): {
        "Syndromes S1, ..., S4: a^3, 1, 1, 0": "correct",
        "S4, S3, S2, S1: 0, 1, 1, a^3": "correct",
        "S4, S3, S2, S1: a^3, 1, 1, 0": "partial",
    },
    (RS, "1a.positions"): {"Position 5, Position 1": "correct", "1, 5 (2 errors)": "correct"},
    (RS, "1a.error"): {"N/A": "blank"},
    ((RS[0], "{ask: parameters, boxes: [mds]}"), "1a"): {
        "n - k + 1 = 5 = d, so yes": "correct",
        "n - k + 1 = 5 = d, so it meets the Singleton bound": "unreadable",
        "n - it is not": "wrong",
        "y - a Reed-Solomon code": "correct",
    },
    ((LINEAR, "{ask: weights}"), "1a"): {
        "1 (weight 0), 2 (weight 3), 1 (weight 4)": "correct",
        "A0, A3, A4: 1, 2, 1": "correct",
        "A_1, ..., A_5: 0,0,2,1,0": "correct",
        "0 1\n3 2\n4 1": "correct",
        "0 1 2 3 4 5\n1 0 0 2 1 0": "correct",
        "0 3 4\n1 1 2": "wrong",
        "1 0 0\n2 1 0": "correct",
        "3 2\n4 1": "unreadable",
        "1, 0, 0,\n2, 1": "correct",
        "1 2 3 4 5\n0 0 2 1 0": "unreadable",
        "A0 = 1 (weight 0), A3 = 2 (weight 3), A4 = 1 (weight 4)": "correct",
        "Weight distribution: (A0,...,A5) = (1,0,0,2,1,0)": "correct",
    },
    ((LINEAR, "{ask: codewords}"), "1a"): {"00: 00000, 01: 01111, 10: 10110, 11: 11001": "correct"},
    (("{family: repetition, n: 2}", "{ask: cosets}"), "1a"): {
        "leader | coset\n00 | 00 11\n10 | 10 01": "correct",
        "00 | 11\n10 | 01": "correct",
    },
    ((CYCLIC, "{ask: check-polynomial}"), "1a"): {
        "(h4,h3,h2,h1,h0) = (1,0,1,1,1)": "correct",
        "h4h3h2h1h0 = 10111": "correct",
        "in descending order: x^4 + x^2 + x + 1": "correct",
        "(h4,h3,h2,h1,h0) = (1,1,1,0,1)": "wrong",
        "h0 = 1, h1 = 1, h2 = 1, h3 = 0": "unreadable",
        "g1 g2 = (x+1)(x^3+x^2+1)": "correct",
    },
    ((CYCLIC, "{ask: encode, message: '1001'}"), "1a"): {  # 1 + x + x⁴ + x⁶
        "c6...c0 = 1010011": "correct",
        "c0 ... c6 = 1100101": "correct",
        "c6...c0 = 1100101": "wrong",
        "MSB first: 1100101": "unreadable",
        "LSB first: 1100101": "correct",
        "reversed: 1100101": "unreadable",
        "c6c5c4c3c2c1c0 = 101 0011": "correct",
        "c = mG = c1c2c3c4c5c6c7 = 1100101": "correct",
        "1 + x1 + x4 + x6": "correct",
    },
    ((None, "{ask: field-table, field: 4}"), "1a"): {
        "a^0 = 1 (10); a^1 = a (01); a^2 = 1 + a (11)": "correct"
    },
    ((None, "{ask: bound, bound: singleton, n: 7, k: 4}"), "1a"): {
        "Singleton: d <= 4": "correct",
        "4 (GV)": "correct",
    },
}


@pytest.mark.parametrize(("spec", "box"), CASES)
def test_a_labelled_answer_earns_what_it_says(spec, box):
    problem, expected = draw(*spec), CASES[spec, box]
    assert {text: status(problem, box, text) for text in expected} == expected


def test_indices_may_fall_where_the_words_do():
    problem = draw(CYCLIC, "{ask: encode, message: '1001'}", conventions="{word-order: descending}")
    assert status(problem, "1a", "c6...c0 = 1010011") == "correct"
    assert status(problem, "1a", "c0...c6 = 1010011") == "unreadable"


@pytest.mark.parametrize(("values", "earned"), [("a^3, a", "correct"), ("a, a^3", "wrong")])
def test_brackets_do_not_change_what_e1_means(values, earned):
    problem = draw(RS[0], "{ask: decode, received: '0,a^3,a,0,0,0,0'}")
    answers = {"1a.positions": "2, 1", "1a.values": f"(e1, e2) = ({values})"}
    assert statuses(problem, answers) == ["correct", earned]


def test_no_sign_is_blamed_in_a_binary_code():
    problem = draw(LINEAR, "{ask: check-matrix}")
    assert notes(problem, {"1a": "11100; 11010; 01001; 00000"}) == ["dependent-rows"]


def test_the_false_steps_of_a_proof_may_be_named_after_it():
    problem = draw(None, "{ask: proof, statement: field-splits, mode: order}")
    key = keys(problem)["1a"]
    false = next(letter for letter in "ABCDEFGHIJKL" if letter not in key)
    texts = [f"{key} ({false} is false)", f"{key}\nFalse: {false}", f"{key} ({key[0]} is false)"]
    assert [status(problem, "1a", text) for text in texts] == ["correct", "correct", "unreadable"]
