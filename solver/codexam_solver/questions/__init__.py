"""The questions that a part can ask: one a file, found without being listed."""

from collections.abc import Iterator
from functools import cache

from codexam_solver.questions.question import AnyQuestion, Question
from codexam_solver.registry import discover


@cache
def questions() -> dict[str, dict[str | None, type[AnyQuestion]]]:
    """By `ask`, then by `method`; a question without methods is under None."""
    found: dict[str, dict[str | None, type[AnyQuestion]]] = {}
    for question in _discover():
        found.setdefault(question.ask, {})[question.method] = question
    return dict(sorted(found.items()))


@cache
def question_named(ask: str, method: str | None) -> type[AnyQuestion] | None:
    """Without importing the others."""
    found = _discover(method or ask)
    return next((each for each in found if (each.ask, each.method) == (ask, method)), None)


def _discover(name: str = "") -> Iterator[type[AnyQuestion]]:
    return discover(__name__, Question, "template", name)  # type: ignore[type-abstract]
