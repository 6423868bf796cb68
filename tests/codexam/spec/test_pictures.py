"""Pictures in a lecturer's texts, from the spec to all that shows them."""

import json
import re
import shutil
import unicodedata
from base64 import b64decode
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np
import pypdfium2
import pytest
from PIL import Image

import codexam
from codexam.errors import InputError
from codexam.files.watching import restamped, watching
from codexam.folder.exam import Exam
from codexam.spec import load_spec
from tests.codexam.web.serving import Server, paper
from tests.renderer.pages import each_engine, page_texts, pages_with_ink_in_margins

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
CYAN, YELLOW = (0, 255, 255), (255, 255, 0)
SPEC = """\
instructions: '![Crest](cover.png)'
problems:
  - text: 'Look: ![A [7, 4] code, $C$ "<b>"](problem.png)'
    code: {n: 7, k: 4, d: 3}
    parts:
      - ask: written
        text: '![Part](part.png)'
        solution: '![Solution](solution.png)'
        rubric: [{for: 'a sketch like ![Rubric](rubric.png)', points: 2}]
"""
COLOURS = {"cover": RED, "problem": GREEN, "part": BLUE, "solution": CYAN, "rubric": YELLOW}


def draw(path, colour=RED, size=(60, 30)):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.new("RGB", size, colour).save(path, "PNG")


@pytest.fixture
def source(tmp_path):
    for name, colour in COLOURS.items():
        draw(tmp_path / f"source/{name}.png", colour)
    (tmp_path / "source/exam.yaml").write_text(SPEC)
    return tmp_path / "source/exam.yaml"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def with_text(source, text):
    lines = "".join(f"      {line}\n" for line in text.splitlines())
    source.write_text(
        f"problems:\n  - parts: [{{ask: written, text: Why, solution: So}}]\n    text: |\n{lines}",
        "utf-8",
    )
    return load_spec(source)


def html_of(spec):
    return spec.phrases.webpages.html(spec.plans[0].text)


def colour_of(content):
    return Image.open(BytesIO(content)).getpixel((0, 0))


def in_html(html):
    return {colour_of(b64decode(data)) for data in re.findall(r"image/png;base64,([\w+/=]+)", html)}


def in_pdf(path):
    found = set()
    for page in pypdfium2.PdfDocument(path.read_bytes()):
        pixels = np.asarray(page.render(scale=0.5).to_pil().convert("RGB"))
        found |= {c for c in COLOURS.values() if (pixels == c).all(axis=2).any()}
    return found


@each_engine
def test_papers_and_solutions_show_their_own_pictures(source, out, engine_name):
    assert codexam.build(source, out, engine=engine_name).warnings == ()
    assert in_pdf(out / "papers/001.pdf") == {RED, GREEN, BLUE}
    assert in_pdf(out / "solutions/001.pdf") == {GREEN, BLUE, CYAN, YELLOW}
    assert {colour_of(p.read_bytes()) for p in out.glob("papers/*.png")} == {RED, GREEN, BLUE}


@each_engine
def test_pictures_of_any_shape_stay_within_the_margins(source, out, engine_name):
    draw(source.with_name("wide.png"), size=(5000, 300))
    draw(source.with_name("tall.png"), size=(300, 5000))
    cells = "| ![a](wide.png) " * 6
    table = f"{cells}|\n{'|-' * 6}|\n{cells}|"
    with_text(source, f"![a](wide.png)\n\n- > ![a](wide.png)\n\n![a](tall.png)\n\n{table}")
    codexam.build(source, out, engine=engine_name)
    assert in_pdf(out / "papers/001.pdf") == {RED}
    assert pages_with_ink_in_margins((out / "papers/001.pdf").read_bytes()) == []


@each_engine
def test_the_folder_needs_nothing_from_beside_the_spec(source, out, engine_name, run):
    codexam.build(source, out, pdf=False)
    shutil.rmtree(source.parent)
    assert run("student", out, "001", "--large-print", "--engine", engine_name)[0] == 0
    codexam.reissue(out, "001", engine=engine_name)
    assert in_pdf(out / "papers/001.pdf") == {RED, GREEN, BLUE}
    assert in_pdf(out / "large-print/001.pdf") == {RED, GREEN, BLUE}

    sheet = out.with_name("001.txt")
    sheet.write_text((out / "papers/001.txt").read_text().replace("\n1a:", "\n1a: Because"))
    codexam.grade(out, sheet)
    assert run("mark", out, "001", "1a", "--rubric", "2")[0] == 0
    codexam.grade(out, pdf=True, engine=engine_name)
    feedback = (out / "results/feedback/001.html").read_text("utf-8")
    assert in_html(feedback) == {GREEN, BLUE, CYAN, YELLOW}
    assert "![" not in feedback
    assert re.search(r"Content-Security-Policy[^>]*img-src data:", feedback)
    assert in_pdf(out / "results/feedback/001.pdf") == {GREEN, BLUE, CYAN, YELLOW}


