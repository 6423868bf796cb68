"""Codewords, cosets, the standard array and the syndrome table."""

from fractions import Fraction

import numpy as np
import pytest

from codexam import InputError
from tests.oracles import as_set, codewords, every_word, oracle_matrix, products
from tests.support import ask, draw, marks, status

CODES = ["{n: 6, k: 3}", "{n: 7, k: 2, d: 4}", "{field: 3, n: 4, k: 2}", "{field: 4, n: 4, k: 1}"]
TINY = "{generator: [1010, 0111]}"


def share(part, text):
    mark = marks(draw(TINY, f"{{ask: {part}}}"), {"1a": text})["1a"]
    return mark.points / mark.most


@pytest.mark.parametrize("code", CODES)
def test_a_standard_array_has_every_word_once_under_lightest_leaders(code):
    question = ask(code, "{ask: standard-array}")
    rows = [[word.values for word in row] for row in question.rows]
    assert set(rows[0]) == as_set(codewords(question.code))
    every = every_word(question.code.field, question.code.length)
    assert sorted(word for row in rows for word in row) == sorted(as_set(every))
    assert all(np.count_nonzero(row, axis=1).argmin() == 0 for row in rows)


@pytest.mark.parametrize("code", CODES)
def test_the_syndrome_table_knows_every_tie(code):
    question = ask(code, "{ask: syndrome-table}")
    field, words = question.code.field, every_word(question.code.field, question.code.length)
    syndromes = products(field, words, oracle_matrix(question.matrix).T)
    assert {coset.syndrome.values for coset in question.cosets} == as_set(syndromes)
    for coset in question.cosets:
        same = words[(syndromes == coset.syndrome.values).all(axis=1)]
        weights = np.count_nonzero(same, axis=1)
        assert {word.values for word in coset.leaders} == as_set(same[weights == weights.min()])


@pytest.mark.parametrize(
    ("part", "text", "expected"),
    [
        ("codewords", "C = {1101, 0000, 0111, 1010}", 1),
        ("codewords", "(0,0,0,0), (1,0,1,0), (0,1,1,1), (1,1,0,1)", 1),
        ("codewords", "0000 1010\n0111 1100", "3/4"),
        ("codewords", " ".join(f"{i:04b}" for i in range(16)), 0),
        ("codewords", "0000", 0),
        (
            "cosets",
            "1010 0000 0111 1101; 0010 1000 1111 0101; 0100 1110 0011 1001; 0110 0001 1011 1100",
            1,
        ),
        ("cosets", "C = {0000, 1010, 0111, 1101}\n1000 + C = {1000, 0010, 1111, 0101}", "1/2"),
        ("cosets", "0000 1010 0111 1101; 1010 0000 0111 1101", "1/4"),
        (
            "standard-array",
            "0000 1010 0111 1101; 0010 1000 0101 1111; 0100 1110 0011 1001; 0001 1011 0110 1100",
            1,
        ),
        (
            "standard-array",
            "0000 1010 0111 1101; 0010 1000 1111 0101; 0011 1001 0100 1110; 0001 1011 0110 1100",
            "1/2",
        ),
        ("syndrome-table", "0000 -> 00, 0010 -> 10, 0100 -> 11, 0001 -> 01", 1),
        ("syndrome-table", "syndrome | leader\n00 | 0000\n10 | 1000\n11 | 0100\n01 | 0001", 1),
        ("syndrome-table", "0000 00; 1000 10; 0011 11; 0001 01", "3/4"),
        ("syndrome-table, ties: blank", "0000: 00; -: 10; 0100: 11; 0001: 01", 1),
        ("syndrome-table, ties: blank", "0000: 00; 0100: 11; 0001: 01", 1),
        ("syndrome-table, ties: blank", "0000: 00; 1000: 10; 0100: 11; 0001: 01", "3/4"),
        ("syndrome-table, ties: blank", "0000: 00; -: 10; -: 11; -: 01", 0),
    ],
)
def test_a_table_earns_a_share_for_each_right_row(part, text, expected):
    assert share(part, text) == Fraction(expected)


def test_a_table_may_use_the_students_own_check_matrix():
    problem = draw(TINY, "{ask: check-matrix}", "{ask: syndrome-table}")
    table = "0000 -> 00; 1000 -> 01; 0100 -> 11; 0001 -> 10"
    assert marks(problem, {"1a": "0101; 1110", "1b": table})["1b"].status == "correct"
    assert status(problem, "1b", table) == "partial"


def test_a_table_that_no_one_could_write_is_refused():
    with pytest.raises(InputError, match="30,720 symbols, and the limit is 2,048"):
        draw("{family: hamming, r: 4}", "{ask: codewords}")
