import csv
import io
import zipfile
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest
import xlsxwriter

import codexam
from codexam import InputError, Student
from codexam.files import archives
from codexam.files.tables import tables_in
from codexam.folder.exam import Exam
from codexam.folder.variant_codes import variant_code
from codexam.issuing.entry_workbook import entry_workbook

# The keys: 1a 0100111; 2a.k 1 and 2a.d 3; 3a 1 + x + x^3; 4a sixteen ones.
SPEC = """\
problems:
  - code: {generator: [1001110, 0100111, 0011101]}
    parts: [{ask: encode, message: 010, points: 1}]
  - code: {generator: [111]}
    parts: [{ask: parameters, boxes: {k: 1, d: 2}, points: 6}]
  - code: {family: cyclic, n: 7, word: 1101000}
    parts: [{ask: generator-polynomial, points: 8}]
  - code: {generator: [1111111111111111]}
    parts: [{ask: encode, message: 1, points: 16}]
"""
CLASS = [Student(f"00{n}", f"Student {n}", f"s{n}@x.org", f"s{n}", f"5{n}") for n in (1, 2, 3)]
MOODLE = ["Last name", "ID number", "Email address", "Status", "Completed", "Grade/10.00"]


@pytest.fixture
def exam(spec):
    spec.write_text(SPEC)
    return codexam.build(spec, "exam", roster=CLASS, pdf=False).folder


@pytest.fixture
def grade(exam):
    def grade(content, name="answers", **options):
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return codexam.grade(exam, name, feedback=False, **options)

    return grade


def table(*rows):
    csv.writer(out := io.StringIO()).writerows(rows)
    return out.getvalue()


def workbook(*rows):
    with xlsxwriter.Workbook(out := io.BytesIO(), {"default_date_format": "d-mmm"}) as book:
        sheet = book.add_worksheet()
        sheet.add_write_handler(tuple, lambda s, r, c, cell, _=None: s.write_formula(r, c, *cell))
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return out.getvalue()


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def word(*paragraphs):
    body = "".join(f"<p>{runs}</p>" for runs in paragraphs)
    return zipped({"word/document.xml": f'<document xmlns="urn:w"><body>{body}</body></document>'})


def totals(graded):
    return [result.total for result in graded.results]


def said(graded):
    return "\n".join(graded.warnings)


def mark(graded, box, student=0):
    return next(mark for mark in graded.results[student].marks if mark.box == box)


def test_moodle_s_latest_finished_attempt_counts_wherever_it_stands(grade):
    def row(n, done, *responses):
        return ["S", f"00{n}", f"s{n}@x.org", "", done, "-", *responses]

    report = table(
        [*MOODLE, "Response 1", "Response 2", "Response 3"],
        row(1, "2 March 2026  1:05 PM", "0100111", "part 1: 0; 1; part 2: 3", "'-x^3+x+1"),
        row(1, "2 March 2026  11:20 AM", "1111111", "-", "-"),
        row(1, "-", "0000000", "-", "-"),
        row(2, "2 March 2026  11:20 AM", "-", "part 1: ; part 2:", "-"),
        row(3, "-", "-", "-", "-"),
    )
    with pytest.raises(InputError, match="--map 'Response 1=1a'"):
        grade(report)
    Path("map.txt").write_text("# quiz\nresponse 2 = 2a\nResponse 3 = 3a\n")
    graded = grade(report, columns={"Response 1": "1a"}, map_file="map.txt")
    assert totals(graded) == [13, 0, None]
    assert (mark(graded, "2a.k").answer, mark(graded, "3a").answer) == ("0; 1", "-x^3+x+1")
    assert "row 2: 001 has 3 attempts in this file. This one counts, being the latest" in said(
        graded
    )
    again = grade(report, columns={"Response 1": "1a"}, map_file="map.txt")
    assert (totals(again), "replaces" in said(again)) == ([13, 0, None], False)


@pytest.mark.parametrize(
    ("later", "earlier", "total"),
    [
        ("2026/03/02 12:10:00 PM GMT+1", "2026/03/02 12:50:00 AM GMT+1", 1),
        ("2026-10-25 02:10:00 +0100", "2026-10-25 02:50:00 +0200", 1),
        ("2026/11/01 1:10:00 AM EST", "2026/11/01 1:50:00 AM EDT", 1),
        ("1. März 2026  09:00", "28. Februar 2026  10:00", 1),
        ("46095.43", "46094,47", 1),
        ("01/04/2026 09:00", "31/03/2026 10:00", 1),
        ("03/04/2026 09:00", "04/03/2026 10:00", 0),  # either could be later
    ],
)
def test_attempts_are_ordered_by_time_only_where_that_is_clear(grade, later, earlier, total):
    rows = [later, "s1", "0100111"], [earlier, "s1", "1111111"]
    graded = grade(table(["Timestamp", "Username", "1a"], *rows))
    assert totals(graded)[0] == total
    assert ("the latest" if total else "no clear time") in said(graded)


