"""Chains that a marker rules on, another paper's answers, and marks that an upgrade changes."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import codexam
from codexam.errors import InputError
from codexam.folder.exam import Exam
from codexam.marking import batch, grading
from codexam.marking.script import Script
from codexam.web.marks import script_of
from tests.codexam.term import hand_in, issue, totals

# The keys are 40, 41 and 82.
CHAIN = """\
problems:
  - parts:
      - {ask: own, points: 1, answers: {first: 40}}
      - {ask: own, points: 2, answers: {second: first + 1}}
      - {ask: own, points: 4, answers: {third: 2 * second}}
"""
DECODING = """\
problems:
  - code: {family: reed-solomon, field: 16, t: 3}
    parts: [{ask: decode}]
"""


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def unrelated_chain():
    issue(CHAIN, variants=1)
    return hand_in("001", "1a: 3", "1b: 4", "1c: 8").results[0]


def test_an_unrelated_chain_makes_the_student_one_to_check():
    result = unrelated_chain()
    assert [mark.status for mark in result.marks] == ["wrong", "pending", "pending"]
    assert (result.status, result.total) == ("to check", 0)


@pytest.mark.parametrize("box", ["1a", "1c"])
@pytest.mark.parametrize(("ruling", "total"), [("accept", 6), ("reject", 0)])
def test_one_ruling_settles_the_whole_chain(box, ruling, total):
    unrelated_chain()
    result = codexam.mark("exam", "001", box, chain=ruling).result
    assert (result.status, result.total) == ("marked", total)


def test_the_command_says_how_to_rule_and_names_each_box_that_it_settles(run):
    unrelated_chain()
    assert "--chain accept" in run("mark", "exam")[1]
    said = run("mark", "exam", "001", "1b", "--chain", "accept")[1]
    assert "1b: manual, 2 of 2" in said
    assert "1c: manual, 4 of 4" in said
    assert "--chain" not in run("mark", "exam")[1]


def test_a_ruling_can_be_reversed():
    unrelated_chain()
    codexam.mark("exam", "001", "1b", chain="accept")
    assert codexam.mark("exam", "001", "1b", chain="reject").result.total == 0


def test_a_ruling_needs_a_chain_and_nothing_beside_it():
    unrelated_chain()
    with pytest.raises(InputError, match="'accept' or 'reject'"):
        codexam.mark("exam", "001", "1b", chain="yes")
    with pytest.raises(InputError, match="give one of"):
        codexam.mark("exam", "001", "1b", chain="accept", points=1)
    hand_in("001", "1a: 40", "1b: 41", "1c: 82")
    with pytest.raises(InputError, match="in no chain"):
        codexam.mark("exam", "001", "1b", chain="accept")


def test_another_papers_answers_are_not_carried_and_only_staff_learn_whose_they_are():
    graded = copy_from("017")
    result = graded.results[0]
    assert {mark.status for mark in result.marks} <= {"wrong", "partial"}
    assert any("right for the paper of 017" in warning for warning in graded.warnings)
    feedback = Path("exam/results/feedback/001.html").read_text("utf-8")
    assert "does not come from the numbers on your paper" in feedback
    assert not any("017" in mark.note for mark in result.marks)
    exam = Exam.open(Path("exam"))
    assert script_of(exam, exam.paper("001")).result() == result


def copy_from(student):
    issue(DECODING, variants=20)
    copied = [line for line in codexam.key("exam", student).splitlines() if line.startswith("1a")]
    return hand_in("001", *copied)


def test_foreign_answers_that_are_on_record_are_not_marked_in_a_second_pass(monkeypatch):
    first, feedback = copy_from("017"), Path("exam/results/feedback/001.html")
    page, made = feedback.read_bytes(), []
    monkeypatch.setattr(batch, "Script", lambda *given: made.append(given) or Script(*given))
    second = codexam.grade("exam")
    assert len(made) == 20
    assert (second.results, second.warnings) == (first.results, first.warnings)
    assert feedback.read_bytes() == page


def test_foreign_answers_on_record_do_not_count_once_the_class_no_longer_shows_them(monkeypatch):
    assert copy_from("017").results[0].foreign
    monkeypatch.setattr(grading, "find_foreign", lambda exam, results: ())
    assert codexam.grade("exam").results[0].foreign == ()
    feedback = Path("exam/results/feedback/001.html").read_text("utf-8")
    assert "does not come from the numbers on your paper" not in feedback


def as_an_earlier_version_marked(points):
    """Puts on record that the last box earned these points, as the only ones."""
    with closing(sqlite3.connect("exam/answers.sqlite")) as database, database:
        (stored,) = database.execute("SELECT marks FROM standings").fetchone()
        snapshot = json.loads(stored) | {"total": points}
        snapshot["boxes"]["1c"][0] = points
        database.execute("UPDATE standings SET marks = ?", [json.dumps(snapshot)])


@pytest.mark.parametrize(("never_lower", "total"), [(True, 4), (False, 0)])
def test_grade_tells_of_changed_totals_until_a_regrade_settles_them(never_lower, total):
    issue(CHAIN, variants=1)
    hand_in("001", "1c: 5")
    as_an_earlier_version_marked("4")
    for _ in range(2):
        (warning,) = codexam.grade("exam").warnings
        assert "001" in warning
        assert "--never-lower" in warning
    codexam.regrade("exam", never_lower=never_lower)
    assert codexam.grade("exam").warnings == ()
    assert totals() == [total]
