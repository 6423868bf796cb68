"""The little that all codes share, whether or not their words have a fixed length."""

from typing import Literal, Protocol

from codexam_solver.algebra import Field
from codexam_solver.codes.block import LinearCode

# A family makes codes of one kind, and a question is asked of one kind.
CodeKind = Literal["block", "convolutional"]


class Code(Protocol):
    @property
    def template(self) -> str:
        """In templates/codes."""

    @property
    def stated(self) -> frozenset[str]:
        """The facts that the paper cannot help printing."""

    @property
    def fields(self) -> tuple[Field, ...]:
        """Those that a student has to calculate in."""


def as_block(code: Code | None) -> LinearCode | None:
    """For what only a block code has: a length, a dimension, matrices and a dual."""
    return code if isinstance(code, LinearCode) else None