def test_canvas_s_id_is_its_own_and_its_blanks_are_split(grade):
    header = ["name", "id", "submitted", "901: Encode (1a)", "1.0", "902: k, d", "1.0", "score"]
    rows = ["S", "52", "", "0100111", "1", r"0\,1,3", "1", "2"], ["S", "001", "", "1", "0"]
    graded = grade(table(header, *rows), columns={"902": "2a.k, 2a.d"})
    assert totals(graded) == [None, 5, None]
    assert mark(graded, "2a.k", 1).answer == "0,1"
    assert "no student with the Canvas ID 001" in said(graded)


def test_a_form_s_headings_name_boxes_and_its_counter_is_no_id(grade):
    titles = ["Problem 1", "Points - Problem 1", "Q2a (d): distance", "Is x + 3a prime?"]
    now = datetime(2026, 3, 2, 10)
    graded = grade(
        workbook(
            ["ID", "Start time", "Completion time", "Email", *titles],
            [1, now, now, "S3@x.org", "0100111", 0, 3, "no"],
        )
    )
    assert totals(graded) == [None, None, 5]
    unknown, missing = graded.warnings
    assert "no box is known for 'Is x + 3a prime?'," in unknown
    assert "no column answers 2a.k, 3a, 4a," in missing


def test_a_row_that_names_two_students_or_only_a_name_is_not_taken(grade):
    rows = ["", "001", "s2@x.org", "1"], ["Student 3", "", "", "1"]
    graded = grade(table(["Name", "Student ID", "Email", "2a.k"], *rows))
    assert totals(graded) == [None, None, None]
    assert "'001' fits 001, 's2@x.org' fits 002" in said(graded)
    assert "a name is not enough" in said(graded)


def test_a_roster_given_as_answers_makes_nobody_present(grade):
    with pytest.raises(InputError, match="no column of answers"):
        grade("id,name\n001,Student 1\n009,Student 9")


def test_a_box_with_no_column_is_named(grade):
    assert "no column answers 2a.d, 4a," in said(grade("student,1a.codeword,2a.k,3a\n001,,1,"))
    assert not grade("student,1a,2a.k,2a.d,3a,4a\n002,,1,,,").warnings


def test_a_sheet_that_is_laid_out_as_a_web_table_is_still_a_sheet(grade):
    page = "<html><table><tr><td>student:<td>001<tr><td>2a.d:<td>3</table>"
    assert totals(grade(page)) == [4, None, None]


def test_a_sheet_in_a_moodle_text_box_gets_its_lines_back_and_its_cut_is_seen(grade):
    row = ["S", "001", "", "", "2 March 2026 10:00", "-", "1a: 0100111   2a.k: 1   2a.d: d"]
    graded = grade(table([*MOODLE, "Response 1"], row))
    assert [each.status for each in graded.results[0].marks] == ["correct"] * 2 + ["unreadable"] * 3


def test_a_mapping_is_checked(grade, run):
    with pytest.raises(InputError, match=r"no box '2a\.dd'"):
        grade("Nr,A\n001,3", columns={"A": "2a.dd"})
    status, _, errors = run("grade", "exam", "answers", "--map", "A")
    assert (status, "COLUMN=BOX" in errors) == (2, True)
    maps = ["--map", "Nr=student", "--map", "A=2a.d", "--map", "B=1a"]
    status, out, errors = run("grade", "exam", "answers", *maps, "--workers", "1")
    assert (status, "4 to 4" in out, "no file has a column 'B'" in errors) == (0, True, True)


@pytest.mark.parametrize(
    ("save", "box", "cell", "cause"),
    [
        (workbook, "1a", 100111, "leading zeros"),
        (table, "1a", "100111", "leading zeros"),
        (workbook, "4a", 1111111111111110, "15 digits"),
        (table, "4a", "1111111111111110", "15 digits"),
        (table, "4a", "1,11111E+15", "scientific"),
        (workbook, "2a.d", datetime(2026, 1, 3), "date"),
        (table, "2a.d", "03-Jan", "date"),
        (workbook, "3a", ("=x+1", None, "#NAME?"), "error value"),
        (table, "3a", "#NAME?", "error value"),
        (workbook, "3a", 1101, "as a number"),
    ],
)
def test_spreadsheet_damage_is_unreadable_with_its_cause(grade, save, box, cell, cause):
    found = mark(grade(save(["student", box], ["001", cell])), box)
    assert (found.status, cause in found.note) == ("unreadable", True)


def test_a_number_that_cannot_have_changed_is_marked(grade):
    graded = grade(workbook(["student", "1a", "2a.k", "2a.d"], [1, 1001110, 1, 4]))
    assert [each.status for each in graded.results[0].marks[:3]] == ["wrong", "correct", "wrong"]
    assert "such as 001 to 1" in said(graded)


def test_a_damaged_id_shows_that_a_csv_s_digits_were_numbers(grade):
    graded = grade("student,3a\n1,1011")
    assert "as a number" in mark(graded, "3a").note


