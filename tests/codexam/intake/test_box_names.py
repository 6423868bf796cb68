"""Names with capitals, digits and underscores, on each way in."""

from pathlib import Path

import pytest

import codexam
from codexam import InputError, Student
from codexam.files.tables import tables_in
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from codexam.intake.responses import split_response
from codexam.issuing.entry_workbook import entry_workbook
from codexam.marking.manual.entering import Desk
from codexam.marking.manual.queue import waiting
from codexam_solver.variants import problem

SPEC = """\
problems:
  - code: {generator: [1001110, 0100111, 0011101]}
    parts: [{ask: parameters, boxes: [n, k, d]}, {ask: capability}]
"""
RENAMED = {"n": "gx", "k": "Gx", "d": "min_d", "detect": "s1", "correct": "S2"}
KEY = {"1a.gx": "7", "1a.Gx": "3", "1a.min_d": "4", "1b.s1": "3", "1b.S2": "1"}


@pytest.fixture
def exam(spec, monkeypatch):
    usual = problem._asked

    def renamed(*arguments):
        return [asked._replace(within=RENAMED[asked.within]) for asked in usual(*arguments)]

    monkeypatch.setattr(problem, "_asked", renamed)
    spec.write_text(SPEC)
    return Exam.open(codexam.build(spec, "exam", roster=[Student("s1", "")], pdf=False).folder)


def graded(exam, text, **options):
    Path("answers").write_text(text)
    done = codexam.grade(exam.folder, "answers", feedback=False, **options)
    right = {m.box: m.answer for m in done.results[0].marks if m.status == "correct"}
    return right, " ".join(done.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "student: s1\n1a.gx: 7\n1a.Gx: 3\n1a.min_d: 4\n1b.s1: 3\n1b.S2: 1",
        "student: s1\n1A.Gx: 3\n1 (a).gx: 7\n1a.MIN-D: 4\n1b.S1: 3\n1b.s2: 1",
        "student,1a.Gx,1a.gx,1a.Min_d,1b.s1,1b.s2\ns1,3,7,4,3,1",
        "student,Q1a (Gx),Q1a (gx),Problem 1a: Min d,Box 1b.S1,1(b) S2 please\ns1,3,7,4,3,1",
    ],
)
def test_sheets_and_tables_tell_boxes_apart_by_case_only_where_they_must(exam, text):
    assert graded(exam, text) == (KEY, "")


@pytest.mark.parametrize("text", ["student: s1\n1a.GX: 7\n1b.s1: 3", "student,1a.GX,1b.s1\ns1,7,3"])
def test_an_ambiguous_name_is_reported_and_not_guessed(exam, text):
    right, warnings = graded(exam, text)
    assert right == {"1b.s1": "3"}
    assert "'1a.GX', so it was not marked. It could be '1a.gx' or '1a.Gx'" in warnings


def test_a_map_keeps_columns_apart_that_differ_in_case(exam):
    right, _ = graded(exam, "student,g,G\ns1,7,3", columns={"G": "1a.Gx", "g": "1a.gx"})
    assert right == {"1a.gx": "7", "1a.Gx": "3"}
    right, _ = graded(exam, "student,1a.gx,1a.Gx\ns1,7,3", columns={"1a.gx": "ignore"})
    assert right == {"1a.Gx": "3"}


def test_the_entry_workbook_spells_names_exactly(exam):
    (table,) = tables_in(entry_workbook(exam), "entry.xlsx", lambda cells: "student" in cells)
    assert table.header[3:] == tuple(KEY)


def test_an_essay_is_cut_at_such_names(exam):
    text = "1a.gx: 7 1a.Gx: 3 1a.Min_d: 4\n1b.s1: 3\n1b.s2: 1"
    assert dict(split_response(exam.problem(exam.papers[0], 0), 1, text)) == KEY


def test_a_marker_names_boxes_by_the_same_rule(exam):
    graded(exam, "student: s1\n1a.gx: 7")
    assert [each.mark.box for each in waiting(exam, ["1a.Gx", "1B.s2"])] == ["1a.Gx", "1b.S2"]
    with open_store(exam) as store:
        desk = Desk(exam, store, "s1")
    assert [desk.box(name) for name in ("1a.Gx", "1a.min-d")] == ["1a.Gx", "1a.min_d"]
    with pytest.raises(InputError, match="spell it exactly"):
        desk.box("1a.GX")
