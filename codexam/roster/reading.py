"""Reads a class list as a platform exports it, or as a person types it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from codexam.errors import InputError
from codexam.files.tables import Held, Row, Table, heading_key, load_table
from codexam.roster import headings
from codexam.roster.students import Student, checked

_STAFF = re.compile(
    r"\b(instructor|teacher|ta|teaching|reader|grader|tutor|lecturer|professor|staff|manager"
    r"|designer|observer|trainer|dozent)\b",
    re.IGNORECASE,
)
_CONTROLS = re.compile(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f-\x9f]")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+|#[A-Z/0]+[?!]|#N/A")


@dataclass(frozen=True)
class RosterColumns:
    """The headings of a roster's columns, where they are not found without help."""

    id: str | None = None
    name: Sequence[str] = ()  # joined in this order
    email: str | None = None


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    warnings: tuple[str, ...]


def read_roster(path: Path, columns: RosterColumns | None = None) -> Roster:
    columns = columns or RosterColumns()

    def is_header(cells: Sequence[str]) -> bool:
        if named := columns.id or columns.email:
            return heading_key(named) in map(heading_key, filter(None, cells))
        return headings.names_students(cells)

    table = load_table(path, is_header)
    if table is None:
        top = load_table(path, lambda cells: True)
        if top is None:
            raise InputError(f"{path}: the file is empty.")
        if named := columns.id or columns.email:
            raise _no_column(path, named, top)
        raise InputError(
            f"{path}: found no column of IDs among {_listed(top)}. Name it with --id-column, "
            "or start the file with the line: id,name"
        )
    reader = _Reader(path, table, columns)
    return Roster(tuple(checked(reader.students(), str(path))), tuple(reader.warnings))


def _listed(table: Table) -> str:
    return ", ".join(f"'{cell[:40]}'" for cell in table.header[:12] if cell)


def _no_column(path: Path, name: str, table: Table) -> InputError:
    return InputError(f"{path}: there is no column '{name}' among {_listed(table)}.")


class _Reader:
    def __init__(self, path: Path, table: Table, named: RosterColumns) -> None:
        self._path, self._table = path, table
        self.warnings: list[str] = []
        self._email = self._named(named.email) if named.email else table.column(headings.EMAIL)
        self._login, self._role = table.column(headings.LOGIN), table.column(headings.ROLE)
        self._is_canvas = table.column(["sisuserid", "sisloginid"]) is not None or any(
            row[0] == "Points Possible" for row in table.rows[:2]
        )
        self._canvas = table.column((*headings.CANVAS_ID, *["id"] * self._is_canvas))
        self._id = self._named(named.id) if named.id else self._id_column()
        self._names = [self._named(name) for name in named.name] or self._name_columns()

    def students(self) -> Iterator[tuple[str, Student]]:
        for row in self._table.rows:
            if self._table.overflows(row):
                raise InputError(
                    f"{self._path}: row {row.number} has more cells than the header. "
                    "Put a name that holds a comma in quotes."
                )
            if self._is_canvas and not (row[self._canvas] or row[self._id] or row[self._login]):
                continue  # "Manual Posting" and "Points Possible"
            if cause := self._no_student(row):
                self._warn(row, f"gets no paper, as {cause}")
                continue
            others = row[self._email], row[self._login], row[self._canvas]
            yield f"row {row.number}", Student(self._id_of(row), self._name(row), *others)
        numbers = [row[self._id] for row in self._table.rows if row.held(self._id) is Held.NUMBER]
        if numbers and len({len(row[self._id]) for row in self._table.rows} - {0}) > 1:
            self.warnings.append(
                f"{self._path}: IDs such as {min(numbers, key=len)} are held as numbers, so they "
                "may have lost leading zeros. If so, format the column as text and type them again."
            )

    def _named(self, name: str) -> int:
        if (column := self._table.column([heading_key(name)])) is None:
            raise _no_column(self._path, name, self._table)
        return column

    def _id_column(self) -> int | None:
        table = self._table
        own = table.column(headings.SURE_ID if self._is_canvas else headings.ID)
        # "Student" heads IDs in some lists, and names in others.
        student = table.column(["student"])
        if not all(re.fullmatch(r"\S*[\d@]\S*|", row[student]) for row in table.rows):
            student, last_resort = None, student
        else:
            last_resort = None
        choices = (own, student, self._email, self._login, self._canvas)
        found = [column for column in choices if column is not None]
        return next(filter(table.is_filled, found), found[0] if found else last_resort)

    def _name_columns(self) -> list[int]:
        table = self._table
        first, last = table.column(headings.FIRST_NAME), table.column(headings.LAST_NAME)
        whole = table.column(headings.WHOLE_NAME)
        if whole is None and (student := table.column(["student"])) != self._id:
            whole = student
        if first is not None and last is not None:
            return [first, last]
        # Beside a first name, "Name" is the surname; beside a surname, the first name.
        if whole is not None and heading_key(table.header[whole]) not in ("name", "student"):
            return [whole]
        return [column for column in (first, whole, last) if column is not None]

    def _name(self, row: Row) -> str:
        parts = [row[column] for column in self._names]
        if self._is_canvas and len(parts) == 1:
            parts = parts[0].rsplit(", ", 1)[::-1]
        return " ".join(_CONTROLS.sub(" ", " ".join(parts)).split())

    def _no_student(self, row: Row) -> str | None:
        role, login = row[self._role], row[self._login]
        if _STAFF.search(role) and "student" not in role.lower():
            return f"the role is {role}"
        is_test = self._name(row) == "Test Student" and row[self._id] in (
            "",
            login,
            row[self._canvas],
        )
        if self._is_canvas and (is_test or re.fullmatch("[0-9a-f]{40}", login)):
            return "it is Canvas's test student"
        if login.endswith("_previewuser"):
            return "it is Blackboard's preview user"
        # Moodle lists teachers too, with nothing but a missing ID to tell them by.
        is_moodle = self._id == self._table.column(headings.MOODLE_ID)
        if is_moodle and not row[self._id] and row[self._email]:
            return "it has no ID and may be staff. For a student, fill in the ID and build again"
        return None

    def _id_of(self, row: Row) -> str:
        text, held = row[self._id], row.held(self._id)
        if held in (Held.DATE, Held.ERROR) or _ROUNDED.fullmatch(text):
            raise InputError(
                f"{self._path}: a spreadsheet has turned the ID in row {row.number} into '{text}'. "
                "Use the file as it was downloaded, or format the column as text and type it again."
            )
        if not text and (other := row[self._login]):
            self._warn(row, f"has no ID, so the login '{other}' is used")
            return other
        return text.removeprefix("'")

    def _warn(self, row: Row, what: str) -> None:
        who = self._name(row) or row[self._email] or row[self._id]
        self.warnings.append(f"{self._path}: row {row.number} ({who}) {what}.")
