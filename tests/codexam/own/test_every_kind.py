"""One exam with every kind of own box, on each way out to students and back."""

import re
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
import xlsxwriter
from playwright.sync_api import expect
from python_calamine import CalamineWorkbook

import codexam
from tests.codexam.term import issue, totals
from tests.codexam.web.browsing import box, look, needs_chromium
from tests.codexam.web.conftest import page  # noqa: F401
from tests.codexam.web.serving import Server
from tests.renderer.pages import each_engine, page_texts, pages_with_ink_in_margins

SPEC = """\
title: Every kind
problems:
  - field: 8
    let:
      n: random_choice([7])
    text: A code has length << n >>.
    parts:
      - ask: own
        points: 7
        text: Give the single values.
        answers:
          number: 3 / n
          real: log2(5)
          truth: n > 1
          element: element("a^3")
          formula: {letters: {m: [2, 20]}, value: 'binomial(m, 2)'}
          nothing: {kind: word, value: none}
          even: {value: 2, check: answer % 2 == 0}
      - ask: own
        points: 4
        text: Give the algebraic objects.
        answers:
          word: word("0110", 2)
          polynomial: poly("x^3 + 1", 2)
          factors: factor(poly("x^3 + 1", 2))
          matrix: matrix("101; 011", 2)
      - ask: own
        points: 3
        text: Give the collections.
        answers:
          list: '[1, 0, n]'
          set: '{1, 2, 4}'
          table: {value: '[[1, 2], [3, n]]', rows: [upper, lower], columns: [left, right]}
      - ask: own
        points: 2
        text: Choose.
        answers:
          choice:
            options: {short: It is short., right: It has << n >> symbols., long: It is long.}
            value: '"right"'
          choices:
            options: {odd: Its length is odd., even: It is even., prime: It is prime.}
            value: '{"odd", "prime"}'
"""
FULL_MARKS = 16
TYPED = {
    "1a.number": "3/7",
    "1a.real": "2.32",
    "1a.truth": "yes",
    "1a.element": "a + 1",
    "1a.formula": "m(m - 1)/2",
    "1a.nothing": "impossible",
    "1a.even": "10",
    "1b.word": "0110",
    "1b.polynomial": "x^3 + 1",
    "1b.factors": "(x^2 + x + 1)(x + 1)",
    "1b.matrix": "101; 011",
    "1c.list": "1, 0, 7",
    "1c.set": "4, 1, 2",
}
RIGHT = {"1d.choice": ["It has 7 symbols."], "1d.choices": ["Its length is odd.", "It is prime."]}
OPTIONS = ["It is short.", "It is long.", "Its length is odd.", "It is even.", "It is prime."]
TEXTS = ["Give the single values.", "Give the collections.", "upper", "lower", *OPTIONS]


def sheet_of(student):
    return Path(f"exam/papers/{student}.txt").read_text("utf-8")


def answers_of(student):
    """With the letters that this student's own sheet gives to the right options."""
    letters = {text: letter for letter, text in re.findall(r"# (\w)\) (.*)", sheet_of(student))}
    chosen = {name: ", ".join(letters[text] for text in texts) for name, texts in RIGHT.items()}
    return TYPED | chosen | {"1c.table": "1, 2; 3, 7"}


def test_right_answers_on_the_issued_sheets_earn_full_marks():
    issue(SPEC)
    for student in ("001", "002", "003"):
        sheet = sheet_of(student)
        for name, text in answers_of(student).items():
            sheet = sheet.replace(f"\n{name}: ", f"\n{name}: {text}")
        Path("sheet.txt").write_text(sheet, "utf-8")
        codexam.grade("exam", "sheet.txt")
    assert totals() == [FULL_MARKS] * 3
    assert answers_of("001") != answers_of("002") or answers_of("001") != answers_of("003")


def test_the_printed_key_earns_full_marks(run):
    issue(SPEC, variants=1)
    Path("key.txt").write_text(run("key", "exam", "001")[1], "utf-8")
    assert codexam.grade("exam", "key.txt").results[0].total == FULL_MARKS


