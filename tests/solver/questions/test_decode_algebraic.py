import random
from functools import cache, reduce
from operator import mul

import galois
import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from codexam_solver.algebra import Word
from codexam_solver.algebra.word import Received
from codexam_solver.questions import questions
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from codexam_solver.steps.chain import Ledger
from tests.gallery import STUDENT
from tests.oracles import codewords, nearest, oracle_field, oracle_poly
from tests.support import ask, draw, draw_from, keys, make_spec, notes, statuses

each_method = pytest.mark.parametrize(
    "method",
    [name for name, kind in questions()["decode"].items() if issubclass(kind, AlgebraicDecoding)],
)
SMALL_CODES = [
    "{family: reed-solomon, field: 5, t: 1}",
    "{family: reed-solomon, field: 7, t: 2, first-root: 0}",
    "{family: reed-solomon, field: 8, t: 2, modulus: x^3+x^2+1}",
    "{family: reed-solomon, field: 9, k: 3, first-root: 2}",
    "{family: reed-solomon, field: 16, n: 9, t: 3, first-root: 5}",
    "{family: reed-solomon, field: 11, n: 8, k: 2, alpha: 7}",
    "{family: bch, n: 15, t: 2}",
    "{family: bch, n: 15, t: 2, first-root: 0}",
    "{family: bch, n: 21, t: 2, first-root: 3}",
    "{family: bch, field: 3, n: 13, t: 2}",
    "{family: bch, field: 4, n: 9, t: 1}",
    "{family: grs, field: 9, n: 7, k: 3}",
    "{family: grs, field: 7, locators: [3, 1, 2, 6, 5], multipliers: [1, 4, 4, 2, 6], k: 2}",
]
all_codewords = cache(codewords)


@each_method
@pytest.mark.parametrize("code", SMALL_CODES)
@pytest.mark.parametrize("conventions", ["{}", "{word-order: descending, locator: direct}"])
def test_any_word_decodes_exactly_when_brute_force_finds_a_codeword_in_range(
    method, code, conventions
):
    question = ask(code, f"{{ask: decode, method: {method}}}", conventions=conventions)
    field, n, checks = question.code.field, question.code.length, question.alternant.checks
    words, rng, outcomes = all_codewords(question.code), random.Random(8), set()
    for _ in range(120):
        word = words[rng.randrange(len(words))].tolist()
        for j in rng.sample(range(n), rng.randint(0, min(checks, n))):
            word[j] = rng.randrange(field.order)
        erased = tuple(sorted(rng.sample(range(n), rng.choice([0, 0, 1, rng.randint(0, checks)]))))
        word = [0 if j in erased else symbol for j, symbol in enumerate(word)]
        trial = question.under(Ledger())
        trial.received = Received(Word.of(field, word), erased)
        distance, found = nearest(words, word, erased)
        expected = found[0] if 2 * distance + len(erased) <= checks else None
        assert (None if trial.failure else trial.codeword.values) == expected
        outcomes.add(expected is None)
    assert outcomes == {True, False}


@each_method
@pytest.mark.parametrize("code", SMALL_CODES)
def test_a_drawn_word_has_exactly_the_asked_errors_or_is_out_of_reach(method, code):
    for seed in range(3):
        parts = [
            f"{{ask: decode, method: {method}, {k}}}" for k in ("errors: 1", "outcome: failure")
        ]
        good, bad = (part.question for part in draw(code, *parts, seed=seed).parts)
        words = all_codewords(good.code)
        assert nearest(words, good.received.word.values) == (1, [good.codeword.values])
        assert 2 * nearest(words, bad.received.word.values)[0] > good.alternant.checks


@each_method
@pytest.mark.parametrize(("q", "t", "first"), [(7, 2, 1), (9, 2, 0), (16, 3, 1), (27, 3, 4)])
def test_every_box_agrees_with_galois(method, q, t, first):
    code = f"{{family: reed-solomon, field: {q}, t: {t}, first-root: {first}}}"
    question = ask(code, f"{{ask: decode, method: {method}}}")
    field = oracle_field(question.field)
    alpha, x, one = field.primitive_element, galois.Poly.Identity(field), galois.Poly.One(field)
    received = field(question.received.word.values)
    theirs = galois.ReedSolomon(q - 1, q - 1 - 2 * t, field=field, alpha=alpha, c=first)
    codeword = theirs.decode(received[::-1], output="codeword")[::-1]
    error = received - codeword
    positions = tuple(error.nonzero()[0].tolist())
    syndromes = [int(galois.Poly(received[::-1])(alpha ** (first + i))) for i in range(2 * t)]
    locator = reduce(mul, (one - x * alpha**j for j in positions))

    assert len(positions) == t
    assert list(question.codeword.values) == codeword.tolist()
    assert question.positions == positions
    assert [value.value for value in question.values] == [int(error[j]) for j in positions]
    assert [s.value for s in question.syndromes] == syndromes
    assert oracle_poly(question.locator) == locator
    evaluator = galois.Poly(syndromes[::-1], field=field) * locator % x ** (2 * t)
    assert oracle_poly(question.evaluator) == evaluator


@each_method
def test_the_erasure_question_of_sif5032_is_reproduced(method):
    # SIF5032 Kodeteori, May 2003, problem 4.
    boxes = "[syndromes, modified-syndromes, locator, positions]"
    problem = draw(
        "{family: reed-solomon, field: 8, modulus: 1+x+x^3, t: 2}",
        f"{{ask: decode, method: {method}, received: '(1, *, *, 1, 0, 0, 0)', boxes: {boxes}}}",
        conventions="{primitive: beta, locator: direct}",
    )
    assert list(keys(problem).values()) == ["b, b^2, b^6, b^4", "b^4, b", "b^4 + x", "4"]


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("errors: 3", "at most 2 here"),
        ("errors: 2, erasures: 1", "at most 1 here"),
        ("erasures: 5", "at most 4 erasures"),
        ("errors: 2, outcome: failure", "always decodes"),
        ("received: 1 1 1 0 0 0 0", "cannot be decoded.*outcome: failure"),
    ],
)
def test_what_the_decoder_cannot_do_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw("{family: reed-solomon, field: 8, t: 2}", f"{{ask: decode, {part}}}")


def test_given_syndromes_are_printed_and_not_asked():
    part = "{ask: decode, received: x + x^4, given: syndromes, boxes: [locator, roots]}"
    spec = make_spec("{family: bch, n: 15, t: 2}", part)
    problem = draw_from(spec, 0)
    paper, _ = make_documents(spec, STUDENT, [problem])
    assert r"S_{3} = \alpha^{10}" in paper.problems[0].parts[0].statement  # α³ + α¹²
    answers = {"1a.locator": "(1 + a x)(1 + a^4 x)", "1a.roots": "a^11 and a^14"}
    assert statuses(problem, answers) == ["correct", "correct"]
    assert notes(problem, {"1a.roots": "a, a^4"})[0] == "inverses-for-roots"
    with pytest.raises(InputError, match="prints them"):
        draw("{family: bch, n: 15, t: 2}", "{ask: decode, given: syndromes, boxes: [syndromes]}")
