"""Reports are made here as Moodle makes them, from the responses that a student has typed."""

import csv
import html
import re
from itertools import permutations
from pathlib import Path

import pytest

import codexam
from codexam import InputError, Student
from codexam.folder.exam import Exam
from codexam.folder.variant_codes import variant_code

# The keys: 1a 0111010, 1b.k 3 and 1b.d 4, in a text box; 2a.n 3 and 2a.k 2, in gaps.
SPEC = """\
problems:
  - code: {generator: [1001110, 0100111, 0011101]}
    parts:
      - {ask: encode, message: 011}
      - {ask: parameters, boxes: [k, d]}
      - {ask: written, text: Why, rubric: [{for: a reason, points: 1}]}
  - code: {generator: [101, 011]}
    parts: [{ask: parameters, boxes: [n, k]}]
"""
ENGLISH = ["Last name", "Email address", "Started", "Completed", "Grade/9.00"]
FINNISH = ["Sukunimi", "Sähköpostiosoite", "Aloitettiin", "Suoritettu", "Arvosana/9,00"]
ATTEMPT = ["1", "s1@example.org", "2 March 2026  9:00 AM", "2 March 2026  9:30 AM", "-"]
TERMS = {
    "English": (ENGLISH, "Question {}", "Response {}", "Right answer {}"),
    "Finnish": (FINNISH, "Kysymys {}", "Vastaus {}", "Oikea vastaus {}"),
    "Hungarian": (FINNISH, "{}. kérdés", "{}. válasz", "{}. helyes válasz"),
    "Chinese": (FINNISH, "试题 {}", "答案 {}", "正确答案 {}"),
}
ORDERS = ["".join(order) for shown in ("qr", "rk", "qrk") for order in permutations(shown)]
ESSAY = "1a: 0111010\n1b.k: 3\n1b.d: 4\n1c:"


@pytest.fixture
def codes(spec):
    spec.write_text(SPEC)
    codexam.build(spec, "exam", roster=[Student("s1", email="s1@example.org")], pdf=False)
    codexam.export_moodle_xml("exam", variants=1)
    exam = Exam.open(Path("exam"))
    return [variant_code(exam, number, exam.bank[0].id) for number in (1, 2)]


@pytest.fixture
def report(codes):
    def report(language="English", shown="r", numbers="12", essay=ESSAY, gaps=("3", "1")):
        """`shown` has q for the question, r for the response and k for the right answer."""

        def summary(*typed):
            return "; ".join(f"part {i}: {text}" for i, text in enumerate((codes[1], *typed), 1))

        start, *terms = TERMS[language]
        cells = [
            (f"PROBLEM 1 (4 points). Variant {codes[0]}\n1a: Word.", f"{codes[0]}\n{essay}", "-"),
            (f"PROBLEM 2 (2 points). Variant {codes[1]} _____", summary(*gaps), summary("3", "2")),
        ]
        roles = ["qrk".index(letter) for letter in shown]
        header = [terms[role].format(number) for number in numbers for role in roles]
        return [[*start, *header], [*ATTEMPT, *(each[role] for each in cells for role in roles)]]

    return report


def as_csv(rows):
    def stripped(cell):
        return re.sub(r"<(?!\s)[^>]*>?", "", cell.replace("\n", "   "))

    with Path("report").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(map(stripped, row) for row in rows)


def as_html(rows):
    lines = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in rows)
    body = "".join(f"<tr>{line}</tr>" for line in lines)
    head = "<head><title>Quiz</title><style>td {}</style></head>"
    Path("report").write_text(f"<!DOCTYPE html><html>{head}<table>{body}</table>", "utf-8")


def grade(**options):
    graded = codexam.grade("exam", "report", feedback=False, **options)
    return {mark.box: mark for mark in graded.results[0].marks}, "\n".join(graded.warnings)


def having(marks, status):
    return [box for box, mark in marks.items() if mark.status == status]


@pytest.mark.parametrize("language", TERMS)
def test_only_responses_are_read_in_any_language_and_numbering(report, language):
    for shown in ("r", "qr", "rk", "qrk"):
        for numbers in ("12", ("2.1", "2.2"), "AB", ("1a", "2a"), "11", ("Intro", "Bonus")):
            as_csv(report(language, shown, numbers))
            marks, said = grade()
            assert having(marks, "correct") == ["1a", "1b.k", "1b.d", "2a.n"]
            assert having(marks, "wrong") == ["2a.k"]
            assert "no box is known" not in said and "right answers" not in said


@pytest.mark.parametrize("language", TERMS)
@pytest.mark.parametrize("shown", ["k", "qk"])
@pytest.mark.parametrize("numbers", ["12", ("Intro", "Bonus")])
def test_a_report_of_right_answers_alone_is_refused(report, language, shown, numbers):
    as_csv(report(language, shown, numbers))
    with pytest.raises(InputError, match=r"right answers|no column of answers"):
        grade()


