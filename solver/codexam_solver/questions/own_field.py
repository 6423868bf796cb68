"""The field of a question that needs no code: named by its keys, or else the code's."""

from collections.abc import Sequence
from functools import cached_property
from typing import TypeVar

from codexam_solver.algebra import Field
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder, make_field, read_modulus
from codexam_solver.options import Expression, Options
from codexam_solver.questions.question import Question
from codexam_solver.stream import Stream

LARGEST_TABLE = 256  # elements of a field whose table is put on the information page


class FieldKeys(Options):
    field: OptionalOrder = None
    """The number of elements: that of the field in which the problem's code has its roots, or
    drawn."""
    modulus: Expression = None
    """The primitive polynomial: that of the problem's code, or the first in dictionary order."""


K = TypeVar("K", bound=FieldKeys)


class FieldQuestion(Question[K]):
    needs_code = False

    @property
    def fields_of_code(self) -> tuple[Field, ...]:
        """The field of its roots or locators first, then its alphabet."""
        code = self.primal
        return (*(field.parent or field for field in code.fields), code.field) if code else ()

    @cached_property
    def field(self) -> Field:
        assert self.keys.field is not None, "the keys have been drawn"
        return self.named_field(self.keys.field, self.keys.modulus)

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.field,) if self.field.order <= LARGEST_TABLE else ()

    def named_field(self, order: int, modulus: str | None) -> Field:
        """Without a modulus, α means what it means in the rest of the problem."""
        known = (field for field in self.fields_of_code if field.order == order and not modulus)
        return next(known, None) or make_field(order, modulus, self.conventions)

    def extension_order(self, orders: Sequence[int], stream: Stream) -> int:
        """The key's, or what the modulus or the code implies, or else one of `orders`."""
        keys, known = self.keys, self.fields_of_code
        if keys.field is not None:
            return keys.field
        if keys.modulus is not None:
            p = known[0].characteristic if known else 2
            if (degree := read_modulus(p, keys.modulus, self.conventions).degree) < 2:
                raise Refusal("give 'field' too, or a modulus of degree 2 or more.", "modulus")
            return int(p**degree)
        return known[0].order if known and known[0].degree > 1 else stream.choice(orders)
