"""Probabilities on a symmetric channel, and the MacWilliams identity."""

from fractions import Fraction

import numpy as np
import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from codexam_solver.certificate import NotCertified
from codexam_solver.certificate.properties import HasLeaderCounts, HasWeights
from tests.gallery import STUDENT
from tests.grader import variants
from tests.oracles import as_set, codewords, every_word, least_weight, products, tables
from tests.support import ask, draw, draw_from, make_spec, notes, status, statuses

HAMMING = "{family: hamming, r: 3}"
CODES = ["{n: 6, k: 2, d: 3}", "{field: 3, n: 5, k: 2, d: 3}", "{field: 4, n: 4, k: 2, d: 2}"]


def check_probability(q):
    field, n, words = q.code.field, q.code.length, codewords(q.code)
    if q.keys.event == "undetected":
        weights = [w for w in np.count_nonzero(words, axis=1) if w]
    elif q.keys.event == "detected":
        outside = as_set(every_word(field, n)) - as_set(words)
        weights = [np.count_nonzero(word) for word in outside]
    elif q.keys.decoder == "bounded":
        every = np.count_nonzero(every_word(field, n), axis=1)
        weights = every[2 * every < least_weight(words)]
    else:
        cosets = (tables(field)[0][word, words] for word in every_word(field, n))
        lightest = {min(map(tuple, c.tolist())): np.count_nonzero(c, axis=1).min() for c in cosets}
        weights = lightest.values()
    p = q.p if q.keys.p else Fraction(3, 101)
    total = sum((p / (field.order - 1)) ** int(w) * (1 - p) ** int(n - w) for w in weights)
    key = q.number if q.keys.p else sum(c * p**i for i, c in enumerate(q.formula.coefficients))
    assert key == (1 - total if q.keys.event == "incorrect" else total)


def check_macwilliams(q):
    every = every_word(q.code.field, q.code.length)
    dual = every[~products(q.code.field, every, codewords(q.code).T).any(axis=1)]
    counts = np.bincount(np.count_nonzero(dual, axis=1), minlength=q.code.length + 1)
    assert list(q.dual_weights) == counts.tolist()


ORACLES = {"error-probability": check_probability, "macwilliams": check_macwilliams}


@variants.of("InP")
def formula(student, kind, key):
    terms = student.shuffled([f"({c})*p^{i}" for i, c in enumerate(key.coefficients) if c])
    yield True, "P = " + " + ".join(terms)
    yield False, " + ".join([*terms, "p^9/1000"])


@variants.of("Approximate")
def approximate(student, kind, key):
    near = Fraction(round(key / kind.tolerance())) * kind.tolerance()
    yield True, str(near)
    yield False, str(near + 2 * kind.tolerance())


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "part",
    [
        "{ask: macwilliams}",
        "{ask: error-probability}",
        "{ask: error-probability, event: correct}",
        "{ask: error-probability, event: incorrect, decoder: bounded, p: 1/30}",
    ],
)
def test_keys_agree_with_brute_force(code, part):
    for seed in range(2):
        question = ask(code, part, seed=seed)
        ORACLES[question.template](question)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(1-p)^7 + 7p(1-p)^6", "correct"),
        ("P(p) = (1-p)^6 (1+6p)", "correct"),
        ("(1+6p) (1-p)^5 (1-p)", "correct"),
        (r"P_c = (1-p)^7 + \binom{7}{1} p (1-p)^{6}", "correct"),
        ("(1−p)⁷ + 7·p·(1−p)⁶", "correct"),
        ("(1-p)^7 + 6p(1-p)^6", "wrong"),
        ("0", "wrong"),
        ("q^7 + 7p q^6", "correct"),
        ("1/(1-p)", "unreadable"),
        ("((1+p)^999)^999", "unreadable"),
    ],
)
def test_expressions_are_compared_as_polynomials(text, expected):
    assert status(draw(HAMMING, "{ask: error-probability, event: correct}"), "1a", text) == expected


def test_the_tolerance_tells_a_probability_from_one():
    problem = draw(HAMMING, "{ask: error-probability, event: correct, p: 0.01}")
    found = [status(problem, "1a", t) for t in ("0.99797", "99.797%", "0.99^7 + 0.07*0.99^6", "1")]
    assert found == ["correct", "correct", "correct", "wrong"]
    assert "opposite-event" in notes(problem, {"1a": "2.03e-3"})


def test_both_questions_follow_from_the_students_weights():
    code = "{generator: ['1100', '0111']}"
    problem = draw(code, "{ask: weights}", "{ask: error-probability}", "{ask: macwilliams}")
    answers = {"1a": "1 + 3x^2", "1b": "3p^2(1-p)^2", "1c": "1 + x + x^3 + x^4"}
    assert statuses(problem, answers)[1:] == ["carried", "carried"]


def test_the_enumerator_is_printed_unless_a_part_asks_for_it():
    def statement(*parts):
        spec = make_spec(HAMMING, "{ask: macwilliams}", *parts)
        return make_documents(spec, STUDENT, [draw_from(spec, 0)])[0].problems[0].parts[0].statement

    assert "7x^{3}" in statement()
    assert "7x^{3}" not in statement("{ask: weights}")


@pytest.mark.parametrize(
    "claim",
    [
        HasWeights((1, 0, 0, 8, 6, 0, 0, 1)),
        HasWeights((1, 0, 0, 1, 6, 0, 0, 0), of_dual=True),
        HasLeaderCounts((1, 6, 1)),
    ],
)
def test_false_counts_are_not_certified(claim):
    with pytest.raises(NotCertified):
        claim.confirm(draw(HAMMING, "{ask: weights}").code)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("p: 1", "between 0 and 1"),
        ("tolerance: 0.1", "exactly"),
        ("decoder: bounded", "no decoder"),
    ],
)
def test_what_makes_no_sense_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        draw(HAMMING, f"{{ask: error-probability, {keys}}}")


@pytest.mark.parametrize(
    ("field", "text", "expected"),
    [
        (2, "3p^2 q + p^3", "correct"),
        (2, "P = 3p²q + p³ = 3p² − 2p³", "correct"),
        (2, "1 - q^3 - 3pq^2 (q = 1-p)", "correct"),
        (2, "3p q^2 + p^3", "wrong"),
        (2, "3p^2 q + p^3, q = p", "unreadable"),
        (2, "3p q^2 + p^3 = 3p^2 - 2p^3", "unreadable"),
        (3, "3p^2 q + p^3", "unreadable"),
        (3, "3p^2 q + p^3 where q = 1 - p", "correct"),
    ],
)
def test_q_is_one_minus_p_where_the_paper_or_the_answer_says_so(field, text, expected):
    """Two or three of three symbols change."""
    code = f"{{family: repetition, n: 3, field: {field}}}"
    problem = draw(code, "{ask: error-probability, event: incorrect, decoder: bounded}")
    assert status(problem, "1a", text) == expected


def test_the_probability_of_a_detected_error_follows_the_students_undetected_one():
    # The code has the weights 0, 2, 2 and 4. The student counts one word of weight 2.
    problem = draw(
        "{generator: [1010, 0101]}",
        "{ask: error-probability}",
        "{ask: error-probability, event: detected}",
    )
    answers = {"1a": "p^2 (1-p)^2 + p^4", "1b": "1 - (1-p)^4 - p^2 (1-p)^2 - p^4"}
    assert statuses(problem, answers) == ["wrong", "carried"]
    assert status(problem, "1b", "4p(1-p)^3 + 4p^2(1-p)^2 + 4p^3(1-p)") == "correct"
