"""Cyclotomic cosets, the number of cyclic codes, idempotents and CRC bits."""

from itertools import product

import galois
import pytest

from codexam import InputError
from codexam_solver.certificate import NotCertified
from codexam_solver.certificate.cyclic import AreOrbits, ClearsRegister, IsUnity
from tests.grader import variants
from tests.oracles import oracle_field, oracle_poly
from tests.support import ask, draw, keys, notes, status, statuses

HAMMING = "{family: cyclic, n: 7, polynomial: 1 + x + x^3}"
DESCENDING = "{word-order: descending}"


def check_cosets(q):
    orbits = {frozenset(s * q.order**j % q.n for j in range(q.n)) for s in range(q.n)}
    assert sorted(map(sorted, q.cosets)) == sorted(map(sorted, orbits))


def check_count(q):
    field = galois.GF(q.order, compile="python-calculate")
    factors, times = galois.Poly.Degrees([q.n, 0], [1, -1], field=field).factors()
    degrees = [
        sum(power * factor.degree for power, factor in zip(powers, factors, strict=True))
        for powers in product(*(range(t + 1) for t in times))
    ]
    assert q.count == (len(degrees) if q.keys.k is None else degrees.count(q.n - q.keys.k))
    if "generators" in q.named_boxes:
        listed = [oracle_poly(generator) for generator in q.generators]
        assert len(set(listed)) == len(listed) == q.count
        assert all(g.is_monic and oracle_poly(q.cycle) % g == 0 for g in listed)
        assert q.keys.k is None or {g.degree for g in listed} <= {q.n - q.keys.k}


def check_idempotent(q):
    cycle = galois.Poly.Degrees([q.code.length, 0], [1, -1], field=oracle_field(q.code.field))
    e = oracle_poly(q.idempotent)
    assert e * e % cycle == e
    assert galois.gcd(e, cycle) == oracle_poly(q.code.generator_polynomial)


def check_crc(q):
    step = 1 if q.conventions.word_order == "descending" else -1
    top_first = [*q.message.values[::step], *q.bits.values[::step]]
    assert len(q.bits) == q.generator.degree
    assert galois.Poly(top_first, field=oracle_field(q.field)) % oracle_poly(q.generator) == 0


ORACLES = {
    "cyclotomic-cosets": check_cosets,
    "cyclic-count": check_count,
    "idempotent": check_idempotent,
    "crc": check_crc,
}


@variants.of("GeneratorList")
def generators(student, kind, key):
    listed = [student.polynomial(g.field, variants.integers(g)) for g in student.shuffled(key)]
    yield True, ", ".join(listed) or "none"
    yield False, ", ".join([*listed[1:], "y^2"])


@variants.of("Partition")
def partition(student, kind, key):
    sets = [", ".join(map(str, student.shuffled(each))) for each in key]
    yield True, ", ".join(student.shuffled([f"C_{i} = {{{s}}}" for i, s in enumerate(sets)]))
    yield False, "; ".join([f"{sets[0]}, {sets[1]}", *sets[2:]])


@pytest.mark.parametrize(
    ("code", "part", "conventions"),
    [
        (None, "{ask: cyclotomic-cosets, field: [2, 3, 4]}", "{}"),
        (None, "{ask: cyclic-count, n: [7, 12, 14]}", "{}"),
        (None, "{ask: cyclic-count, field: 3, n: [6, 8, 9], k: 3}", "{}"),
        (None, "{ask: crc}", "{}"),
        (None, "{ask: crc}", DESCENDING),
        ("{family: cyclic, n: 15, k: [6, 7]}", "{ask: idempotent}", DESCENDING),
        ("{family: cyclic, field: 3, n: 8, k: [3, 4]}", "{ask: idempotent, of: dual}", "{}"),
    ],
)
def test_drawn_keys_agree_with_the_oracles_and_with_their_claims(code, part, conventions):
    for seed in range(4):
        question = ask(code, part, conventions=conventions, seed=seed)
        ORACLES[question.template](question)
        for claim in question.claims():
            claim.confirm(question.code)
        for statement in question.statements():
            statement.confirm()


def test_false_claims_are_not_certified():
    code = ask(HAMMING, "{ask: idempotent}").code
    generator = code.generator_polynomial
    for claim in (
        IsUnity(generator),
        ClearsRegister(generator, (1, 1, 0, 1)),
        AreOrbits(2, 7, ((0,), (1, 2, 3), (4, 5, 6))),
    ):
        with pytest.raises(NotCertified):
            claim.confirm(code) if isinstance(claim, IsUnity) else claim.confirm()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{{0}, {3, 6, 5}, {1, 2, 4}}", "correct"),
        ("(0) (1 2 4) (3 5 6)", "correct"),
        ("0\n1 2 4\n3 5 6", "correct"),
        ("C0 = {0}\nC1 = C2 = {1,2,4}\nC3 = {3,5,6}", "correct"),
        (r"C_{0} = \{0\}, C_{1} = \{1,2,4\}, C_{3} = \{3,5,6\}", "correct"),
        ("{1, 2, 4}, {3, 5, 6}", "partial"),
        ("0, 1, 2, 4, 3, 5, 6", "unreadable"),
        ("{0}, {1, 2, 4} or {3, 5, 6}", "unreadable"),
    ],
)
def test_cosets_are_read_as_sets_of_sets(text, expected):
    assert status(draw(None, "{ask: cyclotomic-cosets, n: 7}"), "1a", text) == expected


