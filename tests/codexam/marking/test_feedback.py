import re
from html.parser import HTMLParser

import pytest

import codexam
from tests.renderer.pages import each_engine, page_texts, pages_with_ink_in_margins

SPEC = r"""
title: <i>Codes</i> & more
problems:
  - text: 'Mind $\text{<script>} \href{javascript:x}{y}$.'
    code: {family: reed-solomon, field: 8, t: 2}
    parts: [{ask: decode, received: 1 0 1 0 0 0 a}]
"""
HOSTILE = r"<img src=x> \input{x} $y$ *z* #1 Ж"
SHEET = f"""student: 001
1a.syndromes: a^2; a; a^6; a^6
1a.locator: x^2 + a^6*x + 1
1a.positions: 2, 6
1a.codeword: {HOSTILE}
"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(re.sub(r"(?s)<style>.*?</style>", "", path.read_text("utf-8")))
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self.text += f" {data}"


def graded(spec, text=SPEC, sheet=SHEET, **options):
    spec.write_text(text, "utf-8")
    spec.with_name("001.txt").write_text(sheet, "utf-8")
    codexam.build(spec, "exam", variants=2, pdf=False)
    return codexam.grade("exam", "001.txt", **options).folder / "feedback"


def test_a_page_shows_each_box_the_first_slip_and_the_solution(spec):
    folder = graded(spec)
    assert [path.name for path in folder.iterdir()] == ["001.html"]
    text = Page(folder / "001.html").text
    assert "Total: 4.5 of 12" in text
    locator = text.partition("1a.locator")[2].partition("1a.evaluator")[0]
    assert "Carried 3 of 3" in locator
    assert "You typed x^2 + a^6*x + 1 Read as 1 + a^6 x + x^2 Note Follows" in locator
    assert text.count("first step that went wrong") == 1
    assert text.index("first step that went wrong") < text.index("1a.locator")
    assert "Forney" in text


def test_typed_text_stays_text_and_the_page_loads_nothing(spec):
    page = Page(graded(spec) / "001.html")
    assert all(text in page.text for text in (HOSTILE, "<i>Codes</i> & more", "<script>"))
    assert not page.tags & {"script", "img", "i", "link"}
    assert not page.attributes & {"href", "src", "style"}


@each_engine
def test_feedback_as_pdf_prints_what_was_typed_and_goes_when_it_is_stale(spec, engine_name):
    folder = graded(spec, re.sub("text: .*", "id: a", SPEC), pdf=True, engine=engine_name)
    pdf = (folder / "001.pdf").read_bytes()
    assert HOSTILE[:-2] in " ".join(page_texts(pdf))
    assert pages_with_ink_in_margins(pdf) == []
    codexam.grade("exam")
    assert [path.name for path in folder.iterdir()] == ["001.html"]


@pytest.mark.parametrize("workers", [1, 2])
def test_no_feedback_writes_none(spec, workers):
    assert not graded(spec, feedback=False, workers=workers).exists()


def test_a_damaged_or_stale_cache_is_made_again(spec):
    page = graded(spec) / "001.html"
    before, (cached,) = page.read_text("utf-8"), page.parents[2].glob(".cache/0*")
    cached.write_bytes(cached.read_bytes()[:-20])
    codexam.grade("exam")
    assert page.read_text("utf-8") == before
    codexam.build(spec.with_name("exam.yaml"), "exam", variants=2, pdf=False, overwrite=True)
    stored = page.parents[2] / "exam.json"
    stored.write_text(stored.read_text("utf-8").replace("Mind", "Heed"), "utf-8")
    codexam.grade("exam", "001.txt")
    assert "Heed" in page.read_text("utf-8")


def test_headings_add_up_their_boxes_with_shared_out_and_voided_points(spec):
    text = """
problems:
  - points: 6
    parts:
      - {ask: gcd, a: 265, b: 95}
      - {ask: gcd, a: 91, b: 35, void: drop}
      - {ask: gcd, a: 84, b: 30, void: full}
  - parts: [{ask: gcd, a: 89, b: 55}]
"""
    sheet = "student: 001\n1a.gcd: 5\n1b.gcd: 7\n2a.gcd: 1"
    page = (graded(spec, text, sheet) / "001.html").read_text("utf-8")
    scores = re.findall(r"<span>([^<]*)</span></h[23]>", page)
    assert scores == ["3 of 4", "1 of 2", "0 of 0", "2 of 2", "2 of 4", "2 of 4"]


def test_a_page_lists_the_options_that_a_letter_stands_for(spec):
    text = """
problems:
  - parts:
      - ask: own
        text: Which code is perfect?
        answers:
          code: {options: {h: Hamming, p: parity, s: simplex}, value: '"h"'}
"""
    page = (graded(spec, text, "student: 001\n1a: A") / "001.html").read_text("utf-8")
    options = dict(re.findall(r'<p class="option"><b>(\w)</b> <span>(\w+)</span>', page))
    assert list(options) == ["A", "B", "C"]
    assert set(options.values()) == {"Hamming", "parity", "simplex"}
