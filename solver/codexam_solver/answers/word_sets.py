"""A set of words, and rows of words."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import takewhile

from codexam_solver.algebra import Word
from codexam_solver.answers import samples
from codexam_solver.answers.kind import FOR_ANY_LIST, Kind, Room, Verdict, per_entry
from codexam_solver.answers.words import symbol_width
from codexam_solver.codes.block import LinearCode
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

Words = tuple[Word, ...]
Rows = tuple[Words, ...]

_NEXT_SET = lazily(r"\}[, ] ?(?=[^={}\n]{1,80}=)")
_PLUS_CODE = lazily(r" ?\+ ?C$|^C ?\+ ?")


def _characters(code: LinearCode) -> int:
    return code.length * symbol_width(code.field) + 2


def _sample_row(code: LinearCode, shift: int) -> Words:
    return tuple(samples.word(code.field, code.length, shift + i) for i in range(2))


@record
class WordSet(Kind[Words]):
    reader: Reader
    code: LinearCode

    example = "words"

    @property
    def room(self) -> Room:
        if self.code.hides_dimension:
            return FOR_ANY_LIST
        return Room(1, Room.for_characters(self.code.size * _characters(self.code)).lines + 1)

    def parse(self, text: str) -> Words:
        # Each word may stand beside its message, as in "01 -> 0111".
        for sign in ("->", ":"):
            if text.count(sign) > (sign == ":") and all(sign in r for r in structure.listed(text)):
                refuse_hedges(text)
                text = ";".join(row.split(sign, 1)[1] for row in structure.listed(text))
        return self.reader.words(text, self.code.length)

    def sample(self, writer: Writer) -> str:
        return writer(_sample_row(self.code, 0))

    def judge(self, given: Words, expected: Words) -> Verdict:
        """A word that is written twice is still one element. The zero word alone earns nothing."""
        right = set(given) & set(expected)
        return per_entry(len(right) if any(right) else 0, len(set(given)), len(expected))

    def meant(self, value: Words) -> Words:
        lacks_zero = all(value) and len(value) < self.code.size
        return (Word.zero(self.code.field, self.code.length), *value) if lacks_zero else value

    def fits(self, value: Words) -> bool:
        return len(set(value)) == len(value) <= self.code.size


@record
class CosetList(Kind[Rows]):
    """A row counts if it is a whole coset that no earlier row has."""

    reader: Reader
    code: LinearCode
    codewords: Callable[[], Words]

    example = "rows"

    @property
    def room(self) -> Room:
        if self.code.hides_dimension:
            return FOR_ANY_LIST
        lines = Room.for_characters(self.code.size * _characters(self.code)).lines
        return Room(1, lines * self.code.field.order**self.code.redundancy)

    def parse(self, text: str) -> Rows:
        text = structure.unwrap(text)[0]
        lines = structure.lines(_NEXT_SET.sub("}\n", text) if "=" in text else text)
        lines = self.reader.cutter.without_heading(lines if lines[1:] else structure.rows(text))
        rows = list(structure.each(self._row, lines, "row"))
        words, size = [word for row in rows for word in row], self.code.size
        if len(rows) in (1, len(words)) and len(words) % size == 0:  # the line breaks were lost
            rows = [tuple(words[i : i + size]) for i in range(0, len(words), size)]
        if not rows or not all(rows):
            raise Unreadable("empty-entry", number=len(list(takewhile(bool, rows))) + 1)
        return tuple(rows)

    def sample(self, writer: Writer) -> str:
        return "; ".join(writer(_sample_row(self.code, shift)) for shift in (0, 2))

    def _row(self, line: str) -> Words:
        """It may start with its name, as in "0001 + C = {…}", or its leader, as in "0001: …"."""
        *names, rest = structure.split(line.strip("|, "), "[:=]")
        row = self.reader.words(rest, self.code.length)
        if "|" in rest and len(row) == self.code.size + 1 and row[0] in row[1:]:  # a leader column
            row = row[1:]
        for name in names:
            refuse_hedges(name)
            named: Words = ()
            with suppress(Unreadable):
                named = self.reader.words(_PLUS_CODE.sub("", name), self.code.length)
            if not re.search(r"[A-Z]", _PLUS_CODE.sub("", name)) and not set(named) <= set(row):
                if len(named) + len(row) != self.code.size:
                    raise Unreadable("sides-differ", number=1, count=2)
                row = named + row
        return row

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
