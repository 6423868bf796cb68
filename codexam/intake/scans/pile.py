"""Reads a pile of scans into the exam folder, on several cores and a page at a time."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from codexam.files.images import NoPicture
from codexam.folder.exam import Exam
from codexam.folder.scans import ScannedPage, Scans
from codexam.intake.scans.page import read_page
from codexam.intake.scans.pictures import page_count, picture
from codexam.workers import Progress, in_parallel

_PAGES_IN_A_JOB = 6


@dataclass(frozen=True)
class _Sheet:
    path: Path
    index: int
    source: str


@dataclass(frozen=True)
class _Job:
    exam: Exam
    began: int
    sheets: Sequence[tuple[int, _Sheet]]  # each with its place in the pile


class Pile:
    def __init__(self, exam: Exam, warnings: list[str]) -> None:
        self._exam, self._warnings = exam, warnings
        self._sheets: list[_Sheet] = []

    def add(self, path: Path, name: str) -> None:
        """Raises `NoPicture`."""
        count = page_count(path)
        for index in range(count):
            source = f"{name}, page {index + 1}" if count > 1 else name
            self._sheets.append(_Sheet(path, index, source))

    def read(self, workers: int, progress: Progress) -> list[str]:
        """Returns the students who have a page in it."""
        sheets, began = list(enumerate(self._sheets)), time.time_ns()
        exam = replace(self._exam, bank=(), retired=(), editions=())
        starts = range(0, len(sheets), _PAGES_IN_A_JOB)
        jobs = [_Job(exam, began, sheets[i : i + _PAGES_IN_A_JOB]) for i in starts]
        students, done = dict[str, None](), 0
        for found in in_parallel(_read_job, jobs, workers):
            for each in found:
                if isinstance(each, str):
                    self._warnings.append(each)
                elif each.is_placed:
                    students[each.student] = None
            done += len(found)
            progress("Reading scans", done, len(sheets))
        return [*students]


def _read_job(job: _Job) -> list[ScannedPage | str]:
    """For each sheet its page, or why there is none."""
    return [_take(job.exam, sheet, (job.began, place)) for place, sheet in job.sheets]


def _take(exam: Exam, sheet: _Sheet, order: tuple[int, int]) -> ScannedPage | str:
    try:
        seen = picture(sheet.path, sheet.index)
    except NoPicture as cause:
        return f"{sheet.source}: not taken in, as {cause}."
    source = sheet.source.encode(errors="replace").decode()
    page, jpeg = read_page(exam, seen, source, order)
    scans = Scans(exam)
    if not scans.has(page):
        scans.keep(page, jpeg)
    return page.model_copy(update={"boxes": {}})