def test_right_answers_in_the_entry_workbook_earn_full_marks():
    issue(SPEC, variants=2)
    with CalamineWorkbook.from_path("exam/entry.xlsx") as issued:
        header, *rows = issued.get_sheet_by_index(0).to_python()
    with xlsxwriter.Workbook("exam/entry.xlsx") as book:
        sheet = book.add_worksheet("Answers")
        sheet.write_row(0, 0, header)
        for number, row in enumerate(rows, 1):
            answers = answers_of(row[0])
            sheet.write_row(number, 0, [*row[:3], *(answers[name] for name in header[3:])])
    codexam.grade("exam", "exam/entry.xlsx")
    assert totals() == [FULL_MARKS] * 2


@needs_chromium
def test_right_answers_in_the_browser_earn_full_marks(page):  # noqa: F811
    with Server(issue(SPEC, variants=1)) as server:
        server.clock("open", minutes=90)
        page.goto(server.links()["001"])
        for name, text in TYPED.items():
            box(page, name).get_by_role("textbox").fill(text)
        for row, column, text in ((1, 1, "1"), (1, 2, "2"), (2, 1, "3"), (2, 2, "7")):
            box(page, "1c.table").get_by_label(f"Row {row}, column {column}").fill(text)
        page.get_by_role("radio", name="It has").check()
        page.get_by_role("checkbox", name="Its length is odd.").check()
        page.get_by_role("checkbox", name="It is prime.").check()
        expect(page.get_by_role("status")).to_have_text("All answers saved")
        look(page, "every-kind")
        server.clock("close").raise_for_status()
    assert totals() == [FULL_MARKS]


@each_engine
def test_the_paper_and_its_solution_are_typeset(engine_name):
    issue(SPEC, variants=1, pdf=True, engine=engine_name)
    paper, solution = (Path("exam", f, "001.pdf").read_bytes() for f in ("papers", "solutions"))
    printed = " ".join(page_texts(paper))
    assert [text for text in [*TEXTS, "It has 7 symbols."] if text not in printed] == []
    assert "2.32" not in printed
    assert "2.32" in " ".join(page_texts(solution))
    assert pages_with_ink_in_margins(paper) == pages_with_ink_in_margins(solution) == []


def moodle_question(folder):
    codexam.export_moodle_xml(folder, variants=2)
    return ElementTree.parse(folder / "banks/moodle.xml").findtext(".//questiontext/text")


def canvas_question(folder):
    codexam.export_canvas_qti(folder)
    with ZipFile(folder / "banks/canvas.zip") as package:
        quiz = next(name for name in package.namelist() if re.fullmatch(r"(.*)/\1.xml", name))
        return ElementTree.fromstring(package.read(quiz)).findtext(".//{*}mattext")


@pytest.mark.parametrize("exported", [moodle_question, canvas_question])
def test_a_bank_holds_the_texts_and_the_lettered_options(exported):
    html = exported(issue(SPEC, variants=2))
    shown = " ".join(re.sub("<[^>]*>", " ", html).split())
    assert [text for text in TEXTS if text not in shown] == []
    assert re.search(r"A code has length \W*7", shown)
    assert re.findall(r"([A-Z])\. It", shown) == [*"ABC", *"ABC"]


@pytest.mark.parametrize("exported", [moodle_question, canvas_question])
def test_a_bank_says_how_to_type_each_kind(exported):
    shown = re.sub("<[^>]*>", "", exported(issue(SPEC, variants=2)))
    assert "1b.matrix: Matrix. Row by row, with ; between the rows." in shown
    assert "1c.set: Set. The members, with commas." in shown


def test_keys_with_one_spelling_become_gaps():
    spec = """problems: [{parts: [{ask: own, answers: {k: 3 * 7, odd: 7 % 2 == 1}}]}]"""
    assert re.findall(r"SHORTANSWER:=(\w+)", moodle_question(issue(spec))) == ["21", "yes"]
