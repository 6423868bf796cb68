"""A word, and lists of field elements or positions."""

import operator
import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from codexam_solver.algebra import Element, Field, Word
from codexam_solver.answers import samples
from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, per_entry, wrong
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.lists import in_order, indexed_entries, keyed_entries
from codexam_solver.notation.scalars import read_integer, read_integers, says_nothing
from codexam_solver.notation.writer import Writer, has_digit_words
from codexam_solver.patterns import lazily
from codexam_solver.records import record

T = TypeVar("T")
Elements = tuple[Element, ...]

_AT_POSITION = lazily(r" \((?:at |in )?(?:pos\w*\.?|bit|at) (\d{1,4})\)(?:[,;]|\sand)?", re.I)
_COUNTED = lazily(r"(\d|one|two|three|four) errors?[,:]? (?=at |in )", re.IGNORECASE)
_NUMBERING = lazily(
    r"(?:^| ?\(|, )(?:(0|1|zero|one)[- ](?:based|indexed)|"
    r"(?:count(?:ing|ed)|numbered|indexed|starting) (?:from|at) (0|1|zero|one))(?:\)|:|$)",
    re.IGNORECASE,
)
_GROUPED = lazily(
    r"(?:\d++ ?)?(?:\(\d(?:,? ?\d)*+\),? ?)++|\d\d(?:-\d\d){2,}+|\d{3}(?:-\d{3}){2,}+"
)


def symbol_width(field: Field) -> int:
    """In handwritten characters."""
    return 1 if has_digit_words(field) else 4


@record
class OneWord(Kind[Word]):
    reader: Reader
    length: int
    # Known symbols that may be written around the word, such as a message's tail of zeros.
    before: Elements = ()
    after: Elements = ()
    longest: int = 0  # for the size of the box, where the length is a secret

    example = "word"

    @property
    def room(self) -> Room:
        length = max(self.length, self.longest)
        return Room.for_characters(length * symbol_width(self.reader.field))

    def parse(self, text: str) -> Word:
        if (entries := indexed_entries(text)) and len(entries) == self.length > 1:
            # The index of c0 is its exponent, or else its place from the left.
            conventions, symbols = self.reader.conventions, in_order(self.reader.element, entries)
            if entries == sorted(entries) and entries[0][0] > conventions.first_position:
                return Word(self.reader.field, symbols)
            if conventions.word_order == "descending" and entries != sorted(entries)[::-1]:
                raise Unreadable("indexed-word")
            return Word(self.reader.field, conventions.ordered(symbols))
        if has_digit_words(self.reader.field):
            text = self._ungrouped(text)
        try:
            return self.reader.word(text, self.length)
        except Unreadable:
            if (word := self._unframed(text)) is None:
                raise
            return word

    def _ungrouped(self, text: str) -> str:
        """(11)(10), (1,1), (1,0) and 11-10-00 are one run, if they have just the digits needed."""
        label, sign, last = text.rpartition("=")
        if not _GROUPED.fullmatch(structure.unwrap(last)[0]):
            return text
        digits = re.sub(r"\D", "", last)
        fits = len(digits) in (self.length, len(self.before) + self.length + len(self.after))
        return label + sign + digits if fits else text

    def _unframed(self, text: str) -> Word | None:
        start, stop = len(self.before), len(self.before) + self.length
        if self.before or self.after:
            with suppress(Unreadable):
                whole = self.reader.word(text, stop + len(self.after)).symbols
                if (whole[:start], whole[stop:]) == (self.before, self.after):
                    return Word(self.reader.field, whole[start:stop])
        return None

    def sample(self, writer: Writer) -> str:
        return writer(samples.word(self.reader.field, self.length))

    def judge(self, given: Word, expected: Word) -> Verdict:
        if given == expected:
            return RIGHT
        return wrong("word-reversed") if given == expected.reversed() else WRONG


