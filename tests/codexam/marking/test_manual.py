import csv
import sqlite3
from contextlib import closing
from fractions import Fraction
from pathlib import Path

import pytest

import codexam
from codexam import InputError
from codexam.files.tables import load_table
from codexam.marking.manual.entering import mark
from codexam.marking.manual.worksheet import _Reader, read_worksheet, write_worksheet
from codexam.marking.regrading import regrade
from tests.codexam.term import edit, hand_in, issue, rows, totals
from tests.renderer.pages import each_engine, page_texts


@pytest.fixture(autouse=True)
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    issue()
    hand_in("001", "1a.n: 7", "1b: 1010011 or so", "2a: =Take c - c.")


def box(name, student=0):
    return codexam.grade("exam").results[student].box(name)


def fill_in(changes):
    """As a spreadsheet saves it, which drops the zeros of an ID."""
    found = [row | changes.get(row["box"], {}) | {"student": "1"} for row in rows("todo.csv")]
    with Path("done.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(found[0]), delimiter=";")
        writer.writeheader()
        writer.writerows(found)
    return "done.csv"


def test_a_mark_by_rubric_counts_and_the_student_sees_each_line(run):
    status, out, _ = run("mark", "exam", "001", "2a", "--rubric", "1 1,5", "--reason", "<b>Thin")
    assert (status, out.splitlines()[0]) == (0, "001, 2a: manual, 2.5 of 4. Total: 3.5 of 15.")
    assert codexam.grade("exam").results[0].to_check == 1
    page = Path("exam/results/feedback/001.html").read_text("utf-8").replace("\u00a0", " ")
    assert "Marker: &lt;b&gt;Thin" in page
    assert page.index("1.5 of 3") < page.index("it holds differences")


@each_engine
def test_feedback_as_pdf_has_the_rubric_and_the_reason(engine_name):
    mark("exam", "001", "2a", rubric=[1, 2], reason=r"See \S 2, $5")
    codexam.grade("exam", pdf=True, engine=engine_name)
    text = " ".join(page_texts(Path("exam/results/feedback/001.pdf").read_bytes()))
    assert "2 of 3: it holds differences" in text
    assert r"See \S 2, $5" in text


def test_marks_follow_the_points_of_their_box_and_of_each_line():
    mark("exam", "001", "1b", points=1, reason="Half right")
    mark("exam", "001", "2a", rubric="1, 0")
    edit("1010, points: 2", "1010, points: 5")
    regrade("exam", edit("$c$, points: 1", "$c$, points: 2"))
    assert (box("1b").points, box("2a").points, box("2a").is_flagged) == (2.5, 2, False)
    regrade(
        "exam", edit("          - {for: it holds d", "          - {for: more}\n          - {for: d")
    )
    assert (box("2a").points, box("2a").is_flagged) == (Fraction(6, 4), True)


def test_a_mark_stays_but_is_flagged_when_its_answer_changes(run):
    mark("exam", "001", "2a", rubric="1 3")
    assert not hand_in("001", "2a: =Take  c - c.").results[0].box("2a").is_flagged
    hand_in("001", "2a: No idea.")
    codexam.submissions("exam", "001", choose=3)  # it leaves the other boxes blank
    graded = codexam.grade("exam")
    assert (graded.results[0].total, graded.results[0].to_check) == (4, 1)
    row = rows("exam/results/marks.csv")[7]
    assert (row["box"], row["status"], row["note"][:8]) == ("2a", "manual", "TO CHECK")
    assert rows("exam/results/totals.csv")[0]["status"] == "to check"
    assert "001, 2a: the answer or its rubric has changed" in run("grade", "exam")[2]
    mark("exam", "001", "2a", rubric="0 0")
    assert not box("2a").is_flagged


def test_a_withdrawn_mark_no_longer_counts_and_stays_on_record():
    mark("exam", "001", "1a.n", points=0, reason="Copied", marker="M")
    assert totals()[0] == 0
    mark("exam", "001", "1a.n", withdraw=True)
    assert box("1a.n").status == "correct"
    with closing(sqlite3.connect("exam/answers.sqlite")) as store:
        history = store.execute("SELECT withdrawn, reason, marker FROM decisions").fetchall()
    assert history == [(0, "Copied", "M"), (1, "", "")]


def test_a_retyped_answer_marks_itself_and_later_ones_follow_from_it():
    hand_in("002", "1c.syndrome: one one one", "1c.error: 0100000")
    assert box("1c.error", 1).status == "wrong"
    mark("exam", "002", "1c.syndrome", retype="111")
    first = box("1c.syndrome", 1)
    assert (first.status, first.answer, first.retyped) == ("wrong", "one one one", "111")
    assert box("1c.error", 1).status == "carried"
    hand_in("002", "1c.syndrome: 110")
    assert (box("1c.syndrome", 1).status, box("1c.syndrome", 1).is_flagged) == ("correct", True)


def test_a_proof_on_paper_can_be_marked_with_nothing_typed():
    assert "now counts as present" in mark("exam", "003", "2a", rubric="1 2").warnings[0]
    assert totals()[2] == 3
    mark("exam", "003", "2a", withdraw=True)
    assert totals()[2] is None


@pytest.mark.parametrize(
    ("name", "entry", "cause"),
    [
        ("1b", {"points": 1}, "needs a reason"),
        ("1b", {"points": 3, "reason": "x"}, "more than this box is worth, which is 2"),
        ("1b", {"points": -1, "reason": "x"}, "give a number"),
        ("1b", {"rubric": "1"}, "no rubric"),
        ("1b", {"retype": "still not"}, "cannot be read either"),
        ("1b", {"points": 1, "retype": "1010011"}, "give one of"),
        ("1b", {"retype": "1010011", "seen": "an older answer"}, "has changed"),
        ("1a.n", {"retype": "8"}, "needs a reason"),
        ("1a.m", {"points": 1}, "no box '1a.m'"),
        ("2a", {"rubric": "1"}, "at most: 1 3"),
        ("2a", {"rubric": "2 2"}, "more than line 1 is worth"),
    ],
)
def test_a_faulty_mark_is_refused_with_its_cause(name, entry, cause):
    with pytest.raises(InputError, match=cause):
        mark("exam", "001", name, **entry)
    assert totals()[0] == 1


def test_a_sheet_has_what_a_marker_needs_and_is_never_overwritten():
    assert write_worksheet("exam", "todo.xlsx").rows == 2
    table = load_table(Path("todo.xlsx"), lambda cells: True)
    unreadable, pending = (dict(zip(table.header, row.cells, strict=True)) for row in table.rows)
    assert (unreadable["student"], unreadable["key"]) == ("001", "1010011")
    assert pending["answer"] == "=Take c - c."
    assert "2. [3] it holds differences" in pending["rubric"]
    assert read_worksheet("exam", "todo.xlsx").empty == 2
    with pytest.raises(InputError, match="may have been filled in"):
        write_worksheet("exam", "todo.xlsx")
    assert write_worksheet("exam", "all.csv", boxes=["1a", "2"]).rows == 3 * 4


def test_a_sheet_is_read_back_whole_or_not_at_all_and_only_once():
    write_worksheet("exam", "todo.csv")
    good = {"1b": {"retyped": "1010011"}, "2a": {"rubric points": "1 2"}}
    with pytest.raises(InputError, match=r"row 3: 001, 2a: 9 is more.*\nNothing was stored"):
        read_worksheet("exam", fill_in(good | {"2a": {"rubric points": "1 9"}}))
    assert totals()[0] == 1
    assert read_worksheet("exam", fill_in(good)).stored == 2
    assert read_worksheet("exam", fill_in(good)).stored == 0
    assert totals()[0] == 1 + 2 + 3


def test_a_sheet_cannot_mark_an_answer_that_its_marker_never_saw():
    write_worksheet("exam", "todo.csv")
    hand_in("001", "2a: Another proof.")
    with pytest.raises(InputError, match="changed since this sheet was written"):
        read_worksheet("exam", fill_in({"2a": {"rubric points": "1 3"}}))


def test_a_decision_that_displaces_another_says_what_that_was():
    write_worksheet("exam", "todo.csv")
    mark("exam", "001", "2a", rubric="1 3", reason="Complete", marker="M")
    mark("exam", "001", "1b", retype="1010011")
    sheet = fill_in({"1b": {"points": "0", "reason": "Unclear"}, "2a": {"rubric points": "1 0"}})
    retyping, rubric = read_worksheet("exam", sheet).warnings
    assert "retyped as “1010011”" in retyping
    assert "by M. Both are kept. It was 4 of 4 (“Complete”)." in rubric


def test_a_sheet_does_not_overwrite_a_mark_given_while_it_is_read(monkeypatch):
    write_worksheet("exam", "todo.csv")
    take = _Reader.take

    def take_and_be_overtaken(reader, row):
        take(reader, row)
        mark("exam", "001", "2a", rubric="1 3")

    monkeypatch.setattr(_Reader, "take", take_and_be_overtaken)
    with pytest.raises(InputError, match="another marker marked 001"):
        read_worksheet("exam", fill_in({"2a": {"rubric points": "0 0"}}))
    assert box("2a").points == 4
