"""The steps that an evaluation may take. Work is paid for before it is done."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from codexam_solver import limits
from codexam_solver.expressions.errors import OverBudget


@dataclass
class Meter:
    spent: int = 0


_meter: ContextVar[Meter | None] = ContextVar("meter", default=None)


@contextmanager
def metered() -> Iterator[Meter]:
    """All that is evaluated within shares one budget, that of the outermost block."""
    meter = _meter.get() or Meter()
    token = _meter.set(meter)
    try:
        yield meter
    finally:
        _meter.reset(token)


def spend(steps: int) -> None:
    meter = _meter.get()
    if meter is None or steps < 0:
        return
    meter.spent += steps
    if meter.spent > limits.STEPS:
        raise OverBudget(f"this is too much work: the limit is {limits.STEPS:,} steps.")


def require_bits(bits: float) -> None:
    if bits > limits.NUMBER_BITS:
        raise OverBudget(f"this number is too large: the limit is {limits.NUMBER_BITS:,} bits.")


def require_degree(degree: int) -> None:
    if degree > limits.DEGREE:
        raise OverBudget(f"this degree is too high: the limit is {limits.DEGREE:,}.")
