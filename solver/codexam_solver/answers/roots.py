"""The roots of a polynomial, as a set."""

import re

from codexam_solver.answers import samples
from codexam_solver.answers.kind import Kind, Room, Verdict, per_entry
from codexam_solver.answers.words import Elements
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.lists import in_order, indexed_entries
from codexam_solver.notation.scalars import says_nothing
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_LEAD = lazily(
    r"(?:(?:the|its) )?(?:only )?(?:roots?|zeros?|zeroes)(?: (?:are|is|at)|:) |[xXzZD] (?:in|∈) ",
    re.IGNORECASE,
)
_REPEATED = lazily(
    r",? \(?(?:(?:an? )?(?:double|triple|repeated)(?: root)?|twice|"
    r"(?:with )?multiplicity \d)\)?(?=[,;]| and |$)",
    re.IGNORECASE,
)
_OR = lazily(r",? or (?=[xXzZD] ?=)")  # as in x = 2 or x = 3, which names both


@record
class Roots(Kind[Elements]):
    """In any order. A repeated root may be given once, or several times."""

    reader: Reader
    most: int

    example = "elements"

    @property
    def room(self) -> Room:
        return Room.for_characters(self.most * 5)

    def bare(self, text: str) -> str:
        text = _OR.sub(", ", _REPEATED.sub("", text))
        lead = _LEAD.match(text)
        return super().bare(text[lead.end() :] if lead else text)

    def parse(self, text: str) -> Elements:
        if says_nothing(text):
            return ()
        return tuple(dict.fromkeys(self._listed(text)))

    def _listed(self, text: str) -> Elements:
        pieces = structure.listed(structure.unwrap(text)[0])
        if pieces[1:] and all("=" in piece for piece in pieces):
            return structure.each(self.reader.element, pieces)
        entries = indexed_entries(text)
        if entries:
            return in_order(self.reader.element, entries)
        return self.reader.elements(text, self.most)

    def sample(self, writer: Writer) -> str:
        return writer(samples.word(self.reader.field, 2, 2).symbols)

    def write(self, value: Elements, writer: Writer) -> str:
        return writer(value) or "none"

    def judge(self, given: Elements, expected: Elements) -> Verdict:
        return per_entry(len(set(given) & set(expected)), len(given), len(expected))

    def is_near(self, given: Elements, expected: Elements) -> bool:
        return len(given) == len(expected) and len(set(given) - set(expected)) <= 1

    def bulk(self, value: Elements) -> int:
        return len(value)

    def is_trivial(self, value: Elements) -> bool:
        """To find no roots takes the whole search."""
        return False
