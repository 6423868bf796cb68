import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import codexam
from codexam import InputError, resources
from codexam.folder.decisions import Bonus
from codexam.folder.store import open_store
from codexam.marking.manual.entering import mark
from codexam.marking.regrading import regrade
from tests.codexam.term import SPEC, edit, hand_in, issue, rows, totals

HALF_CARRIED = ("title: Test", "title: Test\ncredit: {carried: 1/2}")


@pytest.fixture(autouse=True)
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    issue()
    hand_in("001", "1a.n: 7", "1b: 1010011", "2a: Take c - c.")
    hand_in("002", "1c.syndrome: 111", "1c.error: 0100000", "2a: Take 0c.")
    assert totals() == [3, 2, None]


def files(*folders):
    paths = (path for folder in folders for path in Path("exam", folder).iterdir())
    return {path: path.read_bytes() for path in paths}


def test_a_regrade_prints_whose_marks_changed_and_changes_no_paper(run):
    before = files("papers", "solutions")
    status, out, _ = run("regrade", "exam", edit(*HALF_CARRIED))
    assert status == 0
    assert out.splitlines()[:2] == [
        "002  2 -> 1 of 15  -1  in 1c",
        "Of 2 totals: 0 up, 1 down, 1 the same.",
    ]
    assert rows("exam/results/totals.csv")[1]["total"] == "1"
    assert files("papers", "solutions") == before


@pytest.mark.parametrize(
    ("old", "new", "expected", "most"),
    [
        ("1010, points: 2", "1010, points: 4", [5, 2], 17),
        ("{n: 1,", "{n: 2,", [4, 2], 16),
        ("title: Test", "title: Test\nbest: 1", [3, 2], 11),
        ("title: Test", "title: Test\ncap: 2.5", [2.5, 2], 2.5),
        ("1010, points: 2", "1010, points: 2, void: drop", [1, 2], 13),
        ("1010, points: 2", "1010, points: 2, void: full", [3, 4], 15),
        ("  - code:", "  - points: 22\n    void: {b: drop}\n    code:", [2, 4], 22),
    ],
)
def test_points_weights_rules_and_voiding_can_change(old, new, expected, most):
    results = regrade("exam", edit(old, new)).graded.results
    assert ([result.total for result in results], results[0].max) == ([*expected, None], most)
    assert totals() == [*expected, None]


def test_a_voided_part_needs_no_marker_and_its_marks_return_with_it():
    mark("exam", "001", "2a", rubric="1 0")
    results = regrade(
        "exam", edit("ask: written", "ask: written\n        void: drop")
    ).graded.results
    assert [(r.box("2a").status, r.to_check) for r in results[:2]] == [("void", 0)] * 2
    regrade("exam", edit("\n        void: drop", ""))
    assert totals()[0] == 4


def test_a_dry_run_tells_the_same_and_changes_nothing():
    before = Path("exam/exam.json").read_bytes()
    dry = regrade("exam", edit(*HALF_CARRIED), never_lower=True, dry_run=True)
    assert Path("exam/exam.json").read_bytes() == before
    assert regrade("exam", "exam.yaml").changes[0].after == 1
    assert (dry.changes[0].after, dry.changes[0].kept) == (2, 1)


def test_a_kept_mark_is_shown_and_lasts_until_it_is_released():
    regrade("exam", edit(*HALF_CARRIED), never_lower=True)
    assert [row["kept"] for row in rows("exam/results/totals.csv")] == ["0", "1", ""]
    assert "keep your earlier" in Path("exam/results/feedback/002.html").read_text("utf-8")
    regrade("exam", edit("carried: 1/2", "carried: 0"))
    assert totals() == [3, 2, None]
    regrade("exam", release_kept=True)
    assert totals() == [3, 0, None]


def test_a_kept_mark_does_not_swallow_what_a_person_decides_later():
    regrade("exam", edit(*HALF_CARRIED), never_lower=True)
    assert mark("exam", "002", "2a", rubric="1 0").result.total == 2 + 1
    assert mark("exam", "002", "1c.error", points=0, reason="Copied").result.total == 1


def test_where_the_maximum_changes_it_is_the_share_that_is_kept(run):
    out = run("regrade", "exam", edit("1010, points: 2", "1010, void: drop"), "--never-lower")[1]
    assert "001  3 of 15 -> 2.6 of 13  20% -> 20%  +0  kept, else 1  in 1b" in out
    assert "Of 2 percentages: 1 up, 0 down, 1 the same." in out
    assert totals() == [Fraction(3, 15) * 13, 2, None]


