"""The boxes of a whole exam, and the names that people give them."""

import re
from functools import cached_property

from codexam.exam import Exam
from codexam.sheets import box_key
from solver.answers.kind import Kind

# Not the "2a" of "x + 2a", nor the "1 a" of "Problem 1 a word".
_IN_A_HEADING = re.compile(
    r"(?<![\w.^+*=/])(?<![+*=] )(?:q|p)?(\d{1,2}(?:[a-z]| ?\([a-z]\))(?:\.[a-z][a-z_-]*)?)"
    r"(?!\w| ?[\^+*=])(?:\W{1,3}([a-z][a-z -]*))?"
)


class BoxNames:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam

    @cached_property
    def kinds(self) -> dict[str, Kind[object]]:
        """Of every box that any paper has, in the papers' order."""
        kinds: dict[str, Kind[object]] = {}
        for index, plan in enumerate(self._exam.spec.plans):
            # Only a list of choices in the spec can give two students different boxes.
            varies = len(plan.codes) > 1 or any(len(part.choices) > 1 for part in plan.parts)
            found = {
                f"{index + 1}{part.label}{asked.suffix}": asked.box.kind
                for paper in (self._exam.papers or self._exam.bank)[: None if varies else 1]
                for part in self._exam.problem(paper, index).parts
                for asked in part.asked
            }
            kinds |= sorted(found.items(), key=lambda item: item[0].partition(".")[0])
        return kinds

    def under(self, name: str) -> list[str]:
        """The boxes that a problem's number, a part's name or a box's name stands for."""
        name = box_key(name)
        if name in self.kinds:
            return [name]
        start = re.compile(re.escape(name) + ("[a-z]" if name.isdecimal() else r"\."))
        return [box for box in self.kinds if start.match(box)]

    def in_heading(self, heading: str) -> list[str]:
        """The boxes that a heading such as "Problem 2b (locator)" or "Question 3" names."""
        if whole := re.fullmatch(r"(?:problem|exercise|aufgabe) ?(\d{1,2})", heading.lower()):
            return self.under(whole[1])
        found = []
        for name, after in _IN_A_HEADING.findall(heading.lower()):
            boxes = self.under(name)
            words = after.replace(" ", "-") + "-"
            named = [box for box in boxes if words.startswith(box.partition(".")[2] + "-")]
            found += [max(named, key=len)] if named else boxes
        return list(dict.fromkeys(found))
