"""The table of the powers of a primitive element."""

from collections.abc import Sequence
from itertools import product

from codexam_solver.algebra import Field, Poly
from codexam_solver.algebra.factoring import default_field, root_order
from codexam_solver.answers.power_table import PowerRows, PowerTable
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import prime_power
from codexam_solver.questions.own_field import FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_LARGEST = 64  # so that the box fits on a page


class FieldTable(FieldQuestion[FieldKeys]):
    """Every power of α as a polynomial or a vector. The information page leaves this table out."""

    ask = template = "field-table"
    examples = (
        "{ask: field-table}",
        "{ask: field-table, field: 16, modulus: [x^4+x+1, x^4+x^3+1]}",
    )
    Keys = FieldKeys

    def draw(self, stream: Stream) -> FieldKeys:
        keys, order = self.keys, self.extension_order((8, 9, 16), stream)
        p, m = prime_power(order)
        if not 4 <= order <= _LARGEST:
            raise Refusal(
                f"a table is asked for 4 to {_LARGEST} elements, not {order}. Try 8 or 16.", "field"
            )
        if keys.field or keys.modulus or any(f.order == order for f in self.fields_of_code):
            return keys.pinning(field=order)
        moduli = ((*low, 1) for low in product(range(p), repeat=m))
        modulus = stream.choice([f for f in moduli if root_order(p, f) == order - 1])
        return keys.pinning(field=order, modulus=self.plain(Poly.of(default_field(p), modulus)))

    def boxes(self) -> Sequence[Box]:
        return [Box("table", PowerTable(self.reader(self.written_field)), weight=3)]

    @property
    def written_field(self) -> Field:
        """A subfield is written in its parent's α, but has its own in its table."""
        return Field.of(self.field.characteristic, self.field.modulus)

    @property
    def withholds(self) -> tuple[Field, ...]:
        return (self.written_field,)

    @property
    def fields(self) -> tuple[Field, ...]:
        return ()

    def work(self) -> int:
        return self.field.order

    @step
    def table(self) -> PowerRows:
        return tuple(enumerate(self.written_field.powers))

    @mistake("table")
    def vectors_reversed(self, given: PowerRows) -> bool:
        power = self.written_field.power
        return len(given) > 2 and all(e and e.digits[::-1] == power(i).digits for i, e in given)
