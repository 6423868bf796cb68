"""A folder that is built again accepts the sheets of the same papers, and no others."""

from pathlib import Path

import pytest

import codexam
from codexam import Student

SPEC = "title: Quiz\nproblems:\n  - code: {n: 7, k: 3}\n    parts: [{ask: encode, points: 2}]\n"
FEW = "problems:\n  - code: {generator: [1100, 0110, 0011]}\n    parts: [{ask: encode}]\n"


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def build(folder, spec=SPEC, seed="s", ids="ab"):
    Path("exam.yaml").write_text(spec)
    codexam.build("exam.yaml", folder, roster=map(Student, ids), seed=seed, pdf=False)


def is_accepted(student):
    Path("sheet.txt").write_text(codexam.key("lost", student))
    results = codexam.grade("again", "sheet.txt", feedback=False).results
    return {result.student.id: result.is_present for result in results}[student]


@pytest.mark.parametrize(
    ("change", "accepted"),
    [
        ({}, True),
        ({"ids": "ba"}, True),
        ({"spec": SPEC.replace("points: 2", "points: 5")}, True),
        ({"seed": "t"}, False),
        ({"spec": SPEC.replace("k: 3", "k: 4")}, False),
        ({"spec": SPEC.replace("Quiz", "Resit")}, False),
        ({"spec": SPEC + "conventions: {word-order: descending}\n"}, False),
    ],
)
def test_a_sheet_is_accepted_just_where_its_paper_is_the_same(change, accepted):
    build("lost")
    build("again", **change)
    assert is_accepted("a") is accepted


def test_a_student_who_is_dealt_otherwise_is_refused_alone():
    """Latecomers draw from what is left, so a class built at once gets other papers."""
    build("lost", FEW, ids="efg")
    build("lost", FEW, ids="abcdefg")
    build("again", FEW, ids="abcdefg")
    answers = [[codexam.key(f, s).splitlines()[-1] for f in ("lost", "again")] for s in "abcdefg"]
    same = [old == new for old, new in answers]
    assert not all(same)
    assert [is_accepted(student) for student in "abcdefg"] == same
