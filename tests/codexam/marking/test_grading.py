import csv
import sqlite3

import pytest

import codexam
from codexam import InputError

PINNED = """\
best: 1
problems:
  - code: {generator: [1001110, 0100111, 0011101]}
    parts: [{ask: encode, message: 101, points: 3}, {ask: check-matrix, points: 4}]
  - code: {generator: [111]}
    parts: [{ask: parameters, boxes: [k, d], points: 6}]
"""


@pytest.fixture
def exam(spec):
    spec.write_text(PINNED)
    return codexam.build(spec, "exam", variants=3, pdf=False).folder


def grade(exam, text, name="answers.txt", encoding="utf-8"):
    (exam.parent / name).write_bytes(text.encode(encoding))
    return codexam.grade(exam, exam.parent / name)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def totals(graded):
    return [result.total for result in graded.results]


def test_a_sheet_has_comments_and_answers_of_several_lines(exam):
    sheet = "# hi\nStudent: 002\n1a: 1010011  # mG\n1b: 1011000\n  1110100\n1100010\n0110001\n"
    graded = grade(exam, sheet.replace("\n", "\r\n"), encoding="utf-16")
    assert totals(graded) == [None, 7, None]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_table_is_read_whatever_its_separator_and_only_the_best_problem_counts(exam, separator):
    table = "Results\n\nStudent,1A,2a.k,2a.d\n001,1010011,1,3\n\n003,1010011,1,2\n"
    graded = grade(exam, table.replace(",", separator), "answers.csv")
    assert totals(graded) == [6, None, 3]
    assert [
        (r["student"], r["total"], r["max"], r["status"])
        for r in rows(graded.folder / "totals.csv")
    ] == [
        ("001", "6", "7", "marked"),
        ("002", "", "7", "absent"),
        ("003", "3", "7", "marked"),
    ]


def test_marks_csv_has_a_row_for_each_box_and_no_formula(exam):
    graded = grade(exam, "student: 001\n1a: =cmd|' /C calc'!A0\n2a.d: 2+1")
    found = rows(graded.folder / "marks.csv")
    assert list(found[0]) == [
        "student",
        "box",
        "status",
        "points",
        "max",
        "answer",
        "read_as",
        "note",
    ]
    assert len(found) == 3 * 4
    assert (found[0]["status"], found[0]["answer"][:2]) == ("unreadable", "'=")
    assert list(found[3].values()) == ["001", "2a.d", "correct", "4", "4", "2+1", "3", ""]


def test_a_second_submission_is_reported_and_both_are_kept(exam):
    grade(exam, "student: 001\n1a: 1010011")
    graded = grade(exam, "student: 001\n1a: 1111111", "later.txt")
    assert totals(graded)[0] == 0
    assert "replaces what 001 handed in before" in graded.warnings[0]
    again = codexam.grade(exam, "answers.txt", "later.txt")
    assert (totals(again)[0], again.warnings) == (0, ())
    store = sqlite3.connect(exam / "answers.sqlite")
    assert store.execute("SELECT count(*) FROM submissions").fetchone() == (2,)
    store.close()
    assert totals(codexam.grade(exam))[0] == 0


def test_what_cannot_be_taken_in_is_reported_and_stops_nothing(exam, tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "001.txt").write_text("1a: 1010011\n2a.dd: 3")
    (folder / "stranger.txt").write_text("student: 009\n1a: 1")
    (folder / "old.txt").write_text("student: 002\nexam: 0badc0de\n1a: 1010011")
    (folder / "photo.png").write_bytes(b"\x89PNG\0\0\0\xff\xfe\x81")
    graded = codexam.grade(exam, folder)
    assert totals(graded) == [3, None, None]
    said = "\n".join(graded.warnings)
    for cause in ("no student '009'", "another exam", "not a text file", "Did you mean '2a.d'"):
        assert cause in said


def test_a_box_with_two_answers_is_left_to_a_person(exam):
    graded = grade(exam, "student: 001\n2a.d: 2\n2a.d: 3")
    assert graded.results[0].marks[3].status == "unreadable"


@pytest.mark.parametrize(
    ("text", "cause"),
    [("hello", "neither an answer sheet"), ('student,1a\n001,"1\n002,1', "never closed")],
)
def test_a_lone_unusable_file_is_an_error(exam, text, cause):
    with pytest.raises(InputError, match=cause):
        grade(exam, text)


def test_a_newer_format_is_refused(exam):
    path = exam / "exam.json"
    path.write_text(path.read_text().replace('"format": 2', '"format": 99'))
    with pytest.raises(InputError, match=r"format 99.*Upgrade"):
        codexam.grade(exam)