def test_the_exam_in_a_browser_has_no_picture_of_a_solution(source, out):
    codexam.build(source, out, pdf=False)
    shutil.rmtree(source.parent)
    with Server(out) as server:
        student = server.student("001")
        assert in_html(json.dumps(paper(student))) <= {RED}
        server.clock("open").raise_for_status()
        assert in_html(json.dumps(paper(student))) == {RED, GREEN, BLUE}


def test_banks_keep_the_pictures_of_a_solution_to_its_feedback(source, out):
    codexam.build(source, out, pdf=False)
    moodle = ElementTree.parse(codexam.export_moodle_xml(out, variants=1).path)
    assert in_html(moodle.findtext(".//questiontext/text")) == {GREEN, BLUE}
    assert in_html(moodle.findtext(".//generalfeedback/text")) == {CYAN, YELLOW}

    package = ZipFile(codexam.export_canvas_qti(out, variants=1).path)

    def linked(file, path):
        name = next(name for name in package.namelist() if re.search(file, name))
        text = ElementTree.fromstring(package.read(name)).findtext(path)
        return {colour_of(package.read(each)) for each in re.findall(r'%24/([^"]+)', text)}

    assert linked(r"/quiz_", ".//{*}presentation//{*}mattext") == {GREEN, BLUE}
    assert linked(r"/quiz_", ".//{*}itemfeedback//{*}mattext") == {CYAN, YELLOW}
    assert linked("assessment_meta", "{*}description") == {RED}


@pytest.mark.parametrize("name", ["cover", "problem", "part"])
def test_a_changed_picture_is_another_paper(source, out, name):
    codexam.build(source, out, pdf=False, seed="1")
    assert codexam.build(source, out, pdf=False).added == ()
    draw(source.with_name(f"{name}.png"), BLACK)
    with pytest.raises(InputError, match=r"exam\.yaml:\d: a picture in '\w+' is not as it was"):
        codexam.build(source, out, pdf=False)
    with pytest.raises(InputError, match="a picture in"):
        codexam.regrade(out, source)

    codexam.build(source, out.with_name("new"), pdf=False, seed="1")
    old, new = Exam.open(out), Exam.open(out.with_name("new"))
    assert not new.accepts(old.sheet_code(old.papers[0]), new.papers[0])
    assert old.papers[0].problems[0].code == new.papers[0].problems[0].code


def test_a_regrade_takes_a_corrected_picture_of_a_solution(source, out):
    codexam.build(source, out, pdf=False)
    draw(source.with_name("solution.png"), BLACK)
    assert codexam.regrade(out, source).is_new_spec
    assert not codexam.regrade(out, source).is_new_spec
    shutil.rmtree(out / "solutions")
    codexam.build(source, out, pdf=False)
    assert CYAN in {colour_of(p.read_bytes()) for p in out.glob("solutions/*.png")}  # as issued
    assert BLACK in {colour_of(picture.content) for picture in Exam.open(out).spec.pictures}


def test_an_exam_from_before_pictures_still_takes_its_spec(source, out):
    pictures = {path: path.read_bytes() for path in source.parent.glob("*.png")}
    for path in pictures:
        path.unlink()
    codexam.build(source, out, pdf=False)
    for path, content in pictures.items():
        path.write_bytes(content)
    with pytest.raises(InputError, match="a picture in"):
        codexam.regrade(out, source)

    stored = json.loads((out / "exam.json").read_text("utf-8"))
    del stored["pictures"]
    (out / "exam.json").write_text(json.dumps(stored))
    assert len(codexam.build(source, out, variants=2, pdf=False).added) == 1
    assert not codexam.regrade(out, source).is_new_spec
    assert "includegraphics" not in (out / "papers/002.tex").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("my scan (1).png", "my scan (1).png"),
        ("my scan.png", "<my scan.png>"),
        ("my scan.png", 'my%20scan.png "A title"'),
        ("#1 50%20 $a$_{b}&.png", "#1 50%20 $a$_{b}&.png"),
        (unicodedata.normalize("NFD", "Gödel 図.PNG"), "Gödel 図.PNG"),
        ("figures/a.jpg", r".\figures\a.jpg"),
    ],
)
def test_any_name_of_a_file_will_do(source, name, typed):
    draw(source.parent / name, BLACK)
    spec = with_text(source, f"![a]({typed})")
    assert spec.warnings == ()
    assert in_html(html_of(spec)) == {BLACK}


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("none.png", "there is no file"),
        ("", "there is no file"),
        ("a%00.png", "there is no file"),
        ("a" * 5000, "there is no file"),
        ("../outside.png", "has to be in the folder"),
        ("%2E%2E/outside.png", "has to be in the folder"),
        ("/outside.png", "has to be in the folder"),
        ("C:/outside.png", "has to be in the folder"),
        ("link.png", "a link that leads out"),
        ("up/outside.png", "a link that leads out"),
        ("https://example.invalid/a.png", "nothing is fetched"),
        ("exam.yaml", "neither a PNG nor a JPEG"),
        ("large.png", "larger than 20 MB"),
    ],
    ids=lambda value: value[:20],
)
def test_a_refused_picture_is_a_warning_and_stays_as_typed(source, tmp_path, typed, cause):
    draw(tmp_path / "outside.png")
    source.with_name("link.png").symlink_to(tmp_path / "outside.png")
    source.with_name("up").symlink_to(tmp_path)
    with source.with_name("large.png").open("wb") as file:
        file.truncate(21 << 20)
    spec = with_text(source, f"First\n\n![a]({typed})")
    (warning,) = spec.warnings
    assert warning.startswith(f"{source}:6: ") and cause in warning
    assert html_of(spec) == f"<p>First</p>\n<p>![a]({typed})</p>"


