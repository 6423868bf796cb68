"""The marks as an XLSX workbook. Every cell is written with its type, so text is never run."""

import io
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import zip_longest

from xlsxwriter import Workbook

from codexam.errors import InputError
from codexam.files.tables.text_cells import write_text
from codexam.marking.report.boxes import box_order
from codexam.marking.results import Result, totals_table

Cell = str | Fraction | None

_MOST_ROWS = 2**20
_WIDEST = 48  # characters


def workbook(title: str, results: Sequence[Result]) -> bytes:
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        _add_sheet(book, "Totals", totals_table(results))
        _add_sheet(book, "Marks", _marks(results))
        _add_sheet(book, "Points by box", _points(results))
    return out.getvalue()


def _marks(results: Sequence[Result]) -> Iterable[Sequence[Cell]]:
    yield ["student", "box", "status", "points", "max", "answer", "read_as", "note"]
    for result in results:
        for mark in result.marks:
            points = None if result.total is None else mark.points
            texts = mark.answer, mark.read_as, mark.note
            yield [result.student.id, mark.box, mark.status.value, points, mark.max, *texts]


def _points(results: Sequence[Result]) -> Iterable[Sequence[Cell]]:
    """A box that awaits a person is empty, so that a column's average is of real marks."""
    boxes = box_order(results)
    yield ["student", "name", "total", "status", *boxes]
    for result in results:
        marks = () if result.total is None else result.marks
        points = {mark.box: mark.points for mark in marks if not mark.status.needs_person}
        who = [result.student.id, result.student.name, result.total, result.status]
        yield [*who, *map(points.get, boxes)]


def _add_sheet(book: Workbook, name: str, table: Iterable[Sequence[Cell]]) -> None:
    header, *rows = table
    if len(rows) >= _MOST_ROWS:
        raise InputError(f"{len(rows):,} rows are too many for a workbook. Use marks.csv.")
    sheet, text = book.add_worksheet(name), book.add_format({"num_format": "@"})
    number = book.add_format({"num_format": "0.00"})
    for index, (heading, *cells) in enumerate(zip_longest(header, *rows)):
        is_numeric = any(isinstance(cell, Fraction) for cell in cells)
        style = {"bold": True, "bg_color": "#F3F5F8", "bottom": 1, "num_format": "@"}
        sheet.write_string(0, index, heading, book.add_format(style))
        # The heading shares its cell with the filter's button.
        lengths = [len(str(heading)) + 2, *(len(cell) for cell in cells if isinstance(cell, str))]
        width = min(max(*lengths, 7) + 2, _WIDEST)
        sheet.set_column(index, index, width, number if is_numeric else text)
    for row, values in enumerate(rows, 1):
        for column, value in enumerate(values):
            if isinstance(value, Fraction):
                sheet.write_number(row, column, float(value), number)
            elif value:
                write_text(sheet, row, column, value, text)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows), len(header) - 1)
    sheet.repeat_rows(0)
    # IDs and words are digits kept as text on purpose; Excel would offer to convert them.
    sheet.ignore_errors({"number_stored_as_text": f"A1:H{len(rows) + 1}"})
