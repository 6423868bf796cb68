"""From a table with a row for each student, or for each attempt, to submissions."""

from dataclasses import replace

from codexam.errors import InputError
from codexam.files.tables import Held, Row, Table
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam
from codexam.intake.arrivals import Arrival, is_empty
from codexam.intake.columns import ColumnMap, Columns
from codexam.intake.matching import Claim, Match, Matcher, Unmatched
from codexam.intake.platforms import platform_of
from codexam.intake.row_answers import RowAnswers, answers_box
from codexam.intake.sources import Handed
from codexam.intake.times import read_moment


class TableReader:
    def __init__(
        self, exam: Exam, names: BoxNames, mapping: ColumnMap, table: Table, name: str
    ) -> None:
        self._exam, self._names, self._table, self._name = exam, names, table, name
        self._platform = platform_of(table, exam, mapping.responses(table.header))
        self._columns = Columns(self._platform, mapping, names)
        self.warnings: list[str] = []
        self._answers = RowAnswers(exam, names, self._platform, self._columns, self.warnings)

    def arrivals(self, matcher: Matcher, file: Handed) -> list[Arrival]:
        arrivals, damaged = [], list[Match]()
        for row in self._table.rows:
            source = f"{self._name}, row {row.number}"
            try:
                match = self._match(matcher, row, file)
            except Unmatched as cause:
                self.warnings.append(f"{source}: not taken in, as {cause}.")
                continue
            submission = self._answers.submission(self._as_held(row, match), match.paper, source)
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
        self._report_doubts()
        self._report(arrivals, damaged)
        if arrivals:
            self._report_losses(arrivals)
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
        if self._answers.zeros_kept or not match.damaged:
            return row
        numbers = (column for column, cell in enumerate(row.cells) if cell.isdecimal())
        return replace(row, converted=dict.fromkeys(numbers, Held.NUMBER))

    def _report_doubts(self) -> None:
        titles = [self._title(column) for column in self._columns.doubtful]
        if not titles:
            return
        doubt = (
            f"{self._name}: {', '.join(map(repr, titles))} may hold Moodle's right answers, and "
            "not the students', so that was not marked. Download the report with the responses, "
            f"or name their column, as in --map '{titles[0]}=response'."
        )
        if not self._answers.covered:
            raise InputError(doubt)
        self.warnings.append(doubt)

    def _report_losses(self, arrivals: list[Arrival]) -> None:
        """Of what would otherwise pass for blank."""
        covered = self._answers.covered
        missing = [b for b in self._names.kinds if not any(answers_box(c, b) for c in covered)]
        if missing:
            self.warnings.append(
                f"{self._name}: no column answers {', '.join(missing)}, so nobody in this table "
                "has an answer there."
            )
        submissions = [arrival.submission for arrival in arrivals]
        cut = [each.student for each in submissions if "moodle-cut" in dict(each.damage).values()]
        way_out = "Download the report as an HTML table, which keeps everything, and give that."
        if cut:
            self.warnings.append(
                f"{self._name}: responses of {', '.join(dict.fromkeys(cut))} lack some of their "
                f"boxes, which are left to a person. Moodle drops what follows a '<'. {way_out}"
            )
        elif self._answers.may_be_cut:
            self.warnings.append(
                f"{self._name}: in this format Moodle drops what follows a '<', which leaves no "
                f"trace in the last box of a response. {way_out}"
            )

    def _report(self, arrivals: list[Arrival], damaged: list[Match]) -> None:
        titles = [self._title(column) for column in sorted(self._answers.unread)]
        if titles:
            hint = (
                f"Say which box each column answers, as in --map '{titles[0].partition(':')[0]}="
                f"{next(iter(self._names.kinds))}', or map it to 'ignore'."
            )
            if self._exam.bank:
                hint += " For a question bank, download the responses with the question text."
            listed = ", ".join(f"'{title}'" for title in titles)
            if not self._answers.covered:
                raise InputError(f"{self._name}: no box is known for {listed}. {hint}")
            self.warnings.append(
                f"{self._name}: no box is known for {listed}, so that was not marked. " + hint
            )
        elif not self._answers.covered and (arrivals or not self.warnings):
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
