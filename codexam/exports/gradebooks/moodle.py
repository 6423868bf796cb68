"""The CSV file that Moodle's gradebook imports."""

from collections import Counter
from collections.abc import Callable

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.exports.gradebooks.grades import (
    GradeItem,
    email_address,
    listed,
    student_number,
    survives_csv,
)
from codexam.roster import Student

_USUAL_LIMIT = 100  # on a grade, unless the site has raised it

# Headed as the fields that Moodle offers to map them to.
_IDENTIFIERS: dict[str, Callable[[Student], str]] = {
    "ID number": student_number,
    "Username": lambda student: student.login,
    "Email address": email_address,
}


def moodle_rows(item: GradeItem) -> tuple[list[list[str]], list[str]]:
    """The rows, and the warnings.

    One unknown or ambiguous user aborts an import, so a column of identifiers is written only if
    it tells every listed student apart.
    """
    if item.name in (*_IDENTIFIERS, "Name"):
        raise InputError(f"'{item.name}' heads another column. Give another name with --item.")
    students, warnings = [student for student, _ in item.grades], []
    columns = {heading: _usable(students, read) for heading, read in _IDENTIFIERS.items()}
    fullest, known = max(columns.items(), key=lambda column: len(column[1]))
    if not known:
        raise InputError(
            "Moodle knows a student by ID number, username or email address, and the roster of "
            "this exam gave none of them."
        )
    if unknown := [student for student in students if student not in known]:
        warnings.append(
            f"no usable '{fullest}', so left out; enter their grades by hand: {listed(unknown)}."
        )
    if item.max > _USUAL_LIMIT:
        warnings.append(
            f"Moodle refuses grades above {_USUAL_LIMIT} unless the site allows them. "
            f"If it does so, export with --out-of {_USUAL_LIMIT}."
        )
    headings = [heading for heading, column in columns.items() if column.keys() == known.keys()]
    rows = [
        [*(columns[heading][student] for heading in headings), student.name, decimal(grade)]
        for student, grade in item.grades
        if student in known
    ]
    return [[*headings, "Name", item.name], *rows], warnings


def _usable(students: list[Student], read: Callable[[Student], str]) -> dict[Student, str]:
    uses = Counter(read(student).casefold() for student in students)
    return {
        student: text
        for student in students
        if (text := read(student)) and survives_csv(text) and uses[text.casefold()] == 1
    }
