"""A set of words, and rows of words."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solver.algebra import Word
from solver.answers.kind import Kind, Room, Verdict, per_entry
from solver.answers.words import symbol_width
from solver.codes.block import LinearCode
from solver.faults import Unreadable
from solver.notation import Reader, structure
from solver.notation.writer import Writer

Words = tuple[Word, ...]
Rows = tuple[Words, ...]


def _characters(code: LinearCode) -> int:
    return code.length * symbol_width(code.field) + 2


@dataclass(frozen=True)
class WordSet(Kind[Words]):
    reader: Reader
    code: LinearCode

    example = "words"

    @property
    def room(self) -> Room:
        return Room(1, Room.for_characters(self.code.size * _characters(self.code)).lines + 1)

    def read(self, text: str) -> Words:
        return self.reader.words(text, self.code.length)

    def judge(self, given: Words, expected: Words) -> Verdict:
        """A word that is written twice is still one element. The zero word alone earns nothing."""
        right = set(given) & set(expected)
        return per_entry(len(right) if any(right) else 0, len(set(given)), len(expected))

    def fits(self, value: Words) -> bool:
        return len(set(value)) == len(value) == self.code.size


@dataclass(frozen=True)
class CosetList(Kind[Rows]):
    """A row counts if it is a whole coset that no earlier row has."""

    reader: Reader
    code: LinearCode
    codewords: Callable[[], Words]

    example = "cosets"

    @property
    def room(self) -> Room:
        lines = Room.for_characters(self.code.size * _characters(self.code)).lines
        return Room(1, lines * self.code.field.order**self.code.redundancy)

    def read(self, text: str) -> Rows:
        text = structure.unwrap(text)[0]
        lines = structure.pieces(text, "[;\n]")
        lines = lines if lines[1:] else structure.rows(text)
        rows = [self.reader.words(_without_heading(line), self.code.length) for line in lines]
        words, size = [word for row in rows for word in row], self.code.size
        if len(rows) in (1, len(words)) and len(words) % size == 0:  # the line breaks were lost
            rows = [tuple(words[i : i + size]) for i in range(0, len(words), size)]
        if not rows or not all(rows):
            raise Unreadable("empty-entry")
        return tuple(rows)

    def write(self, value: Rows, writer: Writer) -> str:
        return "\n".join(map(writer, value))

    def judge(self, given: Rows, expected: Rows) -> Verdict:
        right = {frozenset(row) for row in given if self.is_right(row, given)}
        return per_entry(len(right), len(given), len(expected))

    def is_right(self, row: Words, rows: Sequence[Words]) -> bool:
        words, found = self.codewords(), Counter(row)
        # Any word of a true coset generates it; after a slip in the codewords, only the leader.
        return len(row) == len(words) and any(
            found == Counter(start + word for word in words) for start in row[:2]
        )

    def fits(self, value: Rows) -> bool:
        return False


def _without_heading(line: str) -> str:
    """A row may start with its name, as in "000001 + C: …" or "C + 000001 = {…}"."""
    return structure.split(line.strip("|, "), "[:=]")[-1]
