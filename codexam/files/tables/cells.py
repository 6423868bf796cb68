"""What the readers of workbooks share."""

from collections.abc import Mapping
from decimal import Decimal

from codexam.errors import InputError
from codexam.files.charsets import plain
from codexam.files.tables.table import Held, Row

DIGITS_KEPT = 15  # by every spreadsheet
MOST_CELLS = 5_000_000

Cell = tuple[str, Held]


def number_cell(value: str) -> Cell:
    """As a spreadsheet would save it in CSV, so that too long a number shows as such."""
    number = Decimal(f"{float(value):.{DIGITS_KEPT}g}")
    return format(number, "E" if abs(number) >= 10**DIGITS_KEPT else "f"), Held.NUMBER


def percent_cell(hundredths: float) -> Cell:
    return f"{number_cell(str(hundredths))[0]}%", Held.PERCENT


class Grid:
    """Makes a workbook's rows. A small file can claim billions of cells, so they are counted."""

    def __init__(self, name: str) -> None:
        self._name, self._count = name, 0

    def spend(self, cells: int) -> None:
        self._count += cells
        if self._count > MOST_CELLS:
            raise InputError(f"{self._name}: the workbook has more than {MOST_CELLS:,} cells.")

    def row(self, number: int, cells: Mapping[int, Cell]) -> Row:
        self.spend((width := max(cells, default=-1) + 1) + 10)
        texts = tuple(plain(cells[i][0]).strip() if i in cells else "" for i in range(width))
        return Row(number, texts, {i: how for i, (_, how) in cells.items() if how != Held.TEXT})
