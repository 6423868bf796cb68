import json
import subprocess
import sys
from pathlib import Path

import pypdfium2
import pytest
from python_calamine import CalamineWorkbook

import codexam
from codexam import InputError, Student
from codexam.files.tables import load_table
from tests.renderer.pages import each_engine, needs_tex, needs_typst, page_texts

AWKWARD = r"R&D 100% a_b #1 \x <b> {c} $d$"


def stored(folder):
    data = json.loads((folder / "exam.json").read_text("utf-8"))
    return {student["id"]: student["problems"] for student in data["students"]}


def contents(folder):
    files = (p for p in folder.rglob("*") if p.is_file() and not p.name.startswith("."))
    return {p.relative_to(folder): p.read_bytes() for p in files}


def build(spec, out, ids="abc", **options):
    options = {"seed": "1", "pdf": False} | options
    return codexam.build(spec, out, roster=[Student(i) for i in ids], **options).folder


def test_a_paper_depends_on_the_seed_and_the_id_but_not_on_the_roster(spec):
    first = stored(build(spec, "a"))
    assert first["a"] != first["b"]
    assert stored(build(spec, "b", "cba")) == first
    assert stored(build(spec, "c", "b"))["b"] == first["b"]
    assert stored(build(spec, "d", seed="2"))["a"] != first["a"]


def test_a_problem_keeps_its_draws_when_another_is_put_before_it(spec):
    before = stored(build(spec, "a"))["a"]
    other = "problems:\n  - {code: {n: 5, k: 2}, parts: [{ask: encode}]}\n"
    spec.write_text(
        spec.read_text().replace("problems:\n", other).replace("points: 6", "points: 1")
    )
    assert stored(build(spec, "b"))["a"][1:] == before


def test_without_a_seed_one_is_drawn_kept_and_never_printed(spec):
    one, two = build(spec, "a", seed=None), build(spec, "b", seed=None)
    seed = json.loads((one / "exam.json").read_text())["seed"]
    assert stored(one) != stored(two)
    assert stored(build(spec, "c", seed=seed)) == stored(one)
    assert not any(seed.encode() in data for data in contents(one / "papers").values())


def test_a_longer_roster_adds_papers_and_changes_none(spec):
    folder = build(spec, "a", "ab", seed=None)
    before = contents(folder / "papers")
    after = contents(build(spec, "a", "abc", seed=None) / "papers")
    assert before.items() < after.items()
    assert list(stored(folder)) == ["a", "b", "c"]


def test_a_later_roster_fills_in_what_a_platform_knows_a_student_by(spec):
    folder = build(spec, "a", "ab")
    before = stored(folder), contents(folder / "papers")
    known = Student("a", "", "a@example.org", "s1", "77")
    assert codexam.build(spec, "a", roster=[known, Student("b")], pdf=False).warnings == ()
    built = codexam.build(spec, "a", roster=[Student("a", login="s2"), Student("b")], pdf=False)
    assert built.students[0] == Student("a", "", "a@example.org", "s2", "77")
    assert built.warnings == ("the login of a was s1, and is now s2.",)
    assert (stored(folder), contents(folder / "papers")) == before


def test_the_entry_workbook_follows_the_class_until_someone_has_saved_it(spec):
    entry = build(spec, "a", "a") / "entry.xlsx"
    build(spec, "a", "ab")
    assert [row[0] for row in load_table(entry, lambda cells: True).rows] == ["a", "b"]
    entry.write_bytes(b"filled in")
    built = codexam.build(spec, "a", roster=[Student("c")], pdf=False)
    assert entry.read_bytes() == b"filled in"
    assert "may have been filled in" in built.warnings[-1]


def test_a_deleted_file_is_made_again_as_it_was(spec):
    folder = build(spec, "a")
    before = contents(folder)
    (folder / "solutions/b.tex").unlink()
    assert contents(build(spec, "a")) == before


def test_another_spec_or_seed_needs_overwrite_and_the_old_exam_is_kept(spec):
    folder = build(spec, "a")
    before = contents(folder)
    with pytest.raises(InputError, match=r"another seed.*--overwrite"):
        build(spec, "a", seed="2")
    spec.write_text(spec.read_text().replace("k: 4", "k: 3"))
    with pytest.raises(InputError, match="--overwrite"):
        build(spec, "a")
    assert contents(folder) == before
    built = codexam.build(spec, "a", pdf=False, overwrite=True)
    assert contents(built.replaced) == before
    assert list(stored(folder)) == ["001"]


def test_no_id_leaves_the_exam_folder(spec, tmp_path):
    ids = ["../../x", "..", "a/b", "a\\b", "CON", "a%2Fb"]
    folder = build(spec, "deep/exam", ids)
    assert len(list((folder / "papers").glob("*.tex"))) == len(ids)
    assert {p.parent.name for p in tmp_path.rglob("*.tex")} == {"papers", "solutions"}


