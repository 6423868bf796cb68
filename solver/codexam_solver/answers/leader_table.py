"""A table of coset leaders and their syndromes."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from codexam_solver.algebra import Word
from codexam_solver.answers import samples
from codexam_solver.answers.kind import FOR_ANY_LIST, Kind, Room, Verdict, per_entry
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record
from codexam_solver.theory.cosets import Coset

_ARROW = r"-{1,4}>|=>|<-{1,4}>?|:|=|\||&"
_NO_LEADER = lazily(
    r"[-*?x]*|none|n/a|tied?|blank|ambiguous|retransmit|not unique|no (?:unique )?leader", re.I
)
_CAPTION = lazily(
    r"(?<!no )(?<!unique )\b(?:(?:coset )?leader|syndrome|error)\b ?[=:]?|\b[es] ?=", re.IGNORECASE
)
_TIED = lazily(r"(?<!\d)\d{2,200}+(?:(?: or | ?/ ?)\d{2,200}+| \(or \d{2,200}+\)){1,20}")


class LeaderRow(NamedTuple):
    leader: Word | None
    syndrome: Word


LeaderRows = tuple[LeaderRow, ...]


@record
class LeaderTable(Kind[LeaderRows]):
    reader: Reader
    length: int
    checks: int
    rows: int | None  # at most; None if that is a secret
    cosets: Callable[[], Sequence[Coset]]
    heaviest: int | None = None  # the rows of heavier leaders are not asked, and do no harm

    example = "leaders"
    binds = True

    @property
    def room(self) -> Room:
        return FOR_ANY_LIST if self.rows is None else Room(1, (self.rows + 1) // 2)

    def parse(self, text: str) -> LeaderRows:
        lines = (each for line in self._lines(text) for each in _untied(line))
        if not (table := structure.each(self._entry, lines, "row")):
            raise Unreadable("empty-entry", number=1)
        return table

    def sample(self, writer: Writer) -> str:
        field = self.reader.field
        zero = LeaderRow(Word.zero(field, self.length), Word.zero(field, self.checks))
        leader = Word.sparse(field, self.length, [(0, field.one)])
        rows = zero, LeaderRow(leader, samples.word(field, self.checks))
        return self.write(rows, writer).replace("\n", "; ")

    def write(self, value: LeaderRows, writer: Writer) -> str:
        rows = (("-" if leader is None else writer(leader), writer(s)) for leader, s in value)
        return "\n".join(map(" -> ".join, rows))

    def judge(self, given: LeaderRows, expected: LeaderRows) -> Verdict:
        leaders = {coset.syndrome: coset.leaders for coset in self.cosets()}
        given = tuple(row for row in given if row.syndrome in leaders or not self._is_beyond(row))
        open_rows = {entry.syndrome for entry in expected if entry.leader is None}
        right = {
            syndrome
            for leader, syndrome in given
            if (leader is None if syndrome in open_rows else leader in leaders.get(syndrome, ()))
        }
        right -= {s for leader, s in given if leader and leader not in leaders.get(s, ())}
        # Tied leaders that are given together make one row.
        led = right - open_rows
        rows = {row.syndrome if row.leader and row.syndrome in led else row: row for row in given}
        if len(rows) < len(set(given)):
            given = tuple(rows.values())
        if len(right - open_rows) < 2 <= len(expected) - len(open_rows):
            right = set()  # the zero row and dashes are no work
        if len(right) == len(given) == len(expected) - len(open_rows) and not right & open_rows:
            return per_entry(len(right), len(given), len(right))  # the tied rows are left out
        return per_entry(len(right), len(set(given)), len(expected))

    def fits(self, value: LeaderRows) -> bool:
        return 2 * len({entry.syndrome for entry in value}) > len(self.cosets())

    def _is_beyond(self, row: LeaderRow) -> bool:
        if self.heaviest is None:
            return False
        return row.leader is None or row.leader.weight > self.heaviest

    def _lines(self, text: str) -> Iterator[str]:
        lines = structure.rows(structure.unwrap(text)[0])
        for line in self.reader.cutter.without_heading(lines):
            line = _CAPTION.sub("", structure.unwrap(line.strip("| "))[0]).strip()
            is_several = len(structure.split(line, _ARROW)) > 2 and "," in line
            yield from structure.pieces(line, ",") if is_several else [line]

    def _entry(self, line: str) -> LeaderRow:
        halves = structure.split(line, _ARROW)
        if len(halves) == 1:
            halves = structure.groups(line) or structure.pieces(line, ",")
            halves = halves if halves[1:] else structure.spaced(line)
        if len(halves) == 3 and halves[2] in map(_weight, halves[:2]):
            del halves[2]
        if len(halves) != 2:
            raise Unreadable("not-a-table-row", text=line[:40])
        try:
            return self._pair(*halves)
        except Unreadable as error:
            try:  # the lengths tell if the syndrome comes first
                return self._pair(*halves[::-1])
            except Unreadable:
                raise error from None

    def _pair(self, leader: str, syndrome: str) -> LeaderRow:
        word = None if _NO_LEADER.fullmatch(leader) else self.reader.word(leader, self.length)
        return LeaderRow(word, self.reader.word(syndrome, self.checks))


def _weight(digits: str) -> str:
    """What a further column may say of a leader."""
    return str(len(re.findall("[1-9]", digits)))


def _untied(line: str) -> list[str]:
    """A row for each leader of "0100 or 0001 -> 01". A choice of syndromes stays, to be refused."""
    if not (tied := _TIED.search(line)):
        return [line]
    before, after = line[: tied.start()], line[tied.end() :]
    words = re.findall(r"\d+", tied[0])
    if len(words[0]) <= sum(map(str.isdigit, before + after)):
        return [line]
    return [before + word + after for word in words]
