from fractions import Fraction
from itertools import permutations

import pytest

from codexam.folder.answer_sheet import read_sheets
from codexam.resources import proofs
from codexam.wording.documents import make_documents
from codexam_solver.variants.warnings import warnings_for
from tests.gallery import STUDENT
from tests.support import ask, draw, keys, make_spec, marks

# Printed as A = d, B = false, C = b, D = c, E = a, F = false.
DIAMOND = """{ask: proof, mode: order, points: 4, shuffle: [4, 5, 2, 3, 1, 6], statement: {
    claim: It holds., false-steps: [{text: no, why: it fails}, {text: nor, why: it fails}],
    steps: [{id: a, text: a}, {id: b, text: b, needs: a}, {id: c, text: c, needs: a},
            {id: d, text: d, needs: [b, c]}]}}"""


def mark(text):
    return marks(draw(None, DIAMOND), {"1a": text})["1a"]


@pytest.mark.parametrize(
    "text",
    [
        *("E, C, D, A", "ecda", "E -> D -> C -> A", "(e) (c) (d) (a)", "E→C→D→A", "E-C-D-A."),
        *("1. E\n2. C\n3. D\n4. A", "['E', 'C', 'D', 'A']", "Order: E then C, D and A", "ＥＣＤＡ"),
        *(r"E \to C \to D \to A", "E < C < D < A", "E => C; D; A", "Е, С, D, А"),
    ],
)
def test_any_ordinary_spelling_of_a_valid_order_is_right(text):
    assert mark(text).status == "correct"


@pytest.mark.parametrize("text", ["E C D Z", "E C or D A", "E <- C", "2. C 1. E", "E/C", "1", "()"])
def test_what_is_not_a_list_of_these_letters_is_never_guessed(text):
    found = mark(text)
    assert found.status == "unreadable"
    assert all(map(make_spec(None, DIAMOND).phrases.note, found.notes))


@pytest.mark.parametrize(
    ("text", "points"),
    [("ECD", 3), ("E", 1), ("A", 0), ("ECAD", 2), ("ECDAA", 3), ("ECDAB", 2), ("ECDABF", 0)],
)
def test_placed_steps_earn_their_share_and_false_and_repeated_ones_count_against_it(text, points):
    found = mark(text)
    assert found.points == points
    assert "of the 4 steps" in make_spec(None, DIAMOND).phrases.note(found.notes[0])


@pytest.mark.parametrize("name", proofs())
def test_exactly_the_orders_that_respect_the_dependencies_earn_full_marks(name):
    ordering = ask(None, f"{{ask: proof, statement: {name}, mode: order}}").ordering
    for order in permutations(ordering.steps):
        place = {ordering.steps[letter].id: index for index, letter in enumerate(order)}
        valid = all(place[n] < place[s.id] for s in ordering.steps.values() for n in s.needs)
        if valid or len(order) < 6 or order[0] == ordering.key[0]:  # the rest adds only time
            assert (ordering.score(order).share == 1) == valid


@pytest.mark.parametrize("name", proofs())
def test_copying_the_printed_order_earns_next_to_nothing(name):
    shuffles = set()
    for seed in range(4):
        problem = draw(None, f"{{ask: proof, statement: {name}, mode: order}}", seed=seed)
        ordering = problem.parts[0].question.ordering
        everything = "".join(ordering.printed)
        assert marks(problem, {"1a": everything})["1a"].points == 0
        for copy in ("".join(ordering.steps), *(everything[:n] for n in range(1, 9))):
            assert marks(problem, {"1a": copy})["1a"].points <= problem.points / 5
        shuffles.add(problem.inputs.parts[0].shuffle)
    assert len(shuffles) > 1


def test_a_pinned_shuffle_that_is_in_order_is_warned_of():
    problem = draw(None, DIAMOND.replace("4, 5, 2, 3, 1, 6", "1, 2, 3, 4, 5, 6"))
    assert "printed order" in next(warnings_for(problem))[1]


def test_students_get_different_statements_of_a_list_for_the_same_points():
    part = "{ask: proof, statement: [permutation-size, detect-errors]}"
    problems = [draw(None, part, seed=seed) for seed in range(8)]
    assert {len(problem.parts[0].question.rubric) for problem in problems} == {4, 6}
    assert {problem.points for problem in problems} == {6}


def test_the_rubric_is_printed_scaled_to_the_points_of_the_part():
    part = "{ask: proof, statement: permutation-size, points: 10}"
    problem = draw(None, part)
    question = problem.parts[0].question
    assert [points for _, points in question.rubric] == [1] * 4
    assert [points for _, points in question.rubric_for(problem.points)] == [Fraction(5, 2)] * 4
    solution = make_documents(make_spec(None, part), STUDENT, [problem])[1]
    assert solution.problems[0].parts[0].solution.count("2.5 points") == 4


def test_a_written_proof_awaits_a_marker_and_its_key_survives_a_sheet():
    problem = draw(None, "{ask: proof, statement: standard-form}")
    key = keys(problem)["1a"]
    assert read_sheets(f"1a: {key}", "", "1")[0].answers == (("1a", key),)
    assert marks(problem, {"1a": key})["1a"].status == "pending"
    assert marks(problem, {})["1a"].status == "blank"


@pytest.mark.parametrize(
    ("conventions", "expected"),
    [
        ("{}", r"$g(x) \le\alpha xg + \beta_x \text{ x g}$, x g"),
        ("{variable: X, primitive: beta}", r"$g(X) \le\beta Xg + \gamma_X \text{ x g}$, x g"),
        ("{variable: z, primitive: g}", r"$h(z) \le g zh + \beta_z \text{ x g}$, x g"),
        (
            "{variable: xi, primitive: x}",
            r"$g(\xi) \le x \xi g + \beta_\xi \text{ x g}$, x g",
        ),
    ],
)
def test_formulas_take_the_letters_of_the_paper_and_make_way_for_them(conventions, expected):
    claim = r"$g(x) \le\alpha xg + \beta_x \text{ x g}$, x g"
    part = f"{{ask: proof, statement: {{claim: '{claim}', steps: [{{id: a, text: a}}], KEY}}}}"
    following = ask(None, part.replace("KEY", "follow-letters: true"), conventions=conventions)
    assert following.statement.claim == expected
    assert ask(None, part.replace(", KEY", ""), conventions=conventions).statement.claim == claim
