from fractions import Fraction

import pytest

from codexam.folder.answer_sheet import read_sheets
from codexam.wording.documents import make_documents
from tests.gallery import STUDENT
from tests.support import draw, keys, make_spec, marks

PART = (
    "{ask: written, text: 'Why?', solution: Because., "
    "rubric: [{for: the idea, points: 1.5}, {for: the rest, points: 1}]}"
)


def printed(part):
    documents = make_documents(make_spec(None, part), STUDENT, [draw(None, part)])
    return [document.problems[0].parts[0] for document in documents]


@pytest.mark.parametrize("code", [None, "{n: 7, k: 4}"])
def test_a_written_part_is_worth_its_rubric_and_awaits_a_marker(code):
    problem = draw(code, PART)
    assert problem.points == Fraction(5, 2)
    assert problem.parts[0].question.rubric == (("the idea", Fraction(3, 2)), ("the rest", 1))
    assert marks(problem, {"1a": "Just so."})["1a"].status == "pending"


def test_only_the_solution_has_the_answer_and_the_scaled_rubric():
    paper, solution = printed(PART.replace("ask:", "points: 5, ask:"))
    assert (paper.statement, paper.solution) == ("Why?", "")
    assert "Because." in solution.solution
    assert "**3 points:** the idea" in solution.solution
    assert "**2 points:** the rest" in solution.solution


def test_the_words_of_a_lecturer_are_never_run_as_a_template():
    words = "<< 6 * 7 >> <% raise %>"
    part = f"{{ask: written, text: '{words}', solution: '{words}', rubric: [{{for: '{words}'}}]}}"
    paper, solution = printed(part)
    assert paper.statement == words
    assert solution.solution.count(words) == 2


def test_a_key_that_looks_like_boxes_and_comments_survives_a_sheet():
    solution = r"# Idea\n\n2b: so # of words\nstudent: x\n\nexam: done"
    key = keys(draw(None, f'{{ask: written, text: a, solution: "{solution}"}}'))["1a"]
    [sheet] = read_sheets(f"student: 1\n1a: {key}", "", "")
    assert sheet.answers == (("1a", key),)
    assert all(words in key for words in ("Idea", "of words", "student: x", "done"))
