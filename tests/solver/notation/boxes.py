"""A box of each kind, with the value that the spellings in `spellings.txt` stand for.

Elements are integers whose digits in base p are the coefficients of 1, α, α², ….
"""

from fractions import Fraction
from functools import cache
from pathlib import Path

from codexam_solver.algebra import Field, Matrix, Poly, Word
from codexam_solver.algebra.factoring import default_field
from codexam_solver.answers.bezout import Pair
from codexam_solver.answers.enumerator import Enumerator
from codexam_solver.answers.limit import Limit
from codexam_solver.answers.numbers import Number, Truth
from codexam_solver.answers.polynomials import Polynomial
from codexam_solver.answers.words import ElementList, OneWord, Positions, ValuesAt
from codexam_solver.notation import Conventions, Reader
from tests.support import draw

FIELDS = {q: default_field(q) for q in (2, 5, 11)} | {
    4: Field.of(2, (1, 1, 1)),
    8: Field.of(2, (1, 1, 0, 1)),
    9: Field.of(3, (2, 2, 1)),
    16: Field.of(2, (1, 1, 0, 0, 1)),
}
SMALL = "{generator: [1011, 0101]}"


def reader(q, **conventions):
    keys = {key.replace("_", "-"): value for key, value in conventions.items()}
    return Reader.of(Conventions(**keys), FIELDS[q])


def polynomial(q, values, **conventions):
    return Polynomial(reader(q, **conventions), FIELDS[q], 5), Poly.of(FIELDS[q], values)


def word(q, values, **conventions):
    return OneWord(reader(q, **conventions), len(values)), Word.of(FIELDS[q], values)


def elements(q, values, **conventions):
    return ElementList(reader(q, **conventions), len(values)), Word.of(FIELDS[q], values).symbols


def values_at(q, positions, values):
    return ValuesAt(reader(q), 0, lambda: positions, 3), Word.of(FIELDS[q], values).symbols


def asked(code, part, box=0, conventions="{}"):
    return draw(code, part, conventions=conventions).parts[0].asked[box].box.kind


def matrix(q, rows, conventions="{}"):
    kind = asked(f"{{field: {q}, n: 5, k: 2}}", "{ask: generator-matrix}", conventions=conventions)
    return kind, Matrix.of(kind.reader.field, rows)


def words(text, q=2):
    return tuple(Word.of(FIELDS[q], map(int, each)) for each in text.split())


@cache
def boxes():
    integers, table = "{ask: gcd, a: 84, b: 30}", "{ask: field-table, field: 9, modulus: x^2+2x+2}"
    polynomials = "{ask: gcd, field: 5, a: x^2+4, b: x^2+3x+2}"
    proof = "{ask: proof, statement: field-splits, mode: order}"
    leaders = zip(words("0000 1000 0100 0010"), words("00 11 01 10"), strict=True)
    return {
        "number 3": (Number(), 3),
        "number 1024": (Number(), 1024),
        "number 56": (Number(), 56),
        "number 5/8": (Number(), Fraction(5, 8)),
        "number 3/7": (Number(), Fraction(3, 7)),
        "upper limit 6": (Limit(upper=True), 6),
        "yes": (Truth("perfect"), True),
        "no": (Truth("perfect"), False),
        "polynomial GF(2)": polynomial(2, [1, 0, 1, 0, 1]),
        "polynomial GF(5)": polynomial(5, [2, 4, 3]),
        "polynomial GF(11)": polynomial(11, [10, 0, 1]),
        "polynomial GF(4)": polynomial(4, [1, 2]),
        "polynomial GF(9)": polynomial(9, [6, 4, 1]),
        "polynomial GF(16)": polynomial(16, [8, 6, 1]),
        "polynomial GF(16), beta": polynomial(16, [1, 15], primitive="beta", variable="z"),
        "polynomial GF(8), integers": polynomial(
            8, [3, 6, 1], elements="integer", word_order="descending"
        ),
        "word GF(2)": word(2, [0, 1, 1, 0, 1, 0]),
        "word GF(2), descending": word(2, [0, 1, 1, 0, 1, 0], word_order="descending"),
        "word GF(2), zero": word(2, [0, 0, 0]),
        "word GF(5)": word(5, [4, 0, 2, 1]),
        "word GF(11)": word(11, [3, 0, 9, 1, 7]),
        "word GF(4)": word(4, [1, 0, 2, 3], primitive="omega"),
        "word GF(8)": word(8, [3, 0, 1, 7, 2]),
        "word GF(9)": word(9, [2, 6, 0, 4]),
        "syndromes GF(16)": elements(16, [3, 5, 0, 2]),
        "syndromes GF(11)": elements(11, [10, 10, 4]),
        "syndromes GF(8), g": elements(8, [4, 2], primitive="g"),
        "values GF(8)": values_at(8, (6, 2), [3, 4]),
        "value GF(8)": values_at(8, (4,), [3]),
        "positions": (Positions(3), (2, 11)),
        "no positions": (Positions(3), ()),
        "matrix GF(2)": matrix(2, [[1, 0, 1, 1, 0], [0, 1, 0, 1, 1]]),
        "matrix GF(2), Gm": matrix(2, [[1, 0, 1, 1, 0], [0, 1, 0, 1, 1]], "{encoding: Gm}"),
        "matrix GF(11)": matrix(11, [[1, 0, 10, 3, 7], [0, 1, 5, 10, 2]]),
        "matrix GF(4)": matrix(4, [[1, 0, 1, 2, 3], [0, 1, 3, 2, 1]]),
        "words": (asked(SMALL, "{ask: codewords}"), words("0000 1011 0101 1110")),
        "cosets": (
            asked(SMALL, "{ask: cosets}"),
            (words("0000 1011 0101 1110"), words("1000 0011 1101 0110")),
        ),
        "leaders": (asked(SMALL, "{ask: syndrome-table}"), tuple(leaders)),
        "enumerator": (Enumerator(6), (1, 0, 0, 4, 3, 0, 0)),
        "factors": (
            asked(None, "{ask: factor, n: 6}"),
            Poly.of(FIELDS[2], [1, 0, 0, 0, 0, 0, 1]),
        ),
        "gcd": (asked(None, integers), 6),
        "pair": (asked(None, integers, 1), Pair(-1, 3)),
        "gcd GF(5)": (asked(None, polynomials), Poly.of(FIELDS[5], [1, 1])),
        "pair GF(5)": (
            asked(None, polynomials, 1),
            Pair(Poly.of(FIELDS[5], [3]), Poly.of(FIELDS[5], [2])),
        ),
        "powers GF(9)": (
            asked(None, table),
            tuple(enumerate(Word.of(FIELDS[9], [1, 3, 4, 7, 2, 6, 8, 5]))),
        ),
        "steps": (asked(None, proof), ("D", "B", "E")),
    }


@cache
def spellings():
    """By box: each text, and whether it is to be read."""
    found = {}
    for line in Path(__file__).with_name("spellings.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            cases = found[line[1:-1]] = {}
        elif line[:2] in ("+ ", "? "):
            cases[line[2:].replace("⏎", "\n").replace("⇥", "\t")] = line[0] == "+"
    return found
