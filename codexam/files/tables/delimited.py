"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from codexam.errors import InputError
from codexam.files.tables.table import TITLE_ROWS, HeaderTest, Row, Table, under_header

csv.field_size_limit(2**26)  # an endless answer is that student's problem alone
_SEPARATORS = ",;\t|"
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how some exports protect leading zeros


def read_table(text: str, name: str, is_header: HeaderTest) -> Table | None:
    """Under the first row that passes for a header, with the separator that splits it furthest."""
    # Excel's hint, and the fence round a table that was pasted from Markdown.
    text = re.sub(r"\Asep=.(?=\n)|\A```\w*(?=\n)|\n```\s*\Z", "", text)
    widths = {}
    for separator in _SEPARATORS:
        top = islice((row for row in _rows(text, separator) if any(row.cells)), TITLE_ROWS)
        if table := under_header(list(top), is_header):
            widths[separator] = len(table.header)
    if not widths:
        return None
    separator = max(widths, key=widths.__getitem__)
    rows = list(_rows(text, separator))
    # The rest of the file would be read as one cell, and its students lost.
    *_, last = _rows(f"{text}\n\x01", separator)
    if last.cells != ("\x01",):
        raise InputError(f"{name}: a quotation mark in row {len(rows)} is never closed.")
    if number := _run_on_row(text, separator):
        raise InputError(f"{name}: a quotation mark in row {number} is not closed in its cell.")
    return under_header(rows, is_header)


def write_csv(rows: Iterable[Sequence[str]]) -> str:
    """With a byte-order mark, without which Excel misreads UTF-8, and with no cell a formula."""
    out = io.StringIO()
    csv.writer(out).writerows([_inert(cell) for cell in row] for row in rows)
    return "\ufeff" + out.getvalue()


def _inert(cell: str) -> str:
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    for number, cells in enumerate(reader, 1):
        yield Row(number, tuple(_bare(cell.strip()) for cell in cells))


def _run_on_row(text: str, separator: str) -> int | None:
    """One in which a stray quotation mark is closed by the first one of a later row."""
    lines, start = io.StringIO(text).readlines(), 0
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    for number, _ in enumerate(reader, 1):
        own, start = lines[start : reader.line_num], reader.line_num
        try:
            tight = (re.sub(r'" +', '"', line) for line in own) if own[1:] else ()
            list(csv.reader(tight, delimiter=separator, skipinitialspace=True, strict=True))
        except csv.Error:
            return number
    return None


def _bare(cell: str) -> str:
    return found[1] if (found := _KEPT_AS_TEXT.fullmatch(cell)) else cell