@record
class ElementList(Kind[Elements]):
    """Such as the syndromes: a known number of elements, or the polynomial that they make."""

    reader: Reader
    length: int

    example = "elements"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.length * 5)

    def parse(self, text: str) -> Elements:
        if says_nothing(text):
            return ()
        if entries := indexed_entries(text):
            return in_order(self.reader.element, entries)
        return self.reader.coefficients(text, self.length)

    def sample(self, writer: Writer) -> str:
        return writer(samples.word(self.reader.field, self.length or 2, 2).symbols)

    def write(self, value: Elements, writer: Writer) -> str:
        return writer(value) or "none"

    def judge(self, given: Elements, expected: Elements) -> Verdict:
        if given != expected and not any(given):
            return WRONG
        if len(given) != len(expected):
            # With an entry left out or put in, those after it still count.
            return per_entry(longest_common(given, expected), len(given), len(expected))
        right = sum(a is b for a, b in zip(given, expected, strict=True))
        return per_entry(right, len(given), len(expected))

    def fits(self, value: Elements) -> bool:
        return len(value) == self.length

    def is_trivial(self, value: Elements) -> bool:
        return not any(value)


@record
class ValuesAt(ElementList):
    """One element for each of some positions, in their order or labelled with them."""

    positions: Callable[[], Sequence[int]]
    most: int

    looks_back = True

    @property
    def room(self) -> Room:
        return Room.for_characters(self.most * 5)

    def bare(self, text: str) -> str:
        return super().bare(
            _AT_POSITION.sub(r" at position \1,", text).replace(",\n", "\n").rstrip(",")
        )

    def parse(self, text: str) -> Elements:
        if says_nothing(text):
            return ()
        positions = self.positions()
        keyed = keyed_entries(text, pairs=self.reader.field.degree != 2)
        if not (entries := keyed or indexed_entries(text)):
            return self.reader.elements(text, len(positions))
        labelled = dict(entries)
        # Y1, Y2 count the errors; e1, e2, or any other labels, name the positions.
        may_count = (
            not keyed and min(labelled) < 2 and max(labelled) - min(labelled) < len(labelled)
        )
        if sorted(labelled) == sorted(positions) and (
            text.lstrip("([{ ")[0] in "eE" or not may_count
        ):
            return structure.each(self.reader.element, map(labelled.__getitem__, positions))
        if not may_count:
            raise Unreadable("other-positions", found=sorted(labelled)[:10])
        return in_order(self.reader.element, entries)

    def fits(self, value: Elements) -> bool:
        return len(value) == len(self.positions())


@record
class Positions(Kind[tuple[int, ...]]):
    """A set of numbers. The typed order is kept, since the error values follow it."""

    most: int
    first: int | None = None  # the paper's first position

    example = "positions"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.most * 4)

    def without_own_remarks(self, text: str) -> str:
        """A student may say from where they count, if that is where the paper does."""
        said = _NUMBERING.search(text)
        if said and read_integer(said[1] or said[2]) == self.first:
            return (text[: said.start()] + text[said.end() :]).strip()
        return text

    def parse(self, text: str) -> tuple[int, ...]:
        if counted := _COUNTED.match(text):
            positions = read_integers(self.bare(text[counted.end() :]))
            if len(positions) != read_integer(counted[1]):
                raise Unreadable("contradicted", text=counted[0].strip())
            return positions
        return () if says_nothing(text) else read_integers(text)

    def write(self, value: tuple[int, ...], writer: Writer) -> str:
        return writer(value) or "none"

    def judge(self, given: tuple[int, ...], expected: tuple[int, ...]) -> Verdict:
        return per_entry((Counter(given) & Counter(expected)).total(), len(given), len(expected))

    def fits(self, value: tuple[int, ...]) -> bool:
        return len(set(value)) == len(value)


def longest_common(
    a: Sequence[T], b: Sequence[T], same: Callable[[T, T], bool] = operator.is_
) -> int:
    best = [0] * (len(b) + 1)
    for x in a[: 3 * len(b)]:
        above = best[:]
        for j, y in enumerate(b, 1):
            best[j] = above[j - 1] + 1 if same(x, y) else max(above[j], best[j - 1])
    return best[-1]
