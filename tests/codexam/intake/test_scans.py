"""From printed papers to marks. How well real handwriting is read is not measured here."""

import csv
import json
import shutil
import zipfile
from collections import Counter
from dataclasses import replace

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageDraw

import codexam
from tests.codexam.scanning import SPEC, build, sat, saved, without_codes
from tests.renderer.pages import each_engine, needs_lualatex
from training.pretend import DPI, written

OPEN = {"1d": "unreadable", "1e": "pending"}


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return build(tmp_path_factory.mktemp("issued"))


@pytest.fixture
def folder(issued, tmp_path):
    return shutil.copytree(issued, tmp_path / "exam")


@pytest.fixture(scope="module")
def pages(issued):
    return sat(issued)


def grade(folder, pages, name="scans.tif", **options):
    options = {"feedback": False} | options
    return codexam.grade(folder, saved(pages, folder.parent / name), **options)


def not_correct(result):
    return {mark.box: mark.status for mark in result.marks if mark.status != "correct"}


def accounted(folder):
    with (folder / "results/pages.csv").open(encoding="utf-8-sig", newline="") as file:
        return [(row["student"], row["page"], row["status"]) for row in csv.DictReader(file)]


@pytest.mark.parametrize(
    "engine", ["pdflatex", pytest.param("lualatex", marks=needs_lualatex), "xelatex", "typst"]
)
def test_each_cell_is_where_its_frame_is_printed(tmp_path, engine):
    if engine != "typst" and not shutil.which(engine):
        pytest.skip(f"no {engine}")
    folder = build(tmp_path, SPEC.partition("  - code: {family")[0], engine=engine)
    cells = codexam.key_cells(folder, "002")
    assert "".join(cell.char for cell in cells if cell.box == "1a") == "101101"
    assert [cell.char for cell in cells if cell.box == "1c.perfect"] == ["", "x"]
    pdf = pypdfium2.PdfDocument(folder / "papers/002.pdf")
    pictures = [np.asarray(page.render(scale=4).to_pil().convert("L"))[::-1] for page in pdf]
    for cell in cells:
        left, bottom, right, top = (round(4 * edge) for edge in cell.rect)
        around = pictures[cell.page][bottom - 3 : top + 3, left - 3 : right + 3]
        assert around[6:-6, 6:-6].min() == 255, cell
        for side in (around[:6], around[-6:], around.T[:6], around.T[-6:]):
            assert side[:, 6:-6].min(0).max() < 128, cell


def test_cells_tell_nothing_of_a_key_that_varies_in_size(tmp_path):
    spec = """\
scan: true
problems:
  - let: {m: 'random_integer(3, 12)'}
    parts:
      - ask: own
        text: Let m be << m >>.
        answers: {power: 3^m, sum: 'poly("1 + x")^m', half: m / 2}
"""
    folder = build(tmp_path, spec, variants=10)
    keys = {codexam.key(folder, f"{n:03}").split("1a.power: ")[1].split()[0] for n in range(1, 11)}
    assert keys == {str(3**m) for m in range(3, 13)}
    for number in range(1, 11):
        cells = Counter(cell.box for cell in codexam.key_cells(folder, f"{number:03}"))
        assert cells == {"1a.power": 6 + 2, "1a.sum": 16 + 2}  # and a half may be a fraction


def test_pages_come_in_any_order_orientation_and_format(folder, pages, tmp_path):
    (inbox := tmp_path / "in").mkdir()
    pages[1].rotate(180).save(inbox / "b.png")
    pages[2].rotate(93, expand=True, fillcolor=90).convert("RGB").save(tmp_path / "a.jpg")
    with zipfile.ZipFile(inbox / "phone.zip", "w") as archive:
        archive.write(tmp_path / "a.jpg", "a.jpg")
    saved([pages[0], *pages[3:], Image.new("L", pages[0].size, 250)], inbox / "c.pdf")
    saved(
        [page.point(lambda v: 255 * (v > 160), "1") for page in sat(folder, "002")], inbox / "d.tif"
    )
    stages = set()
    graded = codexam.grade(folder, inbox, progress=lambda stage, *_: stages.add(stage), workers=2)
    assert graded.warnings == ()
    assert [not_correct(result) for result in graded.results] == [OPEN, OPEN]
    read = [(who, str(n + 1), "read") for who in ("001", "002") for n in range(len(pages))]
    assert accounted(folder) == [*read, ("", "", "blank")]
    assert "Reading scans" in stages
    feedback = (folder / "results/feedback/001.html").read_text()
    assert feedback.count("data:image/jpeg") == len(graded.results[0].marks)


