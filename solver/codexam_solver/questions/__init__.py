"""The questions that a part can ask: one a file, found without being listed."""

from functools import cache

from codexam_solver.questions.question import AnyQuestion, Question
from codexam_solver.registry import discover


@cache
def questions() -> dict[str, dict[str | None, type[AnyQuestion]]]:
    """By `ask`, then by `method`; a question without methods is under None."""
    found: dict[str, dict[str | None, type[AnyQuestion]]] = {}
    for question in discover(__name__, Question, "template"):  # type: ignore[type-abstract]
        found.setdefault(question.ask, {})[question.method] = question
    return dict(sorted(found.items()))
