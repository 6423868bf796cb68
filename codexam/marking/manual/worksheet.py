"""A spreadsheet of what awaits a person: written out, filled in, and read back."""

import hashlib
import io
import json
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from pathlib import Path

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.files.durable import write_durably
from codexam.files.tables import Held, Row, heading_key, load_table, write_csv
from codexam.files.tables.text_cells import write_text
from codexam.folder.exam import Exam
from codexam.folder.store import Store, open_store
from codexam.marking.manual.entering import Desk, MarkerInput
from codexam.marking.manual.queue import Waiting, waiting
from codexam.marking.rubrics import as_text, rubric_of
from codexam.marking.script import Script
from codexam_solver.variants.box_name import BoxName

# Each heading, with the width of its column.
_SHOWN = {"student": 12, "box": 12, "status": 11, "answer": 44, "key": 36, "rubric": 50, "max": 6}
_FILLED = {"rubric points": 14, "points": 9, "retyped": 20, "reason": 30}
_COLUMNS = _SHOWN | _FILLED | {"note": 36, "check": 16}
_LONGEST_CELL = 32_000
_MOST_FAULTS = 20


@dataclass(frozen=True)
class Worksheet:
    path: Path
    rows: int  # with none, no file is written


@dataclass(frozen=True)
class Entered:
    """What `read_worksheet` found."""

    stored: int
    unchanged: int  # rows that were stored before
    empty: int
    warnings: tuple[str, ...]


def write_worksheet(
    folder: str | PathLike[str],
    file: str | PathLike[str],
    *,
    boxes: Sequence[str] = (),
    workers: int = 1,
) -> Worksheet:
    """As XLSX or CSV, by the file's name. With `boxes`, everyone's answers to those instead."""
    exam, path = Exam.open(Path(folder)), Path(file)
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{path}: give a name that ends in .xlsx or .csv.")
    if path.exists():
        raise InputError(f"{path}: this exists, and may have been filled in. Give another name.")
    boxes = [boxes] if isinstance(boxes, str) else boxes
    rows = [[*_COLUMNS], *(_cells(exam, each) for each in waiting(exam, boxes, workers))]
    if rows[1:]:
        write_durably(path, write_csv(rows) if path.suffix.lower() == ".csv" else _workbook(rows))
    return Worksheet(path, len(rows) - 1)


def read_worksheet(
    folder: str | PathLike[str], file: str | PathLike[str], *, marker: str = ""
) -> Entered:
    """All rows are stored or, if any is at fault, none."""
    exam, path = Exam.open(Path(folder)), Path(file)
    table = load_table(path, _is_header)
    if table is None:
        raise InputError(
            f"{path}: found no columns 'student', 'box' and 'points'. "
            "'codexam mark DIR --write FILE' writes a sheet to fill in."
        )
    columns = {name: table.column([heading_key(name)]) for name in _COLUMNS}
    filled = [row for row in table.rows if any(row[columns[name]] for name in _FILLED)]
    with open_store(exam) as store:
        reader, faults = _Reader(exam, store, columns, marker), []
        for row in filled:
            try:
                if table.overflows(row):
                    raise InputError("it has more cells than the header. Put commas in quotes.")
                reader.take(row)
            except InputError as error:
                faults.append(f"{path}, row {row.number}: {error}")
        if faults:
            more = f" {len(faults)} rows are at fault." * (len(faults) > _MOST_FAULTS)
            raise InputError("\n".join([*faults[:_MOST_FAULTS], f"Nothing was stored.{more}"]))
        # Only now, so that other writers wait for the insertions alone.
        store.begin()
        for student, desk in reader.desks.items():
            if store.decided(student) != desk.past:
                raise InputError(
                    f"{path}: another marker marked {student} while this was being read. "
                    "Nothing was stored. Read it again."
                )
            desk.save(store)
    warnings = tuple(warning for desk in reader.desks.values() for warning in desk.warnings)
    empty = len(table.rows) - len(filled)
    return Entered(reader.stored, len(filled) - reader.stored, empty, warnings)


