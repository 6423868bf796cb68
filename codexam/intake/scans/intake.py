"""Gathers the scans among the files that are handed in, and turns them into arrivals."""

from pathlib import Path
from tempfile import TemporaryDirectory

from codexam.errors import InputError
from codexam.files.images import NoPicture
from codexam.folder.exam import Exam
from codexam.folder.scans import SOURCE
from codexam.folder.store import Store
from codexam.intake.arrivals import Arrival
from codexam.intake.scans.pile import Pile
from codexam.intake.scans.submitting import scanned_submission
from codexam.intake.sources import Handed
from codexam.workers import Progress


class ScanIntake:
    def __init__(self, exam: Exam, warnings: list[str]) -> None:
        self._exam, self._pile = exam, Pile(exam, warnings)
        self._unpacked = TemporaryDirectory(prefix="codexam-")
        self._count = 0

    def add(self, file: Handed) -> None:
        try:
            self._pile.add(file.path or self._unpack(file), file.name)
        except NoPicture as cause:
            raise InputError(f"{file.name}: not taken in, as {cause}.") from None

    def arrivals(self, store: Store, workers: int, progress: Progress) -> list[Arrival]:
        with self._unpacked:
            students = self._pile.read(workers, progress)
        papers = map(self._exam.paper, students)
        return [Arrival(scanned_submission(self._exam, each, store), SOURCE) for each in papers]

    def _unpack(self, file: Handed) -> Path:
        self._count += 1
        path = Path(self._unpacked.name, str(self._count))
        path.write_bytes(file.read())
        return path
