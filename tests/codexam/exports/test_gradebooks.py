import csv
import io
import zipfile
from fractions import Fraction
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import codexam
from codexam import BoxResult, InputError, Result, Student
from codexam.exports.gradebooks.canvas import canvas_rows
from codexam.exports.gradebooks.grades import grade_item
from codexam.exports.gradebooks.moodle import moodle_rows
from codexam.exports.gradebooks.workbook import workbook
from codexam_grader.marks import Status
from codexam_solver.variants.box_name import BoxName

ONE_BOX_EACH = """\
title: Exam
problems:
  - code: {family: hamming, r: 3}
    parts: [{ask: parameters, boxes: {n: 1, k: 2, d: 3}}]
"""


@pytest.fixture
def graded(tmp_path):
    """Full marks, a third of them with one box unreadable, a true zero, and an absence."""
    (tmp_path / "exam.yaml").write_text(ONE_BOX_EACH)
    roster = [
        Student(f"00{i}", f"Student {i}", f"s{i}@example.org", f"s{i}", f"50{i}")
        for i in (1, 2, 3, 4)
    ]
    codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", roster=roster, seed="s", pdf=False)
    (tmp_path / "a.csv").write_text("student,1a.n,1a.k,1a.d\n001,7,4,3\n002,6,4,3 or 4\n003,1,1,1")
    codexam.grade(tmp_path / "exam", tmp_path / "a.csv", feedback=False)
    return tmp_path / "exam"


def result(student, total=3, most=4, answer="x"):
    total, most = Fraction(total), Fraction(most)
    mark = BoxResult(BoxName("1a"), Status.PARTIAL, total, most, answer, "", "")
    return Result(student, (mark,), (total,), total, most)


def item(*students, name=None, title="Exam"):
    return grade_item(name, title, [result(student) for student in students], None)


def read_csv(path):
    return list(csv.reader(path.read_text("utf-8-sig").splitlines()))


def test_workbook_has_ids_as_text_and_points_as_numbers(graded, run):
    status, _, errors = run("export", "workbook", graded)
    assert status == 0 and "provisional" in errors
    book = CalamineWorkbook.from_path(graded / "results/results.xlsx")
    assert book.get_sheet_by_name("Totals").to_python()[1:] == [
        ["001", "Student 1", 6, 6, "marked", 6],
        ["002", "Student 2", 2, 6, "to check", 2],
        ["003", "Student 3", 0, 6, "marked", 0],
        ["004", "Student 4", "", 6, "absent", ""],
    ]
    marks = book.get_sheet_by_name("Marks").to_python()
    assert marks[2][:7] == ["001", "1a.k", "correct", 2, 2, "4", "4"]
    points = [row[4:] for row in book.get_sheet_by_name("Points by box").to_python()]
    assert points == [["1a.n", "1a.k", "1a.d"], [1, 2, 3], [0, 2, ""], [0, 0, 0], ["", "", ""]]


@pytest.mark.parametrize(
    "text", ["=1+1", "{=A1}", "0011010", "1" * 31, "https://example.org", "<r>&</r>", "α\n<b>"]
)
def test_text_comes_back_from_the_workbook_as_it_was_typed(text):
    data = workbook("Exam", [result(Student("001", text), answer=text)])
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    assert book.get_sheet_by_name("Totals").to_python()[1][1] == text
    assert book.get_sheet_by_name("Marks").to_python()[1][5] == text
    for number in (1, 2, 3):
        sheet = zipfile.ZipFile(io.BytesIO(data)).read(f"xl/worksheets/sheet{number}.xml")
        assert b'state="frozen"' in sheet and b"<f" not in sheet and b"<hyperlink" not in sheet


def test_moodle_gets_scaled_totals_and_no_row_for_an_absence(graded, run):
    status, _, errors = run("export", "moodle-grades", graded, "--out-of", 20, "--item", "Final")
    assert status == 0
    assert read_csv(graded / "results/moodle-grades.csv") == [
        ["ID number", "Username", "Email address", "Name", "Final"],
        ["001", "s1", "s1@example.org", "Student 1", "20"],
        ["002", "s2", "s2@example.org", "Student 2", "6.67"],
        ["003", "s3", "s3@example.org", "Student 3", "0"],
    ]
    provisional, absent = errors.splitlines()
    assert "provisional" in provisional and "002" in provisional and "004" in absent


