"""Numbers, and yes or no."""

import re
from fractions import Fraction

from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, wrong
from codexam_solver.faults import Unreadable
from codexam_solver.notation.scalars import Rounded, read_number
from codexam_solver.notation.truth import read_truth
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_ENOUGH_DIGITS = 3
_ONLY_A_BOUND = lazily(r"\((?:only |just )?(?:\w+ )?(?:lower|upper) (?:bound|limit)\)", re.I)


class Number(Kind[int | Fraction]):
    example = "number"
    room = Room(1 / 3, 1)

    def bare(self, text: str) -> str:
        if found := _ONLY_A_BOUND.search(text):
            raise Unreadable("hedged", text=found[0])
        return super().bare(text)

    def parse(self, text: str) -> int | Fraction:
        value = read_number(text)
        return value.numerator if value.denominator == 1 else value

    def judge(self, given: int | Fraction, expected: int | Fraction) -> Verdict:
        """A fraction may be rounded, but not so far that it could be a neighbouring one."""
        if given == expected:
            return RIGHT
        if isinstance(given, Rounded) and 2 * abs(given - expected) <= given.last_place:
            is_close = len(given.typed.as_tuple().digits) >= _ENOUGH_DIGITS
            return RIGHT if is_close else wrong("too-rough", digits=_ENOUGH_DIGITS)
        return WRONG

    def fits(self, value: int | Fraction) -> bool:
        return isinstance(value, int) and value >= 0

    def is_trivial(self, value: int | Fraction) -> bool:
        return False


class Rate(Number):
    def fits(self, value: int | Fraction) -> bool:
        return 0 < value <= 1


@record
class Within(Number):
    """A whole number with a plain range. Nothing is carried from one outside it."""

    least: int
    most: int

    def fits(self, value: int | Fraction) -> bool:
        return isinstance(value, int) and self.least <= value <= self.most


@record
class Truth(Kind[bool]):
    adjective: str  # "not perfect" answers the question "is it perfect?"

    example = "truth"
    reads_sentences = True
    room = Room(1 / 3, 1)

    def bare(self, text: str) -> str:
        return text  # a reason may contradict the answer

    def parse(self, text: str) -> bool:
        return read_truth(text, self.adjective)

    def write(self, value: bool, writer: Writer) -> str:
        return "yes" if value else "no"

    def is_trivial(self, value: bool) -> bool:
        return False
