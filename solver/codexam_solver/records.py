"""Dataclasses that are quick to define and to make.

A frozen dataclass compiles six methods when it is defined. With a class for each kind of answer,
claim and round, that would be a fifth of a short command. A record compiles its `__init__` alone.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """Like `dataclass(frozen=True)`, but it is the type checker that keeps it from changing."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or one would be made from its signature
    made: Any = dataclass(cls, repr=False, eq=False)
    compared = _values([f.name for f in fields(made) if f.compare])
    hashed = _values([f.name for f in fields(made) if (f.compare if f.hash is None else f.hash)])

    def equals(self: object, other: object) -> Any:
        if other.__class__ is not self.__class__:
            return NotImplemented
        return compared(self) == compared(other)

    methods = {"__eq__": equals, "__hash__": lambda self: hash(hashed(self)), "__repr__": _shown}
    for name, method in methods.items():
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    return cls


def _values(names: list[str]) -> Callable[[object], object]:
    """As a tuple, which `attrgetter` gives only for several."""
    if names[1:]:
        return attrgetter(*names)
    return lambda item: tuple([getattr(item, name) for name in names])


def _shown(item: Any) -> str:
    values = ", ".join(f"{f.name}={getattr(item, f.name)!r}" for f in fields(item) if f.repr)
    return f"{type(item).__qualname__}({values})"