def test_workers_make_the_same_files(spec):
    one, two = (build(spec, f"w{n}", "abcdefghi", workers=n) for n in (1, 2))
    assert contents(one / "solutions") == contents(two / "solutions")


@each_engine
def test_pages_name_their_student_and_text_prints_as_typed(spec, engine_name):
    spec.write_text(spec.read_text().replace("Test", f"'T {AWKWARD}'\npaper: Letter"))
    roster = [Student("s_1", f"N {AWKWARD}"), Student("s_2", "Éa Müß")]
    folder = codexam.build(spec, "a", roster=roster, engine=engine_name).folder
    sheets = 0
    for student in roster:
        pages = page_texts((folder / f"papers/{student.id}.pdf").read_bytes())
        assert f"T {AWKWARD}" in pages[0]
        assert student.name in pages[0]
        for number, page in enumerate(pages, 1):
            assert f"Student {student.id} page {number} of {len(pages)}" in page
        sheets += (len(pages) + 1) // 2
    bound = pypdfium2.PdfDocument(folder / "print/papers.pdf")
    assert (len(bound), bound[0].get_size()) == (2 * sheets, (612, 792))


@needs_tex
def test_a_tex_failure_shows_its_error_keeps_the_source_and_issues_nothing(run, spec, tmp_path):
    spec.write_text(spec.read_text().replace("points: 5", r"text: 'Find $\nosuch x$.'"))
    status, _, err = run("build", spec, "--out", "a", "--engine", "pdflatex")
    assert status == 1
    assert "Undefined control sequence" in err
    assert r"\nosuch" in (tmp_path / "a/failed/papers-001.tex").read_text("utf-8")
    assert [path.name for path in (tmp_path / "a").iterdir()] == ["failed"]


@needs_typst
def test_without_tex_the_pdfs_come_from_typst(spec, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert codexam.build(spec, "a").engine == "typst"


def test_a_template_beside_the_spec_rewords_a_question(spec, tmp_path):
    (tmp_path / "templates/questions").mkdir(parents=True)
    (tmp_path / "templates/words.yaml").write_text("paper: {page: Seite}")
    own = tmp_path / "templates/questions/encode.md"
    own.write_text("<% macro task() %>Kodiere << q.nothing >>.<% endmacro %>")
    with pytest.raises(InputError, match=r"questions/encode\.md.*nothing"):
        build(spec, "a")
    own.write_text("<% macro task() %>Kodiere die Nachricht.<% endmacro %>")
    tex = (build(spec, "a") / "papers/a.tex").read_text("utf-8")
    assert "Kodiere die Nachricht." in tex
    assert "{Seite}" in tex
    assert "Codeword" in tex.split("Kodiere")[1]  # the other macros are still the original's


@each_engine
def test_the_file_for_the_class_has_each_students_pages_on_sheets_of_their_own(spec, engine_name):
    for count in (5, 6):  # the sixth student comes late
        folder = codexam.build(spec, "a", variants=count, engine=engine_name, workers=2).folder
    for kind in ("papers", "solutions"):
        expected = []
        for path in sorted((folder / kind).glob("*.pdf")):
            pages = page_texts(path.read_bytes())
            assert all(f"Student {path.stem} page" in page for page in pages)
            expected += pages + [""] * (len(pages) % 2)
        assert page_texts((folder / "print" / f"{kind}.pdf").read_bytes()) == expected


@pytest.mark.parametrize("moves", range(7))
def test_a_build_that_is_cut_short_leaves_the_exam_whole_and_can_be_finished(spec, moves):
    folder = build(spec, "a", "ab")
    issued, finished = contents(folder / "papers"), contents(build(spec, "whole") / "papers")
    # The process dies, with no chance to clean up, before one of the moves into the folder.
    script = f"""
import itertools, os, pathlib, codexam
move, count = pathlib.Path.replace, itertools.count()
pathlib.Path.replace = lambda *paths: os._exit(9) if next(count) == {moves} else move(*paths)
codexam.build("exam.yaml", "a", roster=[codexam.Student(i) for i in "abcd"], pdf=False)
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    assert issued.items() <= contents(folder / "papers").items()
    assert "1a.n: 7" in codexam.key(folder, "a")
    again = contents(build(spec, "a", "abcd") / "papers")
    assert len(again) == 8
    assert again[Path("c.tex")] == finished[Path("c.tex")]


def test_a_name_that_looks_like_markup_stays_text_in_the_entry_workbook(spec):
    built = codexam.build(spec, roster=[codexam.Student("1", "<r>&</r>")], pdf=False)
    rows = CalamineWorkbook.from_path(built.folder / "entry.xlsx").get_sheet_by_index(0).to_python()
    assert rows[1][:2] == ["1", "<r>&</r>"]
