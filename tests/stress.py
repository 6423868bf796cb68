"""Checks dealt problems against galois and brute force.

`python -m tests.stress [DRAWS]` does so for every library problem and example exam, 1,000 draws
each by default. `test_stress.py` runs a slice of it.
"""

import math
import sys
from collections import Counter
from functools import lru_cache, reduce
from operator import mul

import galois
import numpy as np

from codexam.issuing.drawing import unmarked_keys
from codexam.resources import example_exams, library
from codexam.spec import load_spec
from codexam.workers import cores, in_parallel
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.fairness import Profile
from tests import oracles
from tests.library_oracles import check_library_problem
from tests.oracles import (
    as_set,
    least_weight,
    nearest,
    oracle_field,
    oracle_matrix,
    oracle_poly,
    spanned,
)
from tests.support import question_tests

FILES = library() | example_exams()
ENUMERATED = 2**16


@lru_cache(maxsize=8)
def words_of(code):
    return oracles.codewords(code) if code.size <= ENUMERATED else None


@lru_cache(maxsize=8)
def checks_of(code):
    """From the roots where the code has them, so that g(x) is not taken on trust."""
    if hasattr(code, "roots"):
        exponents = list(code.conventions.ordered(range(code.length)))
        return oracle_field(code.base.field)([r.value for r in code.roots])[:, None] ** np.array(
            exponents
        )
    matrix = oracle_matrix(code.defining)
    return matrix if code.side == "check" else matrix.null_space()


def in_code(code, rows):
    checks = checks_of(code)
    field = code.base.field if hasattr(code, "roots") else code.field
    return not oracles.products(field, np.atleast_2d(rows), np.array(checks).T).any()


def distance_of(code):
    """None where brute force cannot tell."""
    return None if words_of(code) is None else least_weight(words_of(code))


def cycle(poly, n):
    return galois.Poly.Degrees([n, 0], [1, -1], field=oracle_field(poly.field))


def check_decode(q):
    code, word, erased = q.code, q.received.word.values, q.received.erased
    if words_of(code) is not None:
        distance, found = nearest(words_of(code), word, erased)
        if getattr(q, "ties", "fail") != "fail":
            assert {(q.received.word - error).values for error in q.leaders} == set(found)
            found = [q.codeword.values] if q.codeword.values in found else []
        decodes = len(found) == 1 if q.radius is None else distance <= q.radius
        assert (None if q.failure else q.codeword.values) == (found[0] if decodes else None)
    elif q.failure:  # no error within the radius has the word's syndromes
        checks = checks_of(code)
        syndromes, t = checks @ type(checks)(word), q.radius
        theirs = galois.ReedSolomon(
            type(checks).order - 1, d=len(syndromes) + 1, field=type(checks), c=code.first_root
        )
        top_first = code.conventions.ordered(word)[::-1]
        decoded, errors = theirs.decode(type(checks)(top_first), output="codeword", errors=True)
        assert (
            errors < 0
            or errors > t
            or not in_code(code, code.conventions.ordered(decoded[::-1].tolist()))
        )
    else:
        assert in_code(code, q.codeword.values)
        assert len(set(q.error.support) - set(erased)) <= q.radius
    if not q.failure:
        assert q.keys.errors in (None, len(set(q.error.support) - set(erased)))
        assert any(q.codeword.values) or len(getattr(q, "leaders", ())) > 1
    if "message" in q.named_boxes and not q.failure:
        encoded = oracles.products(code.field, [q.message.values], oracle_matrix(q.generator))
        assert encoded[0].tolist() == list(q.codeword.values)
    if "roots" in q.named_boxes and q.reaches("roots"):
        roots = oracle_poly(q.locator).roots().tolist() if q.locator.degree > 0 else []
        assert sorted(root.value for root in q.root_values) == sorted(roots)


def check_matrix(q):
    side, code, matrix = getattr(q, "side", None) or q.keys.matrix, q.code, oracle_matrix(q.matrix)
    assert np.linalg.matrix_rank(matrix) == len(matrix) == code.rank(side)
    assert in_code(code, matrix if side == "generator" else matrix.null_space())


def check_distance(q):
    if "distance" in q.brief.asked or q.ask != "parameters":
        assert distance_of(q.code) in (None, q.facts.distance)
    assert words_of(q.code) is None or len(words_of(q.code)) == q.code.size
    if "redundancy" in q.named_boxes:
        assert q.redundancy == np.linalg.matrix_rank(checks_of(q.code))
    if q.ask == "capability" and q.erasures:
        fits = [t for t in range(q.code.length) if 2 * t + q.erasures < q.facts.distance]
        assert q.correct == max(fits)


