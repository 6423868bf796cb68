"""A table of field elements, filled into a grid whose headings are printed."""

from fractions import Fraction

from codexam_solver.algebra import Element
from codexam_solver.answers.kind import RIGHT, Kind, Room, Verdict
from codexam_solver.answers.own.algebraic import OwnElement
from codexam_solver.answers.own.base import Request
from codexam_solver.answers.own.table import Rows, Table
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation import Reader
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record


@record
class ElementTable(Kind[Rows]):
    """The rows and columns of `free` elements take no work. They earn nothing, but can be wrong."""

    reader: Reader
    rows: tuple[Element, ...]
    columns: tuple[Element, ...]
    free: tuple[Element, ...]

    example = "table"

    @property
    def room(self) -> Room:
        return self._table.room

    def read(self, text: str) -> Rows:
        given = self._table.read(text)
        cells: Rows = self._table.completed(given, self._table.key) if given else ()
        if [len(row) for row in cells] != [len(self.columns)] * len(self.rows):
            raise Unreadable("table-shape", height=len(self.rows), width=len(self.columns))
        return cells

    def parse(self, text: str) -> Rows:
        return self.read(text)

    def write(self, value: Rows, writer: Writer) -> str:
        return self._table.write(value, writer)

    def judge(self, given: Rows, expected: Rows) -> Verdict:
        cells = [(i, j) for i in range(len(self.rows)) for j in range(len(self.columns))]
        missed = [(i, j) for i, j in cells if given[i][j] is not expected[i][j]]
        if not missed:
            return RIGHT
        worked = [(i, j) for i, j in cells if not {self.rows[i], self.columns[j]} & {*self.free}]
        counted = len(worked or cells)
        share = Fraction(max(counted - len(missed), 0), counted)
        return Verdict(share, Note.of("cells-missed", missed=len(missed), counted=counted))

    @property
    def _table(self) -> Table:
        request = Request(self.reader.conventions, self.reader.field)
        shape = ((self.reader.field.zero,) * len(self.columns),) * len(self.rows)
        return Table(request, shape, OwnElement(request))
