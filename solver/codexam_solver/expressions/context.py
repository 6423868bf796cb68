"""What an expression can reach beyond its own text."""

from collections.abc import Callable
from typing import Protocol

from codexam_solver.algebra.field import Field
from codexam_solver.notation.conventions import Conventions
from codexam_solver.stream import Stream


class Context(Protocol):
    @property
    def conventions(self) -> Conventions: ...

    @property
    def fields(self) -> tuple[Field, ...]:
        """The problem's field, and then any larger one that its code is decoded in."""

    def variable(self, name: str) -> object: ...

    def drawn(self, site: int, draw: Callable[[Stream], object]) -> object:
        """The next value of the `random_…` call at this place in the expression."""
