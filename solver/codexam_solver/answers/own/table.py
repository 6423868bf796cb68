"""A table: typed like a matrix, with credit by cell."""

from contextlib import suppress
from typing import Any

from codexam_solver.algebra import Matrix, Word
from codexam_solver.answers.kind import Room, Verdict, per_entry
from codexam_solver.answers.own.algebraic import OwnElement, OwnMatrix, OwnWord
from codexam_solver.answers.own.base import OwnKind, Request
from codexam_solver.answers.own.entries import cut, has_bracketed_elements, is_bracketed_element
from codexam_solver.answers.own.lists import Collection, Values
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.notation import Latex, structure
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily

Rows = tuple[Values, ...]

_EMPTY = lazily(r"(?<![^\s,;&|(\[])\?(?![^\s,;&|)\]])")  # a cell that is None
_HOLE = "□"  # stands for it while the text is read, since a question mark is a hedge


class Table(Collection):
    name = example = "table"

    def __init__(self, request: Request, key: Any, entry: OwnKind) -> None:
        super().__init__(request, key, entry)
        self.shape = None if self.key is None else (len(self.key), len(self.key[0]))
        self.room = Room(1, self.shape[0] if self.shape else 4)

    def bare(self, text: str) -> str:
        return super().bare(_EMPTY.sub(_HOLE, text))

    def parse(self, text: str) -> Rows:
        lone = f"({structure.unwrap(text)[0]})"
        if self.shape == (1, 1) and is_bracketed_element(lone, self):
            return ((self._cell(lone),),)
        is_matrix = isinstance(self.entry, OwnElement) and _HOLE not in text
        if is_matrix and not has_bracketed_elements(self):
            matrix = OwnMatrix(self.request, self.key).parse(text)
            return tuple(tuple(row) for row in matrix)
        return self._chain(text)

    def completed(self, given: Rows, expected: Rows) -> Rows:
        """Rows that have lost their line breaks get them back."""
        width, cells = len(expected[0]), [cell for row in given for cell in row]
        if 1 in (len(given), len(given[0])) and len(cells) == len(expected) * width:
            given = tuple(tuple(cells[i : i + width]) for i in range(0, len(cells), width))
        if isinstance(self.entry, OwnWord):
            pad, length = self.entry.padded, len(expected[0][0])
            given = tuple(tuple(c if c is None else pad(c, length) for c in row) for row in given)
        return given

    def fits(self, value: Any) -> bool:
        return value is not None and all(self.entry.fits(cell) for row in value for cell in row)

    def _adopt(self, value: object) -> Rows:
        if not isinstance(value, tuple | Matrix):
            raise self._misfit()
        if not all(isinstance(row, tuple | Word) for row in value):
            raise Undefined("a table is a list of rows")
        rows = tuple(tuple(map(self.entry.adopt, row)) for row in value)
        if len(set(map(len, rows))) != 1 or not rows[0] or not self.fits(rows):
            raise Undefined("a table needs rows of one length, and a value in every cell")
        return rows

    def _write(self, value: Rows, writer: Writer) -> str:
        rows = [["?" if c is None else self.entry.write(c, writer) for c in row] for row in value]
        if not isinstance(writer, Latex):
            return "; ".join(map(", ".join, rows))
        body = r" \\ ".join(map(" & ".join, rows))
        return rf"\left(\begin{{array}}{{{'c' * len(rows[0])}}} {body} \end{{array}}\right)"

    def _judge(self, given: Rows, expected: Rows) -> Verdict:
        pairs = zip(given, expected, strict=False)
        right = sum(sum(map(self.is_right, theirs, ours)) for theirs, ours in pairs)
        return per_entry(right, sum(map(len, given)), sum(map(len, expected)))

    def _side(self, text: str) -> Rows:
        inside, is_transposed = structure.unwrap(text)
        lines = structure.lines(inside)
        if len(lines) == 1 and not (self.shape and self.shape[0] == 1):
            lines = structure.rows(inside)
        rows = structure.each(self._row, lines, "row")
        if not rows or not rows[0]:
            raise Unreadable("empty-entry", number=1)
        for number, row in enumerate(rows, 1):
            if len(row) != len(rows[0]):
                raise Unreadable("ragged", row=number, found=len(row), expected=len(rows[0]))
        return tuple(zip(*rows, strict=True)) if is_transposed else rows

    def _row(self, line: str) -> Values:
        width = self.shape[1] if self.shape else None
        if is_bracketed_element(line, self):
            return (self._cell(line),)
        line = structure.unwrap(line.strip("| ").replace("|", ","))[0]
        if width == 1 and not isinstance(self.entry, OwnElement):
            with suppress(Unreadable):
                return (self._cell(line),)
        return structure.each(self._cell, cut(line, self.entry, width))

    def _cell(self, text: str) -> Any:
        return None if text == _HOLE else self._read_entry(text)
