"""A student, and what makes an ID."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from urllib.parse import quote

from codexam.errors import InputError

_LONGEST_ID = 64
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)  # by Windows


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    # What a learning platform knows the student by, where the roster says.
    email: str = ""
    login: str = ""
    canvas_id: str = ""

    @property
    def file_stem(self) -> str:
        """The ID, percent-encoded where it could not be a plain file name on every system."""
        stem = "".join(c if c.isalnum() else quote(c, safe="@+") for c in self.id)
        awkward = stem.startswith((".", "-")) or _RESERVED.match(stem)
        return f"%{ord(stem[0]):02X}{stem[1:]}" if awkward else stem


def id_key(text: str) -> str:
    """IDs that differ in case alone are one student, and would be one file on Windows."""
    return unicodedata.normalize("NFC", text.strip()).casefold()


def numbered(count: int) -> list[Student]:
    return [Student(f"{number:03}") for number in range(1, count + 1)]


def checked(placed: Iterable[tuple[str, Student]], source: str) -> list[Student]:
    """The students, if each has an ID of their own. The first of each pair says where it stands."""
    places: dict[str, str] = {}
    students = []
    for place, student in placed:
        if not (isinstance(student, Student) and isinstance(student.id, str)):
            raise InputError(f"{source}: {place} must be a Student whose ID is text.")
        if not student.id.strip():
            raise InputError(f"{source}: {place} has no ID.")
        if len(student.id) > _LONGEST_ID or not student.id.isprintable():
            raise InputError(
                f"{source}: the ID in {place} must be one line of at most {_LONGEST_ID} characters."
            )
        if (first := places.setdefault(id_key(student.id), place)) != place:
            raise InputError(f"{source}: the ID '{student.id}' is in both {first} and {place}.")
        students.append(
            replace(student, id=student.id.strip(), name=unicodedata.normalize("NFC", student.name))
        )
    if not students:
        raise InputError(f"{source}: there are no students.")
    return students
