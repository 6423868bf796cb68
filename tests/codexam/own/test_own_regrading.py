"""A regrade corrects how an own question is marked, and nothing that students saw."""

import re
from math import comb
from pathlib import Path

import pytest

import codexam
from codexam import InputError
from tests.codexam.term import edit, hand_in, issue, totals

# The keys are 21; 2.32; any even number; and "odd".
SPEC = """\
problems:
  - let:
      n: random_choice([7])
      pairs: binomial(n, 2)
      shown: n + 1
    text: The length is << n >>, or << shown >> with a parity bit.
    parts:
      - ask: own
        points: 2
        text: Count the pairs.
        answers:
          count:
            label: Pairs
            value: pairs
            mistakes: [{value: n^2, note: Order does not matter., credit: 0}]
        solution: Choose two places.
      - ask: own
        points: 1
        answers:
          bits: {value: log2(5), tolerance: 0.01}
      - ask: own
        points: 1
        answers:
          even: {value: 6, check: answer % 2 == 0}
      - ask: own
        points: 1
        answers:
          parity:
            options: {odd: It is odd., even: It is even.}
            shuffle: false
            value: '"odd"'
"""
DRAWN = """\
problems:
  - let: {n: 'random_integer(7, 900)'}
    parts:
      - {ask: own, points: 1, text: The length is << n >>., answers: {count: n^2}}
"""


@pytest.fixture
def marked():
    issue(SPEC, variants=2)
    hand_in("001", "1a: 21", "1b: 2.32", "1c: 4", "1d: A")
    hand_in("002", "1a: 49", "1b: 2.3", "1c: 9", "1d: B")
    assert totals() == [5, 0]


def feedback(student):
    return next(Path("exam/results").glob(f"**/{student}.html")).read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("value: pairs", "value: pairs + 28", [3, 2]),
        ("pairs: binomial(n, 2)", "pairs: n * n", [3, 2]),
        ("""value: '"odd"'""", """value: '"even"'""", [4, 1]),
        ("answer % 2 == 0", "answer % 3 == 0", [4, 1]),
        (", check: answer % 2 == 0", "", [4, 0]),
        ("tolerance: 0.01", "tolerance: 0.05", [5, 1]),
        ("tolerance: 0.01", "tolerance: 2%", [5, 1]),
        ("credit: 0", "credit: 50%", [5, 1]),
        ("value: 6,", "value: 6, mistakes: [{value: 9, credit: 1/2}],", [5, 0.5]),
    ],
)
def test_a_corrected_formula_changes_the_marks(marked, old, new, expected):
    results = codexam.regrade("exam", edit(old, new)).graded.results
    assert [result.total for result in results] == expected
    assert totals() == expected


def test_a_corrected_solution_and_note_reach_the_feedback(marked):
    edit("Order does not matter.", "You counted << n >> squared.")
    codexam.regrade("exam", edit("Choose two places.", "Pick two of << n >> places."))
    assert "Pick two of 7 places." in feedback("002")
    assert "You counted 7 squared." in feedback("002")
    assert "Choose two places." not in feedback("002")


def test_a_corrected_key_is_computed_from_the_numbers_on_each_paper(run):
    issue(DRAWN, variants=2)
    papers = {path: path.read_bytes() for path in Path("exam/papers").iterdir()}
    for student in ("001", "002"):
        paper = Path(f"exam/papers/{student}.tex").read_text("utf-8")
        length = int(re.search(r"The length is \D*(\d+)", paper)[1])
        hand_in(student, f"1a: {comb(length, 2)}")
    assert totals() == [0, 0]
    status, out, _ = run("regrade", "exam", edit("n^2", "'binomial(n, 2)'"))
    assert status == 0
    assert "2 up, 0 down" in out
    assert totals() == [1, 1]
    assert {path: path.read_bytes() for path in papers} == papers


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("Count the pairs.", "Count the triples.", "exam.yaml:10: 'text' is"),
        ("The length is", "The size is", "exam.yaml:6: 'text' is"),
        ("It is odd.", "It is prime.", "exam.yaml:29: 'odd' is"),
        ("It is even.}", "It is even., big: It is big.}", "exam.yaml:29: 'big' is"),
        (
            "odd: It is odd., even: It is even.",
            "even: It is even., odd: It is odd.",
            "changes what problem 1 prints",
        ),
        ("shuffle: false", "shuffle: true", "exam.yaml:30: 'shuffle' is"),
        ("label: Pairs", "label: Triples", "exam.yaml:13: 'label' is"),
        ("random_choice([7])", "random_choice([8])", "exam.yaml:3: 'n' is"),
        ("random_choice([7])", "7", "exam.yaml:3: 'n' is"),
        ("shown: n + 1", "shown: n + 2", "exam.yaml:5: 'shown' is"),
        ("binomial(n, 2)", "random_integer(1, 9)", "exam.yaml:4: 'pairs' is"),
        ("    text: The", "    require: [n > 1]\n    text: The", "exam.yaml:6: 'require' is"),
        ("""value: '"odd"'""", """value: '{"odd"}'""", "changes what problem 1 prints"),
    ],
)
def test_a_change_to_what_was_printed_or_drawn_is_refused(marked, old, new, reason):
    with pytest.raises(InputError, match="nothing was changed") as error:
        codexam.regrade("exam", edit(old, new))
    assert reason in str(error.value)
    assert totals() == [5, 0]


def test_options_cannot_change_their_letters_beside_a_change_of_the_rules(marked):
    edit("problems:", "cap: 4\nproblems:")
    edit("odd: It is odd., even: It is even.", "even: It is even., odd: It is odd.")
    with pytest.raises(InputError, match="changes what problem 1 prints for 001"):
        codexam.regrade("exam", "exam.yaml")
    assert totals() == [5, 0]


def test_the_keys_of_an_answer_may_come_in_any_order(marked):
    edit("{value: log2(5), tolerance: 0.01}", "{tolerance: 0.01, value: log2(5)}")
    assert codexam.build("exam.yaml", "exam", variants=2, pdf=False).added == ()


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("value: pairs", "value: pairs / (n - 7)", r"exam\.yaml:14: .*zero"),
        ("value: pairs", "value: pears", r"exam\.yaml:14: .*'pears'"),
        ("answer % 2 == 0", "answer % 2 == 1", r"exam\.yaml:24: .*fails its own check"),
        ("Choose two places.", "It is << 1 / (n - 7) >>.", r"exam\.yaml:16: .*zero"),
    ],
)
def test_a_correction_that_fails_on_an_issued_paper_is_refused(marked, old, new, reason):
    with pytest.raises(InputError, match=reason):
        codexam.regrade("exam", edit(old, new))
    assert totals() == [5, 0]


def test_the_boxes_of_a_part_keep_their_order():
    issue(DRAWN.replace("count: n^2", "count: n^2, half: n / 2"), variants=1)
    with pytest.raises(InputError, match="changes what problem 1 prints"):
        codexam.regrade("exam", edit("count: n^2, half: n / 2", "half: n / 2, count: n^2"))


def test_a_key_that_a_later_part_prints_cannot_be_corrected():
    issue(SPEC.replace("points: 1\n", "points: 1\n        text: Of << count >>.\n", 1), variants=1)
    with pytest.raises(InputError, match=r"exam\.yaml:14: 'value' is"):
        codexam.regrade("exam", edit("value: pairs", "value: pairs + 1"))