def check_polynomial(q):
    code, g = q.code, q.code.generator_polynomial
    assert in_code(code, code.word(g).values)
    assert oracle_poly(g).is_monic
    if q.ask == "check-polynomial":
        assert oracle_poly(q.expanded) * oracle_poly(g) == cycle(g, code.length)
    elif q.dual:
        assert not (oracle_matrix(code.defining) @ oracle_matrix(q.primal.defining).T).any()
    elif code.given == "matrix":
        words = spanned(code.field, oracle_matrix(code.defining))
        assert as_set(words) == as_set(words_of(code.by_matrix))
    elif code.sources:
        sources = [oracle_poly(poly) for poly in code.sources]
        assert oracle_poly(g) == (
            galois.lcm(*sources) if sources[1:] else galois.gcd(sources[0], cycle(g, code.length))
        )


def check_syndrome(q):
    assert q.member == in_code(q.code, q.received.values)
    if q.keys.by == "matrix":
        word = oracle_field(q.code.field)(q.received.values)
        assert list(q.syndrome.values) == (oracle_matrix(q.matrix) @ word).tolist()
        return
    r, g = oracle_poly(q.polynomial), oracle_poly(q.code.generator_polynomial)
    whole = cycle(q.polynomial, q.code.length)
    assert oracle_poly(q.syndrome) == (
        r % g if q.keys.by == "remainder" else r * (whole // g) % whole
    )


def check_cosets(q):
    words = words_of(q.code)
    heaviest = getattr(q.keys, "max_weight", None)
    if heaviest is None:
        assert len(q.cosets) * len(words) == q.code.field.order**q.code.length
    else:
        every = oracles.every_word(q.code.field, q.code.length)
        light = every[np.count_nonzero(every, axis=1) <= heaviest]
        syndromes = oracles.products(q.code.field, light, np.array(oracle_matrix(q.matrix)).T)
        assert {coset.syndrome.values for coset in q.cosets} == as_set(syndromes)
    for coset in q.cosets:
        distance, found = nearest(words, coset.leader.values)
        assert (distance, len(found)) == (coset.leader.weight, len(coset.leaders))


def check_weights(q):
    counts = Counter(np.count_nonzero(words_of(q.code), axis=1).tolist())
    assert q.weights == tuple(counts[weight] for weight in range(q.code.length + 1))


def check_gcd(q):
    values = (q.operands.a, q.operands.b, q.gcd, q.bezout.s, q.bezout.t)
    a, b, found, s, t = map(oracle_poly, values) if q.keys.field else values
    assert s * a + t * b == found == galois.gcd(a, b)


def ball(q, length, radius):
    return sum(math.comb(length, i) * (q - 1) ** i for i in range(radius + 1))


def allows(name, q, n, k, d):
    return {
        "hamming": lambda: q**k * ball(q, n, (d - 1) // 2) <= q**n,
        "singleton": lambda: k + d <= n + 1,
        "griesmer": lambda: sum(math.ceil(d / q**i) for i in range(k)) <= n,
        "plotkin": lambda: d * (q**k - 1) * q <= n * (q - 1) * q**k,
        "gilbert-varshamov": lambda: ball(q, n - 1, d - 2) * q**k < q**n,
    }[name]()


def extreme(name, q, unknown, **given):
    candidates = range(max(given.values()), 200) if unknown == "n" else range(given["n"], 0, -1)
    return next(v for v in candidates if allows(name, q, **given, **{unknown: v}))


def check_size(q):
    order, n, d = q.keys.field, q.keys.n, q.keys.d
    holds = {
        "hamming": lambda m: m * ball(order, n, (d - 1) // 2) <= order**n,
        "singleton": lambda m: m <= order ** (n - d + 1),
        "plotkin": lambda m: (m - 1) * d * order <= n * m * (order - 1),
        "gilbert-varshamov": lambda m: (m - 1) * ball(order, n, d - 1) < order**n,
    }[q.keys.bound]
    assert holds(q.limit)
    assert not holds(q.limit + 1)


def check_bound(q):
    if q.keys.find == "size":
        check_size(q)
        return
    given = {key: getattr(q.keys, key) for key in "nkd" if key != q.keys.find}
    assert q.limit == extreme(q.keys.bound, q.keys.field, q.keys.find, **given)


def check_range(q):
    names = [found.inside.bound for found in (q.guaranteed, *q.allowed)]
    lower, *uppers = (extreme(name, q.keys.field, "d", n=q.keys.n, k=q.keys.k) for name in names)
    assert (q.lower, q.upper) == (lower, min(uppers))


def check_permutations(q):
    n, radius = q.keys.n, (q.keys.d - 1) // 2
    moved = (round(math.factorial(i) / math.e) if i else 1 for i in range(radius + 1))
    ball = sum(math.comb(n, i) * count for i, count in enumerate(moved))
    assert (q.ball, q.bound) == (ball, math.factorial(n) // ball)


def check_factor(q):
    factors = [oracle_poly(factor) for factor in q.factors.factors]
    assert reduce(mul, factors) == (cycle(q.factors, q.n) if q.n else oracle_poly(q.target))
    assert all(is_irreducible(factor) for factor in factors if factor.degree)


@lru_cache
def is_irreducible(poly):
    return poly.is_irreducible()


def check_field_table(q):
    alpha = oracle_field(q.field).primitive_element
    assert [e.value for e in q.field.powers] == [int(alpha**i) for i in range(q.field.order - 1)]


def check_minimal_polynomial(q):
    element = oracle_field(q.field)(q.element.value)
    if q.polynomial.field.degree == 1:
        assert oracle_poly(q.polynomial) == element.minimal_poly()
    else:
        roots = {int(element ** (q.subfield.order**i)) for i in range(q.field.degree)}
        assert oracle_poly(q.polynomial) == galois.Poly.Roots([*roots], field=type(element))


def check_encode(q):
    assert in_code(q.code, q.codeword.values)
    if not q.by_polynomial:
        expected = oracles.products(q.code.field, [q.message.values], oracle_matrix(q.matrix))
        assert list(q.codeword.values) == expected[0].tolist()
        return
    codeword, message = (
        oracle_poly(q.code.polynomial(q.codeword)),
        oracle_poly(q.message_polynomial),
    )
    shift = galois.Poly.Degrees([q.code.redundancy], field=codeword.field)
    assert (
        codeword // (shift if q.keys.systematic else oracle_poly(q.code.generator_polynomial))
        == message
    )


def check_codewords(q):
    assert {word.values for word in q.words} == as_set(words_of(q.code))


CHECKS = {
    "bound": check_bound,
    "codewords": check_codewords,
    "decode": check_decode,
    "distance-range": check_range,
    "encode": check_encode,
    "factor": check_factor,
    "field-table": check_field_table,
    "gcd": check_gcd,
    "minimal-polynomial": check_minimal_polynomial,
    "permutation-bound": check_permutations,
    "syndrome": check_syndrome,
    "weights": check_weights,
    **dict.fromkeys(["generator-matrix", "check-matrix", "construct"], check_matrix),
    **dict.fromkeys(["parameters", "capability", "perfect"], check_distance),
    **dict.fromkeys(["generator-polynomial", "check-polynomial"], check_polynomial),
    **dict.fromkeys(["cosets", "standard-array", "syndrome-table"], check_cosets),
}
PROSE = ("proof", "written")  # no oracle has an opinion; only their keys' round trip is tried


def oracle_for(question):
    """`ORACLES` are by template."""
    for module in question_tests():
        if found := getattr(module, "ORACLES", {}).get(question.template):
            return found
    return CHECKS[question.ask]


def stress(job):
    """Returns how many distinct problems were checked."""
    name, draws = job
    seen = set()
    for plan in load_spec(FILES[name]).plans:
        dealer = Dealer(plan)
        for number in range(draws):
            problem = dealer.deal(Stream("stress", number, plan.key))
            identity = plan.key, Profile(problem).identity
            if identity not in seen:
                seen.add(identity)
                assert unmarked_keys(problem, 1) == [], problem.inputs
                for part in problem.parts:
                    if part.question.ask not in (*PROSE, "own"):
                        oracle_for(part.question)(part.question)
                if plan.program:
                    check_library_problem(problem)
    return len(seen)


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 1000
    names = sys.argv[2:] or [*FILES]
    for name, found in zip(
        names, in_parallel(stress, [(n, count) for n in names], cores()), strict=True
    ):
        print(f"{name}: {count} draws of each problem, {found} distinct, no fault", flush=True)
