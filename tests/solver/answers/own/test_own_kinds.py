"""What each own kind reads, and what it earns. A string is the reason why a text is unreadable."""

import math
from fractions import Fraction as F

import pytest

from codexam_solver.algebra import Product, Word
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.answers.own import KINDS
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.notation import Conventions, Latex, Plain
from codexam_solver.notation.symbolic import Symbolic
from tests.solver.answers.own.kinds import (
    F2,
    F4,
    F5,
    F8,
    kind_for,
    matrix,
    outcome,
    poly,
    read,
    word,
    words,
)

n, k, q = map(Symbolic.letter, "nkq")
PLAIN, LATEX = Plain(Conventions()), Latex(Conventions())
FOUR = {"options": ("p", "q", "r", "s")}
RANGES = {"letters": {"n": (3, 20), "k": (0, 8), "q": (2, 9)}}
BALL = 1 + n * (q - 1) + Symbolic.call("binomial", n, 2) * (q - 1) ** 2
CAPACITY = math.log2(3) - 0.5  # 1.08496…

CASES = [
    (F(4, 7), {}, {"0.571": 1, "0.57": 0, "57.1%": 1, "4/7 bits/symbol": 1, "0.572": 0}),
    (1234, {}, {"1.23e3": 0, "1234.0": 1, "1,234": 1, "1234 or 5": "hedged"}),
    (
        CAPACITY,
        {},
        {
            **dict.fromkeys(["1.08", "1.085", "1.09", "1,08", "108.5 %", "1.085 bits per use"], 1),
            **dict.fromkeys(
                ["log2(3) - 0.5", r"\log_2 3 - \frac12", "log₂3 − ½", "ln 3/ln 2 - .5"], 1
            ),
            **dict.fromkeys(["log(3)/log(2) - 1/2", "C = log2(3) - 1/2 ≈ 1.085 bit/symbol"], 1),
            **dict.fromkeys(
                ["log2(3/√2)", "log_{4}(9/2)", "log(3, 2) - 4^(-1/2)", "1.085 (bits)"], 1
            ),
            **dict.fromkeys(["1.1", "1.07", "1.091", "1", "-1.085", "none"], 0),
            "1,085": "comma-unclear",
            "log 3 - 0.5": "log-base",
            "log2 1/4": "open-argument",
            "log2(0)": "no-real-value",
            "sqrt(-1)": "no-real-value",
            "9^(9^9)": "too-large",
            "1.085 = 1.2": "sides-differ",
            "1.085 nats": "letter-in-number",
        },
    ),
    (F(7, 4), {"kind": "real"}, {"1.75 bits": 1, "7/4": 1, "1.8": 0, "1.754": 1, "1.756": 0}),
    (0.5, {}, {"0.5": 1, "1/2": 1, "0.501": 0, "5e-1": 1}),
    (9.9996, {}, {"10": 1, "10.0": 1, "9.99": 0, "9.96": 0}),
    (2e-17, {}, {"2e-17": 1, "3e-17": 0}),
    (1.5e-120, {}, {"1.5e-120": 1, r"1.5 \times 10^{-120}": 1, "1.5e-121": 0}),
    (0, {"kind": "real"}, {"0": 1, "0.0": 1, "0.001": 0, "log2(9) - 2log2(3)": 1}),
    (F(1), {"tolerance": "0.01"}, {"0.99": 1, "1.01": 1, "1.0101": 0}),
    (200, {"tolerance": "2%"}, {"196": 1, "204": 1, "204.1": 0}),
    (False, {}, {"false": 1, "No, impossible": 1, "true": 0, "yes or no": "not-yes-or-no"}),
    ("r", FOUR, {"(c)": 1, "Option C": 1, "A": 0, "A or C": "hedged", "AC": "one-choice"}),
    ("r", FOUR, {"E": "no-such-option", "not C": "no-such-option", "none of the above": 0}),
    (("p", "r"), FOUR, {"ca": 1, "A": F(1, 2), "ABC": F(1, 2), "ABCD": 0, "B, D": 0, "{}": 0}),
    (("p", "q", "r"), FOUR, {"A B C D": 0, "AB": F(2, 3)}),
    (FOUR["options"], FOUR, {"ABCD": 1}),
    (OrderedSet(), FOUR, {"none": 1, "∅": 1, "A": 0}),
    (
        BALL,
        RANGES,
        {
            "1 + n(q-1) + n(n-1)(q-1)^2/2": 1,
            r"\binom{n}{0} + \binom{n}{1}(q-1) + {n \choose 2}(q-1)^2": 1,
            r"V = 1 + nq - n + \frac{n!}{2!(n-2)!} (q-1)^{2} words": 1,
            "1 + n(q-1) + n(n-1)(q-1)^2": 0,
            "q^(q^(q^n))": 0,
            "1/(n - n)": 0,
            "1 + m": "other-letter",
            "2n = 3n": "sides-differ",
        },
    ),
    (Symbolic.call("binomial", n, k), RANGES, {"n!/(k!(n-k)!)": 1, "nCk": 1, "C(n, (n-k))": 1}),
    ((n - 1) // 2, RANGES, {"⌊(n−1)/2⌋": 1, r"\lceil n/2 \rceil - 1": 1, "(n-1)/2": 0}),
    (q ** (n - k), RANGES, {"q^{n-k}": 1, "q^n/q^k": 1, "qⁿ⁻ᵏ": 1, "q^n-k": 0}),
    (q**n + 1, RANGES, {"q^n": 0}),
    (Symbolic.call("log2", n) / n, RANGES, {r"\frac{\log_2 n}{n}": 1, "log(n)/n": "log-base"}),
    (Symbolic.call("log", n, q), RANGES, {"log_q(n)": 1, "log(n)/log(q)": 1, "ln(n)": 0}),
    (Symbolic.call("abs", n - k), RANGES, {"|k - n|": 1, "max(n,k) - min(n,k)": 1, "n - k": 0}),
    (
        Symbolic.letter("delta") * Symbolic.letter("n1"),
        {"letters": {"delta": (1, 9), "n1": (1, 9)}},
        {"δ n₁": 1, r"n_{1}\delta": 1, "delta*n1": 1, "delta n": "other-letter"},
    ),
    (F8[3], {}, {"a + 1": 1, "α³": 1, "110": 1, "a": 0, "x": "not-an-element"}),
    (word("0110"), {}, {"x + x^2": 1, "(0, 1, 1, 0)": 1, "c = 01 10": 1, "110": 0, "x^9": 0}),
    (word("0110"), {}, {"c0 = 0, c1 = 1, c2 = 1, c3 = 0": 1, "1100 + 1010 = 0110": 1}),
    (word("000"), {}, {"0": 1, "zero word": 1, "00": 0}),
    (Word.of(F8, [1, 1, 0]), {}, {"110": 1, "1 + x": 1, "1, 1, 0, a": 0}),
    (poly("101"), {}, {"(x + 1)^2": 1, "101": 1, "x^2": 0}),
    (poly("101"), {"form": "expanded"}, {"(x + 1)^2": 0, "(x + 1)^2 = x^2 + 1": 1}),
    (poly("00101"), {"kind": "factors"}, {"x^2 (x+1)^2": 1, "x, x, x+1, x+1": 1, "x^2 + x^4": 0}),
    (poly("00101"), {"kind": "factors"}, {"x^2 (x^2 + 1)": F(1, 2)}),
    (
        poly("302", F5),
        {"kind": "factors"},
        {"2(x-1)(x+1)": 1, "(2x+2)(x-1)": 1, "(x+1)(x-1)": F(1, 2)},
    ),
    (matrix("101 011"), {}, {"[[1,0,1],[0,1,1]]": 1, "101, 011": 1, "011; 101": 0, "11; 01": 0}),
    (matrix("101 011"), {}, {"101; 01": "ragged", "G^T = 10; 01; 11": 1}),
    (
        (F(1, 4), F(3, 4), 0),
        {},
        {
            **dict.fromkeys(["1/4, 0.75, 0", "0,25; 0,75; 0", "p = (25%, 75%, 0)", ".25 .75 0"], 1),
            **dict.fromkeys(["p(0) = 1/4, p(1) = 3/4, p(2) = 0", "a: 1/4, b: 3/4, c: 0"], 1),
            **dict.fromkeys(["P(X=0) = 1/4, P(X=1) = 3/4, P(X=2) = 0", "1/4 = 0.25, 3/4, 0"], 1),
            **dict.fromkeys(["3/4, 0", "1/4, 3/4, 1", "1/4, 3/4, 0, 5"], F(2, 3)),
            "b: 3/4, a: 1/4, c: 0": "labels-unclear",
            "none": 0,
        },
    ),
    ((1, CAPACITY), {}, {"1.00, 1.08": 1, "1 bit, log2(3) - 1/2": 1, "1, 1.1": F(1, 2)}),
    ((True, False), {}, {"yes, no": 1, "T F": 1, "yes, yes": F(1, 2)}),
    (words("10 0 110"), {}, {"10 0 110": 1, "10\n0\n110": 1, "10, 00, 110": F(2, 3)}),
    (words("00 01"), {}, {"0, 01": F(1, 2)}),
    (OrderedSet(words("000 011")), {}, {"011, 0": 1, "0 1 1; 0 0 0": 1, "011, 011": F(1, 2)}),
    (OrderedSet([1, F(1, 3)]), {}, {"0.333, 1": 1, "1/3, 0.333": F(1, 2), "1, 1/3, 2, 3": 0}),
    (OrderedSet(F4.elements[1:]), {}, {"{1, a, a + 1}": 1, "r1 = 1, r2 = a": F(2, 3)}),
    (OrderedSet([poly("11"), poly("111")]), {}, {"m1 = x+1, m3 = x^2+x+1": 1, "x+1 x^2+x+1": 1}),
    (OrderedSet([OrderedSet([0]), OrderedSet([1, 2])]), {}, {"2 1; 0": 1, "{0}, {1}": F(1, 2)}),
    (OrderedSet(), {}, {"none": 1, "{}": 1, "∅": 1, "1, x + 1": 0, "0": 0}),
    (None, {"kind": "set of numbers"}, {"none": 1, "{}": 0, "1": 0}),
    (
        ((1, 0), (F(1, 2), F(1, 2))),
        {},
        {
            **dict.fromkeys(["1, 0\n0,5, 0,5", "1 0 0.5 0.5", "| 1 | 0 |\n| 1/2 | 1/2 |"], 1),
            **dict.fromkeys([r"\begin{pmatrix} 1 & 0 \\ \frac12 & \frac12 \end{pmatrix}"], 1),
            **dict.fromkeys(["1, ?\n1/2, 1/2", "1 0; 0.5 0"], F(3, 4)),
            "?, ?\n?, ?": 0,
            "1, 0": F(1, 2),
            "1, 0; 1": "ragged",
        },
    ),
    (matrix("12 30", F4), {"kind": "table"}, {"1 a; a+1 0": 1, "1, alpha\n?, 0": F(3, 4)}),
]


@pytest.mark.parametrize(("key", "keys", "expected"), CASES)
def test_a_text_earns_its_share(key, keys, expected):
    kind = kind_for(key, **keys)
    assert {text: outcome(kind, text) for text in expected} == expected


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_reads_and_writes_none(name):
    keys = FOUR if name.startswith("choice") else RANGES if name == "formula" else {}
    kind = kind_for(None, kind=name, **keys)
    spellings = ["None.", "impossible", "It does not exist", "There is no such code", "G = none"]
    spellings += ["impossible, by the Singleton bound", kind.write(None, LATEX)]
    assert [outcome(kind, text) for text in spellings] == [1] * len(spellings)
    assert outcome(kind, "none or 1") != 1
    assert kind.write(None, PLAIN) == "none"
    assert not kind.fits(None)
    if kind.sample(PLAIN):
        assert outcome(kind, kind.sample(PLAIN)) == 0


@pytest.mark.parametrize(
    ("key", "name"),
    [
        (3, "number"),
        (3.0, "real"),
        (True, "yes-no"),
        (F4[2], "element"),
        (Product(F2, [poly("11")] * 2), "factors"),
        (((1, 2), (3, 4)), "table"),
        (((1, 2), (3,)), "list"),
        (OrderedSet([(1, 2)]), "set"),
    ],
)
def test_the_kind_is_that_of_the_key(key, name):
    assert kind_for(key).name == name


@pytest.mark.parametrize(
    ("key", "keys", "path", "said"),
    [
        (None, {}, "kind", "needs a `kind`"),
        (1, {"kind": "numbr"}, "kind", "Did you mean 'number'?"),
        (0.3, {"kind": "number"}, "value", "kind 'number'"),
        (F(1, 2), {"kind": "element"}, "value", "GF(2)"),
        (1, {"tolerance": "-1"}, "tolerance", "0.01 or 2%"),
        (word("1"), {"tolerance": "1"}, "tolerance", "for reals"),
        ("t", FOUR, "value", "no option is named 't'"),
        ("t", {}, "options", "2 to 26 options"),
        (n, {}, "letters", "needs its letters"),
        (1 / (n - n), RANGES, "letters", "undefined"),
        (n, {"letters": {"k": (1, 2)}}, "value", "holds n"),
        (((1, 2), (3,)), {"kind": "table"}, "value", "rows of one length"),
        ((1, None), {}, "value", "kind 'list'"),
        (1, {"form": "expanded"}, "form", "for polynomials"),
    ],
)
def test_a_spec_that_does_not_fit_its_key_is_refused_at_the_key_at_fault(key, keys, path, said):
    with pytest.raises(Refusal) as refused:
        kind_for(key, **keys)
    assert refused.value.path[0] == path
    assert said in refused.value.message


def test_a_value_is_adopted_as_the_kind_holds_it():
    assert kind_for(F5[2]).adopt(7) is F5[2]
    assert kind_for(OrderedSet([1])).adopt((2, 1, 2)) == OrderedSet([1, 2])
    assert kind_for(word("01"), kind="list").key == (F2[0], F2[1])
    assert kind_for((1, 0), kind="word").key == word("10")
    assert kind_for(poly("101"), kind="factors").key.factors == (poly("11"), poly("11"))
    with pytest.raises(Undefined):
        kind_for(1).adopt(word("1"))


@pytest.mark.parametrize(
    ("key", "tolerance", "plain"),
    [
        (CAPACITY, None, "1.085"),
        (CAPACITY, "0.000001", "1.084963"),
        (F(2, 3), None, "0.6667"),
        (F(2, 3), "0", "2/3"),
        (F(1, 128), None, "0.0078125"),
        (1 / 3e9, None, "3.333e-10"),
    ],
)
def test_a_real_key_is_written_with_the_digits_that_its_tolerance_needs(key, tolerance, plain):
    kind = kind_for(key, kind="real", tolerance=tolerance)
    assert kind.write(key, PLAIN) == plain
    assert outcome(kind, plain) == outcome(kind, kind.write(key, LATEX)) == 1


def test_too_few_digits_get_a_note():
    kind = kind_for(CAPACITY)
    assert kind.judge(read(kind, "1.1"), CAPACITY).note.name == "too-rough"


def test_a_word_typed_as_a_polynomial_gets_its_length_only_after_the_preview():
    kind = kind_for(word("01000"))
    assert kind.write(read(kind, "x"), PLAIN) == "x"
    assert kind.meant(read(kind, "x")) == word("01000")


def test_only_a_box_with_one_spelling_has_a_gap():
    gaps = [kind_for(key).gap for key in (3, word("01"), True, 0.5, word("01", F4), (1, 2))]
    assert gaps == ["number", "digits", "truth", None, None, None]
    assert kind_for(3, is_checked=True).gap is None
