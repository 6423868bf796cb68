"""Coding theory exams: a different paper and worked solution for each student, and their marks.

>>> built = codexam.build("exam.yaml", "output/exam", variants=3)  # doctest: +SKIP
>>> graded = codexam.grade(built.folder, "answers.csv")  # doctest: +SKIP

The names here are the whole public API; see `docs/api.md`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from codexam.errors import CodexamError, InputError

if TYPE_CHECKING:
    from codexam.api import build, check, grade, key, key_cells
    from codexam.exports.banks.exporting import Bank, export_canvas_qti, export_moodle_xml
    from codexam.exports.gradebooks import (
        Gradebook,
        export_canvas_grades,
        export_moodle_grades,
        export_workbook,
    )
    from codexam.intake.scans.printed import KeyCell
    from codexam.issuing.building import Built
    from codexam.issuing.checking import ProblemCheck, SpecCheck
    from codexam.issuing.neighbours import NeighbourShare
    from codexam.issuing.reissuing import Reissued, reissue
    from codexam.marking.enrolment import Enrolment, change_student
    from codexam.marking.grading import Graded
    from codexam.marking.manual.entering import Marked, mark
    from codexam.marking.manual.worksheet import Entered, Worksheet, read_worksheet, write_worksheet
    from codexam.marking.pages import PageStatus, assign_page, pages
    from codexam.marking.regrading import Change, Regraded, regrade
    from codexam.marking.results import BoxResult, Result
    from codexam.marking.submissions import Submitted, submissions
    from codexam.roster import Student

__all__ = [
    "Bank",
    "BoxResult",
    "Built",
    "Change",
    "CodexamError",
    "Enrolment",
    "Entered",
    "Gradebook",
    "Graded",
    "InputError",
    "KeyCell",
    "Marked",
    "NeighbourShare",
    "PageStatus",
    "ProblemCheck",
    "Regraded",
    "Reissued",
    "Result",
    "SpecCheck",
    "Student",
    "Submitted",
    "Worksheet",
    "assign_page",
    "build",
    "change_student",
    "check",
    "export_canvas_grades",
    "export_canvas_qti",
    "export_moodle_grades",
    "export_moodle_xml",
    "export_workbook",
    "grade",
    "key",
    "key_cells",
    "mark",
    "pages",
    "read_worksheet",
    "regrade",
    "reissue",
    "submissions",
    "write_worksheet",
]

# Loaded on first use, so that `codexam --help` need not wait for the mathematics.
_EXPORTS = {
    "api": "build check grade key key_cells",
    "intake.scans.printed": "KeyCell",
    "marking.pages": "PageStatus assign_page pages",
    "exports.banks.exporting": "Bank export_canvas_qti export_moodle_xml",
    "issuing.building": "Built",
    "issuing.checking": "ProblemCheck SpecCheck",
    "issuing.neighbours": "NeighbourShare",
    "exports.gradebooks": "Gradebook export_canvas_grades export_moodle_grades export_workbook",
    "marking.grading": "Graded",
    "marking.manual.entering": "Marked mark",
    "marking.manual.worksheet": "Entered Worksheet read_worksheet write_worksheet",
    "marking.regrading": "Change Regraded regrade",
    "issuing.reissuing": "Reissued reissue",
    "marking.results": "BoxResult Result",
    "marking.enrolment": "Enrolment change_student",
    "marking.submissions": "Submitted submissions",
    "roster": "Student",
}


def __getattr__(name: str) -> object:
    for module, names in _EXPORTS.items():
        if name in names.split():
            return getattr(import_module(f"codexam.{module}"), name)
    raise AttributeError(f"module 'codexam' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
