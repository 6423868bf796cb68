import io
import zipfile
from datetime import datetime
from fractions import Fraction
from pathlib import Path

import pytest
import xlsxwriter

import codexam
from codexam import InputError, Student
from codexam.files.tables import Held, tables_in

SPEC = """\
problems:
  - code: {generator: [1001, 0101]}
    parts:
      - {ask: parameters, boxes: [n, rate]}
      - {ask: written, text: Why, rubric: [{for: a reason, points: 3}]}
"""


def xlsx(*rows, **options):
    """A pair is a value with its number format."""
    with xlsxwriter.Workbook(out := io.BytesIO(), options) as book:
        sheet = book.add_worksheet()
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                value, code = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.write(r, c, value, book.add_format({"num_format": code}))
    return out.getvalue()


def zipped(files):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name).decode() for name in archive.namelist()}


def ods(cell, styles=""):
    head = "<table-row><table-cell><p>head</p></table-cell></table-row>"
    body = f"<table>{head}<table-row>{cell}</table-row></table>"
    content = f'<document xmlns="urn:o">{styles}{body}</document>'
    media = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": media, "content.xml": content})


def first_row(data):
    (table,) = tables_in(data, "book", lambda cells: True)
    return table.rows[0]


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (0.5, 9, "50%"),
        (0.07, 10, "7%"),
        (0.125, "0.0%", "12.5%"),
        (0.5, "[Blue]0 %;-0 %", "50%"),
        (50, '0"%"', "50%"),
        (50, r"0\%", "50%"),
        (0.5, "0.00", "0.5"),
        (0.5, "0.0_%", "0.5"),
    ],
)
def test_excels_percentages_are_read_as_they_are_shown(value, code, shown):
    assert first_row(xlsx(["head"], [(value, code)]))[0] == shown


@pytest.mark.parametrize(("kind", "value"), [("percentage", 0.5), ("float", 0.5), ("float", 50)])
def test_open_documents_percentages_are_read_as_they_are_shown(kind, value):
    cell = f'<table-cell value-type="{kind}" value="{value}"><p>50,00 %</p></table-cell>'
    row = first_row(ods(cell))
    assert (row[0], row.held(0)) == ("50%", Held.PERCENT)


def test_a_percentage_is_an_answer_for_a_rate_and_a_share_of_a_box(spec):
    spec.write_text(SPEC)
    codexam.build(spec, "exam", roster=[Student("s1")], pdf=False)
    answers = ["student", "1a.n", "1a.rate", "1b"], ["s1", (0.04, "0%"), (0.5, "0%"), "So."]
    Path("answers.xlsx").write_bytes(xlsx(*answers))
    codexam.grade("exam", "answers.xlsx", feedback=False)
    marks = ["student", "box", "points", "reason"], ["s1", "1b", (1 / 3, "0%"), "A start"]
    Path("marks.xlsx").write_bytes(xlsx(*marks))
    codexam.read_worksheet("exam", "marks.xlsx")
    length, rate, reason = codexam.grade("exam", feedback=False).results[0].marks
    assert (length.status, rate.status) == ("unreadable", "correct")
    assert abs(reason.points - 1) < Fraction(1, 10**6)


def test_raised_and_lowered_text_in_an_open_document_keeps_its_meaning():
    positions = {"A": "super 58%", "B": "33% 58%", "C": "-33% 58%", "D": "sub", "E": "0% 100%"}
    styles = "".join(
        f'<style name="{name}"><text-properties text-position="{position}"/></style>'
        for name, position in positions.items()
    )
    a, b, c, d, e = (f'<span style-name="{name}">1</span>' for name in positions)
    cell = f"<table-cell><p>x{a}{b} + S{c}<s/>+ e{d} + {e}</p></table-cell>"
    assert first_row(ods(cell, styles))[0] == "x^{11} + S_{1} + e_{1} + 1"


@pytest.mark.parametrize("date_1904", [False, True])
def test_a_date_is_the_same_in_both_date_systems(date_1904):
    data = xlsx(["head"], [(datetime(2026, 3, 2, 10, 30), "d-mmm")], date_1904=date_1904)
    assert first_row(data)[0] == "2026-03-02 10:30:00"


@pytest.mark.parametrize(
    ("rename", "relink"),
    [
        (lambda name: name.replace("/", "\\"), str),
        (str.upper, str),
        (lambda name: name.replace("xl/", ""), lambda text: text.replace("xl/", "")),
        (lambda name: name.replace("xl/", "book/"), lambda text: text.replace("xl/", "book/")),
        (
            lambda name: name.replace("xl/s", "a b/s").replace("xl/worksheets/", ""),
            lambda text: text.replace('t="s', 't="/a%20b/s').replace("worksheets/", "..\\"),
        ),
    ],
)
def test_a_workbooks_parts_are_found_by_their_links(rename, relink):
    parts = unzipped(xlsx(["a", "b"], ["text", (0.5, "0%")]))
    moved = {rename(n): relink(text) if n.endswith("rels") else text for n, text in parts.items()}
    assert first_row(zipped(moved)).cells == ("text", "50%")


def test_a_sheet_that_is_missing_from_its_workbook_is_not_taken_for_empty():
    parts = unzipped(xlsx(["head"], ["text"]))
    del parts["xl/worksheets/sheet1.xml"]
    with pytest.raises(InputError, match="damaged"):
        first_row(zipped(parts))


def test_a_web_pages_cells_stay_in_their_columns():
    page = "<table><tr><th>a<th>b<tr><td colspan=2>x<sup>2</sup><br>y<td><table><td>z</table>"
    assert first_row(page.encode()).cells == ("x^{2}\ny", "", "z")
