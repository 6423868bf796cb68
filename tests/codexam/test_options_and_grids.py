"""Options and grids on answer sheets, in question banks and in feedback."""

import re
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

import codexam
from codexam import InputError
from codexam.exports.banks.exporting import export_canvas_qti, export_moodle_xml
from codexam.folder.answer_sheet import read_sheets
from codexam.wording.problem_text import ProblemText
from tests.codexam.controls import SPEC, box_with_controls
from tests.renderer.pages import needs_typst, page_texts


@pytest.fixture
def build(spec, monkeypatch):
    monkeypatch.setattr(ProblemText, "_box", box_with_controls)
    spec.write_text(SPEC)
    roster = [codexam.Student("s1", "")]
    return lambda: codexam.build(spec, "exam", roster=roster, pdf=False).folder


def test_a_sheet_shows_options_and_headings_that_are_part_of_no_answer(build):
    sheet = (build() / "papers/s1.txt").read_text()
    assert "# A) perfect\n    # B) MDS\n    # C) linear\n" in sheet
    assert "2 rows and 2 columns" in sheet
    assert "# Columns: odd | even\n" in sheet
    filled = sheet.replace("1a: ", "1a: # 1").replace("1b.locator: ", "1b.locator: C")
    (read,) = read_sheets(
        filled.replace("odd | even", "odd | even\n1, 0\n?, 1"), "", "", [], ["1a"]
    )
    assert read.answered == {"1a": "# 1", "1b.syndromes": "1, 0\n?, 1", "1b.locator": "C"}


def test_both_banks_letter_the_options_and_draw_the_grid(build):
    folder = build()
    export_moodle_xml(folder, variants=2)
    export_canvas_qti(folder)
    moodle = ElementTree.parse(folder / "banks/moodle.xml").find(".//questiontext/text").text
    with ZipFile(next(folder.glob("banks/*.zip"))) as package:
        quiz = next(name for name in package.namelist() if re.fullmatch(r"(.*)/\1.xml", name))
        canvas = ElementTree.fromstring(package.read(quiz)).find(".//{*}mattext").text
    for html in (moodle, canvas):
        text = " ".join(re.sub("<[^>]*>", " ", html).split())
        assert r"one option. A. always B. if \(d \ge 5\) &lt;i&gt; C. when" in text
        assert "or else none . A. perfect B. MDS C. linear" in text
        assert r"odd even early … … \(\alpha^2\) … …" in text
        assert r"\(3 \times 8\) cells" in text


@needs_typst
def test_feedback_says_what_the_letters_stood_for(build):
    folder = build()
    Path("s1.txt").write_text("1b.positions: 1, 5")
    codexam.grade(folder, "s1.txt", pdf=True, engine="typst")
    assert "<b>B</b> <span>MDS</span>" in next(folder.glob("results/**/s1.html")).read_text()
    pdf = next(folder.glob("results/**/s1.pdf")).read_bytes()
    assert "A perfect B MDS C linear" in " ".join(page_texts(pdf))


def test_an_own_layout_that_would_drop_the_options_is_refused(build):
    Path("templates/layout").mkdir(parents=True)
    Path("templates/layout/document.tex").write_text("<< document.title|plain >>")
    with pytest.raises(InputError, match=r"document\.tex: this layout prints no options"):
        build()
