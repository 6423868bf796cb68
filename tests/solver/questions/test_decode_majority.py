import random
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, product

import numpy as np
import pytest

from codexam import InputError
from codexam_solver.certificate import NotCertified
from tests.oracles import codewords, nearest
from tests.support import ask, draw, keys, notes, statuses

RM13 = "{family: reed-muller, r: 1, m: 3}"
words_of = lru_cache(maxsize=8)(codewords)


def part(keys):
    return f"{{ask: decode, method: majority, {keys}}}"


@lru_cache
def flats(r, m):
    """For each set of at most r variables, the subcubes along which they alone vary."""
    found, cube = [], np.arange(2**m).reshape([2] * m)
    for axes in (axes for degree in range(r + 1) for axes in combinations(range(m), degree)):
        found.append(np.moveaxis(cube, axes, range(len(axes))).reshape(2 ** len(axes), -1))
    return found


def check(question):
    """The result is the one codeword whose error loses every vote, if there is one."""
    code, word = question.code, question.received.word.values
    words = words_of(code)
    errors = (words ^ word).astype(np.uint8)
    for sets in flats(code.order, code.variables):
        errors = errors[2 * (errors[:, sets].sum(axis=1) % 2).sum(axis=1) < sets.shape[1]]
    expected = [tuple(error ^ word) for error in errors]
    assert expected == ([] if question.failure else [question.codeword.values])
    distance, found = nearest(words, word)
    assert distance > code.radius or expected == found
    if expected:
        rows = np.array([row.values for row in question.basis.matrix])
        assert tuple(np.array(question.message.values) @ rows % 2) == expected[0]


ORACLES = {"decode-majority": check}


@pytest.mark.parametrize(("r", "m"), [(0, 3), (1, 3), (1, 4), (2, 4), (1, 5), (1, 6)])
def test_the_decoder_agrees_with_brute_force(r, m):
    parts = [part("errors: 1"), part("outcome: success"), part("outcome: failure")] * 3
    for each in draw(f"{{family: reed-muller, r: {r}, m: {m}}}", *parts).parts:
        check(each.question)


def test_the_rows_may_be_the_monomials_in_any_order():
    rng, v = random.Random(1), np.array(list(product((1, 0), repeat=4))).T
    rows = [v[list(each)].prod(axis=0) for d in range(3) for each in combinations(range(4), d)]
    for _ in range(3):
        generator = ["".join(map(str, row)) for row in rng.sample(rows, len(rows))]
        code = f"{{family: reed-muller, r: 2, m: 4, generator: {generator}}}"
        for each in draw(code, part("errors: 1"), part("outcome: failure")).parts:
            check(each.question)
            assert ["".join(map(str, r.values)) for r in each.question.basis.matrix] == generator


def test_beyond_the_radius_the_key_is_what_the_votes_give_and_the_lecturer_is_warned():
    # Four errors, placed so that every vote on the zero word is won.
    code, word = "{family: reed-muller, r: 1, m: 4}", "1110100010000000"
    question = ask(code, part(f"received: '{word}'"))
    check(question)
    assert question.error.weight > 3
    assert "need not be the nearest" in next(iter(question.warnings()))


def test_the_certificate_rejects_another_outcome():
    question = ask(RM13, part("received: '01010111'"))
    claim = next(iter(question.claims()))
    for change in ({"tied": 0}, {"tied": 1}, {"rest": claim.word}):
        with pytest.raises(NotCertified):
            replace(claim, **change).confirm(question.code)


def test_a_codeword_is_carried_from_a_wrong_message():
    problem = draw(RM13, part("received: '01010111'"))
    assert list(keys(problem).values()) == ["001", "0001", "01010101"]
    answers = {"1a.message": "1001", "1a.codeword": "10101010"}
    assert statuses(problem, answers) == ["wrong", "carried"]
    assert "terms-not-subtracted" in notes(problem, {"1a.message": "1001"})
    other = draw(RM13, part("received: '01010100'"))
    assert "constant-term-flipped" in notes(other, {"1a.message": "1001"})


@pytest.mark.parametrize(
    ("code", "keys", "cause"),
    [
        ("{family: hamming, r: 3}", "errors: 1", "family reed-muller"),
        (RM13, "errors: 2", "at most 1"),
        (RM13, "received: '11000000'", "is tied"),
        ("{family: reed-muller, r: 2, m: 3}", "outcome: success", "corrects no errors"),
        (RM13[:-1] + ", generator: [10000111, 01001011, 00101101, 00011110]}", "", "monomials"),
    ],
)
def test_what_cannot_be_done_is_refused(code, keys, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, part(keys))
