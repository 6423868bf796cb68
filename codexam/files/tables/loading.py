"""Finds the tables in a file of any type."""

from decimal import DecimalException
from pathlib import Path

from codexam.errors import InputError
from codexam.files import decode, read_bytes
from codexam.files.archives import Archive
from codexam.files.formats import Format, format_of
from codexam.files.rich_text import is_html
from codexam.files.tables.delimited import read_table
from codexam.files.tables.ods import ods_sheets
from codexam.files.tables.table import HeaderTest, Table, under_header
from codexam.files.tables.web_page import web_tables
from codexam.files.tables.xlsx import xlsx_sheets

WORKBOOKS = {Format.XLSX: xlsx_sheets, Format.ODS: ods_sheets}


def load_table(path: Path, is_header: HeaderTest) -> Table | None:
    """Of a workbook, the first sheet that has such a header."""
    return next(iter(tables_in(read_bytes(path), str(path), is_header)), None)


def tables_in(data: bytes, name: str, is_header: HeaderTest) -> list[Table]:
    found = format_of(data)
    if found is Format.ZIP:
        Archive(data, name)  # says so if this is a workbook that was cut short
    if found not in WORKBOOKS:
        text = decode(data, name)
        if is_html(text):
            return list(web_tables(text, name, is_header))
        return list(filter(None, [read_table(text, name, is_header)]))
    try:
        sheets = list(WORKBOOKS[found](Archive(data, name)))
    except (ValueError, LookupError, OverflowError, RecursionError, DecimalException):
        raise InputError(f"{name}: the workbook is damaged. Save it again.") from None
    return list(filter(None, (under_header(rows, is_header, sheet) for sheet, rows in sheets)))
