"""The CSV file that Canvas's gradebook imports."""

import re
from collections import Counter

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.exports.gradebooks.grades import GradeItem, email_address, listed, student_number
from codexam.roster import Student

_HEADER = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")  # Canvas needs this order
_RESERVED = (*_HEADER, "LastName", "FirstName", "Integration ID", "Root Account")
_MAXIMUM = "Points Possible"  # any row with this in its first cell is the row of maxima
_IGNORED = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)")
_ASSIGNMENT_NUMBER = re.compile(r"\((\d+)\)$")


def canvas_rows(item: GradeItem, in_points: bool = False) -> tuple[list[list[str]], list[str]]:
    """The rows, and the warnings.

    Canvas takes the maximum for a new assignment only, and one that exists keeps its own. A
    percentage is right for both, so points are for when the lecturer has stated that maximum.
    """
    rows = [[*_HEADER, _title(item)], [_MAXIMUM, "", "", "", "", decimal(item.max)]]
    logins = Counter(_login(student).casefold() for student, _ in item.grades)
    unnumbered = []
    for student, grade in item.grades:
        # Canvas takes whatever is in ID for its own number, which may be another student's.
        number = student.canvas_id if student.canvas_id.isdecimal() else ""
        login = _login(student) if logins[_login(student).casefold()] == 1 else ""
        shown = decimal(grade) if in_points else f"{decimal(100 * grade / item.max, 4)}%"
        rows.append([_name(student), number, student_number(student), login, "", shown])
        if not number:
            unnumbered.append(student)
    if not unnumbered:
        return rows, []
    return rows, [
        f"the roster gave no Canvas number for {listed(unnumbered)}. Canvas will try their SIS ID "
        "and login, and ask you about those that it does not find."
    ]


def _title(item: GradeItem) -> str:
    if found := _IGNORED.search(item.name):
        raise InputError(
            f"Canvas silently ignores a column with '{found[0]}' in its title, as in "
            f"'{item.name}'. Give another name with --item, such as 'Exam', or 'Exam (7001)' for "
            "the assignment with that number."
        )
    if item.name in _RESERVED:
        raise InputError(f"Canvas reserves the title '{item.name}'. Give another with --item.")
    # The year in an exam called "Final (2027)" would select the assignment with that number.
    return item.name if item.is_named else _ASSIGNMENT_NUMBER.sub(r"\1", item.name)


def _login(student: Student) -> str:
    return student.login or email_address(student)


def _name(student: Student) -> str:
    """With the ID, since Canvas's last resort is the first student of the very same name."""
    name = f"{student.name} [{student.id}]".lstrip()
    return name.replace(_MAXIMUM, _MAXIMUM.lower())
