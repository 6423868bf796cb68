"""Vectors over a finite field, in the order in which they are printed."""

from collections.abc import Iterable, Iterator

from codexam_solver.algebra.field import Element, Field
from codexam_solver.records import record


class Word:
    __slots__ = ("field", "symbols")

    def __init__(self, field: Field, symbols: Iterable[Element]) -> None:
        self.field, self.symbols = field, tuple(symbols)

    @staticmethod
    def of(field: Field, values: Iterable[int]) -> "Word":
        return Word(field, [field.elements[value] for value in values])

    @staticmethod
    def zero(field: Field, length: int) -> "Word":
        return Word(field, [field.zero] * length)

    @staticmethod
    def sparse(field: Field, length: int, entries: Iterable[tuple[int, Element]]) -> "Word":
        placed = dict(entries)
        return Word(field, [placed.get(i, field.zero) for i in range(length)])

    @property
    def values(self) -> tuple[int, ...]:
        return tuple([symbol.value for symbol in self.symbols])

    @property
    def support(self) -> list[int]:
        return [i for i, symbol in enumerate(self.symbols) if symbol.value]

    @property
    def weight(self) -> int:
        return len(self.support)

    def __len__(self) -> int:
        return len(self.symbols)

    def __iter__(self) -> Iterator[Element]:
        return iter(self.symbols)

    def __getitem__(self, index: int) -> Element:
        return self.symbols[index]

    def __bool__(self) -> bool:
        return any(self.symbols)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Word) and self.symbols == other.symbols

    def __hash__(self) -> int:
        return hash(self.symbols)

    def __repr__(self) -> str:
        return f"Word.of({self.field!r}, {list(self.values)})"

    def __add__(self, other: "Word") -> "Word":
        return Word(self.field, self.field.added(self.symbols, other.symbols))

    def __neg__(self) -> "Word":
        return self * self.field.minus_one

    def __sub__(self, other: "Word") -> "Word":
        return self + -other

    def __mul__(self, scalar: Element) -> "Word":
        if scalar is self.field.one:
            return self
        return Word(self.field, self.field.scaled(self.symbols, scalar))

    def dot(self, other: "Word") -> Element:
        powers, pairs = self.field.powers, zip(self.symbols, other.symbols, strict=True)
        products = [powers[a.log + b.log - len(powers)] for a, b in pairs if a.value and b.value]
        return self.field.sum(products)

    def at(self, indices: Iterable[int]) -> "Word":
        return Word(self.field, [self.symbols[i] for i in indices])

    def reversed(self) -> "Word":
        return Word(self.field, self.symbols[::-1])

    def over(self, field: Field) -> "Word":
        return self if field is self.field else Word(field, map(field.convert, self.symbols))


@record
class Received:
    """A word from the channel. Its erased symbols count as zero."""

    word: Word
    erased: tuple[int, ...] = ()
