"""Exam folders of earlier versions, which every later one has to open and grade the same.

Never make a fixture anew. When the format changes, add one beside it.
"""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

import codexam
from tests.codexam.term import rows

FIXTURES = sorted((Path(__file__).parents[2] / "fixtures").glob("format-*"))


@pytest.fixture(params=FIXTURES, ids=lambda path: path.name)
def folder(request, tmp_path):
    return Path(shutil.copytree(request.param, tmp_path / "exam"))


def test_an_old_exam_gives_the_marks_that_it_gave(folder):
    found = []
    for result in codexam.grade(folder, feedback=False).results:
        who = result.student.id
        for m in result.marks:
            found.append([who, m.box, m.status + " flagged" * m.is_flagged, m.points, m.max])
        found.append([who, "total", "kept" if result.kept else "", result.total, result.max])
    texts = [["" if cell is None else str(cell) for cell in row] for row in found]
    assert texts == [list(row.values()) for row in rows(folder / "marks.csv")]


def test_the_papers_of_an_old_exam_are_made_again(folder, tmp_path):
    before = (folder / "exam.json").read_bytes()
    stored, spec = json.loads(before), tmp_path / "exam.yaml"
    spec.write_text(yaml.safe_dump(stored["spec"], sort_keys=False), "utf-8")
    assert codexam.build(spec, folder, pdf=False).added == ()
    assert (folder / "exam.json").read_bytes() == before
    marks = [row for row in rows(folder / "marks.csv") if row["box"] != "total"]
    for student in stored["students"]:
        sheet = (folder / f"papers/{student['id']}.txt").read_text("utf-8")
        suffixes = [str(student[key]) for key in ("seal", "issue") if key in student]
        code = "-".join([stored["code"], *suffixes])
        assert f"exam: {code}\n" in sheet
        boxes = [row["box"] for row in marks if row["student"] == student["id"]]
        assert re.findall(r"(?m)^(\d\S*):", sheet) == boxes
        for kind in ("papers", "solutions"):
            assert student["name"] in (folder / f"{kind}/{student['id']}.tex").read_text("utf-8")