class _Reader:
    def __init__(
        self, exam: Exam, store: Store, columns: dict[str, int | None], marker: str
    ) -> None:
        self._exam, self._store, self._columns, self._marker = exam, store, columns, marker
        self._rows: dict[tuple[str, str], int] = {}
        self.desks: dict[str, Desk] = {}
        self.stored = 0

    def take(self, row: Row) -> None:
        cells = {name: row[column] for name, column in self._columns.items()}
        student = self._student(cells["student"], cells["check"])
        if student not in self.desks:
            self.desks[student] = Desk(self._exam, self._store, student, once=True)
        desk = self.desks[student]
        box = desk.box(cells["box"])
        if (first := self._rows.setdefault((student, box), row.number)) != row.number:
            raise InputError(f"{student}, {box} is filled in here and in row {first}.")
        if cells["check"] and cells["check"] != _check(self._exam, desk.script, box):
            raise InputError(
                f"{student}, {box}: the answer, the paper or its points have changed since this "
                "sheet was written. Delete this row, and write a new sheet for it."
            )
        for name in _FILLED:
            held = row.held(self._columns[name])
            if held in (Held.DATE, Held.ERROR) or (name, held) == ("retyped", Held.NUMBER):
                raise InputError(
                    f"the spreadsheet has converted '{name}' into {cells[name]}. "
                    "Format the cell as text, and type it again."
                )
        if row.held(self._columns["points"]) is Held.PERCENT:  # a third has endless decimals
            cells["points"] = f"{decimal(Fraction(cells['points'].removesuffix('%')), 6)}%"
        withdraw = cells["points"].lower() == "withdraw"
        entry = MarkerInput(
            None if withdraw else cells["points"] or None,
            cells["rubric points"] or None,
            cells["retyped"].removeprefix("'") or None,
            withdraw,
            cells["reason"],
            self._marker,
        )
        self.stored += desk.decide(box, entry)

    def _student(self, given: str, check: str) -> str:
        """The check names the student too, since a spreadsheet may have turned 007 into 7."""
        place = check.removeprefix("row").partition("-")[0]
        if place.isascii() and place.isdigit() and place[:9] == place:
            for paper in self._exam.papers[int(place) : int(place) + 1]:
                if given.lstrip("'0") == paper.id.lstrip("'0") or "E+" in given.upper():
                    return paper.id
        return self._exam.paper(given).id


def _is_header(cells: Sequence[str]) -> bool:
    headings = set(map(heading_key, cells))
    return {"student", "box"} <= headings and bool({"points", "rubricpoints", "retyped"} & headings)


def _check(exam: Exam, script: Script, box: BoxName) -> str:
    """Of what the marker was shown. It starts with letters, so that it stays text."""
    part, asked = script.boxes[box]
    rubric = [str(line.points) for line in rubric_of(part, asked)]
    shown = [script.paper.id, box, script.typed(box), script.variant(box), str(asked.points)]
    text = json.dumps([exam.sheet_code(script.paper), *shown, rubric])
    return f"row{exam.places[script.paper.id]}-{hashlib.sha256(text.encode()).hexdigest()[:8]}"


def _cells(exam: Exam, each: Waiting) -> list[str]:
    mark = each.mark
    so_far = f"Has {decimal(mark.points)} so far. " * bool(mark.manual or mark.points)
    cells = [each.student.id, mark.box, mark.status, mark.answer, mark.key, as_text(each.rubric)]
    cells += [decimal(mark.max), *("" for _ in _FILLED), f"{so_far}{mark.note}".strip()]
    return [cell[:_LONGEST_CELL] for cell in (*cells, _check(exam, each.script, mark.box))]


def _workbook(rows: Sequence[Sequence[str]]) -> bytes:
    from xlsxwriter import Workbook

    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        sheet, text = book.add_worksheet("Marking"), {"num_format": "@", "valign": "top"}
        plain = book.add_format(text | {"text_wrap": True})
        to_fill = book.add_format(text | {"text_wrap": True, "bg_color": "#FFF8DC", "border": 4})
        bold = book.add_format(text | {"bold": True})
        for column, (name, width) in enumerate(_COLUMNS.items()):
            sheet.set_column(column, column, width, plain)
            for number, row in enumerate(rows):
                style = bold if not number else to_fill if name in _FILLED else plain
                write_text(sheet, number, column, row[column], style)
        sheet.freeze_panes(1, 2)
    return out.getvalue()
