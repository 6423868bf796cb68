"""Follow-through and named mistakes in own questions, from answer sheets to the report."""

import re
from pathlib import Path

import pytest

from tests.codexam.term import hand_in, issue

# The keys are 3, 8, 9, 4 and 20.
CHAIN = """\
problems:
  - let: {n: 7}
    parts:
      - {ask: own, points: 1, answers: {k: n - 4}}
      - {ask: own, points: 1, answers: {size: 2^k}}
      - {ask: own, points: 1, answers: {more: size + 1}}
      - {ask: own, points: 1, let: {checks: n - k}, answers: {rows: checks}}
      - {ask: own, points: 1, answers: {apart: 20}}
"""
# The Hamming code has d = 3, and the message 1010 has the codeword 1010011.
MIXED = """\
problems:
  - code: {generator: [1000101, 0100111, 0010110, 0001011]}
    parts:
      - {ask: parameters, boxes: [d]}
      - {ask: own, answers: {erasures: C.d - 1}}
      - {ask: encode, message: 1010}
      - {ask: own, answers: {ones: weight(codeword)}}
"""
MISTAKES = """\
problems:
  - let: {d: 6}
    parts:
      - ask: own
        points: 2
        answers:
          t:
            value: (d - 1) // 2
            mistakes:
              - {value: d / 2, note: A word with << d / 2 >> errors can lie midway., credit: 50%}
              - {value: d - 1, note: That is how many it detects.}
"""


def marked(*answers):
    """The marks of the boxes 1a, 1b, … with these answers."""
    given = dict(zip(["1a", "1b", "1c", "1d", "1e"], answers, strict=False))
    result = hand_in("001", *(f"{box}: {text}" for box, text in given.items())).results[0]
    return [result.box(box) for box in given]


def statuses(*answers):
    return " ".join(mark.status for mark in marked(*answers))


def page_text(name):
    html = next(Path("exam").glob(f"**/{name}.html")).read_text("utf-8")
    return " ".join(re.sub("<[^>]*>", " ", html).split())


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ("3 8 9 4 20", "correct correct correct correct correct"),
        ("5 32 33 2 20", "wrong carried carried carried correct"),
        ("5 8 9 4 20", "wrong correct correct correct correct"),
        ("5 30 31 1 20", "wrong wrong carried wrong correct"),
        ("3 32 33 2 20", "correct wrong pending wrong correct"),
    ],
)
def test_a_slip_is_carried_into_later_boxes_and_through_a_variable(answers, expected):
    issue(CHAIN, variants=1)
    assert statuses(*answers.split()) == expected


def test_a_carried_answer_earns_the_points_of_its_box():
    issue(CHAIN, variants=1)
    assert [mark.points for mark in marked(5, 32, 33, 2, 20)] == [0, 1, 1, 1, 1]


def test_a_slip_is_carried_through_a_variable_of_the_problem():
    issue(CHAIN.replace(" let: {checks: n - k},", "").replace("n: 7", "n: 7, checks: n - k"))
    assert statuses(5, 8, 9, 2) == "wrong correct correct carried"


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ("3 2 1010011 4", "correct correct correct correct"),
        ("4 3 1010000 2", "wrong carried wrong carried"),
        ("4 5 1010000 3", "wrong wrong wrong wrong"),
    ],
)
def test_a_slip_in_a_built_in_part_is_carried_into_an_own_one(answers, expected):
    issue(MIXED, variants=1)
    assert statuses(*answers.split()) == expected


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ("1000000000 16 17 -999999993 20", "wrong wrong carried pending correct"),
        ("1000000000 8 9 4 20", "wrong correct correct correct correct"),
    ],
)
def test_a_huge_answer_costs_only_the_follow_through_that_cannot_be_computed(answers, expected):
    issue(CHAIN, variants=1)
    assert statuses(*answers.split()) == expected


def test_a_named_mistake_earns_its_credit_and_its_note():
    issue(MISTAKES)
    hand_in("001", "1a: 3")
    hand_in("002", "1a: 5")
    results = hand_in("003", "1a: 4").results
    assert [result.total for result in results] == [1, 0, 0]
    assert "A word with 3 errors can lie midway." in page_text("001")
    assert "That is how many it detects." in page_text("002")
    assert "midway" not in page_text("002") + page_text("003")
    assert "detects" not in page_text("001") + page_text("003")


def test_the_report_counts_each_named_mistake_apart():
    issue(MISTAKES)
    for student, answer in (("001", 3), ("002", 5), ("003", 5)):
        hand_in(student, f"1a: {answer}")
    report = page_text("report")
    assert "2 students That is how many it detects." in report
    assert "1 student A word with 3 errors can lie midway." in report


def test_a_huge_answer_does_not_stop_another_slip_from_being_carried():
    issue(CHAIN.replace("apart: 20", "apart: rows + 16").replace("n - k", "4"), variants=1)
    assert statuses("10^9", 16, 9, 5, 21) == "wrong wrong correct wrong carried"


def test_an_answer_too_costly_for_its_check_is_left_to_a_person():
    issue(CHAIN.replace("k: n - 4", "k: {value: 3, check: 2^answer == 8}"), variants=1)
    costly, after = marked("10^9", 8)
    assert (costly.points, costly.needs_person) == (0, True)
    assert after.points == 1
