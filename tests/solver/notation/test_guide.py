"""The examples in docs/typing.md read as it says."""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from codexam_solver.algebra import Matrix, Poly
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.answers.bezout import Pair
from codexam_solver.answers.enumerator import Enumerator
from codexam_solver.answers.limit import Limit
from codexam_solver.answers.numbers import Number, Truth
from codexam_solver.answers.partition import Partition
from codexam_solver.answers.probability import Formula, InP
from codexam_solver.faults import Unreadable
from codexam_solver.notation.failure import says_failure
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.notation.symbolic import Symbolic
from tests.solver.answers.own.kinds import kind_for, outcome
from tests.solver.notation import boxes as b

GUIDE = (Path(__file__).parents[3] / "docs/typing.md").read_text("utf-8")
ROWS = [
    (line.split("|")[1].strip(), [re.findall("`(.*?)`", cell) for cell in line.split("|")[2:-1]])
    for line in GUIDE.splitlines()
    if line.startswith("|") and "`" in line
]
F2, F4 = b.FIELDS[2], b.FIELDS[4]
PAIRS = "{family: repetition, n: 2}"
MEANINGS = {
    "number": lambda: (Number(), 16),
    "fraction": lambda: (Number(), Fraction(4, 7)),
    "upper bound": lambda: (Limit(upper=True), 8),
    "yes or no": lambda: (Truth("perfect"), False),
    "element of GF(8)": lambda: b.elements(8, [3]),
    "polynomial": lambda: b.polynomial(8, [3, 6, 1]),
    "factors": lambda: (b.asked(None, "{ask: factor, n: 3}"), Poly.of(F2, [1, 0, 0, 1])),
    "binary word": lambda: b.word(2, [0, 1, 1, 0, 1, 0, 0]),
    "word over GF(8)": lambda: b.word(8, [1, 0, 3, 2]),
    "syndromes": lambda: b.elements(8, [4, 0, 1]),
    "positions": lambda: (b.boxes()["positions"][0], (1, 5)),
    "error values": lambda: b.values_at(8, (1, 5), [3, 2]),
    "matrix": lambda: (
        b.asked(b.SMALL, "{ask: generator-matrix}"),
        Matrix.from_rows(b.words("1011 0101")),
    ),
    "set of words": lambda: b.boxes()["words"],
    "cosets": lambda: (b.asked(PAIRS, "{ask: cosets}"), (b.words("00 11"), b.words("10 01"))),
    "syndrome table": lambda: (
        b.asked(PAIRS, "{ask: syndrome-table}"),
        (b.words("00 0"), b.words("10 1")),
    ),
    "table of powers": lambda: (
        b.asked(None, "{ask: field-table, field: 4}"),
        ((0, F4[1]), (1, F4[2]), (2, F4[3])),
    ),
    "weights": lambda: (Enumerator(3), (1, 0, 3, 0)),
    "cyclotomic cosets": lambda: (Partition(7), ((0,), (1, 2, 4), (3, 5, 6))),
    "probability, in p": lambda: (InP(), Formula((0, 0, 3, -2))),
    "probability, as a number": lambda: (
        b.asked(PAIRS, "{ask: error-probability, p: 0.1}"),
        Fraction(28, 1000),
    ),
    "Bézout pair": lambda: (b.boxes()["pair"][0], Pair(-1, 3)),
    "steps of a proof": lambda: (b.boxes()["steps"][0], ("C", "A", "F")),
    "real number": lambda: (kind_for(1.5), 1.5),
    "one option": lambda: (kind_for("r", options=tuple("pqr")), "r"),
    "several options": lambda: (kind_for(("p", "r"), options=tuple("pqr")), OrderedSet("pr")),
    "list of numbers": lambda: (kind_for((1, 2)), (0.25, 0.75)),
    "table of numbers": lambda: (kind_for(((1, 2), (3, 4))), ((1, 0), (0.5, 0.5))),
    "no such thing": lambda: (kind_for(7), None),
}


@pytest.mark.parametrize(("name", "cells"), ROWS, ids=[name for name, _ in ROWS])
def test_the_guide_is_true(name, cells):
    if name == "no decoding":
        assert all(map(says_failure, cells[0]))
        return
    if name == "formula in n":
        n = Symbolic.letter("n")
        kind = kind_for((n**2 - n) / 2, letters={"n": (2, 30)})
        assert {outcome(kind, text) for text in cells[0]} == {1}
        return
    kind, value = MEANINGS[name]()
    values = [kind.read(plain_spelling(text)) for text in cells[-1]]
    if len(cells) == 1:
        assert values == [value] * len(values)
        return
    for text in cells[0]:
        with pytest.raises(Unreadable):
            kind.read(plain_spelling(text))
