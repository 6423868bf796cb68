"""What one row of a table answers, and which of that a person has to look at."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from codexam.files.tables import Row
from codexam.folder.answer_sheet import Submission, is_sheet, read_sheets
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam, Paper, boxes
from codexam.folder.variant_codes import find_variants, has_code, without_codes
from codexam.intake.columns import Columns
from codexam.intake.cuts import cut_boxes
from codexam.intake.damage import damage
from codexam.intake.platforms import Plain
from codexam.intake.responses import Answers, bank_problem, read_response
from codexam_solver.answers.kind import Kind
from codexam_solver.answers.limit import Limit
from codexam_solver.variants.box_name import BoxName


@dataclass
class _Script:
    """A row's submission, while its cells are read."""

    source: str
    paper: Paper
    code: str
    answers: Answers = field(default_factory=list)
    causes: dict[str, str] = field(default_factory=dict)
    variants: dict[int, str] = field(default_factory=dict)
    has_sheet: bool = False
    has_unread_response: bool = False


class RowAnswers:
    def __init__(
        self, exam: Exam, names: BoxNames, platform: Plain, columns: Columns, warnings: list[str]
    ) -> None:
        self._exam, self._names, self._platform, self._columns = exam, names, platform, columns
        self._warnings = warnings
        self.unread: set[int] = set()  # columns with something in them, and no box
        self.covered = {box for named in columns.boxes.values() for box in named}
        self.may_be_cut = False  # whether Moodle could have cut a text and left no trace
        # A file that still has a leading zero has not been through a spreadsheet.
        table = platform.table
        cells = (row[column] for row in table.rows for column in columns.boxes)
        self.zeros_kept = table.sheet is not None or any(re.fullmatch(r"0\d+", c) for c in cells)

    def submission(self, row: Row, paper: Paper, source: str) -> Submission:
        script = _Script(source, paper, row[self._columns.exam])
        for column in sorted([*self._columns.boxes, *self._columns.open]):
            if self._platform.was_asked(row, column):
                self._cell(script, row, column)
        if script.has_sheet and self._platform.cuts_at_tags:
            expected = [name for name, _, _ in boxes(self._exam.problems(paper))]
            self._flag_cuts(script, expected, script.answers)
        if script.has_unread_response and self._exam.bank:
            answered = {box for box, _ in script.answers}
            for box in self._names.kinds:
                if box not in answered and box.problem not in script.variants:
                    script.causes.setdefault(box, "no-variant")
        causes, variants = tuple(script.causes.items()), tuple(script.variants.items())
        return Submission(source, paper.id, tuple(script.answers), script.code, causes, variants)

    def _cell(self, script: _Script, row: Row, column: int) -> None:
        text, named = self._platform.text(row, column), self._columns.boxes.get(column)
        drawn = self._variant(row, column, text)
        if drawn:
            found = self._response(script, drawn, text)
        elif named and not (named[1:] and is_sheet(text)):
            found = self._gaps(named, text, script.causes)
        elif is_sheet(text):  # pasted into one large text box
            found = self._sheet(script, text, is_mapped=bool(named))
        else:
            if text:
                self.unread.add(column)
                script.has_unread_response |= column in self._platform.responses
            return
        if not drawn and (has_code(text) or has_code(self._question(row, column))):
            script.causes |= {box: "no-variant" for box, typed in found if typed}
        script.answers += found
        for box, typed in found:
            kind = self._names.kinds.get(BoxName(box))
            if self._platform.cuts_at_tags:
                self.may_be_cut |= _invites_less_than(kind)
            # A spreadsheet changes whole cells, never a piece of one.
            if typed and kind and typed == text:
                own = partial(self._own, script.paper, script.variants, BoxName(box))
                cause = damage(text, row.held(column), kind, own, self.zeros_kept)
                if cause:
                    script.causes[box] = cause

    def _response(self, script: _Script, drawn: tuple[int, str], text: str) -> Answers:
        number, variant = drawn
        found = read_response(self._exam, number, variant, text)
        problem = bank_problem(self._exam, number, variant)
        expected = [name for name, _, _ in problem.boxes(number)]
        if text and self._platform.cuts_at_tags:
            has_names = bool(without_codes(text).strip())
            self._flag_cuts(script, expected, found if has_names else [])
        if script.variants.setdefault(number, variant) != variant:
            script.causes |= {box: "two-variants" for box, _ in found}
        self.covered.update(self._names.under(str(number)))
        return found

    def _sheet(self, script: _Script, text: str, is_mapped: bool) -> Answers:
        names = self._names
        sheets = read_sheets(text, script.source, "", self._warnings, names.prose, names.kinds)
        found = [answer for sheet in sheets for answer in sheet.answers]
        script.code = next((sheet.exam for sheet in sheets if sheet.exam), script.code)
        script.has_sheet |= not self._exam.bank or bool(script.code)
        if self._exam.bank and self._platform.responses and not (script.code or is_mapped):
            script.causes |= {box: "no-variant" for box, typed in found if typed}
        for box, _ in found:  # a line that is missing in a sheet is its student's doing
            self.covered.add(box)
            self.covered.update(self._names.under(re.sub(r"\D.*", "", box)))
        return found

    def _flag_cuts(self, script: _Script, expected: Sequence[str], found: Answers) -> None:
        named = [box for box in expected if any(answers_box(name, box) for name, _ in found)]
        for box in cut_boxes(expected, named):
            script.causes.setdefault(box, "moodle-cut")

    def _variant(self, row: Row, column: int, text: str) -> tuple[int, str] | None:
        """The question's word outranks the response's, which the student could have changed."""
        if not self._exam.bank:
            return None
        shown = self._question(row, column)
        return next(iter(find_variants(self._exam, shown) or find_variants(self._exam, text)), None)

    def _question(self, row: Row, column: int) -> str:
        return (
            self._platform.question(row, column)
            if column < len(self._platform.table.header)
            else ""
        )

    def _gaps(self, names: list[str], text: str, causes: dict[str, str]) -> list[tuple[str, str]]:
        gaps = self._platform.gaps(text, len(names))
        if len(gaps) == len(names):
            return list(zip(names, gaps, strict=True))
        if any(gaps):
            causes |= dict.fromkeys(names, "gaps-unclear")
        return [(box, text if any(gaps) else "") for box in names]

    def _own(
        self, paper: Paper, variants: dict[int, str], box: BoxName
    ) -> tuple[Kind[object], str]:
        paper = self._exam.as_answered(paper, variants.items())
        for name, part, asked in self._exam.problem(paper, box.problem - 1).boxes(box.problem):
            if name == box:
                return asked.box.kind, part.key(asked)
        return self._names.kinds[box], ""


def answers_box(name: str, box: str) -> bool:
    """A part's only box may be given its full name too."""
    return name == box or name.startswith(f"{box}.")


def _invites_less_than(kind: Kind[object] | None) -> bool:
    return kind is not None and (kind.needs_person or isinstance(kind, Limit))
