"""The boxes of a whole exam, and the names that people give them."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property

from codexam.folder.exam import Exam, Paper
from codexam_solver.answers.kind import Kind
from codexam_solver.variants.box_name import WITHIN, BoxName
from codexam_solver.variants.plan import ProblemPlan

# Not the "2a" of "x + 2a", nor the "1 a" of "Problem 1 a word".
_IN_A_HEADING = re.compile(
    rf"(?<![\w.^+*=/])(?<![+*=] )(?:q|p)?(\d{{1,2}}(?:[a-z]| ?\([a-z]\))(?:\.{WITHIN})?)"
    r"(?!\w| ?[\^+*=])(?:\W{1,3}([^\W\d](?:[\w-]| (?!\d))*))?",
    re.IGNORECASE,
)


def _one_of_each_choice(papers: Sequence[Paper], plan: ProblemPlan, index: int) -> Iterable[Paper]:
    """Only a list of choices in the spec can give two students different boxes."""
    chosen = []
    for choices in (plan.codes, *(part.choices for part in plan.parts)):
        stored = [choice.stored() for choice in choices]
        chosen.append({key for each in stored for key in each if each[key] != stored[0].get(key)})

    def choice(paper: Paper) -> str:
        inputs = (paper.problems[index].code or {}, *paper.problems[index].parts)
        pairs = zip(chosen, inputs, strict=True)
        # Where the draw has dropped a chosen key, only all that it pinned tells papers apart.
        return repr([own.get(key) or own for keys, own in pairs for key in keys])

    with suppress(IndexError, ValueError):  # damaged inputs, which reading the problem reports
        return {choice(paper): paper for paper in papers}.values()
    return papers


class BoxNames:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam

    @cached_property
    def kinds(self) -> dict[BoxName, Kind[object]]:
        """Of every box that any paper has, in the papers' order."""
        kinds: dict[BoxName, Kind[object]] = {}
        papers = self._exam.papers or self._exam.bank
        for index, plan in enumerate(self._exam.spec.plans):
            found = {
                name: asked.box.kind
                for paper in _one_of_each_choice(papers, plan, index)
                for name, _, asked in self._exam.problem(paper, index).boxes(index + 1)
            }
            kinds |= sorted(found.items(), key=lambda item: item[0].place)
        return kinds

    @cached_property
    def prose(self) -> set[str]:
        return {name for name, kind in self.kinds.items() if kind.needs_person}

    def under(self, name: str) -> list[BoxName]:
        """The boxes that a problem's number, a part's name or a box's name stands for."""
        typed = BoxName.typed(name, self.kinds)
        if typed in self.kinds:
            return [typed]
        return [box for box in self.kinds if box.is_under(typed)]

    def in_heading(self, heading: str) -> list[BoxName]:
        """The boxes that a heading such as "Problem 2b (locator)" or "Question 3" names."""
        if whole := re.fullmatch(r"(?:problem|exercise|aufgabe) ?(\d{1,2})", heading.lower()):
            return self.under(whole[1])
        found = []
        for name, after in _IN_A_HEADING.findall(heading):
            boxes = self.under(name)
            found += _named_first(after, boxes) or boxes
        return list(dict.fromkeys(found))


def _named_first(words: str, boxes: Sequence[BoxName]) -> list[BoxName]:
    """Those of one part's boxes that fit the longest start of these words."""
    if not boxes:
        return []
    ends = [gap.start() for gap in re.finditer("[ -]|$", words)]
    for end in reversed(ends):
        within = words[:end].replace(" ", "_")
        if fitting := BoxName.fitting(f"{boxes[0].part}.{within}", boxes):
            return fitting
    return []
