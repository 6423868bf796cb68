"""One student's scanned pages as a script: which reading of each box counts, and its doubts."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from codexam.errors import InputError
from codexam.folder.exam import Exam, Paper, boxes
from codexam.folder.layouts import BoxLayout, Layout, load_layout
from codexam.folder.scans import DOUBT, Cells, ScannedPage, Scans
from codexam.intake.scans.near_misses import near_miss
from codexam.intake.scans.network import SPOILED
from codexam_solver.answers.cells.form import Form, Unclear
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Asked, Part

HANDWRITTEN = "[handwritten]"
MISSING = "scan-missing"


@dataclass(frozen=True)
class Reading:
    box: BoxLayout
    page: ScannedPage | None = None
    text: str = ""
    cause: str = ""  # the note that sends it to a person
    doubts: tuple[int, ...] = ()  # the cells to ask about
    is_spelt: bool = False  # whether the text is an answer, and not just what the cells hold

    @property
    def cells(self) -> Cells | None:
        return self.page.boxes.get(self.box.name) if self.page else None


class ScannedScript:
    def __init__(self, exam: Exam, paper: Paper) -> None:
        self._exam, self.paper = exam, paper
        self.pages = Scans(exam).of(paper)
        self._layouts = {token: self._load(token) for token in {p.token for p in self.pages}}

    @cached_property
    def missing(self) -> list[int]:
        """Pages of the paper, from 0. None are if nothing has come in."""
        if not self.pages:
            return []
        there = {page.page for page in self.pages}
        return [number for number in range(self._layout.pages) if number not in there]

    @property
    def is_untouched(self) -> bool:
        """Whether cells have come in, and all of them are empty."""
        with_cells = [page for page in self.pages if page.boxes]
        return bool(with_cells) and not any(page.has_writing for page in with_cells)

    @cached_property
    def readings(self) -> dict[str, Reading]:
        if not self.pages:
            return {}
        found = {box.name: self._reading(box) for box in self._layout.boxes}
        # A page with no box on it is missed through the first box, so that a person looks.
        is_missed = any(reading.cause == MISSING for reading in found.values())
        first = next(iter(found.values()))
        if self.missing and not is_missed and not first.cause:
            found[first.box.name] = replace(first, cause="scan-incomplete")
        return found

    @property
    def _layout(self) -> Layout:
        return self._layouts[self.pages[-1].token]

    @cached_property
    def _boxes(self) -> dict[BoxName, tuple[Part, Asked]]:
        problems = self._exam.problems(self.paper)
        return {name: (part, asked) for name, part, asked in boxes(problems)}

    def _load(self, token: str) -> Layout:
        layout = load_layout(self._exam.folder, token)
        if layout is None:
            raise InputError(f"{self._exam.folder}: layouts/{token}.json is gone. Restore it.")
        return layout

    def _reading(self, box: BoxLayout) -> Reading:
        """Of several scans the latest clear one counts, unless clear ones differ."""
        found = [*self._each_reading(box.name)]
        clear = [reading for reading in found if not reading.cause]
        if len({reading.text for reading in clear}) > 1:
            return replace(clear[-1], cause="scan-differs")
        straight = [reading for reading in found if reading.page and reading.page.state == "read"]
        chosen = (clear or straight or found or [Reading(box, cause=MISSING)])[-1]
        if chosen.cause or not (chosen.cells and chosen.box.form):
            return chosen
        doubts = near_miss(chosen.box.form, chosen.cells, *self._boxes[BoxName(box.name)])
        return replace(chosen, cause=DOUBT, doubts=doubts) if doubts else chosen

    def _each_reading(self, name: str) -> Iterator[Reading]:
        for page in self.pages:
            for box in self._layouts[page.token].boxes:
                if (box.name, box.page) != (name, page.page):
                    continue
                if name in page.boxes and page.is_one_bit and not page.has_writing:
                    yield Reading(box, page, cause="scan-faint")
                elif box.form and name in page.boxes:
                    yield _of_cells(Reading(box, page), box.form, page.boxes[name])
                else:
                    is_prose = self._boxes[BoxName(name)][1].box.kind.needs_person
                    yield Reading(box, page, HANDWRITTEN, "" if is_prose else "scan-open")


def _of_cells(reading: Reading, form: Form, cells: Cells) -> Reading:
    if cells.is_written_beside:  # which may replace all that is in the cells
        return replace(reading, text=HANDWRITTEN, cause="scan-beside")
    doubts = tuple(sorted({*cells.doubts, *form.misfits(cells.chars)}))
    if not doubts:
        with suppress(Unclear):
            return replace(reading, text=form.text(cells.chars), is_spelt=True)
    shown = [SPOILED if cell in doubts else char or "_" for cell, char in enumerate(cells.chars)]
    text = " ".join(shown).rstrip(" _")
    return replace(reading, text=text, cause=DOUBT if doubts else "scan-gap", doubts=doubts)
