"""The workbook into which a person keys the answers of paper scripts."""

import hashlib
import io

import xlsxwriter

from codexam.files.durable import write_durably
from codexam.files.tables.text_cells import write_text
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam

ENTRY = "entry.xlsx"
_LEADING = ("student", "name", "exam")
_TEXT = 49  # the built-in format "@"
_LINE = 44  # characters


def refresh_entry(exam: Exam, *, has_new_papers: bool) -> list[str]:
    """Keeps it in step with the papers while nobody has typed in it. Returns the warnings."""
    path, record = exam.folder / ENTRY, exam.folder / ".cache" / ".entry"
    if path.exists() and not has_new_papers:
        return []
    stays = (
        f"{path} may have been filled in, so it stays as it is, without the new papers. "
        "Rename it and build again to get a fresh one."
    )
    try:
        if path.exists() and record.read_bytes() != hashlib.sha256(path.read_bytes()).digest():
            return [stays]
        write_durably(path, content := entry_workbook(exam))
    except (FileNotFoundError, PermissionError):  # no record of it, or open in a spreadsheet
        return [stays]
    write_durably(record, hashlib.sha256(content).digest())
    return []


def entry_workbook(exam: Exam) -> bytes:
    """A row for each student. Every cell is formatted as text, so that 0110 stays 0110."""
    kinds, out = BoxNames(exam).kinds, io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        text = book.add_format({"num_format": _TEXT, "valign": "top", "text_wrap": True})
        head = book.add_format({"num_format": _TEXT, "bold": True, "bottom": 1})
        sheet = book.add_worksheet("Answers")
        rows = [(paper.id, paper.name, exam.sheet_code(paper)) for paper in exam.enrolled]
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