@each_engine
def test_build_and_check_warn_of_a_missing_picture(source, out, engine_name, run):
    source.with_name("part.png").unlink()
    (warning,) = codexam.build(source, out, engine=engine_name).warnings
    assert warning.startswith(f"{source}:7: the picture 'part.png'")
    assert "![Part](part.png)" in " ".join(page_texts((out / "papers/001.pdf").read_bytes()))
    status, _, said = run("check", source, "--draws", "2", "--workers", "1")
    assert status == 0 and "part.png" in said


@pytest.mark.parametrize(
    "text", ["`![a](part.png)`", r"\![a](part.png)", "$n![a](b)$", "```\n![a](part.png)\n```"]
)
def test_code_and_formulas_hold_no_picture(source, text):
    spec = with_text(source, text)
    assert (spec.pictures, spec.warnings, spec.plans[0].text.strip()) == ((), (), text)


def test_the_words_for_a_screen_reader_stay_text(source):
    assert 'alt="A &#91;7, 4] code, $C$ &quot;&lt;b&gt;&quot;"' in html_of(load_spec(source))


def test_a_preview_sees_a_missing_picture_arrive(source):
    with watching() as stamps:
        with_text(source, "![a](figures/new.png)")
    assert restamped(stamps) == stamps
    draw(source.parent / "figures/new.png")
    assert restamped(stamps) != stamps


def test_a_title_is_printed_as_typed(source):
    source.write_text("title: '![a](part.png)'\n" + SPEC)
    assert load_spec(source).keys.title == "![a](part.png)"


def test_a_used_file_has_the_pictures_of_its_own_folder(source, tmp_path):
    draw(tmp_path / "shared/part.png", BLACK)
    text = "![a](part.png) ![b](../source/cover.png)"
    used = tmp_path / "shared/one.yaml"
    used.write_text(f"text: '{text}'\nparts: [{{ask: written, text: Why, solution: So}}]")
    source.write_text("problems: [{use: ../shared/one.yaml}]")
    spec = load_spec(source)
    assert in_html(html_of(spec)) == {BLACK}
    assert [Path(warning.split(":1: ")[0]).name for warning in spec.warnings] == ["one.yaml"]


def test_a_picture_that_yaml_drops_gets_a_warning(source, out):
    source.write_text(SPEC.replace("'![Crest](cover.png)'", "![Crest](cover.png)"))
    (warning,) = codexam.build(source, out, pdf=False).warnings
    assert warning.startswith(f"{source}:1: YAML drops the picture")


@pytest.mark.parametrize(
    "text", ["Take {{ n }}.", "Take {{n}}.", "$k = {{n}}$", "$2^{{ n }}$", "$[{{n}}, 4]$"]
)
def test_double_braces_get_a_warning(source, text):
    spec = with_text(source, f"First\n{text}")
    (warning,) = spec.warnings
    assert warning.startswith(f"{source}:5: ") and "'<< n >>'" in warning
    assert text in spec.plans[0].text


@pytest.mark.parametrize(
    "text",
    [
        r"$x^{{2}} + x^{{n}} + y_{{i}}$",
        r"$\frac{{a}}{b} + \frac{a}{{b}} + \sqrt[3]{{x}}$",
        r"${{n \choose k}} + {{n} \choose {k}} + \{{a}\}$",
        "`{{ n }}`",
    ],
)
def test_braces_of_latex_and_code_get_none(source, text):
    assert with_text(source, text).warnings == ()
