from functools import lru_cache

import numpy as np
import pytest

from codexam import InputError
from tests.oracles import codewords, nearest
from tests.support import ask, draw, keys, notes, statuses

GOLAY = "{family: golay, n: 24}"
words_of = lru_cache(maxsize=8)(codewords)


def check(question):
    distance, found = nearest(words_of(question.code), question.received.word.values)
    assert (distance > 3) == bool(question.failure)
    if not question.failure:
        assert [question.codeword.values] == found
        rows = np.array([row.values for row in question.matrix])
        assert tuple(np.array(question.message.values) @ rows % 2) == found[0]


ORACLES = {"decode-golay": check}


def pinned(n, columns=None, mixed=False):
    """From the cyclic code's generator polynomial, so not the family's own matrix."""
    rows = np.array(
        [np.roll([1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1] + [0] * 11, i) for i in range(12)]
    )
    for i in range(11, -1, -1) if not mixed else ():
        rows[:i] ^= np.outer(rows[:i, i], rows[i])
    rows = np.column_stack([rows, rows.sum(axis=1) % 2])[:, columns or range(n)]
    return f"{{family: golay, n: {n}, generator: {[''.join(map(str, row)) for row in rows]}}}"


@pytest.mark.parametrize(
    ("n", "weights"),
    [  # MacWilliams and Sloane's tables
        (11, "1 + 132x^5 + 132x^6 + 330x^8 + 110x^9 + 24x^11"),
        (12, "1 + 264x^6 + 440x^9 + 24x^12"),
        (23, "1 + 253x^7 + 506x^8 + 1288x^11 + 1288x^12 + 506x^15 + 253x^16 + x^23"),
        (24, "1 + 759x^8 + 2576x^12 + 759x^16 + x^24"),
    ],
)
def test_each_golay_code_has_its_published_weights(n, weights):
    assert keys(draw(f"{{family: golay, n: {n}}}", "{ask: weights}")) == {"1a": weights}


@pytest.mark.parametrize("identity", ["left", "right"])
@pytest.mark.parametrize(
    "code",
    [
        GOLAY,
        "{family: golay, n: 23}",
        pinned(24),
        pinned(23),
        pinned(24, mixed=True),
        pinned(24, [*range(12, 24), *range(12)]),
        pinned(24, [0, 12, 14, 16, 17, 18, 22, 23, *range(1, 12), 13, 15, 19, 20, 21]),
    ],
    ids=["24", "23", "asymmetric", "pinned 23", "shifts", "(B I)", "scattered"],
)
def test_the_decoder_agrees_with_brute_force(code, identity):
    parts = [f"{{ask: decode, errors: {errors}}}" for errors in (0, 1, 2, 3, 3, 3, 3, 3)]
    parts += ["{ask: decode, outcome: failure}"] * 2 * ("n: 24" in code)
    for part in draw(code, *parts, conventions=f"{{identity: {identity}}}").parts:
        check(part.question)


def test_the_default_method_is_golay_for_the_binary_codes_only():
    methods = [ask(f"{{family: golay, n: {n}}}", "{ask: decode}").method for n in (11, 12, 23, 24)]
    assert methods == ["syndrome", "syndrome", "golay", "golay"]


def test_the_steps_after_a_wrong_syndrome_are_carried():
    problem = draw(GOLAY, f"{{ask: decode, received: '{'111' + '0' * 21}'}}")
    answers = {
        "1a.syndrome": "011000000000",
        "1a.error": "011" + "0" * 21,
        "1a.codeword": "1" + "0" * 23,
        "1a.message": "1" + "0" * 11,
    }
    assert statuses(problem, answers) == ["wrong", "carried", "carried", "carried"]
    assert "message-not-corrected" in notes(problem, {"1a.message": "111000000000"})
    assert "halves-swapped" in notes(problem, {"1a.error": "0" * 12 + "111" + "0" * 9})


@pytest.mark.parametrize(
    ("code", "part", "cause"),
    [
        ("{family: golay, n: 22}", "errors: 1", "11, 12, 23 or 24"),
        ("{family: golay, n: 12, field: 2}", "errors: 1", "is over GF.3."),
        ("{family: golay, n: 12}", "method: golay", "binary Golay"),
        ("{family: golay, n: 23}", "outcome: failure", "perfect"),
        (GOLAY, "errors: 4", "at most 3"),
        (GOLAY, "erasures: 1", "no erasures"),
        (GOLAY, f"received: '{'1111' + '0' * 20}'", "four errors"),
        (pinned(24, [*range(23), 0]), "errors: 1", "gives d = 7"),
    ],
    ids=range(8),
)
def test_what_cannot_be_done_is_refused(code, part, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, f"{{ask: decode, {part}}}")
