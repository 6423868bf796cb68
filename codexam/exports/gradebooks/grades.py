"""One column of a gradebook, whichever platform it goes to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.marking.results import Result
from codexam.roster import Student

_NAMED = 5  # students in one warning
_HIGHEST = 100_000


@dataclass(frozen=True)
class GradeItem:
    name: str
    is_named: bool  # by the lecturer, and not after the exam
    max: Fraction
    grades: tuple[tuple[Student, Fraction], ...]
    warnings: tuple[str, ...]


def grade_item(
    name: str | None, title: str, results: Sequence[Result], out_of: Fraction | None
) -> GradeItem:
    """Absent students get no row: even an empty cell would wipe a grade entered by hand."""
    heading = " ".join((title if name is None else name).split())
    if not heading or not survives_csv(heading):
        raise InputError(
            f"'{heading}' cannot head a column of grades: it is empty, or starts as a formula "
            "does. Give another name with --item."
        )
    present = [(result, result.total) for result in results if result.total is not None]
    maxima = {result.max for result, _ in present}
    if not all(maxima):
        raise InputError("the exam is worth no points, so there are no grades to export.")
    most, warnings = out_of or max(maxima), list(provisional(results))
    if len(maxima) > 1:
        warnings.append(
            f"the papers are worth from {decimal(min(maxima))} to {decimal(max(maxima))} points, "
            f"so each total is scaled from its own maximum to {decimal(most)}."
        )
    if absent := [result.student for result in results if result.total is None]:
        warnings.append(f"absent, so left out and not given 0: {listed(absent)}.")
    above = [result.student for result, total in present if total > result.max]
    if above:
        warnings.append(
            f"above the maximum through bonus points: {listed(above)}. A gradebook may refuse or "
            "cut such a grade; 'cap' in the spec prevents it."
        )
    grades = tuple((result.student, total * most / result.max) for result, total in present)
    return GradeItem(heading, name is not None, most, grades, tuple(warnings))


def full_marks(amount: str | float | Fraction) -> Fraction:
    """The maximum that totals are to be scaled to, in the hundredths that gradebooks show."""
    try:
        most = float(amount)
    except (ValueError, OverflowError):
        most = 0
    if not 0.01 <= most <= _HIGHEST:
        raise InputError(f"--out-of needs a number from 0.01 to {_HIGHEST}, and got '{amount}'.")
    return Fraction(round(most * 100), 100)


def provisional(results: Sequence[Result]) -> Iterator[str]:
    if waiting := [result.student for result in results if result.to_check]:
        yield (
            f"provisional, as answers still need a person (see report.html): {listed(waiting)}. "
            "Export again once those are marked."
        )


def listed(students: Sequence[Student]) -> str:
    more = f" and {len(students) - _NAMED} more" if len(students) > _NAMED else ""
    return ", ".join(student.id for student in students[:_NAMED]) + more


def survives_csv(text: str) -> bool:
    """A cell that a spreadsheet would run is written behind a ', and then matches nothing."""
    return not text.lstrip().startswith(("=", "+", "-", "@"))


def student_number(student: Student) -> str:
    """The ID, unless the roster had no such column and another identifier stands in for it."""
    stand_ins = (student.email.casefold(), student.login.casefold(), student.canvas_id)
    # A login that is the student number is common, and is then rightly both.
    is_both = student.id.isdigit() and student.id != student.canvas_id
    if "@" in student.id or (student.id.casefold() in stand_ins and not is_both):
        return ""
    return student.id


def email_address(student: Student) -> str:
    return student.email or (student.id if "@" in student.id else "")
