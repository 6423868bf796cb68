"""Texts that no student means: random, mutated, and as long as an answer may be."""

from codexam_solver import limits
from tests.solver.notation.boxes import spellings

_SIGNS = r"""
    0 1 2 7 10 0110 1100 9999999999 1. 0.5 1e9 x y a b α β A C S1 e_2 T
    + - * / ^ ** ! = : , ; & | ( ) [ ] { } < > <= -> ' " . ... ? % _ @ # ~ ≈
    ² ⁻ ₁ ½ ⌊ ⌋ ⌈ ■ ¦ ٣ ൧ ① ㎡ ß İ ŉ ﷺ
    \ \\ \frac \binom \text{ \alpha \pmod \begin{pmatrix} \end{array} \langle \bar
    mod or and is because errors none fail gf( matrix( Poly( C( order= gcd(
"""
TOKENS = [*_SIGNS.split(), " ", " ", "\n", "\t", "\u0301", "\x00", "\ud800"]
# Each is cheap to type and dear to work out.
COSTLY = [
    *(
        "(x+1)^1000",
        "(x^2+x+a)^99",
        "0(x+1)^300",
        "x^1100",
        "(x^1100+1)/1",
        "1100!",
        "9^4000/7^4000",
    ),
    *("C(1100,550)", "((((((((((1))))))))))", r"\frac{1}{1}", r"\text{\text{1}}", "gf([7],3)"),
]


def random_text(rng):
    return "".join(rng.choices(TOKENS, k=rng.randint(1, 12)))


def mutated(rng, name):
    text = rng.choice(list(spellings()[name]))
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(text))
        end = start + rng.choice([0, 0, 1, 1, 2, 8])
        insert = rng.choice(["", rng.choice(TOKENS), rng.choice(TOKENS), text[start:end] * 2])
        text = text[:start] + insert + text[end:]
    return text


def stretched(rng, name):
    """One piece over and over, up to a limit on length, alone or inside a real answer."""
    text = rng.choice(["", mutated(rng, name), rng.choice(list(spellings()[name]))])
    start = rng.randint(0, len(text))
    piece = rng.choice(
        [rng.choice(TOKENS), rng.choice(COSTLY), text[start : start + 9], text, "a^#"]
    )
    piece += rng.choice(["", "", " ", ",", ";", "\n", "+", "*", "=", "+#,", rng.choice(TOKENS)])
    size = rng.choice([limits.SENTENCE_CHARACTERS, limits.EXPRESSION_CHARACTERS, 0, 0])
    room = (size or limits.ANSWER_CHARACTERS) - len(text) - 10
    filling = "".join(piece.replace("#", str(i)) for i in range(room // max(len(piece), 1)))
    filling = filling[: max(room, 0)]
    return text[:start] + filling + text[start:]
