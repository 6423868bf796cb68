"""The library's claims hold in small cases, by searches that use none of the solver's algebra."""

import re
from functools import reduce
from itertools import combinations, permutations, product
from math import ceil, comb, factorial
from operator import xor

import pytest

from codexam.resources import proofs
from tests.support import ask


def distance(u, v):
    return sum(a != b for a, b in zip(u, v, strict=True))


def minimum_distance(code):
    return min(distance(u, v) for u, v in combinations(code, 2))


def words(q, n):
    return list(product(range(q), repeat=n))


def dot(u, v, p):
    return sum(a * b for a, b in zip(u, v, strict=True)) % p


def span(rows, p=2):
    columns = list(zip(*rows, strict=True))
    return {tuple(dot(m, column, p) for column in columns) for m in words(p, len(rows))}


def small_codes():
    for q, n, sizes in ((2, 3, (2, 3, 4)), (2, 4, (2, 3)), (2, 5, (2,)), (3, 2, (2, 3))):
        space = words(q, n)
        yield from ((q, n, space, code) for size in sizes for code in combinations(space, size))


def carryless(a, b):
    """The product of binary polynomials that are written as integers."""
    return reduce(xor, (a << i for i in range(b.bit_length()) if b >> i & 1), 0)


def remainder(a, b):
    while a.bit_length() >= b.bit_length():
        a ^= b << a.bit_length() - b.bit_length()
    return a


def times(a, b):
    """In GF(16), modulo x^4 + x + 1."""
    return remainder(carryless(a, b), 0b10011)


def power(a, exponent):
    return reduce(times, [a] * exponent, 1)


def value(bits, a):
    return reduce(xor, (power(a, i) for i in range(bits.bit_length()) if bits >> i & 1), 0)


def with_roots(roots):
    poly = [1]
    for root in roots:
        poly = [a ^ times(b, root) for a, b in zip([0, *poly], [*poly, 0], strict=True)]
    return poly


@pytest.mark.parametrize("name", proofs())
def test_a_proof_has_false_steps_and_no_word_that_betrays_its_order(name):
    proof = ask(None, f"{{ask: proof, statement: {name}}}").statement
    assert 2 <= len(proof.false_steps) <= 3
    assert proof.follow_letters
    assert all(text.count("$") % 2 == 0 for text in proof.texts())
    telling = r"^(first|next|now|then|so|hence|thus|therefore|also)\b|finally|conversely|above"
    for step in (*proof.steps, *proof.false_steps):
        assert not re.search(telling, step.text, re.IGNORECASE)


def test_a_code_detects_r_errors_iff_d_exceeds_r_and_corrects_them_iff_d_exceeds_2r():
    for (_, _, space, code), r in product(small_codes(), (1, 2)):
        near = [(c, w) for c in code for w in space if distance(c, w) <= r]
        detects = all(w == c or w not in code for c, w in near)
        corrects = all(distance(c, w) < distance(o, w) for c, w in near for o in code if o != c)
        d = minimum_distance(code)
        assert (detects, corrects) == (d > r, d > 2 * r)


def test_balls_fit_into_the_space_and_fill_it_iff_each_word_is_in_exactly_one():
    for q, n, space, code in small_codes():
        t = (minimum_distance(code) - 1) // 2
        filled = len(code) * sum(comb(n, i) * (q - 1) ** i for i in range(t + 1))
        assert filled <= q**n
        assert (filled == q**n) == all(sum(distance(c, w) <= t for c in code) == 1 for w in space)


@pytest.mark.parametrize("r", [2, 3])
def test_a_hamming_code_has_its_dimension_and_distance_and_is_perfect(r):
    rows, space = list(zip(*words(2, r)[1:], strict=True)), words(2, 2**r - 1)
    code = [w for w in space if not any(dot(row, w, 2) for row in rows)]
    assert (len(code), minimum_distance(code)) == (2 ** (2**r - 1 - r), 3)
    assert all(sum(distance(c, w) <= 1 for c in code) == 1 for w in space)


