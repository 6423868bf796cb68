"""Finds whose answers these are: by ID, email, login or Canvas ID, and never by name."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from codexam.errors import InputError
from codexam.files.tables import load_table
from codexam.folder.exam import Exam, Paper
from codexam.roster import headings, id_key

_SCIENTIFIC = re.compile(r"[1-9](?:[.,]\d{1,20})?e\+\d{1,3}")
_WHOLE = re.compile(r"([1-9]\d*|[1-9]\d{0,2}(?:[,. ]\d{3})+)(?:[.,]00?)?")


class Unmatched(Exception):
    """Its text ends the sentence "not taken in, as …"."""


@dataclass(frozen=True)
class Claim:
    """What a file says of its owner."""

    names: tuple[str, ...]  # IDs, emails and logins
    canvas_id: str = ""
    numbers: tuple[str, ...] = ()  # those of the names that a workbook held as numbers


@dataclass(frozen=True)
class Match:
    paper: Paper
    damaged: str = ""  # the ID, where a spreadsheet has changed it
    unknown: str = ""  # an ID that was given too, and is nobody's


class Matcher:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._known = _index(exam.papers, lambda p: (p.email, p.login))
        self._canvas = _index(exam.papers, lambda p: (p.canvas_id,))
        self._numbers = _index(exam.papers, _as_number)

    @property
    def knows_canvas(self) -> bool:
        return bool(self._canvas)

    def match(self, claim: Claim) -> Match:
        """All that is recognised has to point to one and the same student."""
        fits: dict[str, list[Paper]] = {}
        unknown: list[str] = []
        damaged = ""
        for name in filter(None, claim.names):
            key = id_key(unicodedata.normalize("NFKC", name)).removeprefix("'")
            exact = self._exactly(name, key)
            guessed = []
            if name in claim.numbers or not exact:
                guessed = self._before_damage(key)
            if guessed and not exact:
                damaged = name
            if guessed or exact:
                fits[name] = guessed or exact
            else:
                unknown.append(name)
        if claim.canvas_id in self._canvas:
            fits[f"Canvas ID {claim.canvas_id}"] = self._canvas[claim.canvas_id]
        if not fits:
            raise Unmatched(self._nobody(unknown, claim))
        first, *others = fits.values()
        common = [paper for paper in first if all(paper in other for other in others)]
        if len(common) != 1:
            said = (f"'{k}' fits {' and '.join(p.id for p in v[:5])}" for k, v in fits.items())
            raise Unmatched(f"it is not clear whose it is: {', '.join(said)}")
        (paper,) = common
        strays = [name for name in unknown if name.isdecimal() and paper.id.isdecimal()]
        return Match(paper, damaged, next(iter(strays), ""))

    def _exactly(self, name: str, key: str) -> list[Paper]:
        own = self._exam.by_id.get(id_key(name)) or self._exam.by_id.get(key)
        if own:
            return [own]
        return self._known.get(key, [])

    def _before_damage(self, key: str) -> list[Paper]:
        if found := _WHOLE.fullmatch(key):
            return self._numbers.get(re.sub(r"\D", "", found[1]), [])
        if not _SCIENTIFIC.fullmatch(key):
            return []
        shown = Decimal(key.replace(",", "."))
        last_place = Decimal(10) ** int(shown.as_tuple().exponent)
        # LibreOffice rounds the digits that it drops, and Excel cuts them off.
        near = (n for n in self._numbers if -last_place / 2 <= int(n) - shown < last_place)
        return [paper for number in near for paper in self._numbers[number]]

    def _nobody(self, unknown: list[str], claim: Claim) -> str:
        if unknown:
            return "this exam has no student " + " or ".join(f"'{n[:80]}'" for n in unknown)
        if claim.canvas_id:
            hint = "" if self.knows_canvas else " (only a Canvas gradebook as roster gives those)"
            return f"this exam has no student with the Canvas ID {claim.canvas_id}{hint}"
        return "it has no ID, email or login, and a name is not enough"


def read_participants(path: Path) -> dict[str, tuple[str, ...]]:
    """Who has which number in the names of a Moodle assignment's files."""
    table = load_table(path, headings.names_students)
    # The worksheet starts with "Participant 8001", under a heading that is translated.
    numbers = [re.fullmatch(r"\D*(\d+)", row[0]) for row in table.rows] if table else []
    if table is None or not any(numbers):
        raise InputError(
            f"{path}: this is not Moodle's grading worksheet, which has participant numbers in "
            "its first column, and a column of IDs or emails."
        )
    groups = ((*headings.ID, "student"), headings.EMAIL, headings.LOGIN)
    columns = [column for group in groups if (column := table.column(group))]
    pairs = zip(numbers, table.rows, strict=True)
    return {found[1]: tuple(row[column] for column in columns) for found, row in pairs if found}


def _as_number(paper: Paper) -> list[str]:
    """The ID as a spreadsheet would show it, if it takes it for a number."""
    if paper.id.isdecimal():
        return [paper.id.lstrip("0")]
    return []


def _index(
    papers: Iterable[Paper], names: Callable[[Paper], Iterable[str]]
) -> dict[str, list[Paper]]:
    index: dict[str, list[Paper]] = {}
    for paper in papers:
        for key in {id_key(name) for name in names(paper) if name}:
            index.setdefault(key, []).append(paper)
    return index
