"""A set that can be printed and indexed."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, Self


class OrderedSet(tuple[Any, ...]):
    """It keeps the order in which its members came, and compares without it."""

    def __new__(cls, members: Iterable[object] = ()) -> Self:
        return super().__new__(cls, dict.fromkeys(members))

    @cached_property
    def members(self) -> frozenset[object]:
        return frozenset(self)

    def __contains__(self, value: object) -> bool:
        return value in self.members

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OrderedSet) and self.members == other.members

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.members)
