"""Steps: named values, each a pure function of a question's inputs and of other steps.

The key is the chain with nothing assumed. To mark follow-through, the grader runs the same chain
on a ledger that assumes the student's own answers for some of the steps.
"""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar, cast

T = TypeVar("T")
TOPICS = "topics"


class StepName(NamedTuple):
    scope: str  # "code", "dual", TOPICS, or a part's number
    name: str


_named = cache(StepName)


class Ledger:
    """One run of a problem's steps. `slipped` says that some assumed value is wrong."""

    def __init__(self, assumed: Mapping[StepName, object] | None = None, slipped: bool = False):
        self.assumed, self.slipped = assumed or {}, slipped
        self.used: set[StepName] = set()
        self._values: dict[StepName, Any] = {}

    def __contains__(self, name: StepName) -> bool:
        """Whether the run has needed this step so far."""
        return name in self._values or name in self.used

    def stated(self, name: StepName) -> object:
        """What is assumed for it, or None."""
        if name in self.assumed:
            self.used.add(name)
        return self.assumed.get(name)

    def value(self, name: StepName, compute: Callable[[Any], T], chain: "Chain") -> T:
        if name in self.assumed:
            self.used.add(name)
            return cast(T, self.assumed[name])
        if name not in self._values:
            self._values[name] = compute(chain)
        value: T = self._values[name]
        return value


class Chain:
    """Something with steps."""

    ledger: Ledger
    scope: str


class step(Generic[T]):
    """Makes a method of a `Chain` a step. It reads like a property."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, chain: Chain, _: object = None) -> T:
        return chain.ledger.value(_named(chain.scope, self._compute.__name__), self._compute, chain)
