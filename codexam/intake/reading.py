"""Reads each file that is given as sheets or as tables, whichever its bytes are."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from codexam.errors import InputError
from codexam.files import decode
from codexam.files.archives import Archive
from codexam.files.formats import Format, format_of
from codexam.files.rich_text import html_text, is_html, word_text
from codexam.files.tables import Table, heading_key, read_table, tables_in
from codexam.files.tables.loading import WORKBOOKS
from codexam.files.tables.table import HeaderTest
from codexam.folder.answer_sheet import Submission, is_sheet, read_sheets
from codexam.folder.box_names import BoxNames
from codexam.folder.exam import Exam, Paper
from codexam.intake.arrivals import Arrival, is_empty
from codexam.intake.columns import ColumnMap, email_columns
from codexam.intake.matching import Claim, Matcher, Unmatched, read_participants
from codexam.intake.options import IntakeOptions, read_mapping
from codexam.intake.rows import TableReader
from codexam.intake.sources import Handed, handed_in
from codexam.roster import id_key


class FileReader:
    def __init__(self, exam: Exam, options: IntakeOptions, warnings: list[str]) -> None:
        self._exam, self._warnings = exam, warnings
        self._names, self._matcher = BoxNames(exam), Matcher(exam)
        entries = read_mapping((), options.map_file) | dict(options.columns)
        self._mapping = ColumnMap(entries, self._names)
        self._participants = read_participants(options.participants) if options.participants else {}

    def read(
        self, sources: Sequence[Path], scan: Callable[[Handed], None] | None = None
    ) -> list[Arrival]:
        """PDFs and pictures go to `scan`."""
        arrivals, faults, count = list[Arrival](), list[str](), 0
        for file in (file for source in sources for file in handed_in(source)):
            count += 1
            try:
                if scan and file.is_picture:
                    scan(file)
                else:
                    arrivals += list(self._file(file))
            except InputError as error:
                faults.append(str(error))
        unused = [f"no file has a column '{heading}' to map." for heading in self._mapping.unused]
        if sources and len(faults) == count:
            raise InputError(
                "\n".join(faults + unused) or f"{sources[0]}: there are no files here."
            )
        self._warnings += faults + unused
        return arrivals

    def _file(self, file: Handed) -> Iterator[Arrival]:
        data = file.read()
        found = format_of(data)
        if found in WORKBOOKS:
            yield from self._tables(file, self._find(partial(tables_in, data, file.name)))
            return
        if found is Format.DOCX:
            text = word_text(Archive(data, file.name))
        else:
            text = decode(data, file.name)
        tables = []
        if is_html(text):
            if not is_sheet(html_text(re.split("(?i)<table", text)[0])):
                tables = self._find(partial(tables_in, data, file.name))
            text = html_text(text)
        if not text.strip():
            raise InputError(f"{file.name}: the file is empty.")
        if not tables and is_sheet(text):  # its quotation marks need not pair up
            tables = _delimited(text, file.name, self._mapping.is_header)
        elif not tables:
            tables = self._find(partial(_delimited, text, file.name))
        # A table's cell can hold a pasted sheet, and a line of a sheet can look like a header.
        starts = [table.header[0] for table in tables] or [text]
        starts += [row[0] for table in tables for row in table.rows]
        if is_sheet(text) and any(map(is_sheet, starts)):
            yield from self._sheets(file, text)
        else:
            yield from self._tables(file, tables)

    def _find(self, read: Callable[[HeaderTest], list[Table]]) -> list[Table]:
        """By a heading that names students or, in any other language, by their addresses."""
        tables = read(self._mapping.is_header)
        if tables:
            return tables
        return [table for table in read(_may_be_header) if email_columns(table)]

    def _tables(self, file: Handed, tables: list[Table]) -> Iterator[Arrival]:
        if not tables:
            raise InputError(
                f"{file.name}: this is neither an answer sheet, with lines like '1a: …', nor a "
                "table with a 'student' column and a column for each box. If the column of IDs "
                "has another heading, add --map 'HEADING=student'."
            )
        if file.moodle[1]:
            raise InputError(
                f"{file.name}: a student handed in a table. Check it, and give it alone."
            )
        if any(map(_holds_marks, tables)):
            raise InputError(f"{file.name}: this holds marks that codexam wrote, and no answers.")
        faults = []
        for table in tables:
            name = f"{file.name}, sheet {table.sheet}" if tables[1:] else file.name
            try:
                reader = TableReader(self._exam, self._names, self._mapping, table, name)
                yield from reader.arrivals(self._matcher, file)
                self._warnings += reader.warnings
            except InputError as error:
                faults.append(str(error))
        if len(faults) == len(tables):
            raise InputError("\n".join(faults))
        self._warnings += faults

    def _sheets(self, file: Handed, text: str) -> Iterator[Arrival]:
        names = self._names
        sheets = read_sheets(text, file.name, "", self._warnings, names.prose, names.kinds)
        named = None if sheets[1:] else self._exam.by_id.get(id_key(file.stem))
        for sheet in sheets:
            try:
                paper = self._owner(file, sheet)
                if named and named is not paper:
                    raise Unmatched(f"it is named after {named.id}, but says it is {paper.id}'s")
                if is_empty(sheet):
                    raise Unmatched(
                        "it has no answers. To record a blank script, put a '-' in one box"
                    )
            except Unmatched as cause:
                self._warnings.append(f"{file.name}: not taken in, as {cause}.")
                continue
            answers = tuple((self._box(name), text) for name, text in sheet.answers)
            yield Arrival(replace(sheet, student=paper.id, answers=answers), file.name)

    def _box(self, name: str) -> str:
        """A problem's number alone will do where it has, or is mapped to, one box."""
        if not name.isdecimal():
            return name
        boxes = self._mapping.target(name) or self._names.under(name)
        return boxes[0] if len(boxes) == 1 else name

    def _owner(self, file: Handed, sheet: Submission) -> Paper:
        name, number = file.moodle
        listed = self._participants.get(number, ())
        is_told = sheet.student or listed or (file.canvas_id and self._matcher.knows_canvas)
        try:
            own = sheet.student if is_told else file.stem
            match = self._matcher.match(Claim((own, *listed), file.canvas_id))
        except Unmatched:
            if is_told:
                raise
            cause = "it has no 'student:' line, and its file name is no student's ID"
            if number:
                cause += (
                    f". To find participant {number}, give Moodle's grading worksheet with "
                    "--participants"
                )
            elif file.canvas_id:
                cause += ". Canvas IDs are known only if the roster was Canvas's gradebook"
            raise Unmatched(cause) from None
        paper = match.paper
        if said := match.damaged or match.unknown:
            self._warnings.append(f"{file.name}: it says '{said}', and was taken for {paper.id}.")
        elif not listed and _differ(name, paper.name):
            self._warnings.append(
                f"{file.name}: this was taken for {paper.id} ({paper.name}), as it says, "
                f"but it was handed in by {name}."
            )
        return paper


def _delimited(text: str, name: str, is_header: HeaderTest) -> list[Table]:
    table = read_table(text, name, is_header)
    return [table] if table else []


def _may_be_header(cells: Sequence[str]) -> bool:
    """A line of a sheet is none, and nor is a student's row."""
    is_data = any("@" in cell for cell in cells) or is_sheet(cells[0])
    return sum(map(bool, cells)) > 1 and not is_data


def _holds_marks(table: Table) -> bool:
    """Its column "problem 3" has points, which would pass for answers."""
    headings = set(table.header)
    return {"student", "status"} <= headings and bool({"total", "max"} & headings)


def _differ(uploader: str, name: str) -> bool:
    """A name proves nothing, but another one is worth a look. Its parts come in any order."""
    is_known = bool(name) and uploader not in ("", "Participant")
    return is_known and sorted(heading_key(uploader)) != sorted(heading_key(name))