@pytest.mark.parametrize(
    ("written", "status", "answer"),
    [
        ("010101", "wrong", "010101"),
        ("", "blank", ""),
        ("101100", "unreadable", "101100"),  # a cell from the key
        ("017101", "unreadable", "0 1 ? 1 0 1"),  # no bit
        ("1#1101", "unreadable", "1 ? 1 1 0 1"),
        ("1011010", "unreadable", "1 0 1 1 0 1 ?"),  # a spare cell
        ("01_101", "unreadable", "0 1 _ 1 0 1"),
    ],
)
def test_doubt_goes_to_a_person(folder, written, status, answer):
    mark = grade(folder, sat(folder, _1a=written)[1:2]).results[0].box("1a")
    assert (mark.status, mark.answer) == (status, answer)


def ruled(folder, pages, start, end, level):
    """The page of 1a with a thin line, whose ends are in cells from the first one's top left."""
    first = codexam.key_cells(folder, "001")[0]
    left, bottom, right, top = (edge * DPI / 72 for edge in first.rect)
    page = pages[first.page].copy()
    ends = [
        (left + x * (right - left), page.height - top + y * (top - bottom)) for x, y in (start, end)
    ]
    ImageDraw.Draw(page).line(ends, level, 2)
    return page


@pytest.mark.parametrize("level", [30, 150])  # a pen and a pencil
@pytest.mark.parametrize(
    ("start", "end", "answer"),
    [
        ((-0.2, 0.5), (6.2, 0.5), "? ? ? ? ? ?"),
        ((-0.2, 0.75), (6.2, 0.25), "? ? ? ? ? ?"),
        ((-0.3, 0.7), (1, 0.7), "? 0 1 1 0 1"),
    ],
)
def test_a_line_through_cells_goes_to_a_person(folder, pages, start, end, answer, level):
    mark = grade(folder, [ruled(folder, pages, start, end, level)]).results[0].box("1a")
    assert (mark.status, mark.answer) == ("unreadable", answer)


@pytest.mark.parametrize(("start", "end"), [((0, 1.08), (6, 1.08)), ((6.8, -9), (6.8, 9))])
def test_an_underline_or_a_feeders_streak_crosses_nothing_out(folder, pages, start, end):
    mark = grade(folder, [ruled(folder, pages, start, end, 150)]).results[0].box("1a")
    assert mark.status == "correct"


@each_engine
@pytest.mark.parametrize("in_cells", ["", "010101"])
def test_writing_beside_the_cells_goes_to_a_person(tmp_path, engine_name, in_cells):
    folder = build(tmp_path, engine=engine_name, variants=1)
    own = [cell for cell in codexam.key_cells(folder, "001") if cell.box == "1a"]
    cells = [replace(cell, char=char) for cell, char in zip(own, in_cells, strict=False)]
    left, bottom, right, top = own[-1].rect
    cells.append(replace(own[-1], char="1", rect=(left + 60, bottom, right + 60, top)))
    pages = written(folder / "papers/001.pdf", cells, np.random.default_rng(0))
    marks = grade(folder, pages).results[0].marks
    assert [mark.box for mark in marks if "scan-beside" in mark.notes] == ["1a"]
    assert marks[0].status == "unreadable"


def test_a_missing_page_is_never_blank_and_can_come_later(folder, pages):
    graded = grade(folder, [pages[0], *pages[2:]])
    assert graded.results[0].status == "to check"
    assert graded.results[0].box("1a").status == "unreadable"
    assert "001: missing from the scans: page 2." in graded.warnings
    assert ("001", "2", "missing") in accounted(folder)
    assert graded.results[1].status == "absent"
    graded = grade(folder, pages[1:2], "late.tif")
    assert (graded.warnings, not_correct(graded.results[0])) == ((), OPEN)


def test_a_missing_cover_is_noticed_too(folder, pages):
    assert "no box is missing" in grade(folder, pages[1:]).results[0].box("1a").note


def test_a_rescan_keeps_decisions_and_the_same_file_adds_nothing(folder, pages):
    spoiled = sat(folder, _1a="1#1101")
    grade(folder, spoiled)
    codexam.mark(folder, "001", "1a", retype="101101")
    codexam.mark(folder, "001", "1e", rubric="1")
    assert grade(folder, spoiled).warnings == ()
    assert len(codexam.submissions(folder, "001")) == 1
    graded = grade(folder, pages, "again.tif")
    assert not_correct(graded.results[0]) == {"1d": "unreadable", "1e": "manual"}
    assert graded.results[0].box("1a").retyped == "101101"
    assert ("001", "2", "duplicate") in accounted(folder)


def test_two_scans_that_differ_go_to_a_person(folder, pages):
    mark = grade(folder, [pages[1], sat(folder, _1a="010101")[1]]).results[0].box("1a")
    assert mark.status == "unreadable"
    assert "Two scans" in mark.note


def test_pages_of_another_exam_or_a_replaced_paper_are_not_marked(folder, pages, tmp_path):
    other = sat(build(tmp_path / "other", seed="other"), "002")[1]
    codexam.reissue(folder, "001")
    graded = grade(folder, [other, pages[1]])
    assert [result.status for result in graded.results] == ["absent", "absent"]
    assert "has not issued" in graded.warnings[0]
    assert "(page 2 of 001): foreign" in graded.warnings[1]
    assert not_correct(grade(folder, sat(folder), "new.tif").results[0]) == OPEN


