"""Spellings and slips that belong to single topics. The values follow from the definitions."""

import pytest

from tests.support import draw, status, statuses

HAMMING = "{family: hamming, r: 3}"
REGISTER = "{family: convolutional, generators: [1+D+D^2, 1+D^2]}"
MAJORITY = "{ask: decode, method: majority, received: '%s'}"
CONSTANT_LAST = "generator: [00001111, 00110011, 01010101, 11111111]"

# A problem, a box of it, and what each text is to earn.
CASES = [
    (  # v1 v2 is 1 at the last four points
        ("{family: reed-muller, r: 2, m: 4}", MAJORITY % "0000000000001110"),
        "1a.message",
        {
            "correct": ["v1v2", "f = v_2 v_1", "f(v1, v2, v3, v4) = x₁·x₂", "v1*v2 + v3 + v3"],
            "wrong": ["v2v3", "v1v4", "1 + v1v2", "v3"],
            "unreadable": ["v1v2v3", "v0v1", "v1 w2", "v12", "v1v2 +"],
        },
    ),
    (
        ("{family: reed-muller, r: 2, m: 4}", MAJORITY % "0000000000001110"),
        "1a.top-coefficients",
        {
            "correct": [
                "v1v2",
                "a13=0, a12=1, a14=0, a23=0, a24=0, a34=0",
                "(a12,a13,a14,a23,a24,a34) = (1,0,0,0,0,0)",
            ],
            "wrong": ["a13=1, a12=0, a14=0, a23=0, a24=0, a34=0"],
            "unreadable": ["v1v2 + v3", "a12=1, a13=0"],
        },
    ),
    (  # v2 + v3 is 01100110
        ("{family: reed-muller, r: 1, m: 3}", MAJORITY % "01100111"),
        "1a.top-coefficients",
        {
            "correct": [
                "v2 + v3",
                "a1 = 0, a2 = 1, a3 = 1",
                "011",
                "011 = v2 + v3",
                "v2 + v3 -> 011",
                "Coefficients of v1, v2, v3: 011",
            ],
            "wrong": ["v1 + v2"],
            "unreadable": ["v1 + v2 = 011"],
        },
    ),
    (
        (f"{{family: reed-muller, r: 1, m: 3, {CONSTANT_LAST}}}", MAJORITY % "01010111"),
        "1a.message",
        {"correct": ["v3", "0010"], "wrong": ["v2"], "unreadable": ["a0=0, a1=0, a2=0, a3=1"]},
    ),
    (
        ("{generator: [1011, 0101]}", "{ask: encode, message: '01'}"),
        "1a",
        {"correct": ["x + x3", "y + y^3"], "unreadable": ["g1 + g3", "x1 + x3"]},
    ),
    (
        (
            "{family: evaluation, field: 5, points: [1, 2, 4, 3], k: 2}",
            "{ask: encode, message: 1+2x}",
        ),
        "1a",
        {
            "correct": [
                "f(1)=3, f(2)=0, f(4)=4, f(3)=2",
                "f(3) = 7 = 2\nf(1) = 3\nf(2) = 0\nf(4) = 4",
            ],
            "wrong": ["f(1)=3, f(2)=0, f(3)=4, f(4)=2"],
            "unreadable": ["f(0)=3, f(1)=0, f(2)=4, f(3)=2", "f(1)=3, f(2)=0, f(4)=4, f(4)=2"],
        },
    ),
    (
        (
            "{family: evaluation, field: 4, points: [a, 0, a^2], k: 2}",
            "{ask: encode, message: 1+x}",
        ),
        "1a",
        {"correct": ["f(0) = 1, f(α) = α², f(α²) = α", "f(a+1) = a; f(a) = a+1; f(0) = 1"]},
    ),
    (
        (None, "{ask: factor, n: 3}"),
        "1a",
        {"correct": ["x+1, x^2+x+1 (irreducible)"], "unreadable": ["x+1 (twice), x^2+x+1"]},
    ),
    (
        (HAMMING, "{ask: parameters, boxes: [mds]}"),
        "1a",
        {"correct": ["No, as d < 4"], "unreadable": ["No, I mean yes", "no, I don't know"]},
    ),
    (
        (REGISTER, "{ask: free-distance}"),
        "1a",
        {"correct": ["free distance 5"], "unreadable": ["5 (lower bound)", "5 (an upper bound)"]},
    ),
    (
        (REGISTER, "{ask: encode, message: '1011'}"),
        "1a",
        {
            "correct": [
                "(11)(10)(00)(01)(01)(11)",
                "c = 11-10-00-01-01-11",
                "(1,1),(1,0),(0,0),(0,1),(0,1),(1,1)",
            ],
            "wrong": ["(11)(01)(00)(10)(10)(11)"],
            "unreadable": ["(11)(10)(00)(01)"],
        },
    ),
    (
        (REGISTER, "{ask: decode, received: '111000010110'}"),
        "1a.message",
        {"correct": ["1011(00)", "1011 (00)"], "unreadable": ["1011 (01)", "1011 (1101)"]},
    ),
    (
        ("{family: golay, n: 24}", "{ask: decode, outcome: failure}"),
        "1a.error",
        {
            "correct": ["we cannot decode this word", "the decoder gives up"],
            "unreadable": ["I failed to finish", "I cannot decode this, no time", "I give up"],
        },
    ),
    (  # 7 · 0.01³ · 0.99⁴ + 7 · 0.01⁴ · 0.99³ + 0.01⁷ = 6.7921 · 10⁻⁶
        (HAMMING, "{ask: error-probability, p: 0.01}"),
        "1a",
        {
            "correct": [
                *("6.79E-06", "P ≈ 6.79×10⁻⁶", r"P \approx 6.79 \times 10^{-6}", "6,79·10⁻⁶"),
                *("0.000006792...", "6.79e-6 (3 s.f.)", "about 6.79e-6"),
                "7*0.01^3*0.99^4 + 7*0.01^4*0.99^3 + 0.01^7 ≈ 6.79 x 10^-6",
            ],
            "wrong": ["6.79E-05", "P ≈ 7×10⁻⁶"],
            "unreadable": ["6.79E+06"],
        },
    ),
    (
        (HAMMING, "{ask: error-probability, event: correct}"),
        "1a",
        {"correct": ["(1-p)^7 + 7C1 p (1-p)^6"], "wrong": ["(1-p)^7 + 7C2 p (1-p)^6"]},
    ),
    (
        (None, "{ask: cyclic-count, n: 15}"),
        "1a",
        {"correct": ["32 codes", "2^5 = 32 cyclic codes"], "unreadable": ["32 nontrivial codes"]},
    ),
    (
        (HAMMING, "{ask: macwilliams}"),
        "1a",
        {"correct": [r"A_0^\perp=1, A_4^\perp=7", r"A^\perp_0 = 1, A^\perp_4 = 7"]},
    ),
    (  # 1 + x + x² at 1 … 5 is 3, 0, 6, 0, 3, so the error is at the point 2
        (
            "{family: evaluation, field: 7, points: [1, 2, 3, 4, 5], k: 3}",
            "{ask: decode, received: 31603}",
        ),
        "1a.numerator",
        {"correct": ["Q0=5, Q1=6, Q2=6, Q3=1"], "unreadable": ["Q0=5, Q1=6, Q2=6"]},
    ),
]


