from codexam_renderer.arrangement import box_rows, plan_table
from codexam_renderer.document import NOTHING, AnswerBox
from codexam_renderer.markup import parse
from tests.renderer.samples import polynomial, table


def test_boxes_share_a_row_while_they_fit_and_are_as_tall_as_its_tallest():
    sizes = [(1 / 3, 1), (1 / 3, 2), (1 / 3, 1), (0.5, 1), (0.6, 3)]
    rows = box_rows([AnswerBox("1a", NOTHING, *size) for size in sizes])
    assert [[box.lines for box in row] for row in rows] == [[2, 2, 2], [1], [3]]


def test_only_the_wide_column_of_a_table_wraps():
    (node,) = parse(table(["i", "r", "q"], [["$1$", f"${polynomial(30)}$", "$x + 1$"]]))
    assert [wrap is not None for wrap in plan_table(node).wraps] == [False, True, False]
