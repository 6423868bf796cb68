"""Which submission counts, over all routes in."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

import codexam
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from tests.codexam.term import hand_in, issue, rows

FULL = ("1a.n: 7", "1a.k: 4", "1b: 1010011")  # 4 points


@pytest.fixture(autouse=True)
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    issue()


def give(name, *lines):
    Path(name).write_text("\n".join(["student: 001", *lines]))
    return codexam.grade("exam", name)


def standing():
    codexam.grade("exam")
    first = rows("exam/results/totals.csv")[0]
    return first["total"], first["status"]


def states():
    return [each.state for each in codexam.submissions("exam", "001")]


def test_a_later_submission_that_blanks_an_answer_flags_the_student():
    give("a.txt", *FULL)
    graded = give("b.txt", "1a.n: 7")
    assert standing() == ("1", "to check")
    assert any("001 is 'to check'" in w and "1a.k, 1b" in w for w in graded.warnings)
    assert "“1010011”" in graded.results[0].box("1b").note


def test_a_later_submission_that_blanks_nothing_just_counts():
    give("a.txt", "1a.n: 6")
    give("b.txt", *FULL)
    assert standing() == ("4", "marked")


@pytest.mark.parametrize(
    ("ruling", "total", "after"),
    [
        ({"choose": 1}, "4", ["counts", "replaced"]),
        ({"choose": 2}, "1", ["replaced", "counts"]),
        ({"withdraw": 2}, "4", ["counts", "withdrawn"]),
        ({"withdraw": 1}, "1", ["withdrawn", "counts"]),
    ],
)
def test_a_ruling_settles_it_and_outlasts_the_same_files(ruling, total, after):
    give("a.txt", *FULL)
    give("b.txt", "1a.n: 7")
    codexam.submissions("exam", "001", **ruling)
    for files in (["a.txt", "b.txt"], ["b.txt", "a.txt"]):
        codexam.grade("exam", *files)
        assert (standing(), states()) == ((total, "marked"), after)


def test_a_new_submission_outranks_an_earlier_choice():
    give("a.txt", "1a.n: 7")
    give("b.txt", "1a.n: 6")
    codexam.submissions("exam", "001", choose=1)
    give("c.txt", *FULL)
    assert states() == ["replaced", "replaced", "counts"]


def test_a_choice_outlasts_the_file_that_it_overruled():
    hand_in("001", *FULL)
    hand_in("001", "1a.n: 7")
    codexam.submissions("exam", "001", choose=1)
    assert "set it aside" in hand_in("001", "1a.n: 7").warnings[0]
    assert standing() == ("4", "marked")


def test_retyping_the_blanked_box_joins_two_submissions():
    give("a.txt", "1b: 1010011")
    give("b.txt", "1a.n: 7")
    codexam.mark("exam", "001", "1b", retype="1010011", reason="From the first sheet")
    assert standing() == ("3", "marked")


def test_withdrawing_the_only_submission_leaves_the_student_absent():
    give("a.txt", *FULL)
    codexam.submissions("exam", "001", withdraw=1)
    assert standing() == ("", "absent")


def test_an_old_draft_and_an_empty_hand_in_never_replace_a_sheet():
    give("a.txt", *FULL)
    earlier = datetime.now(UTC) - timedelta(hours=1)
    with open_store(Exam.open(Path("exam"))) as store:
        store.add(Submission("browser", "001", (("1a.n", "7"),)), written=earlier)
        store.add(Submission("browser", "001", (("1a.n", ""),)))
    assert states() == ["counts", "replaced", "replaced"]
    assert standing() == ("4", "marked")


def test_an_older_download_does_not_replace_a_newer_one():
    Path("new.csv").write_text("student,Timestamp,1a.n\n001,2026-05-20 11:00,7\n")
    Path("old.csv").write_text(
        "student,Timestamp,1a.n\n001,2026-05-20 10:00,6\n001,2026-05-20 09:00,5\n"
    )
    codexam.grade("exam", "new.csv")
    assert any("an earlier time" in w for w in codexam.grade("exam", "old.csv").warnings)
    assert standing() == ("1", "marked")


def test_the_command_lists_the_submissions_and_refuses_a_wrong_number(run):
    give("a.txt", *FULL)
    give("b.txt", "1a.n: 7")
    _, out, _ = run("submissions", "exam", "001")
    assert "1. REPLACED: a.txt" in out and "3 answers, total 4" in out
    status, _, err = run("submissions", "exam", "001", "--choose", "3")
    assert (status, "no submission 3" in err) == (2, True)
