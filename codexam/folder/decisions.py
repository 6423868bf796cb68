"""A marker's decisions as they are stored, and how they bear on the program's marks."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from codexam_solver.keys.rubric import Rubric
from codexam_solver.variants.box_name import BoxName


class Earned(NamedTuple):
    """One line of a rubric, as marked. The text is Markdown."""

    text: str
    points: Fraction
    max: Fraction


class Bonus(NamedTuple):
    """Points for one student, on top of their boxes."""

    points: Fraction
    reason: str


@dataclass(frozen=True)
class Decision:
    """Points are kept as shares, so that they follow a change of what the box is worth."""

    box: BoxName
    answer: str  # what the marker had before them
    variant: str = ""  # of the bank, if the answer was to one
    share: Fraction = Fraction(0)
    items: tuple[tuple[str, Fraction], ...] = ()  # a rubric's lines, and the share of each
    retyped: str = ""  # if given, this is no mark, and the text marks itself
    reason: str = ""
    marker: str = ""

    def is_about(self, answer: str, variant: str) -> bool:
        return variant == self.variant and _lines(answer) == _lines(self.answer)

    def earned(self, rubric: Rubric) -> tuple[Earned, ...] | None:
        """None if the rubric has become another. Lines may be reworded or moved, but not both."""
        shares, texts = dict(self.items), [line.text for line in rubric]
        if len(texts) != len(self.items):
            return None if self.items else ()
        if len(shares) == len(texts) and set(shares) == set(texts):
            return tuple(Earned(text, shares[text] * most, most) for text, most in rubric)
        pairs = list(zip(rubric, self.items, strict=True))
        if any(line.text != text and line.text in shares for line, (text, _) in pairs):
            return None
        return tuple(Earned(text, share * most, most) for (text, most), (_, share) in pairs)


def _lines(text: str) -> list[list[str]]:
    return [line.split() for line in text.splitlines() if line.strip()]
