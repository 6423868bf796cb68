"""Takes in answer sheets and tables. What cannot be taken in is reported, and stops nothing."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import unquote

from codexam.errors import InputError
from codexam.exam import Exam
from codexam.files import read_text
from codexam.roster import ID_HEADINGS, id_key
from codexam.sheets import BOX_NAME, Submission, box_key, is_sheet, read_sheets
from codexam.store import Store
from codexam.tables import heading_key, read_table

_STUDENT_HEADINGS = ("student", *ID_HEADINGS)


@dataclass(frozen=True)
class IntakeOptions:
    """How to read the files, where they do not say so themselves."""

    encoding: str | None = None


class Intake:
    def __init__(self, exam: Exam, store: Store, options: IntakeOptions | None = None) -> None:
        self._options = options or IntakeOptions()
        self._exam, self._store = exam, store
        self.warnings: list[str] = []

    def take(self, sources: Sequence[Path]) -> None:
        if missing := [source for source in sources if not source.exists()]:
            raise InputError(f"{missing[0]}: no such file or folder.")
        files = [file for source in sources for file in _files(source)]
        arrived: dict[str, list[Submission]] = {}
        faults = []
        for file in files:
            try:
                for submission in filter(None, map(self._matched, self._read(file))):
                    arrived.setdefault(submission.student, []).append(submission)
            except InputError as error:
                faults.append(str(error))
        if sources and len(faults) == len(files):
            raise InputError("\n".join(faults) or f"{sources[0]}: there are no files here.")
        self.warnings += faults
        for student, submissions in arrived.items():
            self._keep(student, submissions)

    def _read(self, file: Path) -> list[Submission]:
        text = read_text(file)
        table = read_table(text, str(file), _is_header)
        if table is None and is_sheet(text):
            return read_sheets(text, str(file), unquote(file.stem))
        if table is None:
            raise InputError(
                f"{file}: this is neither an answer sheet, with lines like '1a: …', nor a table "
                "with a 'student' column and a column for each box."
            )
        ids = table.column(_STUDENT_HEADINGS)
        columns = [(i, box_key(cell)) for i, cell in enumerate(table.header) if _is_box(cell)]
        submissions = []
        for row in table.rows:
            source = f"{file}, row {row.number}"
            if any(row.cells[len(table.header) :]):
                self.warnings.append(
                    f"{source}: not taken in, as it has more cells than the header. "
                    "Put an answer that holds commas in quotes."
                )
            else:
                answers = tuple((name, row[column]) for column, name in columns)
                submissions.append(Submission(source, row[ids], answers))
        return submissions

    def _matched(self, submission: Submission) -> Submission | None:
        paper = self._exam.by_id.get(id_key(submission.student))
        if paper is None:
            cause = f"this exam has no student '{submission.student}'"
        elif submission.exam.lower() not in ("", self._exam.sheet_code(paper)):
            cause = f"it is a sheet for another exam or paper ({submission.exam})"
        else:
            return replace(submission, student=paper.id)
        self.warnings.append(f"{submission.source}: not taken in, as {cause}.")
        return None

    def _keep(self, student: str, arrived: list[Submission]) -> None:
        """The same files can be given again and again; the last one given counts."""
        history = self._store.history(student)
        for submission in arrived:
            is_new = all(submission.answers != old.answers for old in history)
            if is_new or (submission is arrived[-1] and submission.answers != history[-1].answers):
                self._store.add(submission)
                history.append(submission)
                if len(history) > 1:
                    self.warnings.append(
                        f"{submission.source}: this replaces what {student} handed in before "
                        f"({history[-2].source}). Both are kept."
                    )


def _files(source: Path) -> Iterator[Path]:
    if not source.is_dir():
        yield source
        return
    for path in sorted(source.rglob("*")):
        hidden = any(part.startswith((".", "~$", "__")) for part in path.relative_to(source).parts)
        if path.is_file() and not hidden:
            yield path


def _is_box(cell: str) -> bool:
    return bool(re.fullmatch(BOX_NAME, cell, re.IGNORECASE))


def _is_header(cells: Sequence[str]) -> bool:
    return any(map(_is_box, cells)) and any(heading_key(c) in _STUDENT_HEADINGS for c in cells)