@pytest.mark.parametrize("language", ["English", "Finnish"])
@pytest.mark.parametrize("shown", ORDERS)
def test_only_responses_are_read_where_the_columns_were_rearranged(report, language, shown):
    as_csv(report(language, shown))
    marks, _ = grade()
    assert having(marks, "correct") == ["1a", "1b.k", "1b.d", "2a.n"]
    assert having(marks, "wrong") == ["2a.k"]


@pytest.mark.parametrize("language", ["English", "Finnish"])
@pytest.mark.parametrize("shown", ["qrk", "kqr"])
def test_columns_that_were_sorted_by_their_kind_keep_their_problems(report, language, shown):
    as_csv([[*row[:5], *(row[i] for i in (5, 8, 6, 9, 7, 10))] for row in report(language, shown)])
    marks, _ = grade()
    assert having(marks, "correct") == ["1a", "1b.k", "1b.d", "2a.n"]
    assert having(marks, "wrong") == ["2a.k"]


@pytest.mark.parametrize("shown", ["kr", "qkr", "krq", "kqr", "rkq"])
@pytest.mark.parametrize("others", [0, 1])
def test_rearranged_right_answers_do_not_pass_for_a_perfect_class(report, shown, others):
    header, perfect = report("Finnish", shown, gaps=("3", "2"))
    header, perfect = (row[:5] + row[-len(shown) :] for row in (header, perfect))
    blank = list(perfect)
    blank[5 + shown.index("r")] = "-"
    as_csv([header, *[perfect] * others, blank])
    with pytest.raises(InputError, match="--map 'Vastaus 2=response'"):
        grade()


def test_right_answers_do_not_fill_in_for_a_response_that_was_not_given(report):
    header, row = report("Finnish", "rk")
    as_csv([header, [*row[:5], "-", "-", "-", row[-1]]])
    with pytest.raises(InputError, match="may hold Moodle's right answers"):
        grade()
    as_csv([header, [*row[:-2], "-", row[-1]]])
    assert having(grade()[0], "blank") == ["1c", "2a.n", "2a.k"]


def test_a_lone_column_of_perfect_gaps_is_read_on_the_lecturers_word(report):
    as_csv([[*row[:5], row[-1]] for row in report("Finnish", gaps=("3", "2"))])
    with pytest.raises(InputError, match="--map 'Vastaus 2=response'"):
        grade()
    assert having(grade(columns={"Vastaus 2": "response"})[0], "correct") == ["2a.n", "2a.k"]


def test_right_answers_cannot_be_mapped_to_a_box(report):
    as_csv(report(shown="rk"))
    with pytest.raises(InputError, match="holds Moodle's right answers"):
        grade(columns={"Right answer 2": "2a"})


def test_an_unfinished_attempt_is_known_in_any_language(report):
    header, row = report("Finnish")
    as_csv([header, row, [*row[:3], "-", *report(gaps=("9", "9"))[1][4:]]])
    assert grade()[0]["2a.n"].status == "correct"


@pytest.mark.parametrize(
    ("typed", "flagged"),
    [
        ({"essay": "1a: 0111010\n1b.k: 3 <= n\n1b.d: 4\n1c: So."}, ["1b.k", "1b.d", "1c"]),
        ({"essay": "1a: 0111010\n1b.k: 3 <4\n1b.d: d => 4\n1c:"}, ["1b.k", "1b.d"]),
        ({"essay": f"<{ESSAY}"}, ["1a", "1b.k", "1b.d", "1c"]),
        ({"gaps": ("3<4", "2")}, ["2a.n", "2a.k"]),
    ],
)
def test_boxes_that_a_cut_may_have_touched_are_left_to_a_person(report, typed, flagged):
    as_csv(report(**typed))
    marks, said = grade()
    assert [box for box, mark in marks.items() if "less-than" in mark.note] == flagged
    assert having(marks, "unreadable") == flagged
    assert "responses of s1 lack some of their boxes" in said


def test_the_html_download_restores_what_csv_cut_without_a_trace(report):
    proof = "As d <= 4 & k<n,\nit <holds."
    rows = report(shown="qrk", essay=f"{ESSAY} {proof}")
    as_csv(rows)
    marks, said = grade()
    assert (marks["1c"].answer, "as an HTML table" in said) == ("As d", True)
    as_html(rows)
    marks, said = grade()
    assert (marks["1c"].answer, "as an HTML table" in said) == (proof, False)


def test_a_line_that_a_student_deleted_is_blank_in_the_html_download(report):
    as_html(report(essay="1a: 0111010"))
    assert having(grade()[0], "blank") == ["1b.k", "1b.d", "1c"]


def test_gaps_without_their_code_are_not_taken_for_blank(report, codes):
    header, row = report()
    as_csv([header, [*row[:-1], row[-1].replace(codes[1], "")]])
    assert having(grade()[0], "unreadable") == ["2a.n", "2a.k"]
