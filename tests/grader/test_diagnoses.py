"""Each classic mistake is named, and earns only what the spec gives it."""

from fractions import Fraction

import pytest

from codexam.spec.phrases import Phrases
from codexam_solver.questions import questions
from tests.support import draw, marks

RS = "{family: reed-solomon, field: 8, modulus: x^3+x+1, t: 2}"
DECODE = "{ask: decode, received: 1 0 1 0 0 0 a}"  # errors a^3 at positions 1 and 5
GRS = "{family: grs, field: 7, locators: [1, 2, 3, 4, 5, 6], k: 2}"
GRS_DECODE = "{ask: decode, received: 315631}"  # the error is 302000
TERNARY = "{field: 3, generator: [1012, 0111]}"
CYCLIC = "{family: cyclic, n: 7, word: 0101100}"

CASES = [
    ("roots-not-inverted", RS, DECODE, "1a.positions", "6, 2"),
    ("positions-off-by-one", RS, DECODE, "1a.positions", "0, 4"),
    ("positions-from-other-end", GRS, GRS_DECODE, "1a.positions", "3, 5"),
    ("word-reversed", RS, DECODE, "1a.codeword", "a, a^3, 0, 0, 1, a^3, 1"),
    ("wrong-first-root", RS, DECODE, "1a.syndromes", "a, a^2, a, a^3"),
    ("wrong-first-root", RS, "{ask: generator-polynomial}", "1a", "(x-1)(x-a)(x-a^2)(x-a^3)"),
    ("error-added", GRS, GRS_DECODE, "1a.codeword", "610631"),
    ("error-negated", GRS, GRS_DECODE, "1a.values", "4, 5"),
    ("values-misplaced", GRS, GRS_DECODE, "1a.values", "2, 3"),
    ("parity-not-negated", TERNARY, "{ask: check-matrix}", "1a", "1110; 2101"),
    ("transposed", TERNARY, "{ask: check-matrix}", "1a", "21; 22; 10; 01"),
    ("other-matrix", "{generator: [10110, 01011]}", "{ask: check-matrix}", "1a", "10110; 01011"),
    ("not-standard", TERNARY, "{ask: check-matrix, form: standard}", "1a", "1201; 2210"),
    ("not-reversed", CYCLIC, "{ask: generator-polynomial, of: dual}", "1a", "1+x^2+x^3+x^4"),
    (
        "not-expanded",
        RS,
        "{ask: generator-polynomial, form: expanded}",
        "1a",
        "(x^2+a^4x+a^3)(x^2+a^6x+1)",
    ),
    (
        "not-linear-factors",
        RS,
        "{ask: generator-polynomial, form: roots}",
        "1a",
        "[a^3, a, 1, a^3, 1]",
    ),
    ("scaled-evaluator", RS, DECODE, "1a.evaluator", "a^3"),
    ("other-locator-form", RS, DECODE, "1a.locator", "a^6 + a^6 x + x^2"),
    ("designed-distance", "{family: bch, n: 15, t: 4}", "{ask: parameters}", "1a.d", "9"),
    ("distance-from-rows", "{generator: [111100, 011110]}", "{ask: parameters}", "1a.d", "4"),
    ("other-encoding", CYCLIC, "{ask: encode, message: x, systematic: true}", "1a", "0101100"),
    ("not-the-nearest", RS, DECODE, "1a.codeword", "0"),
    ("not-a-codeword", RS, DECODE, "1a.codeword", "1, 0, 1, 0, 0, 0, a"),
]


@pytest.mark.parametrize(("name", "code", "part", "box", "text"), CASES)
def test_a_mistake_is_named_and_earns_what_the_spec_says(name, code, part, box, text):
    problem = draw(code, part)
    mark = marks(problem, {box: text})[box]
    assert (mark.status, mark.notes[0].name) == ("wrong", name)
    generous = marks(problem, {box: text}, **{name: Fraction(1, 4)})[box]
    assert (generous.status, generous.points) == ("partial", mark.most / 4)


def test_a_scaled_locator_earns_half_and_the_evaluator_may_be_scaled_with_it():
    found = marks(draw(RS, DECODE), {"1a.locator": "a + x + x^2", "1a.evaluator": "a^3"})
    locator, evaluator = found["1a.locator"], found["1a.evaluator"]
    assert (locator.status, locator.points) == ("partial", locator.most / 2)
    assert evaluator.status == "carried"


def test_every_mistake_has_its_sentence():
    kinds = (kind for methods in questions().values() for kind in methods.values())
    names = {mistake.name for kind in kinds for mistake in kind.mistakes()}
    assert names | {case[0] for case in CASES} <= set(Phrases({}).diagnoses)
