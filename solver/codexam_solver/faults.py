"""The ways in which the mathematics can say no."""

from collections.abc import Iterable, Mapping
from dataclasses import field
from difflib import get_close_matches
from fractions import Fraction

from codexam_solver.records import record


@record
class Note:
    """A remark for a student: the name of a sentence in `templates/notes.yaml`, and its values."""

    name: str
    values: Mapping[str, object] = field(default_factory=dict)
    share: Fraction = Fraction(0)  # of the box, that the mistake which it names earns

    @classmethod
    def of(cls, name: str, /, **values: object) -> "Note":
        return cls(name, values)


class Unreadable(Exception):
    """Typed text has no meaning, or more than one."""

    def __init__(self, name: str, /, **values: object) -> None:
        super().__init__(name)
        self.note = Note(name, values)


class Undefined(ArithmeticError):
    """No value follows: a division by zero, or a step that a student's slip has derailed."""


class DecodingFailure(Undefined):
    """The decoder gives up. `reason` names the test that the word failed."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Refusal(Exception):
    """What the spec asks for cannot be done. `path` leads to the key at fault.

    Another draw may well be possible, unless the refusal `is_fatal`.
    """

    def __init__(
        self, message: str, *path: str | int, note: Note | None = None, is_fatal: bool = False
    ) -> None:
        super().__init__(message)
        self.message, self.path, self.note = message, path, note
        self.is_fatal = is_fatal

    def under(self, *path: str | int) -> "Refusal":
        return Refusal(self.message, *path, *self.path, note=self.note, is_fatal=self.is_fatal)


def suggest(word: str, known: Iterable[str]) -> str:
    """The closing sentence of a message about a name that does not exist."""
    names = list(known)
    close = get_close_matches(word.lower().replace("_", "-"), names, n=1)
    return f"Did you mean '{close[0]}'?" if close else f"Choose from: {', '.join(names)}."
