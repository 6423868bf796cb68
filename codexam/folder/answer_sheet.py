"""The answer sheet: plain text, with a line for each box."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING

from codexam.folder.exam import Exam, Paper, boxes
from codexam_renderer.pictures import in_words
from codexam_solver.variants import box_name
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Problem

if TYPE_CHECKING:
    from codexam.spec.phrases import Phrases
    from codexam_renderer.document import AnswerBox

_ENTRY = re.compile(rf"\s*(student|exam|{box_name.TYPED})\s*[:：](.*)", re.IGNORECASE)
# A problem's number alone, on a sheet that names no part. Elsewhere, "2:" may be in an answer.
_BARE_ENTRY = re.compile(r"\s*(student|exam|\d{1,2})\s*[:：](.*)", re.IGNORECASE)
_COMMENT = re.compile(r"^\s*#.*|\s#(?:\s.*)?$")


@dataclass(frozen=True)
class Submission:
    source: str  # the file, and the row if it is a table
    student: str
    answers: tuple[tuple[str, str], ...]  # box and text, as typed
    exam: str = ""
    damage: tuple[tuple[str, str], ...] = ()  # a box, and the note that sends it to a person
    variants: tuple[tuple[int, str], ...] = ()  # a problem's number, and its variant in the bank
    stated: tuple[datetime, ...] = ()  # each way to read the time that its table gives

    @property
    def answered(self) -> dict[str, str]:
        """Without the boxes that are blank."""
        return {box: text for box, text in self.answers if text}


def blank_sheet(exam: Exam, paper: Paper, printed: Iterable["AnswerBox"]) -> str:
    heading = exam.spec.phrases.word("sheet-help", title=" ".join(exam.spec.keys.title.split()))
    lines = [f"# {line}" for line in heading.splitlines()]
    entries = []
    for box in printed:
        help_lines = map(in_words, _help(box, exam.spec.phrases))
        # Under the box's line: above it, they would be part of a written answer before it.
        comments = (f"\n# {' '.join(line.split())}" for line in help_lines)
        entries.append((box.name, "".join(comments)))
    return _sheet(lines, exam, paper, entries)


def _help(box: "AnswerBox", phrases: "Phrases") -> Iterator[str]:
    word, grid = phrases.word, box.grid
    if box.options:
        yield word("sheet-all-letters" if box.takes_several else "sheet-one-letter")
        yield from (f"{letter}) {text}" for letter, text in box.lettered)
    if grid:
        yield from word("sheet-grid", height=str(grid.height), width=str(grid.width)).splitlines()
        if grid.rows:
            yield word("sheet-rows", headings=" | ".join(grid.rows))
        if grid.columns:
            yield word("sheet-columns", headings=" | ".join(grid.columns))


def key_answers(problems: Sequence[Problem]) -> list[tuple[str, str]]:
    return [(name, part.key(asked)) for name, part, asked in boxes(problems)]


def key_sheet(exam: Exam, paper: Paper) -> str:
    return _sheet([], exam, paper, key_answers(exam.problems(paper)))


def is_sheet(text: str) -> bool:
    """By an entry among its first lines."""
    lines = [line for line in text[:5000].split("\n") if _COMMENT.sub("", line).strip()]
    return any(map(_ENTRY.match, lines[:10])) or any(map(_BARE_ENTRY.match, lines[:1]))


def read_sheets(
    text: str,
    source: str,
    fallback_id: str,
    warnings: list[str] | None = None,
    prose: Collection[str] = (),
    known: Collection[str] = (),
) -> list[Submission]:
    """One for each `student:` line. Text that belongs to no box adds to `warnings`.

    In the boxes for `prose`, a # starts no comment. Names are spelt as in `known`.
    """
    sheets: list[list[tuple[str, list[str]]]] = [[]]
    typed, stray = [_COMMENT.sub("", line) for line in text.split("\n")], []
    has_parts = any(found[1][0].isdecimal() for found in map(_ENTRY.match, typed) if found)
    prose = {*prose, *(name[:-1] for name in prose)}
    for line, whole in zip(typed, text.split("\n"), strict=True):
        if found := (_ENTRY if has_parts else _BARE_ENTRY).match(line):
            name = BoxName.typed(found[1], known)
            if name == "student" and any(key == name for key, _ in sheets[-1]):
                last = sheets[-1][-1][1]
                while last[1:] and not _COMMENT.sub("", last[-1]).strip():  # this sheet's heading
                    last.pop()
                sheets.append([])
            sheets[-1].append((name, [whole[found.start(2) :] if name in prose else found[2]]))
        elif sheets[-1] and sheets[-1][-1][0] not in ("student", "exam"):
            sheets[-1][-1][1].append(whole if sheets[-1][-1][0] in prose else line)
        elif line.strip():
            stray.append(" ".join(line.split()))
    if stray and warnings is not None:
        quoted = "".join(filter(str.isprintable, " / ".join(stray)[:100]))
        warnings.append(f"{source}: this stands in no box, so it was not marked: '{quoted}'.")
    submissions = []
    for sheet in sheets:
        entries = [(name, "\n".join(map(str.strip, lines)).strip()) for name, lines in sheet]
        head = dict(entries)
        answers = tuple(entry for entry in entries if entry[0] not in ("student", "exam"))
        student = head.get("student") or fallback_id
        submissions.append(Submission(source, student, answers, head.get("exam", "")))
    return submissions


def _sheet(heading: list[str], exam: Exam, paper: Paper, answers: list[tuple[str, str]]) -> str:
    entries = [("student", paper.id), ("exam", exam.sheet_code(paper)), *answers]
    lines = (f"{name}: {text}".replace("\n", "\n    ") for name, text in entries)
    return "\n".join([*heading, *lines]) + "\n"
