"""New codes from old."""

from functools import reduce

import numpy as np
import pytest

from codexam import InputError
from tests.oracles import as_set, codewords, least_weight, spanned, tables
from tests.support import ask, draw, keys, notes, statuses

CODE = "{generator: ['100110', '010101', '001011']}"


def check_new_code(q):
    field, old, add = q.code.field, as_set(codewords(q.code)), tables(q.code.field)[0]
    if q.keys.by == "extend":
        longer = ((*word, last) for word in old for last in range(field.order))
        words = {word for word in longer if not reduce(lambda a, b: add[a, b], word)}
    elif q.keys.by == "sum":
        words = {(*u, *add[list(u), v].tolist()) for u in old for v in codewords(q.second)}
    else:
        kept = (w for w in old if q.keys.by != "shorten" or not w[q.dropped[0]])
        words = {tuple(s for j, s in enumerate(w) if j not in q.dropped) for w in kept}
    assert as_set(spanned(field, np.array([row.values for row in q.generator]))) == words
    assert (len(min(words)), len(words)) == (q.n, field.order**q.k)
    assert q.floor <= q.d == least_weight(np.array(list(words)))


ORACLES = {"new-code": check_new_code}


@pytest.mark.parametrize("by", ["extend", "puncture", "shorten", "residual", "sum"])
@pytest.mark.parametrize(
    "code", ["{n: 7, k: 3, d: 3}", "{field: 3, n: 6, k: 2, d: 3}", "{field: 4, n: 6, k: 2, d: 4}"]
)
def test_the_new_code_is_the_construction_done_to_every_word(code, by):
    for seed, conventions in enumerate(["{}", "{encoding: Gm, first-position: 1}"]):
        part = f"{{ask: new-code, by: {by}}}"
        check_new_code(ask(code, part, conventions=conventions, seed=seed))


def test_the_extended_hamming_code_is_8_4_4():
    found = keys(draw("{family: hamming, r: 3}", "{ask: new-code, boxes: [n, k, d]}"))
    assert [*found.values()] == ["8", "4", "4"]


def test_a_position_of_a_cyclic_code_is_an_exponent():
    code, part = "{family: cyclic, n: 7, k: 3}", "{ask: new-code, by: puncture, position: 0}"
    assert ask(code, part, conventions="{word-order: descending}").dropped == (6,)


def test_the_distance_follows_from_the_students_matrix():
    problem = draw(CODE, "{ask: new-code}")
    answers = {"1a.generator": "1001100; 0101010; 0010110", "1a.d": "3"}
    assert statuses(problem, answers) == ["wrong", "carried"]


def test_puncturing_for_shortening_is_named():
    problem = draw("{generator: ['11100', '00111']}", "{ask: new-code, by: shorten, position: 0}")
    assert "punctured-for-shortened" in notes(problem, {"1a.generator": "1100; 0111"})


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("by: puncture, position: 6", "from 0 to 5"),
        ("by: residual, word: '110000'", "nonzero codeword"),
        ("by: sum, second: ['111']", "length 6"),
        ("position: 1", "takes no"),
    ],
)
def test_what_makes_no_sense_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        draw(CODE, f"{{ask: new-code, {options}}}")
