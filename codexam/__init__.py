"""Coding theory exams: a different paper and worked solution for each student, and their marks.

>>> built = codexam.build("exam.yaml", "output/exam", variants=3)  # doctest: +SKIP
>>> graded = codexam.grade(built.folder, "answers.csv")  # doctest: +SKIP

The names here are the whole public API; see `docs/api.md`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from codexam.errors import CodexamError, InputError

if TYPE_CHECKING:
    from codexam.api import build, check, grade, key
    from codexam.banks.exporting import Bank, export_canvas_qti, export_moodle_xml
    from codexam.building import Built
    from codexam.checking import ProblemCheck
    from codexam.gradebooks import (
        Gradebook,
        export_canvas_grades,
        export_moodle_grades,
        export_workbook,
    )
    from codexam.grading import Graded
    from codexam.manual.entering import Marked, mark
    from codexam.manual.worksheet import Entered, Worksheet, read_worksheet, write_worksheet
    from codexam.regrading import Change, Regraded, regrade
    from codexam.reissuing import Reissued, reissue
    from codexam.results import BoxResult, Result
    from codexam.roster import Student

__all__ = [
    "Bank",
    "BoxResult",
    "Built",
    "Change",
    "CodexamError",
    "Entered",
    "Gradebook",
    "Graded",
    "InputError",
    "Marked",
    "ProblemCheck",
    "Regraded",
    "Reissued",
    "Result",
    "Student",
    "Worksheet",
    "build",
    "check",
    "export_canvas_grades",
    "export_canvas_qti",
    "export_moodle_grades",
    "export_moodle_xml",
    "export_workbook",
    "grade",
    "key",
    "mark",
    "read_worksheet",
    "regrade",
    "reissue",
    "write_worksheet",
]

# Loaded on first use, so that `codexam --help` need not wait for the mathematics.
_EXPORTS = {
    "api": "build check grade key",
    "banks.exporting": "Bank export_canvas_qti export_moodle_xml",
    "building": "Built",
    "checking": "ProblemCheck",
    "gradebooks": "Gradebook export_canvas_grades export_moodle_grades export_workbook",
    "grading": "Graded",
    "manual.entering": "Marked mark",
    "manual.worksheet": "Entered Worksheet read_worksheet write_worksheet",
    "regrading": "Change Regraded regrade",
    "reissuing": "Reissued reissue",
    "results": "BoxResult Result",
    "roster": "Student",
}


def __getattr__(name: str) -> object:
    for module, names in _EXPORTS.items():
        if name in names.split():
            return getattr(import_module(f"codexam.{module}"), name)
    raise AttributeError(f"module 'codexam' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
