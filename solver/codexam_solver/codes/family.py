"""A family is the keys of a spec's `code:`, and the way from them to a code."""

from abc import abstractmethod
from typing import ClassVar, Self

from codexam_solver import limits
from codexam_solver.algebra import Field
from codexam_solver.codes.code import Code, CodeKind
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import Order, make_field
from codexam_solver.notation import Conventions, Reader
from codexam_solver.options import Expression, Options
from codexam_solver.stream import Stream


class Family(Options):
    name: ClassVar[str]
    examples: ClassVar[tuple[str, ...]]  # codes in YAML, for `codexam list` and the shared tests
    kind: ClassVar[CodeKind] = "block"
    decoder: ClassVar[str] = "syndrome"  # the default method of `decode`
    dual_decoder: ClassVar[str] = "syndrome"

    field: Order = 2
    """The number of symbols q, a prime power."""
    modulus: Expression = None
    """The primitive polynomial of GF(p^m); by default the first in dictionary order."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        """Pins what is still open."""
        return self

    @abstractmethod
    def build(self, brief: Brief) -> Code:
        """The code of a family that has been drawn."""

    def alphabet(self, conventions: Conventions) -> Field:
        return make_field(self.field, self.modulus, conventions)

    def reader(self, conventions: Conventions) -> Reader:
        return Reader.of(conventions, self.alphabet(conventions), strict=True)


def require_size(n: int, k: int, key: str = "k") -> None:
    if n > limits.LENGTH:
        raise Refusal(f"the length would be {n}, and can be at most {limits.LENGTH}.", key)
    if not 0 < k < n:
        raise Refusal(f"this gives length {n} and dimension {k}, but a code needs 0 < k < n.", key)