def test_a_script_with_nothing_in_its_cells_gets_a_warning(folder):
    (warning,) = codexam.grade(folder, folder / "papers/002.pdf", feedback=False).warnings
    assert warning.startswith("002: every cell is empty")


@pytest.mark.parametrize("name", ["scans.tif", "scans.pdf"])
def test_an_empty_page_in_black_and_white_may_have_held_pencil(folder, pages, name):
    printed = pypdfium2.PdfDocument(folder / "papers/001.pdf")[1].render(scale=2.5).to_pil()
    empty = printed.convert("L").point(lambda level: 255 * (level > 160), "1")
    mark = grade(folder, [empty], name).results[0].box("1a")
    assert (mark.status, "pencil" in mark.note) == ("unreadable", True)
    assert grade(folder, [printed], "grey.tif").results[0].box("1a").status == "blank"


def test_an_answer_one_cell_from_a_corrected_key_goes_to_a_person(tmp_path):
    spec = "{scan: true, problems: [parts: [{ask: own, text: Q, answers: {n: {value: '%d'}}}]]}"
    folder = build(tmp_path, spec % 12, variants=1)
    (box,) = {cell.box for cell in codexam.key_cells(folder, "001")}
    assert grade(folder, sat(folder, **{f"_{box}": "35"})).results[0].box(box).status == "wrong"
    (tmp_path / "exam.yaml").write_text(spec % 36)
    for dry_run in (True, False):
        regraded = codexam.regrade(folder, tmp_path / "exam.yaml", dry_run=dry_run)
        assert regraded.graded.results[0].box(box).status == "unreadable"


def test_three_codes_will_do(folder, pages):
    graded = grade(folder, [without_codes(page, [3]) for page in pages])
    assert not_correct(graded.results[0]) == OPEN


def test_a_person_assigns_a_page_with_damaged_codes(folder, pages):
    damaged = [without_codes(pages[1], range(4)), without_codes(pages[2], [0, 1])]
    graded = grade(folder, [pages[0], *damaged, *pages[3:]])
    assert "page 2: unreadable, as no code" in graded.warnings[0]
    first, second = (each for each in codexam.pages(folder) if each.status == "unreadable")
    with pytest.raises(codexam.InputError, match="its code says page 3 of 001"):
        codexam.assign_page(folder, second.name, "002", 3)
    with pytest.raises(codexam.InputError, match="has the pages 1 to"):
        codexam.assign_page(folder, first.name, "001", 99)
    codexam.assign_page(folder, first.name, "001", 2)
    codexam.assign_page(folder, second.name, None)
    mark = codexam.grade(folder).results[0].box("1a")
    assert (mark.status, mark.answer) == ("unreadable", "[handwritten]")
    assert {("001", "2", "assigned"), ("001", "3", "dismissed")} <= set(accounted(folder))


def test_a_huge_or_corrupt_file_is_refused_by_name(folder, pages, tmp_path):
    (inbox := tmp_path / "in").mkdir()
    saved(pages, inbox / "good.pdf")
    Image.new("1", (9000, 9000)).save(inbox / "huge.png")
    Image.new("1", (9000, 9000)).save(inbox / "huge.pdf")
    pages[1].save(inbox / "cut.jpg")
    (inbox / "cut.jpg").write_bytes((inbox / "cut.jpg").read_bytes()[:9000])
    (inbox / "torn.pdf").write_bytes(b"%PDF-1.4 and no more")
    graded = codexam.grade(folder, inbox, feedback=False)
    named = sorted(warning.partition(": not taken in")[0] for warning in graded.warnings)
    assert named == [str(inbox / n) for n in ("cut.jpg", "huge.pdf", "huge.png", "torn.pdf")]
    assert not_correct(graded.results[0]) == OPEN


def test_an_exam_without_scan_has_no_cells_and_takes_no_pdf(tmp_path):
    folder = build(tmp_path, SPEC.replace("scan: true\n", ""))
    assert not (folder / "layouts").exists()
    with pytest.raises(codexam.InputError, match="need 'scan: true'"):
        codexam.key_cells(folder, "001")
    with pytest.raises(codexam.InputError, match="this is a PDF"):
        codexam.grade(folder, folder / "papers/001.pdf")


def test_key_prints_the_cells_as_json(issued, capsys):
    from codexam.cli.key import command

    command(issued, "001", cells=True)
    first = json.loads(capsys.readouterr().out)[0]
    left, bottom, right, top = first.pop("rect")
    assert first == {"box": "1a", "page": 1, "char": "1"}
    assert (right - left, top - bottom) == pytest.approx((22.68, 25.51), abs=0.02)  # 8 × 9 mm
