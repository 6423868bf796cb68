"""The table of coset leaders and their syndromes."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from solver.algebra import Matrix, Word
from solver.answers.kind import Kind, Room, Verdict, per_entry
from solver.chain import step
from solver.cosets import Coset, cosets
from solver.faults import Unreadable
from solver.notation import Reader, structure
from solver.notation.writer import Writer
from solver.options import Options
from solver.questions.question import Box, Question

_ARROW = r"-+>|=>|<-+>?|:|=|\||&"
_NO_LEADER = re.compile(r"[-*?x]*|none|tied?|blank|ambiguous|retransmit", re.IGNORECASE)
_HEADING = re.compile(r"leader|syndrome|error|^[-|+=: ]{4,}$", re.IGNORECASE)


class Entry(NamedTuple):
    leader: Word | None
    syndrome: Word


Table = tuple[Entry, ...]


@dataclass(frozen=True)
class LeaderTable(Kind[Table]):
    reader: Reader
    length: int
    checks: int
    rows: int
    cosets: Callable[[], Sequence[Coset]]

    example = "syndrome-table"

    @property
    def room(self) -> Room:
        return Room(1, (self.rows + 1) // 2)

    def read(self, text: str) -> Table:
        if not (table := tuple(map(self._entry, self._lines(text)))):
            raise Unreadable("empty-entry")
        return table

    def write(self, value: Table, writer: Writer) -> str:
        rows = (("-" if leader is None else writer(leader), writer(s)) for leader, s in value)
        return "\n".join(map(" -> ".join, rows))

    def judge(self, given: Table, expected: Table) -> Verdict:
        leaders = {coset.syndrome: coset.leaders for coset in self.cosets()}
        open_rows = {entry.syndrome for entry in expected if entry.leader is None}
        right = {
            syndrome
            for leader, syndrome in given
            if (leader is None if syndrome in open_rows else leader in leaders.get(syndrome, ()))
        }
        if len(right - open_rows) < 2 <= len(expected) - len(open_rows):
            right = set()  # the zero row and dashes are no work
        if len(right) == len(given) == len(expected) - len(open_rows) and not right & open_rows:
            return per_entry(len(right), len(given), len(right))  # the tied rows are left out
        return per_entry(len(right), len(set(given)), len(expected))

    def fits(self, value: Table) -> bool:
        return False

    def _lines(self, text: str) -> Iterator[str]:
        for line in structure.rows(structure.unwrap(text)[0]):
            line = structure.unwrap(line.strip("| "))[0]
            if not _HEADING.search(line):
                is_several = len(structure.split(line, _ARROW)) > 2 and "," in line
                yield from structure.pieces(line, ",") if is_several else [line]

    def _entry(self, line: str) -> Entry:
        halves = structure.split(line, _ARROW)
        if len(halves) == 1:
            halves = structure.groups(line) or structure.pieces(line, r"[,\s]+")
        if len(halves) != 2:
            raise Unreadable("not-a-table-row", text=line[:40])
        try:
            return self._pair(*halves)
        except Unreadable as error:
            try:  # the lengths tell if the syndrome comes first
                return self._pair(*halves[::-1])
            except Unreadable:
                raise error from None

    def _pair(self, leader: str, syndrome: str) -> Entry:
        word = None if _NO_LEADER.fullmatch(leader) else self.reader.word(leader, self.length)
        return Entry(word, self.reader.word(syndrome, self.checks))


class TableKeys(Options):
    ties: Literal["any", "blank"] = "any"
    """Where a coset has several lightest words: any of them is right, or its leader is left out."""


class SyndromeTable(Question[TableKeys]):
    """A coset leader for each syndrome, as rows of `leader -> syndrome`."""

    ask = template = "syndrome-table"
    examples = ("{ask: syndrome-table}", "{ask: syndrome-table, ties: blank}")
    Keys = TableKeys
    matrix_used = "check"

    @property
    def rows(self) -> int:
        return int(self.code.field.order**self.code.redundancy)

    def validate(self) -> None:
        self.require_matrix()
        self.require_table(2 * self.rows)

    def boxes(self) -> Sequence[Box]:
        code = self.code
        kind = LeaderTable(self.reader(), code.length, code.checks, self.rows, lambda: self.cosets)
        return [Box("table", kind, weight=4)]

    @step
    def matrix(self) -> Matrix:
        return self.facts.working_matrix("check")

    @step
    def cosets(self) -> tuple[Coset, ...]:
        return cosets(self.matrix)

    @step
    def table(self) -> Table:
        blank = self.keys.ties == "blank"
        return tuple(
            Entry(None if blank and c.is_tied else c.leader, c.syndrome) for c in self.cosets
        )
