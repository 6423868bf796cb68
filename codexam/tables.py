"""Reads a table of text cells from CSV or TSV, and writes CSV that a spreadsheet cannot run."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from codexam.errors import InputError

csv.field_size_limit(2**26)  # an endless answer is that student's problem alone
_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20


@dataclass(frozen=True)
class Row:
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: tuple[Row, ...]

    def column(self, names: Iterable[str]) -> int | None:
        """The first of these names that heads a column with anything in it."""
        headings = [heading_key(cell) for cell in self.header]
        found = [headings.index(name) for name in names if name in headings]
        filled = (column for column in found if any(row[column] for row in self.rows))
        return next(filled, found[0] if found else None)


def heading_key(cell: str) -> str:
    return re.sub(r"[\W_]+", "", cell.casefold())


def read_table(text: str, name: str, is_header: Callable[[Sequence[str]], bool]) -> Table | None:
    """Under the first row that passes for a header, with the separator that splits it furthest."""
    text = re.sub(r"\Asep=.\n", "\n", text)
    found = []
    for separator in _SEPARATORS:
        for index, row in enumerate(islice(_rows(text, separator, name, False), _TITLE_ROWS)):
            if is_header(row.cells):
                found.append((-len(row.cells), index, _SEPARATORS.index(separator)))
                break
    if not found:
        return None
    _, index, choice = min(found)
    header, *rows = islice(_rows(text, _SEPARATORS[choice], name, True), index, None)
    return Table(header.cells, tuple(row for row in rows if any(row.cells)))


def write_csv(rows: Iterable[Sequence[str]]) -> str:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    out = io.StringIO()
    csv.writer(out).writerows([_inert(cell) for cell in row] for row in rows)
    return "\ufeff" + out.getvalue()


def _inert(cell: str) -> str:
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _rows(text: str, separator: str, name: str, strict: bool) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    for number, cells in enumerate(reader, 1):
        yield Row(number, tuple(cell.strip() for cell in cells))
    if strict and _ends_inside_quotes(text, separator):
        raise InputError(f"{name}: a quotation mark in row {number} is never closed.")


def _ends_inside_quotes(text: str, separator: str) -> bool:
    """The rest of the file would then be read as one cell, and its students lost."""
    *_, last = csv.reader(io.StringIO(f"{text}\n\x01"), delimiter=separator, skipinitialspace=True)
    return last != ["\x01"]
