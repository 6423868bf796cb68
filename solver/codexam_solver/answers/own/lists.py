"""A list and a set, with credit by entry."""

import re
from abc import abstractmethod
from typing import Any

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.answers.kind import RIGHT, Room, Verdict, per_entry
from codexam_solver.answers.own.algebraic import OwnElement, OwnWord
from codexam_solver.answers.own.base import OwnKind, Request
from codexam_solver.answers.own.entries import cut, is_bracketed_element
from codexam_solver.answers.own.scalars import ExactNumber, RealNumber, YesNo
from codexam_solver.answers.words import longest_common
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.equations import read_sides
from codexam_solver.notation.lists import in_order, indexed_entries
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.scalars import says_nothing
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily

Values = tuple[Any, ...]

_LABELLED = lazily(r"([^\W\d_]\w{0,12}(?:[({][^(){}]{1,20}[)}])?|\d+(?= ?[:-])) ?(?:[=:]|->) ?(.+)")


class Collection(OwnKind):
    def __init__(self, request: Request, key: Any, entry: OwnKind) -> None:
        self.entry = entry
        super().__init__(request, key)

    def bare(self, text: str) -> str:
        return text if isinstance(self.entry, YesNo) else self.entry.bare(text)

    def is_right(self, given: Any, expected: Any) -> bool:
        """Of one entry. A word of the wrong length is wrong, even if it is a lone 0."""
        if isinstance(given, Word) and isinstance(self.entry, OwnWord):
            return bool(given == expected)
        return self.entry.judge(given, expected).is_right

    def _read_entry(self, text: str) -> Any:
        return self.entry.parse(self.entry.bare(text))

    @abstractmethod
    def _side(self, text: str) -> Values: ...

    def _chain(self, text: str) -> Values:
        """The value of a chain of equalities, in which one side may round another."""
        symbols = self.reader.symbols
        values = read_sides(symbols.unspelt(text), self._side, symbols.letters)
        last = values[-1]
        for number, side in enumerate(values[:-1], 1):
            if not (self._judge(side, last).is_right or self._judge(last, side).is_right):
                raise Unreadable("sides-differ", number=number, count=len(values))
        return last


class Listed(Collection):
    name = example = "list"
    room = Room(1, 2)

    def parse(self, text: str) -> Values:
        if says_nothing(text):
            return self._collected(())
        text = self.reader.symbols.unspelt(text)
        labelled = self._labelled(text)
        if labelled:
            return self._collected(structure.each(self._read_entry, labelled))
        return self._chain(text)

    def judge(self, given: Any, expected: Any) -> Verdict:
        return RIGHT if given is None and not expected else super().judge(given, expected)

    def completed(self, given: Values, expected: Values) -> Values:
        if not isinstance(self.entry, OwnWord) or not expected:
            return given
        return self._collected(tuple(self.entry.padded(word, len(expected[0])) for word in given))

    def fits(self, value: Any) -> bool:
        return value is not None and all(map(self.entry.fits, value))

    def is_trivial(self, value: Any) -> bool:
        return value is not None and not value

    def _adopt(self, value: object) -> Values:
        if not isinstance(value, tuple | Word | Matrix) or any(entry is None for entry in value):
            raise self._misfit()
        return self._collected(tuple(map(self.entry.adopt, value)))

    def _collected(self, values: Values) -> Values:
        return values

    def _write(self, value: Values, writer: Writer) -> str:
        return self._entries(value, writer) or writer.braces("")

    def _entries(self, value: Values, writer: Writer) -> str:
        written = [self.entry.write(entry, writer) for entry in value]
        if type(self.entry) is Listed:
            written = [f"({entry})" for entry in written]
        return ", ".join(written)

    def _judge(self, given: Values, expected: Values) -> Verdict:
        if len(given) == len(expected):
            right = sum(map(self.is_right, given, expected))
        else:  # with an entry left out or put in, those after it still count
            right = longest_common(given, expected, self.is_right)
        return per_entry(right, len(given), len(expected))

    def _labelled(self, text: str) -> list[str]:
        """The entries of "p1 = …, p2 = …" or "a: …, b: …", if the text has that form."""
        indexed = indexed_entries(text) or []
        if indexed[1:]:
            return self._by_index(indexed)
        if not re.search("[=:]|->", text):
            return []
        pieces = structure.listed(structure.unwrap(text)[0])
        found = list(filter(None, map(_LABELLED.fullmatch, pieces)))
        if len(found) == len(pieces) > 1:
            refuse_hedges(text)
            self._check_labels([each[1] for each in found])
            return [each[2] for each in found]
        return pieces if pieces[1:] and not _LABELLED.match(pieces[0]) else []

    def _by_index(self, entries: list[tuple[int, str]]) -> list[str]:
        return list(in_order(str, entries))

    def _check_labels(self, labels: list[str]) -> None:
        """Labels that are out of order may mean that the entries are too."""
        if labels != sorted(set(labels), key=lambda label: (len(label), label)):
            raise Unreadable("labels-unclear")

    def _side(self, text: str) -> Values:
        inside = structure.unwrap(text)[0]
        if isinstance(self.entry, Listed):
            return self._collected(structure.each(self._read_entry, _inner_lists(inside)))
        if is_bracketed_element(text.strip("{}"), self):
            pieces = [text.strip("{}")]
        elif isinstance(self.entry, OwnElement):
            pieces = cut(inside, self.entry, len(self.key or ()))
        else:
            pieces = cut(inside, self.entry)
        return self._collected(structure.each(self._read_entry, pieces))


class Members(Listed):
    name = example = "set"

    def completed(self, given: Values, expected: Values) -> Values:
        """Among words of one length, a lone 0 is the zero word."""
        if isinstance(self.entry, OwnWord) and len(set(map(len, expected))) == 1:
            return OrderedSet(self.entry.completed(word, expected[0]) for word in given)
        return super().completed(given, expected)

    def _collected(self, values: Values) -> Values:
        return OrderedSet(values)

    def _write(self, value: Values, writer: Writer) -> str:
        return writer.braces(self._entries(value, writer))

    def _judge(self, given: Values, expected: Values) -> Verdict:
        ours, theirs = OrderedSet(expected), OrderedSet(given)
        missing = [member for member in ours if member not in theirs]
        others = [member for member in theirs if member not in ours]
        right = len(ours) - len(missing)
        if self.request.form:
            right = sum(self.is_right(member, member) for member in theirs if member in ours)
        if isinstance(self.entry, ExactNumber | RealNumber):  # in rising order, each finds its own
            missing, others = sorted(missing), sorted(others)
        for member in others:
            match = next((i for i, one in enumerate(missing) if self.is_right(member, one)), None)
            if match is not None:
                del missing[match]
                right += 1
        return per_entry(right, len(theirs), len(ours))

    def _by_index(self, entries: list[tuple[int, str]]) -> list[str]:
        return [text for _, text in entries]

    def _check_labels(self, labels: list[str]) -> None:
        """The order of a set does not count."""


def _inner_lists(text: str) -> list[str]:
    """As in "{0}, {1, 2}" or "0; 1 2"."""
    return structure.rows(re.sub(r"(?<=[)}\]]) ?(?:∪|U|,? and) ?(?=[({\[])", ", ", text))