def test_with_no_spec_it_compares_with_the_last_results():
    mark("exam", "001", "2a", rubric="1 3")
    (change,) = regrade("exam").changes
    assert (change.student.id, change.before, change.after, change.boxes) == ("001", 3, 7, ("2a",))
    assert regrade("exam").changes == ()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("1010,", "1011,", r"exam.yaml:6: 'message' is '1011', and was '1010' when 1b was issued"),
        ("- {ask: encode,", "# {ask: encode,", r"exam.yaml:4: 'parts' has 2 items.*void"),
        (", d: 1}", "}", r"exam.yaml:5: .*boxes n, k, d, not n, k"),
        ("Why does", "When does", r"exam.yaml:10: 'text' is 'When does"),
        ("title: Test", "conventions: {syndrome: wH}", r"exam.yaml:1: 'conventions'"),
    ],
)
def test_a_change_of_an_issued_question_is_refused_with_its_line(old, new, cause):
    before = Path("exam/exam.json").read_bytes()
    with pytest.raises(InputError, match=cause):
        regrade("exam", edit(old, new))
    assert Path("exam/exam.json").read_bytes() == before


def test_a_late_paper_has_the_new_points_and_a_lost_one_its_own():
    before = files("papers")
    new = SPEC.replace("1010, points: 2", "1010, points: 17")
    with pytest.raises(InputError, match=r"codexam regrade exam exam\.yaml"):
        issue(new, variants=4)
    regrade("exam", "exam.yaml")
    shutil.rmtree("exam/papers")
    issue(new, variants=4)
    assert before.items() < files("papers").items()
    assert "17 points" in Path("exam/papers/004.tex").read_text("utf-8")


def test_an_issued_exam_keeps_the_library_as_it_was(tmp_path, monkeypatch):
    monkeypatch.setattr(resources, "PROBLEMS", tmp_path / "library")
    resources.PROBLEMS.mkdir()
    for name, length in (("one", 7), ("other", 9)):
        text = f"title: Old\nparts: [{{ask: factor, n: {length}}}]"
        (resources.PROBLEMS / f"{name}.yaml").write_text(text)
    issue("problems:\n  - use: one\n", overwrite=True)
    (resources.PROBLEMS / "one.yaml").write_text("title: New\nparts: [{ask: factor, n: 15}]")
    codexam.build("exam.yaml", "exam", variants=4, pdf=False)
    assert "Problem 1: Old" in Path("exam/papers/004.tex").read_text("utf-8")
    assert regrade("exam", edit("one", "one\n    points: 9")).graded.results[0].max == 9
    with pytest.raises(InputError, match=r"other\.yaml:2: 'n' is '9', and was '7'"):
        regrade("exam", edit("one", "other"))


def stages_of_a_regrade(spec):
    finished = []
    changes = regrade("exam", spec, progress=lambda *now: finished.append(now)).changes
    return finished.count(("Marking", 3, 3)), [(each.before, each.after) for each in changes]


def test_a_regrade_marks_the_class_once_if_the_marks_on_record_are_fresh():
    more = edit("1010, points: 2", "1010, points: 4")
    assert stages_of_a_regrade(more) == (1, [(3, 5), (2, 2)])


def test_a_mark_given_since_the_last_results_is_not_put_down_to_the_regrade():
    with open_store(Path("exam")) as store:
        store.give("001", Bonus(Fraction(1), "A misprint"))
    more = edit("1010, points: 2", "1010, points: 4")
    assert stages_of_a_regrade(more) == (2, [(4, 6), (2, 2)])


def test_a_regrade_of_points_words_no_solution_again_and_shows_the_new_points():
    def cached():
        return {path: path.stat().st_mtime_ns for path in Path("exam/.cache").glob("0*")}

    before = cached()
    regrade("exam", edit("1010, points: 2", "1010, points: 4"))
    assert before and cached() == before
    assert "4 of 4" in Path("exam/results/feedback/001.html").read_text("utf-8")


def test_a_regrade_of_a_rubric_shows_its_new_points_in_the_solution():
    page = Path("exam/results/feedback/001.html")
    assert "7 points:" not in page.read_text("utf-8").partition("Why does")[2]
    regrade("exam", edit("differences, points: 3", "differences, points: 7"))
    assert "7 points:" in page.read_text("utf-8").partition("Why does")[2]