def test_canvas_gets_percentages_since_an_assignment_keeps_its_own_maximum(graded, run):
    assert run("export", "canvas-grades", graded, "--out", "up.csv")[0] == 0
    assert read_csv(Path("up.csv")) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Exam"],
        ["Points Possible", "", "", "", "", "6"],
        ["Student 1 [001]", "501", "001", "s1", "", "100%"],
        ["Student 2 [002]", "502", "002", "s2", "", "33.3333%"],
        ["Student 3 [003]", "503", "003", "s3", "", "0%"],
    ]


def test_canvas_gets_points_only_for_a_stated_maximum(graded, run):
    _, out, _ = run("export", "canvas-grades", graded, "--out", "up.csv", "--out-of", 30)
    assert [row[-1] for row in read_csv(Path("up.csv"))] == ["Exam", "30", "30", "10", "0"]
    assert "check that the assignment's maximum is 30" in out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["canvas-grades", "--item", "Coding Final Score"], "silently ignores"),
        (["canvas-grades", "--item", "Section"], "reserves"),
        (["moodle-grades", "--item", "=A1"], "formula"),
        (["moodle-grades", "--out-of", "0"], "--out-of needs"),
        (["moodle-grades", "--out-of", "nan"], "--out-of needs"),
        (["moodle-grades", "--out", "exam/exam.json"], "ends in .csv"),
        (["workbook", "--out", "exam/entry.xlsx"], "own files"),
    ],
)
def test_bad_options_are_refused_and_write_nothing(graded, run, arguments, cause):
    before = {path: path.read_bytes() for path in graded.rglob("*") if path.is_file()}
    status, _, errors = run("export", *arguments, graded)
    assert status == 2 and cause in errors
    assert before == {path: path.read_bytes() for path in graded.rglob("*") if path.is_file()}


def test_an_exam_without_answers_has_nothing_to_export(spec, run):
    codexam.build(spec, "exam", pdf=False)
    status, _, errors = run("export", "workbook", "exam")
    assert status == 2 and "no marks yet" in errors


def test_canvas_id_column_never_holds_another_number():
    students = Student("001"), Student("502", canvas_id="502"), Student("s3@example.org")
    rows, warnings = canvas_rows(item(*students))
    assert [row[1:4] for row in rows[2:]] == [
        ["", "001", ""],
        ["502", "", ""],
        ["", "", "s3@example.org"],
    ]
    assert "001, s3@example.org" in warnings[0]


def test_no_student_passes_for_canvass_row_of_maxima():
    rows, _ = canvas_rows(item(Student("1", "Points Possible")))
    assert "Points Possible" not in rows[2][0]


def test_only_a_given_name_can_select_a_canvas_assignment_by_number():
    assert canvas_rows(item(Student("1"), title="Exam (2027)"))[0][0][-1] == "Exam 2027"
    assert canvas_rows(item(Student("1"), name="Exam (7001)"))[0][0][-1] == "Exam (7001)"


def test_moodle_is_offered_only_identifiers_that_fit_everyone():
    emails = Student("001", email="s1@example.org"), Student("s2@example.org")
    assert moodle_rows(item(*emails))[0][0] == ["Email address", "Name", "Exam"]
    shared = Student("001", email="S@example.org"), Student("002", email="s@example.org")
    assert moodle_rows(item(*shared))[0][0] == ["ID number", "Name", "Exam"]


def test_a_student_whom_moodle_could_not_find_is_reported_and_left_out():
    rows, warnings = moodle_rows(item(Student("001"), Student("-2")))
    assert rows[1:] == [["001", "", "3"]] and "-2" in warnings[0]
    with pytest.raises(InputError, match="gave none"):
        moodle_rows(item(Student("501", canvas_id="501")))


def test_moodles_limit_of_100_is_warned_of():
    _, warnings = moodle_rows(grade_item(None, "Exam", [result(Student("1"), 110, 120)], None))
    assert "--out-of 100" in warnings[0]


def test_papers_of_unequal_worth_are_scaled_each_from_its_own_maximum():
    found = grade_item(
        None, "Exam", [result(Student("1"), 4, 8), result(Student("2"), 4, 10)], None
    )
    assert [grade for _, grade in found.grades] == [5, 4] and "scaled" in found.warnings[0]
