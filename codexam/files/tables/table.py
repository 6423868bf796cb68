"""A table, whatever file it came from."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

TITLE_ROWS = 20  # how far down the header may be

HeaderTest = Callable[[Sequence[str]], bool]


class Held(Enum):
    """How a workbook holds a cell. Only text is sure to be what was typed."""

    TEXT = auto()
    NUMBER = auto()
    PERCENT = auto()  # its text is as it is shown, such as 50%
    DATE = auto()
    ERROR = auto()


@dataclass(frozen=True)
class Row:
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]
    converted: Mapping[int, Held] = field(default_factory=dict)  # the cells that are not text

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def held(self, column: int | None) -> Held:
        return Held.TEXT if column is None else self.converted.get(column, Held.TEXT)


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: tuple[Row, ...]
    sheet: str | None = None  # its name in a workbook, or its number on a web page
    is_web_page: bool = False

    def column(self, names: Iterable[str]) -> int | None:
        """The first of these names that heads a column with anything in it."""
        headings = [heading_key(cell) for cell in self.header]
        found = [i for name in names for i, heading in enumerate(headings) if heading == name]
        return next(filter(self.is_filled, found), found[0] if found else None)

    def is_filled(self, column: int) -> bool:
        return any(row[column] for row in self.rows)

    def overflows(self, row: Row) -> bool:
        """In delimited text, a separator that lacks its quotes shifts all later cells."""
        width = max((i + 1 for i, cell in enumerate(self.header) if cell), default=0)
        return self.sheet is None and any(row.cells[width:])


def heading_key(cell: str) -> str:
    """Without case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", cell).casefold())


def under_header(
    rows: Sequence[Row], is_header: HeaderTest, sheet: str | None = None
) -> Table | None:
    """Blank rows are left out, and so is the header where a later page repeats it."""
    rows = [row for row in rows if any(row.cells)]
    found = [i for i, row in enumerate(rows[:TITLE_ROWS]) if is_header(row.cells)]
    if not found:
        return None
    # A title of one cell, such as "Student", can look like a header.
    index = next((i for i in found if sum(map(bool, rows[i].cells)) > 1), found[0])
    header = rows[index].cells
    return Table(header, tuple(row for row in rows[index + 1 :] if row.cells != header), sheet)