def test_the_image_of_g_is_the_kernel_of_h_in_standard_form():
    for a, b, c, d in words(3, 4):
        check = [(-a, -c, 1, 0), (-b, -d, 0, 1)]
        kernel = {w for w in words(3, 4) if not any(dot(row, w, 3) for row in check)}
        assert span([(1, 0, a, b), (0, 1, c, d)], 3) == kernel


@pytest.mark.parametrize(("q", "n"), list(product((2, 3), range(1, 7))))
def test_palindromes_are_linear_with_distance_two_for_even_length_and_one_for_odd(q, n):
    code = {w for w in words(q, n) if w == w[::-1]}
    assert all(span(pair, q) <= code for pair in combinations(code, 2))
    assert (len(code), minimum_distance(code)) == (q ** ceil(n / 2), 2 - n % 2)


@pytest.mark.parametrize("n", [3, 6, 7])
def test_cyclic_codes_meet_in_the_cyclic_code_of_the_lcm(n):
    def code(g):
        return {w for w in range(2**n) if not remainder(w, g)}

    modulus = 2**n + 1
    divisors = [g for g in range(1, 2 * 2**n) if not remainder(modulus, g)]
    for g, h in combinations(divisors, 2):
        lcm = next(f for f in range(1, 4**n) if not remainder(f, g) and not remainder(f, h))
        common = code(g) & code(h)
        assert lcm in divisors
        assert common == code(lcm) == {remainder(w << 1, modulus) for w in common}


def test_squaring_commutes_with_binary_polynomials_and_with_multiplying_out_roots():
    for bits, b in product(range(32), range(16)):
        assert value(bits, times(b, b)) == power(value(bits, b), 2)
    for roots in product(range(16), range(16), (0, 2, 7)):
        assert with_roots(power(b, 2) for b in roots) == [power(f, 2) for f in with_roots(roots)]


@pytest.mark.parametrize("b", range(16))
def test_conjugates_are_distinct_and_multiply_to_the_minimal_polynomial(b):
    s = next(s for s in range(1, 5) if power(b, 2**s) == b)
    conjugates = [power(b, 2**i) for i in range(s)]
    minimal = next(bits for bits in range(1, 32) if not value(bits, b))
    assert len(set(conjugates)) == s
    assert with_roots(conjugates) == [int(bit) for bit in f"{minimal:b}"[::-1]]


def test_the_nonzero_elements_are_the_roots_of_x_to_the_q_minus_one_minus_one():
    powers = [power(2, i) for i in range(15)]
    assert sorted(powers) == list(range(1, 16))
    assert with_roots(powers) == [1, *[0] * 14, 1]


@pytest.mark.parametrize("n", range(2, 6))
def test_permutations_are_two_apart_and_their_shells_are_counted_by_derangements(n):
    space = [w for w in words(n, n) if len(set(w)) == n]
    deranged = [sum(distance(p, range(i)) == i for p in permutations(range(i))) for i in range(6)]
    assert (len(space), minimum_distance(space)) == (factorial(n), 2)
    for u in space:
        shells = [sum(distance(u, w) == i for w in space) for i in range(n + 1)]
        assert shells == [comb(n, i) * deranged[i] for i in range(n + 1)]
        assert sum(shells[:3]) == 1 + comb(n, 2)


@pytest.mark.parametrize(("n", "k", "d"), [(5, 2, 3), (6, 2, 4), (4, 3, 1), (5, 3, 2), (6, 3, 3)])
def test_a_residual_code_has_its_dimension_and_both_bounds_on_its_distance(n, k, d):
    first, checked = (0,) * (n - d) + (1,) * d, 0
    for others in combinations([w for w in words(2, n) if sum(w) >= d], k - 1):
        code = span([first, *others])
        if len(code) < 2**k or minimum_distance(code) < d:
            continue
        residual, on_support = {w[:-d] for w in code}, span([row[-d:] for row in others])
        assert residual == span([row[:-d] for row in others])
        assert len(residual) == 2 ** (k - 1)
        assert 2 * minimum_distance(residual) >= d
        if len(on_support) > 1:
            assert minimum_distance(residual) >= minimum_distance(on_support)
            checked += 1
    assert checked
