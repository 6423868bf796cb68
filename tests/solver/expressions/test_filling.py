"""Values, loops and conditions in a text."""

import pytest

from codexam_solver.expressions.errors import Mistyped, OverBudget
from codexam_solver.expressions.evaluation import evaluate
from codexam_solver.expressions.filling import fill
from codexam_solver.expressions.texts import read_text
from tests.solver.expressions.language import Bare


def filled(text):
    context = Bare()

    def value_of(expression, bound):
        return evaluate(expression, context, bound)

    return fill(read_text(text), value_of, context.conventions, is_plain=False)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("There are << 2^4 >> words.", "There are 16 words."),
        ("$2^<< 5 + 5 >>$", "$2^{10}$"),
        ("<< 0.1 + 0.2 >>", "$0.3$"),
        ("<< 1 < 2 >>", "yes"),
        ("<% for i, n in enumerate([5, 7]) %><< i >>:<< n >> <% endfor %>", "0:5 1:7"),
        ("<% for i in [1, 2] %>\n- << i >>\n<% endfor %>\n", "- 1\n- 2"),
        ("<% if 1 > 2 %>a<% elif 2 > 1 %>b<% else %>c<% endif %>", "b"),
    ],
)
def test_a_text_is_filled_in(text, expected):
    assert filled(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("p << 1", "has no '>>'"),
        ("<% if true %>", "endif %>' is missing"),
        ("<% include 'file' %>", "has no meaning here"),
        ("<% if true %>" * 30, "nested too deeply"),
    ],
)
def test_a_wrong_tag_is_named(text, words):
    with pytest.raises(Mistyped, match=words):
        filled(text)


def test_a_text_cannot_grow_without_end():
    with pytest.raises(OverBudget, match="50,000 characters"):
        filled("<% for i in range(10^5) %>word <% endfor %>")
