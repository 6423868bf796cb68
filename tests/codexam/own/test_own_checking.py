"""What `check` and `build` tell the author of an own question."""

from pathlib import Path

import pytest

import codexam
from tests.codexam.term import edit, hand_in, issue

SPEC = """\
problems:
  - let:
      n: random_integer(1, 40)
    require: [n > 0]
    parts:
      - ask: own
        text: The length is << n >>.
        answers:
          double:
            value: 2 * n
            check: answer % 2 == 0
          square:
            value: n^2
            mistakes: [{value: -n, note: Mind the sign.}]
"""
RELEASED = """\
problems:
  - code: {generator: [1000101, 0100111, 0010110, 0001011]}
    text: Here << n >> is far below the size.
    parts:
      - {ask: encode, message: 1010, points: 2}
      - {ask: written, text: = 2 + 3 is how it ends., solution: So it does.}
"""


@pytest.fixture
def check(run):
    def check(*change):
        Path("exam.yaml").write_text(SPEC, "utf-8")
        spec = edit(*change) if change else "exam.yaml"
        status, out, err = run("check", spec, "--draws", 12, "--workers", 1)
        return status, " ".join((out + err).split())

    return check


@pytest.mark.parametrize(
    ("old", "new", "cure"),
    [
        ("square:", "none:", "'none' is a word of the language"),
        ("n^2", 'word("01") + word("011")', "write u | v"),
    ],
)
def test_a_newcomers_error_names_its_cure(check, old, new, cure):
    status, said = check(old, new)
    assert status == 2
    assert cure in said


@pytest.mark.parametrize(("value", "is_stated"), [("0.95^8", True), ("3/7", True), ("6/2", False)])
def test_the_paper_says_how_far_a_number_may_be_rounded(run, value, is_stated):
    issue(SPEC.replace("n^2", value), variants=1)
    paper = Path("exam/papers/001.tex").read_text("utf-8")
    assert ("three significant digits" in paper) == is_stated


def test_a_sound_question_gets_no_warning_and_no_certificate(check):
    status, said = check()
    assert status == 0
    assert "warning" not in said
    assert "same for all no box" in said
    assert "your formulas are not checked: work 1a.double, 1a.square through" in said
    assert "all confirmed" not in said


def test_a_require_that_rarely_holds_is_reported(check):
    status, said = check("n > 0", "n > 39")
    assert status == 0
    assert "exam.yaml:4: 'require' rarely holds" in said


def test_a_require_that_never_holds_is_an_error(check):
    status, said = check("n > 0", "n > 40")
    assert status == 2
    assert "exam.yaml:4:" in said
    assert "draws met 'require'" in said


def test_a_draw_that_fails_to_evaluate_is_reported(check):
    status, said = check("value: n^2", "value: n / (n % 2)")
    assert status == 0
    assert "exam.yaml:13: some draws fail to evaluate" in said
    assert "zero" in said


@pytest.mark.parametrize("value", ["2 * n + 1", "n"], ids=["always", "sometimes"])
def test_a_key_that_fails_its_own_check_is_an_error(check, value):
    status, said = check("value: 2 * n", f"value: {value}")
    assert status == 2
    assert "exam.yaml:11:" in said
    assert "fails its own check" in said


def test_a_mistake_that_equals_the_key_is_reported(check):
    status, said = check("value: -n", "value: (-n)^2")
    assert status == 0
    assert "exam.yaml:14: on some papers this mistake equals the key of 'square'" in said


def test_a_box_that_is_the_same_for_all_is_reported(check):
    status, said = check("value: n^2", "value: n - n + 5")
    assert status == 0
    assert "same for all 1a.square (50% of the points)" in said


def test_a_variable_that_nothing_uses_is_reported(check):
    status, said = check("    require", "      spare: 3\n    require")
    assert status == 0
    assert "exam.yaml:4: nothing uses 'spare'." in said


def test_double_braces_get_a_warning_that_shows_how_to_print_a_value(check):
    status, said = check("<< n >>", "{{ n }}")
    assert status == 0
    assert "exam.yaml:7: '{{ n }}' is printed as typed. To print a value, write '<< n >>'." in said


@pytest.mark.parametrize("command", [["check"], ["build", "--no-pdf"]])
@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("random_integer(1, 40)", "9^9^9", 3),
        ("value: n^2", "value: 9^9^9", 13),
        ("<< n >>", "<< 9^9^9 >>", 7),
    ],
)
def test_a_tower_of_powers_is_an_error_in_the_spec(run, command, old, new, line):
    Path("exam.yaml").write_text(SPEC, "utf-8")
    status, _, err = run(*command, edit(old, new), "--workers", 1)
    assert status == 2
    assert f"error: exam.yaml:{line}:" in err


def test_a_problem_without_expressions_prints_tags_as_typed_and_warns():
    Path("exam.yaml").write_text(RELEASED, "utf-8")
    (warning,) = codexam.build("exam.yaml", "exam", variants=1, pdf=False).warnings
    assert "exam.yaml:3: '<< n >>' is printed as typed." in warning
    hand_in("001", "1a: 1010011")
    feedback = next(Path("exam/results").glob("**/001.html")).read_text("utf-8")
    assert "Here &lt;&lt; n &gt;&gt; is far below the size." in feedback
    assert "= 2 + 3 is how it ends." in feedback


def test_a_pinned_value_is_computed_only_in_a_problem_with_expressions():
    computed = RELEASED.replace("message: 1010", 'message: = word("1010")')
    with pytest.raises(codexam.InputError, match=r"exam\.yaml:5: "):
        issue(computed)
    issue(computed.replace("    parts:", "    let: {n: 7}\n    parts:"))
    assert hand_in("001", "1a: 1010011").results[0].box("1a").points == 2


def test_expressions_in_one_problem_leave_the_tags_of_another_as_typed():
    both = SPEC + RELEASED.removeprefix("problems:\n")
    Path("exam.yaml").write_text(both, "utf-8")
    (warning,) = codexam.build("exam.yaml", "exam", variants=1, pdf=False).warnings
    assert "exam.yaml:16: '<< n >>' is printed as typed." in warning
