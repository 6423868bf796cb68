"""Withdrawals, corrected names, bonus points and large print."""

from pathlib import Path

import pypdfium2
import pytest

import codexam
from codexam import InputError, Student
from tests.codexam.term import SPEC, edit, hand_in, issue, rows

BONUS = (
    SPEC
    + "  - bonus: true\n    code: {generator: [111]}\n    parts: [{ask: parameters, points: 3}]\n"
)


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_withdrawn_student_is_in_no_export_and_can_come_back():
    issue()
    hand_in("001", "1a.n: 7")
    hand_in("002", "1b: 1010011")
    codexam.change_student("exam", "002", withdrawn=True)
    codexam.grade("exam")
    totals = rows("exam/results/totals.csv")
    assert [row["status"] for row in totals] == ["marked", "withdrawn", "absent"]
    assert "1 script · 1 absent" in Path("exam/results/report.html").read_text("utf-8")
    exported = codexam.export_moodle_grades("exam")
    assert "002" not in exported.path.read_text("utf-8") + " ".join(exported.warnings)
    assert codexam.export_workbook("exam").students == 2
    codexam.change_student("exam", "002", withdrawn=False)
    assert codexam.grade("exam").results[1].total == 2


def test_a_roster_corrects_a_name_and_tells_who_is_missing():
    issue(variants=None, roster=[Student("a", "Studnet 1"), Student("b", "Student 2")])
    built = codexam.build("exam.yaml", "exam", roster=[Student("a", "Student 1")], pdf=False)
    assert any("still in the class: b." in warning for warning in built.warnings)
    assert any("keeps the name 'Studnet 1'" in warning for warning in built.warnings)
    codexam.change_student("exam", "b", name="Student  Two")
    names = [result.student.name for result in codexam.grade("exam").results]
    assert names == ["Student 1", "Student Two"]


def test_a_bonus_adds_to_the_total_and_not_to_the_maximum():
    issue()
    hand_in("001", "1a.n: 7")
    codexam.change_student("exam", "001", bonus=5)
    codexam.change_student("exam", "001", bonus="1.5", reason="Found a <misprint>")
    codexam.grade("exam")
    first = rows("exam/results/totals.csv")[0]
    assert (first["total"], first["max"], first["bonus"]) == ("2.5", "15", "1.5")
    page = Path("exam/results/feedback/001.html").read_text("utf-8")
    assert "bonus of 1.5: Found a &lt;misprint&gt;" in page


def test_a_bonus_is_added_once_to_a_kept_mark_and_stops_at_the_cap():
    issue("cap: 14\n" + SPEC)
    hand_in("001", "1b: 1010011")
    codexam.change_student("exam", "001", bonus=1)
    codexam.regrade("exam", edit("points: 2}", "points: 1}"), never_lower=True)
    assert codexam.grade("exam").results[0].total == 2 + 1
    codexam.change_student("exam", "001", bonus=99)
    assert codexam.grade("exam").results[0].total == 14


@pytest.mark.parametrize("bonus", ["-1", "ten", "10%"])
def test_a_bonus_that_is_no_number_of_points_is_refused(bonus):
    issue()
    with pytest.raises(InputError, match="bonus"):
        codexam.change_student("exam", "001", bonus=bonus)


def test_a_bonus_problem_is_outside_the_maximum_and_outside_best():
    issue("best: 1\n" + BONUS)
    result = hand_in("001", "1b: 1010011", "3a.n: 3", "3a.k: 1", "3a.d: 3").results[0]
    assert (result.total, result.max) == (2 + 3, 11)
    assert "3 bonus points" in Path("exam/papers/001.tex").read_text("utf-8")


def test_a_regrade_can_make_a_problem_a_bonus():
    issue()
    hand_in("001", "1b: 1010011")
    regraded = codexam.regrade("exam", edit("  - parts:", "  - bonus: true\n    parts:"))
    assert regraded.graded.results[0].max == 11


@pytest.mark.parametrize("engine", ["pdflatex", "typst"])
def test_large_print_has_larger_letters_on_the_same_paper(engine):
    def measure(path):
        page = pypdfium2.PdfDocument(path)[0]
        text = page.get_textpage()
        _, bottom, _, top = text.get_charbox(text.search("This paper").get_next()[0])
        return top - bottom, page.get_width()

    issue(pdf=True, engine=engine, variants=1)
    copy = codexam.change_student("exam", "001", large_print=True, engine=engine).large_print
    (usual, width), (large, same_width) = measure("exam/papers/001.pdf"), measure(copy)
    assert large / usual == pytest.approx(18 / 11, rel=0.02)
    assert same_width == pytest.approx(width, abs=0.5)


def test_a_reissue_makes_the_large_print_anew():
    issue("problems:\n  - code: {n: 7, k: 3}\n    parts: [{ask: encode}]\n", variants=1)
    copy = codexam.change_student("exam", "001", large_print=True).large_print
    before = copy.read_bytes()
    reissued = codexam.reissue("exam", "001")
    assert reissued.files[0] == copy and copy.read_bytes() != before
    assert (reissued.kept / "large-print/001.pdf").read_bytes() == before
