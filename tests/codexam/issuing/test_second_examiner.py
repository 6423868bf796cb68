"""What `check` and `build` say of a spec as a whole."""

import pytest

import codexam
from codexam.resources import example_exams
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from tests.support import make_spec


def warnings(tmp_path, *problems):
    path = tmp_path / "exam.yaml"
    path.write_text(f"problems: [{', '.join(problems)}]", "utf-8")
    return [warning for found in codexam.check(path, draws=12) for warning in found.warnings]


def test_build_names_a_listed_value_that_nobody_gets_and_the_cure(tmp_path):
    path = tmp_path / "exam.yaml"
    path.write_text("parts: [{ask: factor, n: [15, 21, 17]}]", "utf-8")
    built = codexam.build(path, tmp_path / "exam", variants=4, seed="1", pdf=False)
    assert any("'n: 15' was never drawn" in w and "'difficulty: any'" in w for w in built.warnings)
    path.write_text("difficulty: any\nparts: [{ask: factor, n: [15, 21, 17]}]", "utf-8")
    assert codexam.build(path, tmp_path / "other", variants=1, seed="1", pdf=False).warnings == ()


@pytest.mark.parametrize(("points", "is_warned"), [(2, True), (30, False)])
def test_points_far_from_the_hand_work_are_warned_of(tmp_path, points, is_warned):
    light = "{points: 4, code: {n: 6, k: 3}, parts: [{ask: encode}]}"
    code = "{family: reed-solomon, field: 16, t: 2}"
    heavy = f"{{points: {points}, code: {code}, parts: [{{ask: decode}}]}}"
    assert any("out of proportion" in w for w in warnings(tmp_path, light, heavy)) == is_warned


@pytest.mark.parametrize(
    ("text", "is_warned"),
    [("Show that $d = 3$.", True), ("Show that it is linear.", False), ("Take 3 words.", False)],
)
def test_a_later_text_that_states_an_answer_is_warned_of(tmp_path, text, is_warned):
    written = f"{{ask: written, points: 2, text: '{text}', solution: Clear.}}"
    problem = f"{{code: {{n: 6, k: 3, d: 3}}, parts: [{{ask: parameters, boxes: [d]}}, {written}]}}"
    assert any("gives away the answer to 1a" in w for w in warnings(tmp_path, problem)) == is_warned


def test_a_proof_in_another_problem_can_give_an_answer_away(tmp_path):
    proof = "{parts: [{ask: proof, statement: palindromes-distance}]}"
    code = "{code: {family: palindrome, n: 6}, parts: [{ask: parameters, boxes: [d]}]}"
    assert any("2a gives away the answer to 1a" in w for w in warnings(tmp_path, code, proof))


def test_a_pinned_problem_pays_a_neighbour_in_full(tmp_path):
    path = tmp_path / "exam.yaml"
    path.write_text("parts: [{ask: factor, n: 7}]", "utf-8")
    assert codexam.check(path, draws=4).neighbour.earned == 1


@pytest.mark.parametrize("name", example_exams())
def test_an_example_exam_has_no_warning_and_pays_a_neighbour_under_a_quarter(name):
    found = codexam.check(example_exams()[name], draws=20)
    assert [warning for problem in found for warning in problem.warnings] == []
    assert found.neighbour.earned < 0.25


@pytest.mark.parametrize(
    ("code", "part", "case"),
    [
        ("{n: 6, k: 3}", "{ask: syndrome, boxes: [member]}", lambda q: q.member),
        ("{n: 6, k: 3, d: 3}", "{ask: decode, errors: [0, 1]}", lambda q: bool(q.error)),
        (
            "{family: bch, n: 15, t: 2}",
            "{ask: decode, outcome: [success, failure]}",
            lambda q: q.fails,
        ),
    ],
)
def test_a_class_gets_both_answers_about_equally(code, part, case):
    dealer = Dealer(make_spec(code, part).plans[0])
    dealt = [dealer.deal(Stream("class", student)) for student in range(12)]
    assert 5 <= sum(case(problem.parts[0].question) for problem in dealt) <= 7
