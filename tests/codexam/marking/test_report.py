import random
import re
from dataclasses import replace
from fractions import Fraction
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest

import codexam
from codexam import BoxResult, Result, Student
from codexam.folder.exam import Exam
from codexam.marking.report import report_page, write_report
from codexam.marking.report.boxes import box_order, box_rows, scores_of
from codexam.marking.report.effort import efforts
from codexam.marking.report.matches import least_chances, matches
from codexam.marking.report.mistakes import mistakes
from codexam_grader.marks import Status
from codexam_solver.variants.box_name import BoxName

SPEC = """\
title: A <b> exam
problems:
  - code: {family: reed-solomon, field: 8, t: 2}
    parts: [{ask: encode}, {ask: decode}]
  - code: {n: 12, k: 6, d: 3}
    parts: [{ask: check-matrix}, {ask: encode}]
"""


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "exam.yaml").write_text(SPEC)
    roster = [Student(id, f"<i>Student {id}") for id in ("1", "2", "3/#", "4")]
    codexam.build(folder / "exam.yaml", folder / "exam", roster=roster, seed="s", pdf=False)
    return Exam.open(folder / "exam")


def mark(box, points=0, status=None, given="x", key="y", notes=()):
    status = status or (Status.CORRECT if points else Status.WRONG)
    return BoxResult(
        BoxName(box), status, Fraction(points), Fraction(1), given, given, "", notes, key
    )


def result(number, *marks, work=(5, 5)):
    total = sum((each.points for each in marks), Fraction(0))
    return Result(Student(str(number)), marks, (), total, Fraction(len(marks)), work)


def section(page, name):
    return re.search(rf'(?s)<section id="{name}">.*?</section>', page)[0]


def test_a_graded_class_is_reported_with_links_that_lead_somewhere(exam, tmp_path):
    second = codexam.key(exam.folder, "2")
    (tmp_path / "1.txt").write_text(re.sub(r"(?m)^(student|exam):.*\n", "", second))
    (tmp_path / "2.txt").write_text(second)
    (tmp_path / "3.txt").write_text("student: 3/#\n1a: <script>alert(1)</script>")
    write_report(exam, codexam.grade(exam.folder, tmp_path).results)
    page = (exam.folder / "results/report.html").read_text("utf-8")
    assert re.findall(r'<section id="(\w+)"', page)[0] == "waiting"
    assert "&lt;script&gt;alert(1)" in section(page, "waiting")
    assert "<script" not in page and "<i>" not in page and "A <b> exam" not in page
    assert not re.search(r"src=|url\(|https?:", page)
    links = {unquote(link) for link in re.findall(r'href="([^#"][^"]*)"', page)}
    assert len(links) == 3 and all((exam.folder / "results" / link).is_file() for link in links)
    assert re.search(r"<summary>1 .*as on paper 2<", section(page, "matches"))
    assert "needs at least 10 students" in page and "1 absent" in page


def test_a_class_with_no_scripts_has_no_figures(exam):
    page = report_page(exam, [replace(result(1, mark("1a")), total=None)])
    assert "No answers have been handed in" in page and "<svg" not in page


def test_a_flagged_mark_is_listed_under_the_address_that_is_given(exam):
    flagged = replace(mark("1a", 1, Status.MANUAL), is_flagged=True)
    page = report_page(exam, [result(7, flagged)], lambda student: f"/scripts/{student.id}")
    assert "Changed since" in page and 'href="/scripts/7"' in section(page, "waiting")


def test_plots_are_well_formed_and_tell_their_numbers_in_words(exam):
    results = [result(i, mark("1a", i < 15), mark("2a", 1), work=(i, 5)) for i in range(40)]
    page = report_page(exam, results)
    plots = [ElementTree.fromstring(svg) for svg in re.findall(r"(?s)<svg.*?</svg>", page)]
    assert all(p.get("aria-hidden") or p.findtext("title") for p in plots)
    totals, work = (p.findtext("desc") for p in plots if p.findtext("desc"))
    assert totals == "25 students from 1 to 1.2; 15 students from 1.8 to 2."
    assert "work from 0 to 39" in work
    assert "Heavier variants earned less" in page and "had the same work" in page
    assert "all alike" in page and "no other marks vary" in page


def test_the_page_stays_small_for_3000_students(exam):
    results = [
        result(i, mark("1a", 0, Status.UNREADABLE, "?" * 999), mark("2a", i % 2), work=(1, i))
        for i in range(3000)
    ]
    page = report_page(exam, results)
    assert "3,000 answers" in page and len(page) < 250_000


