"""Capability, perfection, weights, syndromes and construction."""

import galois
import numpy as np
import pytest

from codexam_solver.variants.warnings import warnings_for
from tests.oracles import codewords, every_word, least_weight, oracle_poly
from tests.support import ask, draw, keys, status

HAMMING = "{family: hamming, r: 3}"


@pytest.mark.parametrize(
    "code",
    [
        HAMMING,
        "{family: hamming, field: 3, r: 2}",
        "{n: 8, k: 2, d: 5}",
        "{family: repetition, n: [4, 5]}",
    ],
)
def test_a_code_is_perfect_when_its_balls_cover_every_word(code):
    for seed in range(3):
        question = ask(code, "{ask: perfect}", seed=seed)
        words, every = (
            codewords(question.code),
            every_word(question.code.field, question.code.length),
        )
        radius = (least_weight(words) - 1) // 2
        assert question.ball == (np.count_nonzero(every, axis=1) <= radius).sum()
        assert (
            question.perfect == ((every[:, None] != words).sum(axis=2).min(axis=1) <= radius).all()
        )


@pytest.mark.parametrize(("q", "m", "t"), [(8, 3, 1), (16, 4, 5), (256, 8, 16)])
def test_the_burst_is_the_longest_that_never_touches_too_many_symbols(q, m, t):
    def touched(length):
        return max(len({bit // m for bit in range(start, start + length)}) for start in range(m))

    question = ask(f"{{family: reed-solomon, field: {q}, t: {t}}}", "{ask: capability}")
    assert (question.detect, question.correct, question.bits) == (2 * t, t, (q - 1) * m)
    assert touched(question.burst) <= t < touched(question.burst + 1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A(z) = 1 + 7z^3 + 7z^4 + z^7", "correct"),
        ("[1 0 0 7 7 0 0 1]", "correct"),
        ("A0 = 1, A3 = A4 = 7, A7 = 1", "correct"),
        ("W(x, y) = x^7 + 7x^4y^3 + 7 x^3 y^4 + y^7", "correct"),
        ("x⁷ + 7·x⁴ + 7·x³ + 1", "correct"),
        ("1 + 7x^3 + 6x^4 + x^7", "partial"),
        ("7x^3 + 7x^4 + x^7", "partial"),
        ("1, 0, 0, 0, 0, 0, 0, 0", "wrong"),
        ("((1+x)^7 + 7(1-x)(1-x^2)^3)/8", "unreadable"),
    ],
)
def test_the_weights_of_the_hamming_code_in_any_form(text, expected):
    assert status(draw(HAMMING, "{ask: weights}"), "1a", text) == expected


def test_the_golay_code_has_its_published_weights():
    # MacWilliams and Sloane's table for the [23, 12, 7] code.
    expected = "1 + 253x^7 + 506x^8 + 1288x^11 + 1288x^12 + 506x^15 + 253x^16 + x^23"
    assert keys(draw("{family: bch, n: 23, t: 2}", "{ask: weights}")) == {"1a": expected}


@pytest.mark.parametrize("code", ["field: 2, n: 15, k: 7", "field: 3, n: 8, k: 4"])
def test_polynomial_syndromes_agree_with_galois(code):
    parts = [f"{{ask: syndrome, by: {by}}}" for by in ("remainder", "check-polynomial")]
    problem = draw(f"{{family: cyclic, {code}}}", *parts)
    first, second = (part.question for part in problem.parts)
    g = oracle_poly(problem.code.generator_polynomial)
    cycle = galois.Poly.Degrees([problem.code.length, 0], [1, -1], field=g.field)
    assert oracle_poly(first.syndrome) == oracle_poly(first.polynomial) % g != 0
    assert oracle_poly(second.syndrome) == oracle_poly(second.polynomial) * (cycle // g) % cycle


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1010101; 0110011; 0001111", "correct"),
        ("1001011; 0101110; 0010111", "correct"),
        ("1001011; 0101111; 0010111", "wrong"),  # two equal columns
        ("1010101; 0110011; 1100110", "wrong"),  # rank 2
        ("10101010; 01100110; 00011110; 11111111", "wrong"),
    ],
)
def test_any_code_with_the_same_parameters_is_a_construction(text, expected):
    problem = draw(HAMMING, "{ask: construct, matrix: check}")
    assert not problem.code.printed
    assert status(problem, "1a", text) == expected


def test_a_construction_that_the_paper_prints_brings_a_warning():
    assert list(warnings_for(draw("{n: 6, k: 3, d: 3}", "{ask: construct}", "{ask: encode}")))
