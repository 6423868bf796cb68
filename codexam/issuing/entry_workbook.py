"""The workbook into which a person keys the answers of paper scripts."""

import io

import xlsxwriter

from codexam.files.tables.text_cells import write_text
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam

_LEADING = ("student", "name", "exam")
_TEXT = 49  # the built-in format "@"
_LINE = 44  # characters


def entry_workbook(exam: Exam) -> bytes:
    """A row for each student. Every cell is formatted as text, so that 0110 stays 0110."""
    kinds, out = BoxNames(exam).kinds, io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        text = book.add_format({"num_format": _TEXT, "valign": "top", "text_wrap": True})
        head = book.add_format({"num_format": _TEXT, "bold": True, "bottom": 1})
        sheet = book.add_worksheet("Answers")
        rows = [(paper.id, paper.name, exam.sheet_code(paper)) for paper in exam.papers]
        widths = [max(map(len, column)) for column in zip(_LEADING, *rows, strict=True)]
        widths += [max(len(name), round(kind.room.width * _LINE)) for name, kind in kinds.items()]
        for column, (title, width) in enumerate(zip([*_LEADING, *kinds], widths, strict=True)):
            sheet.set_column(column, column, width + 3, text)
            sheet.write_string(0, column, title, head)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                write_text(sheet, number, column, cell, text)
        sheet.freeze_panes(1, 2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return out.getvalue()