def test_waiting_and_voided_answers_do_not_lower_facility():
    statuses = Status.CORRECT, Status.PENDING, Status.BLANK, Status.UNREADABLE
    results = [
        result(0, mark("1a", status is Status.CORRECT, status), mark("1b", 1, Status.VOID))
        for status in statuses
    ]
    counted, voided = box_rows(
        [*map(BoxName, ["1a", "1b"])], [scores_of(each, False) for each in results]
    )
    assert (counted.item.facility, counted.blank, counted.waiting) == (0.5, 1, 2)
    assert voided.item is None and not voided.waiting


@pytest.mark.parametrize(("has_choice", "facility", "students"), [(True, 1, 1), (False, 0.5, 2)])
def test_a_problem_that_was_not_chosen_was_not_failed(has_choice, facility, students):
    results = [
        result(1, mark("1a", 1), mark("2a", 1)),
        result(2, mark("1a", 1), mark("2a", 0, Status.BLANK)),
    ]
    scripts = [scores_of(each, has_choice) for each in results]
    assert box_rows([*map(BoxName, ["2a"])], scripts)[0].item.facility == facility
    assert efforts(scripts)[1].students == students


def test_a_proof_has_no_facility_while_only_its_blanks_are_marked(exam):
    statuses = Status.BLANK, Status.PENDING, Status.PENDING
    page = report_page(exam, [result(1, mark("1a", 0, status)) for status in statuses])
    assert "2 answers still to mark" in page and ">0%<" not in section(page, "boxes")


def test_boxes_that_only_some_papers_have_keep_their_place():
    papers = ("2a.y", "10a"), ("2a.x", "2a.y", "10a")
    results = [result(1, *map(mark, paper)) for paper in papers]
    assert box_order(results) == ["2a.x", "2a.y", "10a"]


def test_mistakes_are_ranked_by_students_and_have_their_sentences(exam):
    often = (mark(box, notes=("transposed", "entries")) for box in ("1a", "1b", "2a"))
    results = [result(1, *often), result(2, mark("1a"))]
    results += [result(i, mark("1a", notes=("word-reversed", "entries"))) for i in (3, 4)]
    found = mistakes(results, exam.spec.phrases)
    ranking = [(each.name, each.students) for each in found.commonest]
    assert ranking == [("word-reversed", 2), ("transposed", 1)]
    assert "written from the other end" in found.commonest[0].sentence
    assert (found.diagnosed, found.faulty) == (5, 6)


def random_class(size, bits, seed=0):
    """Three boxes of random words, of which a third are answered at random."""
    rng = random.Random(seed)

    def answered(box):
        key, guess = (f"{rng.getrandbits(bits):0{bits}b}" for _ in range(2))
        given = guess if rng.random() < 1 / 3 else key
        return mark(box, given == key, given=given, key=key)

    return [result(i, *map(answered, ("1a", "1b", "2a"))) for i in range(size)]


def with_keys_of_second(results, **changes):
    pairs = zip(results[0].marks, results[1].marks, strict=True)
    marks = [
        replace(mark(own.box, given=other.key, key=own.key), **changes) for own, other in pairs
    ]
    return [result(0, *marks), *results[1:]]


@pytest.mark.parametrize(("size", "bits"), [(5, 2), (30, 3), (30, 7), (300, 7), (300, 12)])
def test_random_wrong_answers_are_not_listed(size, bits):
    assert not any(matches(random_class(size, bits, seed), {}, {}) for seed in range(5))


def test_another_papers_keys_are_listed_only_where_answers_are_many():
    (found,) = matches(with_keys_of_second(random_class(100, 16)), {}, {})
    assert (found.student.id, found.owners[0].id, len(found.marks)) == ("0", "1", 3)
    assert not matches(with_keys_of_second(random_class(100, 4)), {}, {})


@pytest.mark.parametrize(
    "changes", [{"status": Status.CARRIED}, {"notes": ("carried",)}, {"notes": ("transposed",)}]
)
def test_a_match_that_has_its_own_explanation_is_not_listed(changes):
    results = with_keys_of_second(random_class(100, 16), **changes)
    assert not matches(results, {"transposed": ""}, {})


def test_a_slip_in_one_symbol_is_not_listed():
    results = random_class(20, 40)
    key = results[1].marks[0].key
    results[0] = result(0, mark("1a", given=key, key=f"{int(key, 2) ^ 1:040b}"))
    assert not matches(results, {}, {})


def test_a_wrong_codeword_is_one_of_few_however_long_it_is(exam):
    assert least_chances(exam) == {"1a": 8**-3, "1b.codeword": 8**-3, "2b": 2**-6}
    floors = dict.fromkeys(("1a", "1b", "2a"), 1 / 16)
    assert not matches(with_keys_of_second(random_class(100, 16)), {}, floors)
