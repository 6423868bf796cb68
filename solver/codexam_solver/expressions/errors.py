"""What can go wrong in an expression, and where."""

from collections.abc import Iterable
from difflib import get_close_matches

from codexam_solver.faults import Note, Undefined

Path = tuple[str | int, ...]  # to a key of the problem in the spec
Span = tuple[int, int]
_SHOWN = 70  # characters of a long expression


class Fault(Undefined):
    """For the lecturer. On a student's values it only ends the follow-through."""

    is_fatal = False  # another draw would not help

    def __init__(self, message: str, note: Note | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.note = note  # why typed text cannot be read
        self.excerpt = ""
        self.path: Path | None = None

    def at(self, text: str, span: Span) -> "Fault":
        """The first place that is given stays, as it is the innermost."""
        if not self.excerpt and self.path is None:
            self.excerpt = _pointing(text, span)
        return self

    def within(self, path: Path) -> "Fault":
        if self.path is None:
            self.path = path
        return self

    def __str__(self) -> str:
        return self.message + self.excerpt


class Mistyped(Fault):
    """A name or a sign that no draw can make right."""

    is_fatal = True


class OverBudget(Fault):
    is_fatal = True


def near(name: str, known: Iterable[str]) -> str:
    """A sentence that names the closest, if any is close."""
    by_lower = {each.lower(): each for each in known}
    close = get_close_matches(name.lower(), by_lower, n=1, cutoff=0.7)
    return f" Did you mean '{by_lower[close[0]]}'?" if close else ""


def _pointing(text: str, span: Span) -> str:
    start, end = span
    first = 0
    if len(text) > _SHOWN:
        first = max(start - _SHOWN // 3, 0)
    last = first + _SHOWN
    before = "…" if first else ""
    after = "…" if last < len(text) else ""
    indent = " " * (len(before) + start - first)
    carets = "^" * max(min(end, last) - start, 1)
    return f"\n    {before}{text[first:last]}{after}\n    {indent}{carets}"
