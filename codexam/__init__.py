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
    from codexam.building import Built
    from codexam.checking import ProblemCheck
    from codexam.grading import Graded
    from codexam.results import BoxResult, Result
    from codexam.roster import Student

__all__ = [
    "BoxResult",
    "Built",
    "CodexamError",
    "Graded",
    "InputError",
    "ProblemCheck",
    "Result",
    "Student",
    "build",
    "check",
    "grade",
    "key",
]

# Loaded on first use, so that `codexam --help` need not wait for the mathematics.
_HOMES = {
    "BoxResult": "results",
    "Built": "building",
    "Graded": "grading",
    "ProblemCheck": "checking",
    "Result": "results",
    "Student": "roster",
}


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'codexam' has no attribute '{name}'")
    return getattr(import_module(f"codexam.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return __all__
