from itertools import combinations

import numpy as np
import pytest

from codexam import InputError
from codexam_solver.certificate import NotCertified
from codexam_solver.certificate.graphs import HasGirth
from tests.oracles import codewords, nearest
from tests.support import ask, draw, keys, notes, statuses

# The running example of S. Johnson, Introducing Low-Density Parity-Check Codes.
JOHNSON = "{family: ldpc, check: [110100, 011010, 100011, 001101]}"


def checks(q):
    return np.array([row.values for row in q.matrix])


def check_girth(q):
    """A cycle through s checks has s bits that each join two of them, and each check meets two."""
    h = checks(q)
    for size in range(2, len(h) + 1):
        for rows in combinations(h, size):
            joining = [column for column in np.array(rows).T if column.sum() >= 2]
            if any((np.sum(chosen, axis=0) >= 2).all() for chosen in combinations(joining, size)):
                assert q.girth == 2 * size
                return
    raise AssertionError("no cycle")


def check_flipping(q):
    h, word = checks(q), np.array(q.received.word.values)
    assert list(q.syndrome.values) == (h @ word % 2).tolist()
    for number in range(q.limit):
        counts = (h @ word % 2) @ h
        flips = (counts == counts.max()) & (counts > 0)
        if not number:
            assert q.flips == tuple(np.flatnonzero(flips) + q.conventions.first_position)
        word ^= flips
    assert (None if (h @ word % 2).any() else tuple(word)) == (q.outcome and q.outcome.values)


def check_peeling(q):
    """Peeling leaves the union of all stopping sets among the erasures."""
    h, erased = checks(q), q.received.erased
    subsets = (s for size in range(len(erased) + 1) for s in combinations(erased, size))
    left = {j for s in subsets if 1 not in h[:, list(s)].sum(axis=1) for j in s}
    assert q.left == tuple(sorted(j + q.conventions.first_position for j in left))
    if not left:
        found = nearest(codewords(q.code), q.received.word.values, erased)
        assert found == (0, [q.codeword.values])


ORACLES = {
    "girth": check_girth,
    "decode-bit-flipping": check_flipping,
    "decode-peeling": check_peeling,
}


@pytest.mark.parametrize(
    ("n", "down", "across", "girth"), [(12, 2, 3, 6), (12, 2, 3, 8), (12, 3, 4, 4), (20, 3, 4, 6)]
)
def test_a_drawn_matrix_is_regular_and_has_the_asked_girth(n, down, across, girth):
    code = f"{{family: ldpc, n: {n}, column-weight: {down}, row-weight: {across}, girth: {girth}}}"
    for seed in range(3):
        question = ask(code, "{ask: girth}", seed=seed)
        h = checks(question)
        assert (set(h.sum(axis=0)), set(h.sum(axis=1)), h.shape[1]) == ({down}, {across}, n)
        assert question.girth == girth
        check_girth(question)


@pytest.mark.parametrize("outcome", ["success", "failure"])
@pytest.mark.parametrize("method", ["bit-flipping", "peeling"])
def test_drawn_words_agree_with_the_oracle(method, outcome):
    for seed in range(6):
        part = f"{{ask: decode, method: {method}, outcome: {outcome}}}"
        question = ask("{family: ldpc, girth: 6}", part, seed=seed)
        assert bool(question.failure) == (outcome == "failure")
        ORACLES[question.template](question)


def test_the_textbook_examples():
    problem = draw(
        JOHNSON,
        "{ask: decode, received: 101011}",
        "{ask: decode, method: peeling, received: '001???'}",
        "{ask: girth}",
    )
    assert list(keys(problem).values()) == ["1010", "0", "001011", "3, 4", "001011", "6"]


def test_a_slip_in_the_syndrome_is_carried_through_the_rounds():
    problem = draw(JOHNSON, "{ask: decode, received: 101011}")
    # If only the first check fails, all its bits are flipped.
    answers = {"1a.syndrome": "1000", "1a.flips": "0, 1, 3"}
    assert statuses(problem, answers) == ["wrong", "carried"]
    assert notes(problem, {"1a.flips": "0, 1, 3, 4, 5"})[0] == "all-suspects-flipped"


@pytest.mark.parametrize("girth", [4, 8])
def test_a_wrong_girth_is_not_certified(girth):
    question = ask(JOHNSON, "{ask: girth}")
    with pytest.raises(NotCertified):
        HasGirth(question.matrix, girth).confirm(question.code)


@pytest.mark.parametrize(
    ("code", "part", "cause"),
    [
        ("{family: ldpc, n: 10}", "{ask: girth}", "do not make rows of 3"),
        ("{family: ldpc, n: 6, girth: 10}", "{ask: girth}", "found no such matrix"),
        ("{family: ldpc, n: 30, given: graph}", "{ask: girth}", "at most 24 bits"),
        ("{family: ldpc, check: [1100, 0110]}", "{ask: girth}", "no cycle"),
        (JOHNSON, "{ask: decode, method: peeling, received: '1010?1'}", "has errors too"),
        (JOHNSON, "{ask: decode, method: peeling, received: '??00?0'}", "peeling stops"),
        ("{generator: [111]}", "{ask: decode, method: bit-flipping}", "check matrix is printed"),
    ],
)
def test_what_makes_no_sense_is_refused(code, part, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, part)
