"""The addition and multiplication tables of a small field, or a part of them."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import add, mul

from codexam_solver.algebra import Element, Field
from codexam_solver.answers.element_table import ElementTable
from codexam_solver.answers.own.table import Rows
from codexam_solver.certificate import Statement
from codexam_solver.certificate.polynomials import AreSumsAndProducts
from codexam_solver.faults import Refusal
from codexam_solver.notation import Conventions, Reader, structure
from codexam_solver.options import Positive, Typed
from codexam_solver.questions.own_field import FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_WIDEST = 9  # so that a cell has room for handwriting


class TableKeys(FieldKeys):
    size: Positive = None
    """Draw this many rows and columns, without 0 and 1. By default the tables are whole."""
    rows: Typed = None
    """The elements that head the rows, such as `a, a^3, a^4`."""
    columns: Typed = None
    """The elements that head the columns."""


class ArithmeticTables(FieldQuestion[TableKeys]):
    """The addition table and the multiplication table of a field, each filled into a grid."""

    ask = template = "arithmetic-tables"
    examples = (
        "{ask: arithmetic-tables}",
        "{ask: arithmetic-tables, field: [7, 8, 9], size: 3}",
    )
    Keys = TableKeys
    box_names = ("addition", "multiplication")

    def draw(self, stream: Stream) -> TableKeys:
        keys = self.keys
        if (keys.rows or keys.columns) and keys.field is None and keys.modulus is None:
            raise Refusal("say which field these elements are in, as in 'field: 8'.", "field")
        keys = keys.pinning(field=self.extension_order((8, 9) if keys.size else (4, 5), stream))
        if keys.size is None:
            return keys
        others = _in_order(self.named_field(keys.field or 0, keys.modulus), self.conventions)[2:]
        if keys.size > len(others):
            raise Refusal(f"GF({keys.field}) has {len(others)} elements beside 0 and 1.", "size")
        for key in ("rows", "columns"):
            if getattr(keys, key) is None:
                chosen = sorted(stream.shuffled(others)[: keys.size], key=others.index)
                keys = keys.pinning(**{key: self.plain(chosen)})
        return keys

    def validate(self) -> None:
        for key, elements in (("rows", self.rows), ("columns", self.columns)):
            if not 1 <= len(elements) <= _WIDEST:
                raise Refusal(
                    f"a table can have 1 to {_WIDEST} {key}, not {len(elements)}. "
                    "Try 'size: 4' for a part of it.",
                    key if getattr(self.keys, key) else "field",
                )
            if len(set(elements)) < len(elements):
                raise Refusal("an element is listed twice.", key)

    def boxes(self) -> Sequence[Box]:
        field = self.field
        shared = self.reader(field), self.rows, self.columns
        return [
            Box("addition", ElementTable(*shared, free=(field.zero,)), weight=2),
            Box("multiplication", ElementTable(*shared, free=(field.zero, field.one)), weight=2),
        ]

    def shape(self, name: str) -> tuple[int, int]:
        return len(self.rows), len(self.columns)

    def statements(self) -> Iterable[Statement]:
        yield AreSumsAndProducts(self.rows, self.columns, self.addition, self.multiplication)

    def work(self) -> int:
        return len(self.rows) * len(self.columns)

    @cached_property
    def rows(self) -> tuple[Element, ...]:
        return self._headings("rows")

    @cached_property
    def columns(self) -> tuple[Element, ...]:
        return self._headings("columns")

    @step
    def addition(self) -> Rows:
        return self._table(add)

    @step
    def multiplication(self) -> Rows:
        return self._table(mul)

    def _headings(self, key: str) -> tuple[Element, ...]:
        if getattr(self.keys, key) is None:
            return tuple(_in_order(self.field, self.conventions))

        def parse(reader: Reader, text: str) -> tuple[Element, ...]:
            return tuple(map(reader.element, structure.listed(text)))

        return self.read(key, parse, self.field)

    def _table(self, operation: Callable[[Element, Element], Element]) -> Rows:
        return tuple(tuple(operation(a, b) for b in self.columns) for a in self.rows)

    def _modulo_order(self, operation: Callable[[int, int], int]) -> Rows:
        field = self.field
        return self._table(lambda a, b: field[operation(a.value, b.value) % field.order])

    @mistake("addition")
    def added_as_integers(self, given: Rows) -> bool:
        return given == self._modulo_order(add)

    @mistake("multiplication")
    def multiplied_as_integers(self, given: Rows) -> bool:
        return given == self._modulo_order(mul)


def _in_order(field: Field, conventions: Conventions) -> list[Element]:
    """0 and 1 come first."""
    if field.degree > 1 and conventions.elements == "power":
        return [field.zero, *field.powers]
    return list(field.elements)
