"""The box of a lecturer's own question: its kind, and perhaps a `check` that decides."""

from collections.abc import Callable
from typing import Any

from codexam_solver.answers.kind import RIGHT, Kind, Room, Verdict, wrong
from codexam_solver.answers.own import OwnKind
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record


@record
class OwnBox(Kind[Any]):
    inner: OwnKind
    suits_code: Callable[[object], bool]  # whether built-in parts can go on from a value

    rounds = True
    is_lecturers = True

    @property
    def room(self) -> Room:
        return self.inner.room

    def read(self, text: str) -> object:
        return self.inner.read(text)

    def parse(self, text: str) -> object:
        return self.inner.parse(text)

    def sample(self, writer: Writer) -> str:
        return self.inner.sample(writer)

    def explain(self, error: Unreadable, writer: Writer) -> tuple[Note, ...]:
        return self.inner.explain(error, writer)

    def write(self, value: object, writer: Writer) -> str:
        return self.inner.write(value, writer)

    def judge(self, given: object, expected: object) -> Verdict:
        return self.inner.judge(given, expected)

    def meant(self, value: object) -> object:
        return self.inner.meant(value)

    def fits(self, value: object) -> bool:
        return self.inner.fits(value) and self.suits_code(value)

    def bulk(self, value: object) -> int:
        return 0  # a lecturer's formula has no measure of work

    def is_trivial(self, value: object) -> bool:
        return self.inner.is_trivial(value)


@record
class CheckedBox(OwnBox):
    """Right or wrong, with no credit by entry."""

    accepts: Callable[[object], bool]

    rounds = False
    many_right = True
    binds = True

    def judge(self, given: object, expected: object) -> Verdict:
        if given is None:
            return self.inner.judge(given, expected)
        return RIGHT if self.accepts(given) else wrong("fails-check")
