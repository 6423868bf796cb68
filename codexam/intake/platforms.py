"""The habits of each platform's table of responses."""

import re
from collections.abc import Collection, Sequence

from codexam.files.tables import Held, Row, Table, heading_key
from codexam.folder.exam import Exam
from codexam.intake.quiz_columns import QuizColumns, quiz_columns
from codexam.roster import headings
from codexam_solver.variants import box_name

_CANVAS_QUESTION = re.compile(r"\d{3,}: ")
_GAP_LABEL = re.compile(r"([^\W\d]{3,} |[^\x00-\u2e7f]{2,} ?)1( ?:)")  # "part 1:", and not "S1:"
_LOST_LINE_END = re.compile(rf" {{3,}}(?=(?:student|exam|{box_name.TYPED}) ?:)", re.IGNORECASE)
_DATED = re.compile(r".*\d{4}.*\d[:.]\d\d.*")
_TIME = headings.keys(
    "completed, submitted, completion time, timestamp, Beendet, Zeitstempel, terminé, horodateur,"
    "finalizado, marca temporal, Fertigstellungszeit"
)
_BOOKKEEPING = {
    *_TIME,
    *headings.IDENTITY,
    *headings.WHOLE_NAME,
    *headings.FIRST_NAME,
    *headings.LAST_NAME,
    *headings.keys("exam, score, total score, total points, quiz feedback, section, group, groups"),
    *headings.keys("start time, last modified time, n correct, n incorrect"),
}


class Plain:
    """A spreadsheet, or the table of a form."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.responses: list[int] = []  # the columns that are known to hold answers
        self.right_answers: list[int] = []
        self.doubtful: list[int] = []  # these may hold the right answers
        self.preamble = 0  # how many columns come before the first question
        self.cuts_at_tags = False
        self.canvas_id = table.column(headings.CANVAS_ID)
        self.time = table.column(_TIME)

    def bookkeeping(self) -> set[int]:
        """The columns that are the platform's own, and hold no answers."""
        titles = {cell for cell in self.table.header if cell}
        return {
            column
            for column, cell in enumerate(self.table.header)
            if heading_key(cell) in _BOOKKEEPING
            # "Title [Score]" and "Points - Title", in any language
            or (cell.endswith("]") and cell.rpartition(" [")[0] in titles)
            or re.split(" [-–] ", cell, maxsplit=1)[-1] in titles - {cell}
        }

    def identity(self) -> list[int]:
        table = self.table
        # Microsoft Forms numbers its responses under "ID", and 1 would pass for the student 001.
        is_counter = heading_key(table.header[0]) == "id" and (
            table.column(["starttime", "startzeit"]) == 1
            or all(row.held(1) is row.held(2) is Held.DATE for row in table.rows)
        )
        own = table.column(headings.SURE_ID if is_counter else headings.ID)
        found = (own, *map(table.column, (["student"], headings.EMAIL, headings.LOGIN)))
        return [column for column in found if column is not None]

    def question(self, row: Row, column: int) -> str:
        return self.table.header[column]

    def text(self, row: Row, column: int) -> str:
        """As it was typed. A `'` is how exports keep a cell from being a formula."""
        return re.sub(r"^'(?=[=+@-])", "", row[column])

    def was_asked(self, row: Row, column: int) -> bool:
        return True

    def is_finished(self, row: Row) -> bool:
        return True

    def gaps(self, text: str, expected: int) -> list[str]:
        """The answers in the cell of a question that has several gaps."""
        label = _GAP_LABEL.match(text)
        if label is None or (expected == 1 and not self.responses):
            return [text]
        gaps, rest = list[str](), text[label.end() :]
        # A typed ";" is not escaped, so only the next label ends a gap.
        while (following := f"; {label[1]}{len(gaps) + 2}{label[2]}") in rest:
            gap, _, rest = rest.partition(following)
            gaps.append(gap.strip())
        return [*gaps, rest.strip()]


class Moodle(Plain):
    """A quiz's Responses report."""

    def __init__(self, table: Table, columns: QuizColumns) -> None:
        super().__init__(table)
        self.responses, self._questions = columns.responses, columns.questions
        self.right_answers, self.doubtful = columns.right_answers, columns.doubtful
        self._question_of = columns.question_of
        self.preamble = columns.first
        self.cuts_at_tags = not table.is_web_page
        if self.time is None:
            self.time = self._completed()

    def _completed(self) -> int | None:
        """In any language, it is the column after the time at which the attempt was started."""
        for column in range(self.preamble - 1):
            if any(_DATED.fullmatch(row[column]) for row in self.table.rows):
                ends = [row[column + 1] for row in self.table.rows]
                is_time = all(end in ("", "-") or _DATED.fullmatch(end) for end in ends)
                return column + 1 if is_time else None
        return None

    def bookkeeping(self) -> set[int]:
        own = super().bookkeeping() - set(self.responses)
        return own | {*self._questions, *self.right_answers}

    def question(self, row: Row, column: int) -> str:
        return row[self._question_of.get(column)]

    def text(self, row: Row, column: int) -> str:
        """Where it strips tags, it also puts three spaces for the end of a line."""
        if row[column] == "-":
            return ""
        text = super().text(row, column)
        return _LOST_LINE_END.sub("\n", text) if self.cuts_at_tags else text

    def is_finished(self, row: Row) -> bool:
        return self.time is None or row[self.time] not in ("", "-")


class Canvas(Plain):
    """A classic quiz's Student Analysis."""

    def __init__(self, table: Table, responses: list[int]) -> None:
        super().__init__(table)
        self.responses, self.canvas_id = responses, table.column(["id"])

    def bookkeeping(self) -> set[int]:
        return set(range(len(self.table.header))) - set(self.responses)

    def identity(self) -> list[int]:
        return [column for column in super().identity() if column != self.canvas_id]

    def text(self, row: Row, column: int) -> str:
        return row[column]

    def was_asked(self, row: Row, column: int) -> bool:
        """Each variant has its columns, and one that was not drawn has no score either."""
        return bool(row[column] or row[column + 1])

    def gaps(self, text: str, expected: int) -> list[str]:
        if expected == 1:
            return [text]
        return [gap.replace("\\,", ",").strip() for gap in re.split(r"(?<!\\),", text)]


def platform_of(table: Table, exam: Exam, told: Collection[int]) -> Plain:
    """`told` has the columns that the lecturer says are responses."""
    if columns := _canvas_questions(table.header):
        return Canvas(table, columns)
    report = quiz_columns(table, exam, told)
    return Moodle(table, report) if report else Plain(table)


def _canvas_questions(header: Sequence[str]) -> list[int]:
    has_id = "id" in map(heading_key, header)
    return [i for i, cell in enumerate(header) if has_id and _CANVAS_QUESTION.match(cell)]
