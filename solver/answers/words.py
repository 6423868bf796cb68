"""A word, and lists of field elements or positions."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solver.algebra import Element, Field, Word
from solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, per_entry, wrong
from solver.notation import Reader
from solver.notation.equations import indexed_entries
from solver.notation.scalars import read_integers, says_nothing
from solver.notation.writer import Writer, has_digit_words

Elements = tuple[Element, ...]


def symbol_width(field: Field) -> int:
    """In handwritten characters."""
    return 1 if has_digit_words(field) else 4


@dataclass(frozen=True)
class OneWord(Kind[Word]):
    reader: Reader
    length: int

    example = "word"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.length * symbol_width(self.reader.field))

    def read(self, text: str) -> Word:
        return self.reader.word(text, self.length)

    def judge(self, given: Word, expected: Word) -> Verdict:
        if given == expected:
            return RIGHT
        return wrong("word-reversed") if given == expected.reversed() else WRONG


@dataclass(frozen=True)
class ElementList(Kind[Elements]):
    """Such as the syndromes: a known number of elements, or the polynomial that they make."""

    reader: Reader
    length: int

    example = "elements"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.length * 5)

    def read(self, text: str) -> Elements:
        if says_nothing(text):
            return ()
        if entries := indexed_entries(text):
            return _in_index_order(self.reader, entries)
        return self.reader.coefficients(text, self.length)

    def write(self, value: Elements, writer: Writer) -> str:
        return writer(value) or "none"

    def judge(self, given: Elements, expected: Elements) -> Verdict:
        if given != expected and not any(given):
            return WRONG
        if len(given) != len(expected):
            # With an entry left out or put in, those after it still count.
            return per_entry(_longest_common(given, expected), len(given), len(expected))
        right = sum(a is b for a, b in zip(given, expected, strict=True))
        return per_entry(right, len(given), len(expected))

    def fits(self, value: Elements) -> bool:
        return len(value) == self.length

    def is_trivial(self, value: Elements) -> bool:
        return not any(value)


@dataclass(frozen=True)
class ValuesAt(ElementList):
    """One element for each of some positions, in their order or labelled with them."""

    positions: Callable[[], Sequence[int]]
    most: int

    looks_back = True

    @property
    def room(self) -> Room:
        return Room.for_characters(self.most * 5)

    def read(self, text: str) -> Elements:
        if says_nothing(text):
            return ()
        positions = self.positions()
        if not (entries := indexed_entries(text)):
            return self.reader.elements(text, len(positions))
        labelled = dict(entries)
        # Y1, Y2 count the errors; e1, e2, or any labels with a gap, name the positions.
        counts = text[0] != "e" and max(labelled) - min(labelled) < len(labelled)
        if not counts and sorted(index for index, _ in entries) == sorted(positions):
            return tuple(self.reader.element(labelled[position]) for position in positions)
        return _in_index_order(self.reader, entries)

    def fits(self, value: Elements) -> bool:
        return len(value) == len(self.positions())


@dataclass(frozen=True)
class Positions(Kind[tuple[int, ...]]):
    """A set of numbers. The typed order is kept, since the error values follow it."""

    most: int

    example = "positions"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.most * 4)

    def read(self, text: str) -> tuple[int, ...]:
        return () if says_nothing(text) else read_integers(text)

    def write(self, value: tuple[int, ...], writer: Writer) -> str:
        return writer(value) or "none"

    def judge(self, given: tuple[int, ...], expected: tuple[int, ...]) -> Verdict:
        return per_entry((Counter(given) & Counter(expected)).total(), len(given), len(expected))

    def fits(self, value: tuple[int, ...]) -> bool:
        return len(set(value)) == len(value)


def _in_index_order(reader: Reader, entries: list[tuple[int, str]]) -> Elements:
    return tuple(reader.element(text) for _, text in sorted(entries, key=lambda entry: entry[0]))


def _longest_common(a: Elements, b: Elements) -> int:
    best = [0] * (len(b) + 1)
    for x in a[: 3 * len(b)]:
        above = best[:]
        for j, y in enumerate(b, 1):
            best[j] = above[j - 1] + 1 if x is y else max(above[j], best[j - 1])
    return best[-1]