def test_a_damaged_id_is_matched_only_if_one_student_fits(spec):
    spec.write_text(SPEC)
    ids = ["07", "007", "202600000011", "202600000012", "303700000011"]
    codexam.build(spec, "exam", roster=map(Student, ids), pdf=False)
    Path("a.csv").write_text("student,2a.d\n7,3\n2.026E+11,3\n3.037E+11,3")
    graded = codexam.grade("exam", "a.csv", feedback=False)
    assert totals(graded) == [None, None, None, None, 4]
    assert "'7' fits 07 and 007" in said(graded)


def test_a_moodle_zip_needs_more_than_names(grade):
    archive = zipped(
        {
            "Student 1_81_assignsubmission_file/a.txt": "1: 0100111",
            "Student 2_82_assignsubmission_onlinetext/onlinetext.html": (
                "<!DOCTYPE html><p>student:&nbsp;002<br>3a: x<sup>3</sup>\n+ x + 1</p>"
            ),
            "Student 9_83_assignsubmission_file_003.txt": "2a.d: 3",
            "Student 9_83_assignsubmission_file_scan.pdf": "%PDF-1.7",
            "__MACOSX/._a.txt": "\0",
        }
    )
    graded = grade(archive)
    assert (totals(graded), len(graded.warnings)) == ([None, 8, 4], 3)
    for cause in ("participant 81", "this is a PDF", "handed in by Student 9"):
        assert cause in said(graded)
    Path("sheet.csv").write_text("Identifier,Email address\nParticipant 81,s1@x.org")
    assert totals(grade(archive, participants="sheet.csv")) == [1, 8, 4]


def test_a_canvas_zip_is_matched_by_canvas_id_and_nobody_hands_in_for_another(grade):
    files = {
        "student_LATE_51_900_a.txt": "1a: 0100111",
        "student_52_text.html": "<html><h1>1a: Exam</h1><p>2a.d: 3</p>",
        "student_53_901_a.txt": "student: 001\n1a: 1111111",
    }
    graded = grade(zipped(files))
    assert totals(graded) == [1, 4, None]
    assert ["not clear whose" in warning for warning in graded.warnings] == [True]


def test_a_zip_is_read_within_limits(grade, monkeypatch):
    archive = zipped({"../001.txt": "2a.d: 3", "002.txt": " " * 2**21})
    graded = grade(archive)
    assert (totals(graded)[0], "200 times its size" in said(graded)) == (4, True)
    monkeypatch.setattr(archives, "LARGEST_TOTAL_MB", 1)
    with pytest.raises(InputError, match="more than 1 MB"):
        grade(archive)
    monkeypatch.setattr(archives, "MOST_FILES", 1)
    with pytest.raises(InputError, match="more than 1 files"):
        grade(archive)


def test_a_word_document_is_read_unless_it_holds_more_than_text(grade):
    raised = '<r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r>'
    line = f"<r><t>3a: 1 + x + x</t></r>{raised}"
    assert totals(grade(word("<r><t>Student: 001</t></r>", line)))[0] == 8
    with pytest.raises(InputError, match="holds an equation"):
        grade(word(line + "<oMath/>"))


def test_text_outside_any_box_is_reported(grade):
    assert "'1a 0100111'" in said(grade("student: 001\n1a 0100111\n2a.d: 3"))


def test_what_is_untouched_replaces_nothing_and_makes_nobody_present(exam, grade):
    grade("student: 001\n2a.d: 3")
    assert totals(grade((exam / "papers/001.txt").read_text())) == [4, None, None]
    assert totals(grade((exam / "papers/002.txt").read_text())) == [4, None, None]
    assert totals(grade(entry_workbook(Exam.open(exam)))) == [4, None, None]
    assert totals(grade("student,1a\n001,\n002,")) == [4, 0, None]


def test_the_entry_workbook_comes_back_with_its_zeros_and_only_to_its_exam(exam, grade):
    content = entry_workbook(Exam.open(exam))
    (blank,) = tables_in(content, "entry", lambda cells: True)
    assert blank.header == ("student", "name", "exam", "1a", "2a.k", "2a.d", "3a", "4a")
    assert b'numFmtId="49"' in zipfile.ZipFile(io.BytesIO(content)).read("xl/styles.xml")
    rows = [*blank.rows[0].cells, "0100111"], ["002", "", "0badc0de", "0100111"]
    graded = grade(workbook(blank.header, *rows))
    assert (totals(graded), "another exam" in said(graded)) == ([1, None, None], True)


def test_a_bank_s_responses_are_marked_on_the_variant_that_they_name(exam, grade):
    issued = Exam.open(exam)
    variant = issued.papers[0].model_copy(update={"id": "v1"}, deep=True)
    variant.problems[0].parts[0]["message"] = "100"
    (issued := replace(issued, bank=(variant,))).save()
    code, start = variant_code(issued, 1, "v1"), ["", "", "2 March 2026 10:00", ""]
    report = table(
        [*MOODLE, "Question 1", "Response 1"],
        ["S", "001", *start, f"Encode 100. {code}", "1001110"],
        ["S", "002", *start, "", f"{code}\n1a: 1001110"],
        ["S", "003", *start, "", "1a: 1001110"],
    )
    graded = grade(report)
    assert totals(graded) == [1, 1, 0]
    assert "no code of a variant" in mark(graded, "1a", 2).note
