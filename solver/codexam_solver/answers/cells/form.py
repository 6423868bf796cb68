"""The cells of one box, and the typed answer that their characters stand for.

A form is plain data. It is stored with the paper that it was printed on.
"""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Literal

from codexam_solver.records import record

CROSS = "x"  # a tick, and the element 0 where an exponent is asked for
SPARE_CELLS = 2
NO_ANSWER = "-"  # as it is typed

Shape = Literal["number", "word", "list", "polynomial", "matrix", "ticks"]
Chars = Sequence[str]  # one for each cell; "" is an empty cell


class Unclear(Exception):
    """The cells spell no answer."""


@record
class Form:
    """Its cells are those of the entries row by row, then the ticks, then the spare cells."""

    shape: Shape
    rows: int = 0
    columns: int = 0
    most: int = 0  # the largest number that an entry can hold
    primitive: str = ""  # if given, an entry is an exponent of this letter
    variable: str = ""
    is_descending: bool = False
    ticks: tuple[str, ...] = ()  # the answer that each stands for
    takes_several: bool = False

    @property
    def entry_size(self) -> int:
        return len(str(self.most))

    @property
    def entry_cells(self) -> list[range]:
        size = self.entry_size
        return [range(i * size, (i + 1) * size) for i in range(self.rows * self.columns)]

    @property
    def tick_cells(self) -> range:
        start = self.rows * self.columns * self.entry_size
        return range(start, start + len(self.ticks))

    @property
    def spare_cells(self) -> range:
        count = 0 if self.shape == "ticks" else SPARE_CELLS
        return range(self.tick_cells.stop, self.tick_cells.stop + count)

    @property
    def size(self) -> int:
        return self.spare_cells.stop

    @property
    def powers(self) -> Sequence[int]:
        """Of a polynomial's entries."""
        return range(self.columns)[:: -1 if self.is_descending else 1]

    def entries(self, chars: Chars) -> list[str]:
        return ["".join(chars[cell] for cell in cells) for cells in self.entry_cells]

    def chars(self, entries: Sequence[str] = (), ticked: Sequence[str] = ()) -> list[str]:
        """Each entry starts in its first cell."""
        written = list[str]()
        for cells, entry in zip_longest(self.entry_cells, entries, fillvalue=""):
            if len(entry) > len(cells) or not cells:
                raise Unclear
            written += [*entry, *[""] * (len(cells) - len(entry))]
        written += [CROSS if tick in ticked else "" for tick in self.ticks]
        return written + [""] * len(self.spare_cells)

    def misfits(self, chars: Chars) -> list[int]:
        """The cells whose character cannot stand there."""
        found = []
        for cells, entry in zip(self.entry_cells, self.entries(chars), strict=True):
            if entry and not self._is_entry(entry):
                found += [cell for cell in cells if chars[cell]]
        found += [cell for cell in self.tick_cells if chars[cell] not in ("", CROSS)]
        return found + [cell for cell in self.spare_cells if chars[cell]]

    def text(self, chars: Chars) -> str:
        """As it would be typed. Raises `Unclear`."""
        if self.misfits(chars):
            raise Unclear
        ticks = zip(self.ticks, self.tick_cells, strict=True)
        ticked = [tick for tick, cell in ticks if chars[cell]]
        entries = self.entries(chars)
        if not any(entries):
            if len(ticked) > 1 and not self.takes_several:
                raise Unclear
            return ", ".join(ticked)
        if ticked:
            raise Unclear
        if self.shape == "polynomial":
            return self._polynomial(entries)
        if self.shape == "matrix":
            return self._matrix(entries)
        return self._row(entries)

    def _is_entry(self, entry: str) -> bool:
        if entry == CROSS:
            return bool(self.primitive)
        return entry.isdecimal() and int(entry) <= self.most

    def _symbol(self, entry: str) -> str:
        if entry == CROSS:
            return "0"
        return f"{self.primitive}^{int(entry)}" if self.primitive else str(int(entry))

    def _row(self, entries: Sequence[str]) -> str:
        written = _used(entries)
        if not all(written):
            raise Unclear
        is_run = self.shape in ("word", "matrix") and self.entry_size == 1 and not self.primitive
        return ("" if is_run else ", ").join(map(self._symbol, written))

    def _matrix(self, entries: Sequence[str]) -> str:
        starts = range(0, len(entries), self.columns)
        rows = [_used(entries[start : start + self.columns]) for start in starts]
        written = [row for row in rows if row]
        if len(set(map(len, written))) > 1:
            raise Unclear
        return "; ".join(map(self._row, written))

    def _polynomial(self, entries: Sequence[str]) -> str:
        """An empty entry is a coefficient of 0."""
        terms = []
        for power, entry in zip(self.powers, entries, strict=True):
            coefficient = self._symbol(entry) if entry else "0"
            monomial = {0: "", 1: self.variable}.get(power, f"{self.variable}^{power}")
            if coefficient == "1" and monomial:
                terms.append(monomial)
            elif coefficient != "0":
                terms.append(f"{coefficient} {monomial}".strip())
        return " + ".join(terms) or "0"


def _used(entries: Sequence[str]) -> Sequence[str]:
    """Without the empty ones at the end."""
    last = max((place for place, entry in enumerate(entries) if entry), default=-1)
    return entries[: last + 1]
