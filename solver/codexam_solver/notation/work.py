"""The allowance of work for reading one answer.

It counts steps rather than time, and a cache never makes a step cheaper, so whether an answer can
be read depends neither on the machine nor on the answers that came before it.
"""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from codexam_solver import limits
from codexam_solver.faults import Unreadable

T = TypeVar("T")

_REMEMBERED = 4096


@dataclass
class _Meter:
    left: int = limits.WORK
    paid: dict[tuple[object, str], object] = field(default_factory=dict)


_meter: ContextVar[_Meter | None] = ContextVar("meter", default=None)


def metered(read: Callable[[str], T], text: str) -> T:
    token = _meter.set(meter := _Meter())
    try:
        return read(text)
    finally:
        _meter.reset(token)
        # Whatever `read` made of the refusal while it tried other readings.
        if meter.left < 0:
            raise Unreadable("too-much-work")


def spend(steps: int) -> None:
    if meter := _meter.get():
        meter.left -= steps
        if meter.left < 0:
            raise Unreadable("too-much-work")


class Remembered(Generic[T]):
    """A cached function of text. An answer pays for each different text once."""

    def __init__(self, read: Callable[[str], T]) -> None:
        self._read = read
        self._known: dict[str, tuple[T, int]] = {}

    def __call__(self, text: str) -> T:
        if not (meter := _meter.get()):
            known = self._known.get(text)
            return known[0] if known else metered(self, text)
        if (self, text) in meter.paid:
            return meter.paid[self, text]  # type: ignore[return-value]
        if known := self._known.get(text):
            spend(known[1])
        else:
            if len(self._known) >= _REMEMBERED:
                self._known.clear()
            before = meter.left
            known = self._known[text] = self._read(text), before - meter.left
        meter.paid[self, text] = known[0]
        return known[0]
