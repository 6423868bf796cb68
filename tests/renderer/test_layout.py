import re
from dataclasses import replace

import pypdfium2
import pytest

from codexam_renderer.document import AnswerBox, Markdown, Part
from codexam_renderer.engines import find_engine
from codexam_renderer.engines.tex import TexEngine
from tests.renderer.pages import (
    each_engine,
    needs_tex,
    overfull_boxes,
    page_texts,
    pages_with_ink_in_margins,
)
from tests.renderer.samples import TYPESETTER, WIDE, document, long_table, paper, quoted, solution


def typeset(engine_name, *documents):
    return list(find_engine(engine_name).compile(TYPESETTER, documents))


def assert_on_the_page_of_the_heading(text, pdfs):
    """In each file, and among them the heading is on either side of a page break."""
    places = set()
    for pdf in pdfs:
        ((number, page),) = [(i, p) for i, p in enumerate(page_texts(pdf)) if "Heading" in p]
        assert text in page
        places.add(number)
    assert places == {0, 1}


def crowded_paper():
    long = "A rather long line of words. " * 8
    boxes = (
        AnswerBox("1a.modified-syndromes", Markdown("Label"), 0.1, 1),
        AnswerBox("1a", Markdown(long), 1, 99),
    )
    part = Part("a", "2 points", Markdown(WIDE["matrices"]), Markdown(long), 60, boxes)
    problems = (replace(document(part).problems[0], heading=long),)
    return replace(paper(20), title=long, footer=long, details=((long, long),), problems=problems)


@each_engine
@pytest.mark.parametrize("size", ["a4", "letter"])
def test_nothing_leaves_the_margins(engine_name, size):
    cases = {name: solution(text) for name, text in WIDE.items()} | {"paper": crowded_paper()}
    pdfs = typeset(engine_name, *(replace(case, paper=size) for case in cases.values()))
    faults = dict(zip(cases, map(pages_with_ink_in_margins, pdfs), strict=True))
    assert {name: pages for name, pages in faults.items() if pages} == {}
    width = pypdfium2.PdfDocument(pdfs[0]).get_page_size(0)[0]
    assert round(width) == {"a4": 595, "letter": 612}[size]


@needs_tex
def test_tex_finds_no_overfull_box():
    documents = [solution("\n\n".join(WIDE.values())), crowded_paper()]
    assert overfull_boxes(TYPESETTER.latex_layout.source(documents)) == []


@needs_tex
def test_the_margin_checks_notice_a_rule_that_is_too_long():
    source = TYPESETTER.latex(solution(r"$\rule{17cm}{1mm}$"))
    assert overfull_boxes(source)
    assert pages_with_ink_in_margins(TexEngine("pdflatex").run(source).pdf) == [1]


@each_engine
@pytest.mark.parametrize("markdown", [long_table(1100), quoted(long_table(150))], ids=len)
def test_a_long_table_keeps_every_row_and_has_one_header_on_each_page(engine_name, markdown):
    pages = page_texts(*typeset(engine_name, solution(markdown)))
    assert len(pages) > 2
    assert {page.count("Index Power") for page in pages} == {1}
    assert re.findall(r"r\d+\.", " ".join(pages)) == re.findall(r"r\d+\.", markdown)


@each_engine
def test_the_rows_of_a_table_grow_with_what_is_in_them(engine_name):
    """Twenty matrices of five rows are higher than a page, and twenty powers are not."""
    tall = r"\begin{pmatrix} 1 \\ 2 \\ 3 \\ 4 \\ 5 \end{pmatrix}"
    tables = ["| A |\n|---|\n" + f"| ${cell}$ |\n" * 20 for cell in ("x^2", tall)]
    low, high = map(page_texts, typeset(engine_name, *map(solution, tables)))
    assert len(low) == 1 < len(high)


@each_engine
def test_no_heading_is_stranded_at_the_foot_of_a_page(engine_name):
    follows = ["Body.", "$$x = \\text{Body}$$", "> Body.", long_table(30).replace("Index", "Body")]
    documents = [
        solution("Filler.\n\n" * lines + f"### Heading\n{body}")
        for lines in range(24, 36)
        for body in follows
    ]
    assert_on_the_page_of_the_heading("Body", typeset(engine_name, *documents))


@each_engine
def test_the_field_table_after_a_solution_stays_with_its_heading(engine_name):
    information = Markdown(f"## Heading\n\nA sentence.\n\n{long_table(17)}")
    documents = [
        replace(solution("Filler.\n\n" * lines), information=information)
        for lines in range(12, 36, 2)
    ]
    assert_on_the_page_of_the_heading("r16.", typeset(engine_name, *documents))


@each_engine
def test_a_sentence_stays_with_what_it_leads_to(engine_name):
    follows = ["$$x = \\text{Body}$$", "> Body.", long_table(8).replace("Index", "Body")]
    documents = [
        solution("Filler.\n\n" * lines + f"$$y$$\nLeader:\n\n{body}")
        for lines in range(24, 37)
        for body in follows
    ]
    pages = [page for pdf in typeset(engine_name, *documents) for page in page_texts(pdf)]
    assert {"Filler" in page for page in pages if "Leader" in page} == {True, False}
    assert ["Leader" in page for page in pages] == ["Body" in page for page in pages]


@each_engine
def test_a_label_stays_with_its_statement(engine_name):
    parts = [
        Part(f"L{i}", "", Markdown(f"Ask{i}. " + "Some more words. " * 5 * (i % 7) + "$$x$$"))
        for i in range(90)
    ]
    (pdf,) = typeset(engine_name, document(*parts))
    for page in page_texts(pdf):
        assert re.findall(r"\(L(\d+)\)", page) == re.findall(r"Ask(\d+)", page) != []
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    label, ask = (text.get_charbox(text.search(word).get_next()[0]) for word in ("L0", "Ask0"))
    assert label[1] == pytest.approx(ask[1], abs=1)


@each_engine
def test_a_statement_stays_with_its_first_box(engine_name):
    parts = [
        Part("a", "", Markdown(f"Ask{i}."), space=i % 4, boxes=(AnswerBox(f"box{i}", "", 1, 5),))
        for i in range(20)
    ]
    for page in page_texts(*typeset(engine_name, document(*parts))):
        assert re.findall(r"Ask(\d+)", page) == re.findall(r"box(\d+)", page) != []


@each_engine
def test_the_cover_holds_twenty_problems_and_the_information_follows_it(engine_name):
    covered = replace(paper(20), problems=paper(1).problems, paper="letter")
    first, second = map(page_texts, typeset(engine_name, covered, replace(covered, cover=None)))
    assert "Problem 20" in first[0]
    assert "Total" in first[0]
    assert ["The field" in page for page in first] == [False, True, False]
    assert ["The field" in page for page in second][-2:] == [False, True]