def test_the_count_follows_from_the_students_number_of_factors():
    problem = draw(None, "{ask: cyclic-count, n: 14, boxes: [factors, count]}")
    assert keys(problem) == {"1a.factors": "3", "1a.count": "27"}
    assert statuses(problem, {"1a.factors": "2", "1a.count": "9"}) == ["wrong", "carried"]
    assert "repeated-factors-missed" in notes(problem, {"1a.count": "8"})


def test_the_idempotent_follows_from_the_students_generator():
    code = "{family: cyclic, n: 7, word: '1101000'}"
    problem = draw(code, "{ask: generator-polynomial}", "{ask: idempotent}")
    answers = {"1a": "1 + x^2 + x^3", "1b": "x^3 + x^5 + x^6"}
    assert statuses(problem, answers) == ["wrong", "carried"]
    assert "complementary-idempotent" in notes(problem, {"1b": "1 + x + x^2 + x^4"})


@pytest.mark.parametrize(
    ("conventions", "message", "frames"),
    [
        (DESCENDING, "1101", ["1101001", "1101 011", "1111001"]),
        ("{}", "1011", ["1001011", "110 1011", "1001111"]),
    ],
)
def test_the_whole_frame_counts_as_its_check_bits(conventions, message, frames):
    part = f"{{ask: crc, polynomial: x^3 + x + 1, message: '{message}'}}"
    problem = draw(None, part, conventions=conventions)
    assert [status(problem, "1a", text) for text in frames] == ["correct", "wrong", "unreadable"]


def test_a_crc_that_is_not_shifted_is_named():
    part = "{ask: crc, polynomial: x^3 + x + 1, message: '1101'}"
    problem = draw(None, part, conventions=DESCENDING)
    assert keys(problem) == {"1a": "001"}
    assert "message-not-shifted" in notes(problem, {"1a": "110"})


@pytest.mark.parametrize(
    ("code", "part", "cause"),
    [
        (None, "{ask: cyclotomic-cosets, n: 14}", "prime to 2"),
        (None, "{ask: cyclic-count, n: 7, k: 8}", "at most the length"),
        (None, "{ask: crc, polynomial: '0'}", "degree"),
        (None, "{ask: crc, message: '1021'}", "cannot read"),
        ("{family: cyclic, n: 6, polynomial: 1 + x}", "{ask: idempotent}", "common factor"),
    ],
)
def test_what_makes_no_sense_is_refused(code, part, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, part)


def test_the_cyclic_codes_of_length_7_are_listed_in_any_form():
    problem = draw(None, "{ask: cyclic-count, n: 7, boxes: [generators]}")
    proper = "x+1, x^3+x+1, x^3+x^2+1, (x+1)(x^3+x+1), x^4+x^2+x+1, x^6+x^5+x^4+x^3+x^2+x+1"
    assert status(problem, "1a", f"1, {proper}, x^7-1") == "correct"
    assert status(problem, "1a", f"1, {proper}, 0") == "correct"
    assert notes(problem, {"1a": proper})[0] == "trivial-generators-left-out"


@pytest.mark.parametrize(
    "code",
    [
        "{generator: [1101000, 0110100, 1110010, 1010001]}",
        "{check: [1001011, 0101110, 0010111]}",
        "{family: cyclic, n: 7, idempotent: x + x^2 + x^4}",
    ],
)
def test_the_hamming_codes_polynomial_is_found_from_a_matrix_or_its_idempotent(code):
    # MacWilliams and Sloane, chapter 8: g = 1 + x + x³ has the idempotent x + x² + x⁴.
    parts = "{ask: generator-polynomial}", "{ask: parameters}", "{ask: check-polynomial}"
    problem = draw(code, *parts)
    answers = {"1a": "1 + x + x^3", "1b.k": "4", "1b.d": "3", "1c": "1 + x + x^2 + x^4"}
    assert set(statuses(problem, answers)) == {"correct"}
    slipped = {"1a": "1 + x^2 + x^3", "1c": "1 + x^2 + x^3 + x^4"}
    assert statuses(problem, slipped) == ["wrong", "carried"]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("{generator: [1100, 0011]}", "its shift 0110 is not"),
        ("{family: cyclic, n: 7, idempotent: 1 + x}", "no idempotent"),
    ],
)
def test_what_gives_no_cyclic_code_is_refused(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, "{ask: generator-polynomial}")
