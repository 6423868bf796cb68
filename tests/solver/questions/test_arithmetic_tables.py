import numpy as np
import pytest

from codexam import InputError
from tests.grader import variants
from tests.oracles import tables
from tests.support import ask, draw, marks, notes, status


def check(q):
    cells = np.ix_(variants.integers(q.rows), variants.integers(q.columns))
    for ours, theirs in zip((q.addition, q.multiplication), tables(q.field), strict=True):
        assert [variants.integers(row) for row in ours] == theirs[cells].tolist()


ORACLES = {"arithmetic-tables": check}


@variants.of("ElementTable")
def element_table(student, kind, key):
    field, rows = kind.reader.field, [variants.integers(row) for row in key]
    yield True, "\n".join(student.entries(field, row) for row in rows)
    rows[-1] = student.changed(field, rows[-1])
    yield False, "\n".join(student.entries(field, row) for row in rows)


@pytest.mark.parametrize("keys", ["field: 4", "field: 5", "field: 9", "field: 16, size: 3"])
def test_the_tables_are_those_of_galois(keys):
    check(ask(None, f"{{ask: arithmetic-tables, {keys}}}"))


def test_rows_of_zero_and_one_earn_nothing():
    problem = draw(None, "{ask: arithmetic-tables, field: 4, boxes: [multiplication]}")
    mark = marks(problem, {"1a": "0 0 0 0; 0 1 a a^2; 0 a 0 0; 0 a^2 0 0"})["1a"]
    assert mark.points == 0
    assert status(problem, "1a", "0 0 0 0; 0 1 a a^2; 0 a a^2 1; 0 a^2 1 a") == "correct"
    assert status(problem, "1a", "0 0 0 0; 0 1 a a^2") == "unreadable"


def test_arithmetic_modulo_4_is_named():
    part = "{ask: arithmetic-tables, field: 4, boxes: [addition]}"
    problem = draw(None, part, conventions="{elements: integer}")
    assert notes(problem, {"1a": "0 1 2 3; 1 2 3 0; 2 3 0 1; 3 0 1 2"})[0] == "added-as-integers"


def test_a_table_that_is_too_wide_is_refused():
    with pytest.raises(InputError, match="size: 4"):
        draw(None, "{ask: arithmetic-tables, field: 16}")
