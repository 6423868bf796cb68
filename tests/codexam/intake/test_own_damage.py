"""A spreadsheet's numbers in the boxes of own questions."""

import pytest

from codexam.files.tables import Held
from codexam.intake.damage import damage
from codexam_solver.notation import Conventions, Plain
from tests.solver.answers.own.kinds import F5, kind_for, word


@pytest.mark.parametrize(
    ("key", "cell", "held", "note"),
    [
        (51, "50", Held.NUMBER, None),
        (0.875, "0.9", Held.NUMBER, None),
        (1.0, "100%", Held.PERCENT, None),
        (F5[2], "12", Held.NUMBER, None),
        (word("0110"), "1110", Held.NUMBER, None),
        (word("0110"), "110", Held.NUMBER, "spreadsheet-zeros"),
        ((1, 5), "1.5", Held.NUMBER, "spreadsheet-number"),
    ],
)
def test_only_a_number_that_may_have_changed_counts_as_damaged(key, cell, held, note):
    kind = kind_for(key)
    own = kind, kind.write(key, Plain(Conventions()))
    assert damage(cell, held, kind, lambda: own, zeros_kept=False) == note