@pytest.mark.parametrize(("spec", "box", "texts"), CASES)
def test_a_spelling_earns_what_it_should(spec, box, texts):
    problem = draw(*spec)
    expected = {text: earned for earned, some in texts.items() for text in some}
    assert {text: status(problem, box, text) for text in expected} == expected


@pytest.mark.parametrize(
    ("spec", "answers", "earned"),
    [
        (CASES[-1][0], {"1a.locator": "2x - 4", "1a.numerator": "2x^3+5x^2+5x+3"}, "carried"),
        (CASES[-1][0], {"1a.locator": "2x - 4", "1a.numerator": "2x^3+5x^2+5x+4"}, "wrong"),
        *(
            (
                (None, f"{{ask: {first}, n: 15}}", f"{{ask: cyclic-count, n: {n}}}"),
                {"1a": text, "1b": count},
                earned,
            )
            for first, text, n, count, earned in [
                (
                    "cyclotomic-cosets",
                    "{1,2,4,8}, {3,6,12,9}, {5,10}, {7,14,13,11}",
                    15,
                    "16",
                    "carried",
                ),
                (
                    "cyclotomic-cosets",
                    "{1,2,4,8}, {3,6,12,9}, {5,10}, {7,14,13,11}",
                    21,
                    "16",
                    "wrong",
                ),
                ("factor", "(x^3+1)(x^4+x+1)(x^4+x^3+1)(x^4+x^3+x^2+x+1)", 15, "16", "carried"),
                ("factor", "x^15 + 1", 15, "2", "wrong"),
            ]
        ),
        *(
            (
                (
                    HAMMING,
                    *(
                        f"{{ask: error-probability, event: {e}{p}}}"
                        for e in ("correct", "incorrect")
                    ),
                ),
                {"1a": first, "1b": second},
                earned,
            )
            for p, first, second, earned in [
                (", p: 0.1", "0.8403", "0.1597", "carried"),
                (", p: 0.1", "0.8403", "0.1697", "wrong"),
                (", p: 0.1", "1", "0", "wrong"),
                ("", "(1-p)^7 + 6p(1-p)^6", "1 - (1-p)^7 - 6p(1-p)^6", "carried"),
            ]
        ),
        (
            ("{family: golay, n: 24}", "{ask: decode, received: '001001001101101000101000'}"),
            {
                "1a.syndrome": "110001001000",
                "1a.second-syndrome": "101101000000",
                "1a.error": "fail",
            },
            "carried",
        ),
        (
            ("{family: golay, n: 24}", "{ask: decode, received: '001001001101101000101000'}"),
            {"1a.syndrome": "110001001000", "1a.error": "fail"},
            "wrong",
        ),
    ],
)
def test_the_last_answer_is_carried_only_if_it_follows(spec, answers, earned):
    assert statuses(draw(*spec), answers)[-1] == earned
