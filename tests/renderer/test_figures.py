import re
from base64 import b64decode
from contextlib import closing
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader

from codexam_renderer import markup
from codexam_renderer.engines import TypesetError, find_engine, tex
from codexam_renderer.figures import read_figure
from codexam_renderer.typesetter import Typesetter
from codexam_renderer.writers.html import HtmlWriter
from codexam_renderer.writers.mathjax import MathJaxWriter
from tests.renderer.pages import each_engine, needs_tex, needs_typst, page_texts
from tests.renderer.samples import TEMPLATES, TYPESETTER, solution

SHAPES = """A "box" & an <arrow>.
box thick 0,0 100,60 | s_1
curve arrow dashed 10,10 50,30 90,10 | 5% #a
circle shaded 20,40 | +
dot 30,40
"""
FIGURE = f"```figure\n{SHAPES}```"


@pytest.fixture
def no_tikz(monkeypatch, tmp_path):
    (tmp_path / "tikz.sty").write_text(r"\input{no-such-file}")
    monkeypatch.setenv("TEXINPUTS", f"{tmp_path}:")
    tex._probe.cache_clear()
    yield
    tex._probe.cache_clear()


def test_only_a_document_with_a_figure_loads_tikz():
    assert r"\usepackage{tikz}" in TYPESETTER.latex(solution(FIGURE))
    assert "tikz" not in TYPESETTER.latex(solution("Words."))


@each_engine
def test_a_figure_prints_at_its_size_with_its_text(engine_name):
    (pdf,) = find_engine(engine_name).compile(TYPESETTER, [solution(FIGURE)])
    assert "5% #a" in page_texts(pdf)[0]
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        ink = np.asarray(document[0].render(scale=4 * 25.4 / 72, grayscale=True).to_numpy()) < 99
    sides = np.flatnonzero(ink.sum(axis=0) > 4 * 58)
    assert (sides[-1] - sides[0]) / 4 == pytest.approx(100, abs=1)


def test_a_figure_too_large_for_a_page_shrinks_in_proportion():
    figure = read_figure("Wide.\nbox 0,0 1000,500")
    assert figure.width == pytest.approx(148)
    assert figure.height == pytest.approx(74, abs=0.2)


def test_html_has_a_text_alternative_and_a_bank_keeps_it_without_the_image():
    svg = re.search("<svg.*</svg>", HtmlWriter().markdown(FIGURE))[0]
    assert ElementTree.fromstring(svg)[0].text == 'A "box" & an <arrow>.'
    image = ElementTree.fromstring(MathJaxWriter().markdown(FIGURE).replace('"></p>', '"/></p>'))[0]
    assert image.get("alt") == 'A "box" & an <arrow>.'
    assert b64decode(image.get("src").partition(",")[2]).decode() == svg


@pytest.mark.parametrize(
    "line", ["", "blob 0,0", "line 0,0", "line 1,1 1,1", "line red 0,0 1,1", "line trim=9 0,0 1,1"]
)
def test_a_faulty_description_is_a_markup_error(line):
    with pytest.raises(markup.MarkupError, match="figure"):
        markup.check(f"```figure\nWords.\n{line}\n```")


@needs_tex
@needs_typst
def test_a_tex_without_tikz_says_what_to_install_and_auto_falls_back(no_tikz):
    documents = [solution("Words."), solution(FIGURE)]
    with pytest.raises(TypesetError, match="texlive-pictures") as caught:
        find_engine("pdflatex").compile(TYPESETTER, documents)
    assert caught.value.index == 1
    plain, drawn = find_engine("auto").compile(TYPESETTER, documents)
    assert "Words." in page_texts(plain)[0]
    assert "5% #a" in page_texts(drawn)[0]


def overriding(**layouts):
    own = DictLoader({f"layout/{name}.tex": text for name, text in layouts.items()})
    return Typesetter(ChoiceLoader([own, FileSystemLoader(TEMPLATES)]))


def test_a_lecturers_own_frame_is_told_whether_to_load_tikz():
    frame = "<< paper >> << needs_tikz >> << bodies|length >>"
    assert overriding(frame=frame).latex(solution(FIGURE)) == "a4 True 1"
    assert overriding(frame=frame).latex(solution("`figure`")) == "a4 False 1"


def test_a_lecturers_own_layout_that_draws_gets_tikz():
    logo = overriding(document=r"\begin{tikzpicture}\end{tikzpicture}")
    assert r"\usepackage{tikz}" in logo.latex(solution("Words."))
