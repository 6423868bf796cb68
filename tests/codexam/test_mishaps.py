"""Slips of the lecturer's that must not cost a student anything."""

import csv
from pathlib import Path

import pytest

import codexam
from codexam import InputError, Student
from codexam.spec import load_spec
from tests.codexam.term import edit, hand_in, issue, rows, totals

pytestmark = pytest.mark.usefixtures("spec")
RIGHT, WRONG = "1b: 1010011", "1b: 0000000"


def sheet(name, student, line):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(f"student: {student}\n{line}\n")
    return name


def test_results_are_not_taken_for_answers():
    issue()
    hand_in("001", RIGHT)
    workbook = codexam.export_workbook("exam").path
    for file in ("exam/results/totals.csv", "exam/results/marks.csv", workbook):
        with pytest.raises(InputError, match="holds marks"):
            codexam.grade("exam", file)
    assert codexam.grade("exam", "exam").warnings == ()
    assert totals() == [2, None, None]


def test_a_sheet_named_after_another_student_is_not_taken_in():
    issue()
    (warning,) = codexam.grade("exam", sheet("in/002.txt", "003", RIGHT)).warnings
    assert "named after 002" in warning
    assert totals() == [None, None, None]


def test_a_later_copy_counts_and_a_replaced_file_stays_replaced():
    issue()
    sheet("in/001.txt", "001", WRONG), sheet("in/001 (1).txt", "001", RIGHT)
    sheet("in/b_v9.txt", "002", WRONG), sheet("in/b_v10.txt", "002", RIGHT)
    sheet("in/003.txt", "003", WRONG)
    codexam.grade("exam", "in")
    hand_in("003", RIGHT)
    assert "taken in before" in codexam.grade("exam", "in").warnings[0]
    assert totals() == [2, 2, 2]


@pytest.mark.parametrize("double", [Student("7"), Student("a@x.org"), Student("9", "", "A@x.org")])
def test_a_student_does_not_get_a_second_paper_under_another_id(double):
    first = Student("007", "", "a@x.org")
    issue(variants=None, roster=[first])
    with pytest.raises(InputError, match="seems to be 007"):
        issue(variants=None, roster=[double])
    issue(variants=None, roster=[first, double])
    assert len(totals()) == 2


def test_a_proof_keeps_its_hash_signs():
    issue()
    proof = "Let # C > 0.\n# of words is 2^k\nso c - c = 0 # by linearity"
    text = f"{RIGHT} # easy\n2a: {proof}\n\n# Test: answer sheet\nstudent: 002\n{RIGHT}"
    first = hand_in("001", text).results[0]
    assert (first.box("1b").status, first.box("2a").answer) == ("correct", proof)


def test_a_stray_quote_swallows_no_rows():
    issue()
    Path("a.csv").write_text(
        'student,2a,1b\n001,"it is,1010011\n002,so,0000000\n003,"no",1010011\n'
    )
    with pytest.raises(InputError, match="row 2 is not closed"):
        codexam.grade("exam", "a.csv")
    Path("a.csv").write_text('student,2a,1b\n001,"it\nis" ,1010011\n002,"so" it is,0000000\n')
    codexam.grade("exam", "a.csv")
    assert totals() == [2, 0, None]


def test_a_response_to_another_exams_bank_is_not_marked():
    issue()
    Path("a.csv").write_text(f'student,Response 1\n001,"CX1-1-BNQ58V\n{RIGHT}"\n')
    assert codexam.grade("exam", "a.csv").results[0].box("1b").status == "unreadable"


@pytest.mark.parametrize(
    ("later", "total"), [({"points": 4, "reason": "appeal"}, 4), ({"withdraw": True}, 0)]
)
def test_reading_a_worksheet_again_undoes_nothing(later, total):
    issue()
    hand_in("001", "2a: It is a group.")
    (row,) = rows(codexam.write_worksheet("exam", "w.csv", boxes="2a").path)[:1]
    with Path("w.csv").open("w", newline="") as file:
        csv.writer(file).writerows([row, (row | {"rubric points": "1 0"}).values()])
    codexam.read_worksheet("exam", "w.csv")
    codexam.mark("exam", "001", "2a", **later)
    assert "a later decision stands" in codexam.read_worksheet("exam", "w.csv").warnings[0]
    assert totals()[0] == total


def test_an_unmarked_proof_is_not_dropped_under_a_promise_to_lower_nothing():
    issue()
    hand_in("001", "2a: It is a group.")
    voided = edit("- ask: written", "- ask: written\n        void: drop")
    with pytest.raises(InputError, match="001, 2a: this awaits a person"):
        codexam.regrade("exam", voided, never_lower=True)
    codexam.mark("exam", "001", "2a", rubric="1 3")
    codexam.regrade("exam", voided, never_lower=True)
    assert float(totals()[0]) == pytest.approx(11 * 4 / 15)


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        (r'- {ask: written, text: "Is $d \neq 2$?"}', r"reads \\neq as an escape"),
        ("- ask: written\n  text: Find the #of words.", "as a comment"),
        ("- {ask:gcd}", "space after the colon"),
    ],
)
def test_text_that_yaml_would_garble_is_refused(spec, part, cause):
    spec.write_text(f"parts:\n{part}\n")
    with pytest.raises(InputError, match=cause):
        load_spec(spec)


def test_comments_escapes_that_are_meant_and_words_dashes_are_read(spec):
    spec.write_text(
        'title: Gcd # draft\nparts:\n  – ask: gcd\n    text: "$a \\\\neq b$\\nGo."', "utf-8"
    )
    (plan,) = load_spec(spec).plans
    assert (plan.title, plan.parts[0].text) == ("Gcd", "$a \\neq b$\nGo.")


def test_an_id_that_is_a_number_is_refused():
    with pytest.raises(InputError, match="ID is text"):
        issue(variants=None, roster=[Student(1)])
    with pytest.raises(InputError, match="ID is text"):
        codexam.key(issue(), 1)
