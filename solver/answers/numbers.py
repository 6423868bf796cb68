"""Numbers, and yes or no."""

from dataclasses import dataclass
from fractions import Fraction

from solver.answers.kind import Kind, Room
from solver.notation.scalars import read_number, read_truth
from solver.notation.writer import Writer


class Number(Kind[int | Fraction]):
    example = "number"
    room = Room(1 / 3, 1)

    def read(self, text: str) -> int | Fraction:
        value = read_number(text)
        return value.numerator if value.denominator == 1 else value

    def fits(self, value: int | Fraction) -> bool:
        return isinstance(value, int) and value >= 0

    def is_trivial(self, value: int | Fraction) -> bool:
        return False


@dataclass(frozen=True)
class Truth(Kind[bool]):
    adjective: str  # "not perfect" answers the question "is it perfect?"

    example = "truth"
    room = Room(1 / 3, 1)

    def read(self, text: str) -> bool:
        return read_truth(text, self.adjective)

    def write(self, value: bool, writer: Writer) -> str:
        return "yes" if value else "no"

    def is_trivial(self, value: bool) -> bool:
        return False
