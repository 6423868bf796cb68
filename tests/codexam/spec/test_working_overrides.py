"""A lecturer's templates keep working when the built-in ones gain or stop using a macro."""

import pytest

from codexam.spec import Spec
from codexam.wording.documents import make_documents
from tests.gallery import STUDENT
from tests.support import draw_from, make_spec


def part_of(part, overrides):
    spec = Spec(make_spec("{n: 6, k: 3, d: 3}", part).tree, overrides)
    paper, _ = make_documents(spec, STUDENT, [draw_from(spec, 0)])
    return paper.problems[0].parts[0]


def test_a_file_of_working_needs_only_the_macros_that_it_changes():
    own = {"working/names.md": "<% macro the_code() %>our code<% endmacro %>"}
    part = part_of("{ask: check-matrix, form: standard}", own)
    assert "of our code in standard form" in part.statement
    assert "The standard form is" in part.boxes[0].convention


@pytest.mark.parametrize(
    ("file", "call", "expected"),
    [
        ("names", 'matrix_remark("check")', "The syndrome of a word"),
        ("names", "standard_remark()", "The standard form of"),
        ("matrices", 'remarks("generator")', "A message $m$"),
        ("weights", "remark()", "The weight enumerator is"),
    ],
)
def test_an_override_can_call_the_remarks_of_a_released_template(file, call, expected):
    source = (
        f'<% import "working/{file}.md" as shared with context %>'
        f"<% macro remarks() %><< shared.{call} >><% endmacro %>"
    )
    assert expected in part_of("{ask: encode}", {"questions/encode.md": source}).remarks
