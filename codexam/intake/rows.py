"""From a table with a row for each student, or for each attempt, to submissions."""

import re
from dataclasses import replace
from functools import partial

from codexam.errors import InputError
from codexam.files.tables import Held, Row, Table
from codexam.folder.answer_sheet import Submission, is_sheet, read_sheets
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam, Paper
from codexam.folder.variant_codes import find_variants, has_code
from codexam.intake.arrivals import Arrival, is_empty
from codexam.intake.columns import ColumnMap, Columns
from codexam.intake.damage import damage
from codexam.intake.matching import Claim, Match, Matcher, Unmatched
from codexam.intake.platforms import platform_of
from codexam.intake.responses import read_response
from codexam.intake.sources import Handed
from codexam.intake.times import read_moment
from codexam_grader.marking import right_answer
from codexam_solver.answers.kind import Kind
from codexam_solver.variants.box_name import BoxName


class TableReader:
    def __init__(
        self, exam: Exam, names: BoxNames, mapping: ColumnMap, table: Table, name: str
    ) -> None:
        self._exam, self._names, self._table, self._name = exam, names, table, name
        self._platform = platform_of(table)
        self._columns = Columns(self._platform, mapping, names)
        self._unread: set[int] = set()  # columns with something in them, and no box
        self._has_boxes = bool(self._columns.boxes)
        # A file that still has a leading zero has not been through a spreadsheet.
        cells = (row[column] for row in table.rows for column in self._columns.boxes)
        self._zeros_kept = table.sheet is not None or any(re.fullmatch(r"0\d+", c) for c in cells)
        self.warnings: list[str] = []

    def arrivals(self, matcher: Matcher, file: Handed) -> list[Arrival]:
        arrivals, damaged = [], list[Match]()
        for row in self._table.rows:
            source = f"{self._name}, row {row.number}"
            try:
                match = self._match(matcher, row, file)
            except Unmatched as cause:
                self.warnings.append(f"{source}: not taken in, as {cause}.")
                continue
            submission = self._submission(self._as_held(row, match), match.paper, source)
            is_finished = self._platform.is_finished(row)
            # A row of the entry workbook, or of a quiz that was never taken, is no script.
            if is_empty(submission) and (submission.exam or not is_finished):
                continue
            if match.damaged:
                damaged.append(match)
            if match.unknown:
                self.warnings.append(
                    f"{source}: there is no student '{match.unknown}', but the rest of the row "
                    f"shows that it belongs to {match.paper.id}."
                )
            moment = read_moment(row[self._columns.time])
            arrivals.append(Arrival(submission, self._name, moment, is_finished))
        self._report(arrivals, damaged)
        return arrivals

    def _match(self, matcher: Matcher, row: Row, file: Handed) -> Match:
        if self._table.overflows(row):
            raise Unmatched(
                "it has more cells than the header. Put an answer that holds commas in quotes"
            )
        columns = self._columns.identity
        numbers = tuple(row[i] for i in columns if row.held(i) is Held.NUMBER)
        names = tuple(row[i] for i in columns if row[i] != "-")
        return matcher.match(Claim(names, file.canvas_id or row[self._columns.canvas_id], numbers))

    def _as_held(self, row: Row, match: Match) -> Row:
        """CSV does not show which cells were numbers, but a damaged ID shows that some were."""
        if self._zeros_kept or not match.damaged:
            return row
        numbers = (column for column, cell in enumerate(row.cells) if cell.isdecimal())
        return replace(row, converted=dict.fromkeys(numbers, Held.NUMBER))

    def _submission(self, row: Row, paper: Paper, source: str) -> Submission:
        answers, variants = list[tuple[str, str]](), dict[int, str]()
        causes, code = dict[str, str](), row[self._columns.exam]
        for column in sorted([*self._columns.boxes, *self._columns.open]):
            if not self._platform.was_asked(row, column):
                continue
            text, held = self._platform.text(row, column), row.held(column)
            boxes = self._columns.boxes.get(column)
            if drawn := self._variant(row, column, text):
                found = read_response(self._exam, *drawn, text)
                if variants.setdefault(*drawn) != drawn[1]:
                    causes |= {box: "two-variants" for box, _ in found}
            elif boxes and not (boxes[1:] and is_sheet(text)):
                found = self._gaps(boxes, text, causes)
            elif is_sheet(text):  # pasted into one large text box
                sheets = read_sheets(text, source, "", self.warnings, self._names.prose)
                found = [answer for sheet in sheets for answer in sheet.answers]
                code = next((sheet.exam for sheet in sheets if sheet.exam), code)
                if self._exam.bank and self._platform.responses and not (code or boxes):
                    causes |= {box: "no-variant" for box, typed in found if typed}
            else:
                if text:
                    self._unread.add(column)
                continue
            if not drawn and (has_code(text) or has_code(self._question(row, column))):
                causes |= {box: "no-variant" for box, typed in found if typed}
            self._has_boxes = True
            answers += found
            for box, typed in found:
                # A spreadsheet changes whole cells, never a piece of one.
                if typed and typed == text and (kind := self._names.kinds.get(BoxName(box))):
                    own = partial(self._own, paper, variants, BoxName(box))
                    if cause := damage(text, held, kind, own, self._zeros_kept):
                        causes[box] = cause
        return Submission(
            source, paper.id, tuple(answers), code, tuple(causes.items()), tuple(variants.items())
        )

    def _variant(self, row: Row, column: int, text: str) -> tuple[int, str] | None:
        """The question's word outranks the response's, which the student could have changed."""
        if not self._exam.bank:
            return None
        shown = self._question(row, column)
        return next(iter(find_variants(self._exam, shown) or find_variants(self._exam, text)), None)

    def _question(self, row: Row, column: int) -> str:
        return self._platform.question(row, column) if column < len(self._table.header) else ""

    def _gaps(self, boxes: list[str], text: str, causes: dict[str, str]) -> list[tuple[str, str]]:
        gaps = self._platform.gaps(text, len(boxes))
        if len(gaps) == len(boxes):
            return list(zip(boxes, gaps, strict=True))
        if any(gaps):
            causes |= dict.fromkeys(boxes, "gaps-unclear")
        return [(box, text if any(gaps) else "") for box in boxes]

    def _own(
        self, paper: Paper, variants: dict[int, str], box: BoxName
    ) -> tuple[Kind[object], str]:
        paper = self._exam.as_answered(paper, variants.items())
        for name, part, asked in self._exam.problem(paper, box.problem - 1).boxes(box.problem):
            if name == box:
                return asked.box.kind, right_answer(part, asked)
        return self._names.kinds[box], ""

    def _report(self, arrivals: list[Arrival], damaged: list[Match]) -> None:
        titles = [self._title(column) for column in sorted(self._unread)]
        if titles:
            hint = (
                f"Say which box each column answers, as in --map '{titles[0].partition(':')[0]}="
                f"{next(iter(self._names.kinds))}', or map it to 'ignore'."
            )
            if self._exam.bank:
                hint += " For a question bank, download the responses with the question text."
            listed = ", ".join(f"'{title}'" for title in titles)
            if not self._has_boxes:
                raise InputError(f"{self._name}: no box is known for {listed}. {hint}")
            self.warnings.append(
                f"{self._name}: no box is known for {listed}, so that was not marked. " + hint
            )
        elif not self._has_boxes and (arrivals or not self.warnings):
            raise InputError(f"{self._name}: this table has no column of answers.")
        elif not self._table.rows:
            self.warnings.append(f"{self._name}: this table has no rows.")
        if damaged:
            self.warnings.append(
                f"{self._name}: a spreadsheet seems to have changed {len(damaged)} of the IDs, "
                f"such as {damaged[0].paper.id} to {damaged[0].damaged}. Each fits one student, "
                "but answers may have changed too: use the file as it was downloaded if you can."
            )

    def _title(self, column: int) -> str:
        return " ".join(Row(0, self._table.header)[column].split())[:60] or f"column {column + 1}"
