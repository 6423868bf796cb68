"""The ready problems and the example exams."""

import pytest

import codexam
from codexam.resources import example_exams, library
from tests.renderer.pages import each_engine, overfull_boxes, pages_with_ink_in_margins

FILES = library() | example_exams()


@pytest.mark.parametrize("name", FILES)
def test_it_builds_without_a_warning_and_each_key_earns_what_needs_no_marker(name, tmp_path):
    built = codexam.build(FILES[name], tmp_path / "exam", variants=3, seed="1", pdf=False)
    assert built.warnings == ()
    for student in built.students:
        (tmp_path / f"{student.id}.txt").write_text(codexam.key(built.folder, student.id), "utf-8")
    results = codexam.grade(built.folder, *tmp_path.glob("*.txt")).results
    assert len({result.max for result in results}) == 1
    assert {mark.status for result in results for mark in result.marks} <= {"correct", "pending"}


@each_engine
@pytest.mark.parametrize("name", example_exams())
def test_an_example_exam_stays_inside_the_margins(name, engine_name, tmp_path):
    folder = codexam.build(FILES[name], tmp_path, seed="1", engine=engine_name).folder
    for kind in ("papers", "solutions"):
        has_codes = kind == "papers" and (folder / "layouts").exists()  # those are in the margins
        pdf = (folder / kind / "001.pdf").read_bytes()
        assert has_codes or pages_with_ink_in_margins(pdf) == []
        if engine_name == "pdflatex":
            assert overfull_boxes((folder / kind / "001.tex").read_text("utf-8")) == []
