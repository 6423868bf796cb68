"""The keys of the library's own questions, worked without the expression language."""

import math
from fractions import Fraction
from itertools import combinations, product
from types import SimpleNamespace

import numpy as np
from pytest import approx

from codexam_solver.expressions.entries import Role
from tests.oracles import as_set, oracle_matrix


def entropy(shares):
    return -sum(float(p) * math.log2(p) for p in np.ravel(shares))


def check_entropy(v):
    joint = np.array(v.joint, dtype=float)
    px, py = joint.sum(axis=1), joint.sum(axis=0)
    assert [*map(float, v.px), *map(float, v.py)] == approx([*px, *py])
    assert (v.hx, v.hy, v.hxy) == approx((entropy(px), entropy(py), entropy(joint)))
    assert v.information == approx((joint * np.log2(joint / np.outer(px, py))).sum())
    assert v.left == approx(-(joint * np.log2(joint / py)).sum())


def capacity(channel):
    """The greatest mutual information, over a grid of inputs that includes the even one."""
    joints = (np.array([[share], [1 - share]]) * channel for share in np.linspace(0.1, 0.9, 9))
    return max(entropy(j.sum(axis=0)) + entropy(j.sum(axis=1)) - entropy(j[j > 0]) for j in joints)


def check_capacity(v):
    first, second = (np.array([[1 - p, p], [p, 1 - p]], dtype=float) for p in (v.p, v.r))
    erasing = np.array([[1 - v.e, v.e, 0], [0, v.e, 1 - v.e]], dtype=float)
    assert float(v.flipped) == approx((first @ second)[0, 1])
    expected = [capacity(first), capacity(first @ second), capacity(erasing)]
    assert [*map(float, (v.capacity, v.together, v.erasure))] == approx(expected)
    assert (v.uses - 1) * (1 - v.e) < v.bits <= v.uses * (1 - v.e)


def is_prefix_free(words):
    texts = ["".join(map(str, word.values)) for word in words]
    return not any(u.startswith(w) or w.startswith(u) for u, w in combinations(texts, 2))


def kraft(lengths):
    return sum(Fraction(1, 2**length) for length in lengths)


def check_prefix_codes(v):
    assert v.kraft == kraft(v.lengths)
    if v.kraft > 1:
        assert v.code is None
    else:
        assert is_prefix_free(v.code)
        assert [*map(len, v.code)] == [*v.lengths]
    rising = (each for each in product(range(1, 6), repeat=6) if [*each] == sorted(each))
    means = (np.dot(v.p, lengths) for lengths in rising if kraft(lengths) <= 1)
    assert is_prefix_free(v.huffman)
    assert np.dot(v.p, [*map(len, v.huffman)]) == v.mean == min(means)
    assert (v.source, v.efficiency) == approx((entropy(v.p), entropy(v.p) / float(v.mean)))


def check_nonlinear(v):
    words = np.array([word.values for word in v.listed])
    assert v.d == min((u != w).sum() for u, w in combinations(words, 2))
    assert float(v.rate) == approx(math.log2(len(words)) / words.shape[1])
    far = (words != v.r.values).sum(axis=1)
    assert [*v.distances] == far.tolist()
    assert {word.values for word in v.nearest} == as_set(words[far == far.min()])


def check_digits(v):
    def is_isbn(digits):
        return np.dot(digits, range(10, 0, -1)) % 11 == 0  # as the standard weighs them

    def is_ean(digits):
        return np.dot(digits, [1, 3] * 6 + [1]) % 10 == 0

    assert is_isbn([*v.book, v.last])
    fitting = [d for d in range(10) if is_isbn([*v.isbn[: v.place - 1], d, *v.isbn[v.place :]])]
    assert fitting == [v.smudged]
    ean = [*v.ean, v.check]
    assert is_ean(ean)
    swapped = {i + 1: [*ean[:i], ean[i + 1], ean[i], *ean[i + 2 :]] for i in range(11)}
    assert set(v.swaps) == {i for i, digits in swapped.items() if digits != ean and is_ean(digits)}


def check_hadamard(v):
    signs = np.array(v.signs)
    assert (signs @ signs.T == 8 * np.eye(8)).all()
    assert [*v.products] == (signs @ (1 - 2 * np.array(v.r.values))).tolist()
    words = (1 - np.vstack([signs, -signs])) // 2
    assert {v.codeword.values} == as_set(words[(words != v.r.values).sum(axis=1) <= 1])
    assert (v.M, 2 * v.d) == (2 * v.n, v.n)
    assert 2 * v.t < v.d <= 2 * v.t + 2


def check_interleaving(v):
    def errors(depth, start, length):
        sent = np.zeros(depth * (start + length), dtype=int)
        sent[start : start + length] = 1
        return sent.reshape(-1, depth).sum(axis=0)

    assert errors(v.depth, 0, v.burst).max() <= v.t < errors(v.depth, 0, v.burst + 1).max()
    found = errors(v.depth, v.start, v.length)
    assert ([*v.errors], set(v.lost)) == (found.tolist(), set(np.flatnonzero(found > v.t)))
    assert errors(v.rows, 0, v.wanted).max() <= v.t < errors(v.rows - 1, 0, v.wanted).max()


def check_mceliece(v):
    scrambled = oracle_matrix(v.S) @ oracle_matrix(v.problem.code.shown("generator"))
    public = np.array(scrambled)[:, [*v.order]]
    assert np.array_equal(oracle_matrix(v.public), public)
    assert [*v.cipher.values] == ((v.m.values @ public + v.e.values) % 2).tolist()
    far = {m: ((m @ public + v.y.values) % 2).sum() for m in product((0, 1), repeat=4)}
    assert [v.plaintext.values] == [m for m, errors in far.items() if errors <= 1]


def check_counting(v):
    assert v.sphere == (np.poly1d([v.q - 1, 1]) ** v.n)[v.w]
    square = np.array(list(product(range(v.size), repeat=v.k * v.k))[: 5**4]).reshape(-1, v.k, v.k)
    if len(square) == v.size ** (v.k * v.k):
        assert v.bases == np.count_nonzero(np.rint(np.linalg.det(square)) % v.size)
    # Each code has one reduced matrix. Count the entries that its pivots leave free.
    pivots = combinations(range(v.length), v.k)
    free = (sum(v.length - v.k - (j - i) for i, j in enumerate(each)) for each in pivots)
    assert v.codes == sum(v.size**count for count in free)


def check_statements(v):
    """Only a reader can judge a statement. The key must belong to the form that is printed."""
    keys = (v.s1, v.s2, v.s3, v.s4, v.s5)
    true_forms = {t[0] for t in (*v.linear, *v.bounds, *v.cyclic, *v.sources, *v.channels)}
    assert [*keys] == [statement in true_forms for statement in v.said]


CHECKS = {
    "Entropy and mutual information": check_entropy,
    "Channel capacity": check_capacity,
    "Prefix codes": check_prefix_codes,
    "A nonlinear code": check_nonlinear,
    "ISBN and EAN": check_digits,
    "Hadamard codes": check_hadamard,
    "Interleaving and bursts": check_interleaving,
    "A toy McEliece system": check_mceliece,
    "Counting words and codes": check_counting,
    "True or false": check_statements,
}


def check_library_problem(problem):
    values = {entry.name: value for entry, value in problem._values(Role.LET, Role.BOX)}
    CHECKS[problem.plan.title](SimpleNamespace(problem=problem, **values))
