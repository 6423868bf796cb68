"""Finds the answers that a paper prints somewhere, by reading several papers as a student would."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from codexam.issuing.passages import Passage, formulas, numbers, stated_numbers
from codexam_grader.judging import DEAD_ENDS
from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.faults import Unreadable
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Asked, Part, Problem

PAPERS = 10  # enough to tell a giveaway from a coincidence
_UNNAMED = ("linear", "cyclic")  # families whose name tells nothing about a code
_REMARKABLE = 10  # a smaller number may stand in a text for any reason


@dataclass(frozen=True)
class Sample:
    """One trial student's paper."""

    problems: Sequence[Problem]
    passages: Sequence[Passage]  # the same places on every paper


def giveaways(samples: Sequence[Sample]) -> Iterator[tuple[int, str]]:
    """Each warning, with the index of the problem whose answer is given away."""
    boxes: dict[BoxName, list[_Key]] = {}
    for sample in samples:
        for index, problem in enumerate(sample.problems):
            for name, part, asked in problem.boxes(index + 1):
                boxes.setdefault(name, []).append(_Key(sample, index, part, asked))
    for name, keys in boxes.items():
        if 2 * len(keys) < len(samples) or not keys[0].part.points:
            continue
        for place, passage in enumerate(samples[0].passages):
            if _gives_away([_Reading(key, key.sample.passages[place]) for key in keys]):
                warning = f"{passage.name} gives away the answer to {name}."
                yield keys[0].index, f"{warning} Reword it, or ask for something else."


@dataclass(frozen=True)
class _Key:
    sample: Sample
    index: int  # of its problem
    part: Part
    asked: Asked

    @cached_property
    def value(self) -> object:
        return self.part.question.value(self.asked.box)

    @property
    def is_formula(self) -> bool:
        """One that is too long to be printed by chance."""
        if isinstance(self.value, Poly):
            return self.value.degree > 1 and len(self.value.terms) > 1
        if isinstance(self.value, Word):
            return len(self.value) > 3 and bool(self.value)
        return isinstance(self.value, Matrix)

    def accepts(self, formula: str) -> bool:
        kind = self.asked.box.kind
        with suppress(Unreadable, *DEAD_ENDS):
            return kind.judge(kind.read(plain_spelling(formula)), self.value).is_right
        return False


@dataclass(frozen=True)
class _Reading:
    """One passage of a paper, with one of its keys in mind."""

    key: _Key
    passage: Passage

    @property
    def is_near(self) -> bool:
        return self.passage.problem == self.key.index

    @property
    def is_own(self) -> bool:
        return self.is_near and self.passage.part == self.key.part.label

    @property
    def text(self) -> str:
        """The program's wording of the part itself, and of its code, has its own warnings."""
        if self.is_own or (self.is_near and not self.passage.part):
            return self.passage.lecturers
        return self.passage.text

    @property
    def is_about_the_code(self) -> bool:
        """Whether an unqualified "d" in it can be that of the key's problem."""
        key, where = self.key, self.passage.problem
        if self.is_near or re.search(rf"(?i)\b(problem|question)\W+{key.index + 1}\b", self.text):
            return True
        family = key.sample.problems[key.index].inputs.code
        if family is None or family.name in _UNNAMED or not key.part.question.needs_code:
            return False
        if where is not None and key.sample.problems[where].inputs.code not in (None, family):
            return False
        name = family.name.replace("-", r"\W+")
        return bool(re.search(rf"(?i)\b{name}(s\b|\W+codes?\b)", self.text))

    def prints_formula(self) -> bool:
        # A part may offer its own answer among others, as in "which of these is a codeword?"
        if self.is_own or not self.key.is_formula:
            return False
        return any(map(self.key.accepts, formulas(self.text)))

    def states_number(self) -> bool:
        key = self.key
        if not self.is_about_the_code:
            return False
        if self.is_near and not self.is_own and self._is_remarkable():
            return True
        if key.part.plan.dual and not self.is_own and not re.search(r"dual|\\perp", self.text):
            return False
        return key.value in stated_numbers(self.text, key.asked.box.name)

    def _is_remarkable(self) -> bool:
        large = {number for number in numbers(self.passage.lecturers) if number >= _REMARKABLE}
        return self.key.value in large


def _gives_away(readings: Sequence[_Reading]) -> bool:
    if all(type(reading.key.value) is int for reading in readings):
        return all(reading.states_number() for reading in readings) or _follows_key(readings)
    # Two problems may share a polynomial by chance, on some papers.
    spare = len(readings) // 2 if readings[0].is_near else len(readings) // 10
    for reading in readings:
        spare -= not reading.prints_formula()
        if spare < 0:
            return False
    return True


def _follows_key(readings: Sequence[_Reading]) -> bool:
    """Whether the lecturer's text prints a number that changes with the key."""
    if readings[0].is_own or not readings[0].is_near:
        return False
    printed = [numbers(reading.passage.lecturers) for reading in readings]
    keys = [reading.key.value for reading in readings]
    changing = set(keys) - set.intersection(*printed)
    return len(changing) > 1 and all(key in found for key, found in zip(keys, printed, strict=True))
