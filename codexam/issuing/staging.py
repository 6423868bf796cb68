"""Prints papers into a staging folder, and moves them into the exam folder once all has worked."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from codexam.errors import CodexamError, naming
from codexam.files import write_whole
from codexam.files.durable import Changes
from codexam.folder.exam import Exam, Paper
from codexam.folder.layouts import LAYOUTS
from codexam.issuing.large_print import LARGE, large_copy, print_large
from codexam.issuing.printing import KINDS, PrintBatch, Printed, missing_files, print_batch
from codexam.workers import Progress, in_parallel, slices
from codexam_renderer.engines import Engine
from codexam_renderer.pdf import bind
from codexam_renderer.pictures import Album, files_for

_FEW = 10  # students; for so few, `grade` words the solutions again in no time
_STAGED = (*KINDS, "print", LARGE, LAYOUTS)
_CACHE = ".cache"


@contextmanager
def staging_in(folder: Path) -> Iterator[Path]:
    """For whoever holds the folder's lock."""
    staging = folder / ".building"
    try:
        shutil.rmtree(staging, ignore_errors=True)  # left by a build that was killed
        for name in (*_STAGED, _CACHE):
            (staging / name).mkdir(parents=True)
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


class Press:
    def __init__(
        self, engine: Engine | None, staging: Path, folder: Path, workers: int, progress: Progress
    ) -> None:
        self._engine, self._staging, self._folder = engine, staging, folder
        self._workers, self._progress = workers, progress
        self._batches: list[PrintBatch] = []
        self.engines: set[str] = set()  # the names of those that have set a document

    def print(self, exam: Exam) -> list[str]:
        """The files that `exam.folder` lacks. Returns the warnings."""
        self._batches = [*self._cut(exam)]
        done, total, warnings = 0, sum(len(b.exam.papers) for b in self._batches), list[str]()
        self._progress("Typesetting", 0, total)
        for printed in in_parallel(print_batch, self._batches, self._workers):
            self._raise_failure(printed, exam.spec.pictures or ())
            self.engines.update(printed.engines)
            done += printed.count
            warnings += printed.warnings
            self._progress("Typesetting", done, total)
        for paper in exam.papers:
            is_missing = paper.large_print and not (exam.folder / large_copy(paper)).exists()
            if is_missing and self._engine:
                large = print_large(exam, paper, self._engine)
                write_whole(self._staging / large_copy(paper), large)
        return warnings

    def bind(self, exam: Exam, issued: int) -> None:
        """From the batches' files where they have just the new students, as those share fonts."""
        old, new = exam.papers[:issued], exam.papers[issued:]
        is_new_only = new == tuple(paper for batch in self._batches for paper in batch.exam.papers)
        for kind in KINDS if self._engine else ():
            before = exam.folder / "print" / f"{kind}.pdf"
            if before.exists() and not new:
                continue
            pieces = [self._pdf(exam, p, kind) for p in (old if is_new_only else exam.papers)]
            if is_new_only:
                pieces = [before] if before.exists() else pieces
                pieces += [batch.bound(kind) for batch in self._batches]
            self._bind(pieces, kind)

    def rebind(self, exam: Exam) -> None:
        """From each student's own file, if all have one."""
        for kind in KINDS if self._engine else ():
            pieces = [self._pdf(exam, paper, kind) for paper in exam.papers]
            if all(piece.exists() for piece in pieces):
                self._bind(pieces, kind)

    def unbind(self, changes: Changes) -> None:
        """The files for the whole class are about to be out of date."""
        bound = [self._folder / "print" / f"{kind}.pdf" for kind in KINDS]
        changes.move([(pdf, self._staging / "old" / pdf.name) for pdf in bound if pdf.exists()])

    def issue(self, changes: Changes) -> None:
        changes.move([move for name in _STAGED for move in self._moves(name)])
        for source, target in self._moves(_CACHE):  # checked when it is read, so it can be lost
            with suppress(OSError):
                target.parent.mkdir(exist_ok=True)
                source.replace(target)

    def _bind(self, pieces: list[Path], kind: str) -> None:
        target = self._staging / "print" / f"{kind}.pdf"
        with naming(target):
            bind(pieces, target)

    def _moves(self, name: str) -> list[tuple[Path, Path]]:
        return [
            (path, self._folder / name / path.name) for path in (self._staging / name).iterdir()
        ]

    def _pdf(self, exam: Exam, paper: Paper, kind: str) -> Path:
        name = f"{kind}/{paper.student.file_stem}.pdf"
        return self._staging / name if (self._staging / name).exists() else exam.folder / name

    def _cut(self, exam: Exam) -> Iterator[PrintBatch]:
        """A lost file is made again as it was issued, with the points of that time."""
        engine, number = self._engine, 0
        wanted = (paper for paper in exam.papers if missing_files(exam, paper, engine is not None))
        for edition, group in groupby(wanted, lambda paper: paper.edition):
            papers, printed = tuple(group), exam.as_printed(edition)
            prepare = printed is exam and len(papers) > _FEW
            most = engine.batch_size // len(KINDS) if engine else None
            forms = []
            if printed.spec.keys.scan:
                from codexam.wording.cells import common_forms

                forms = common_forms(printed.spec)
            for part in slices(len(papers), self._workers, most):
                own = replace(printed, papers=papers[part], bank=(), editions=())
                yield PrintBatch(number, own, engine, self._staging, self._folder, prepare, forms)
                number += 1

    def _raise_failure(self, printed: Printed, album: Album) -> None:
        if printed.failure:
            name, error = printed.failure
            source = self._folder / "failed" / f"{name.replace('/', '-')}{error.suffix}"
            write_whole(source, error.source)
            for file, content in files_for(error.source, album).items():
                write_whole(source.with_name(file), content)
            write_whole(source.with_suffix(".log"), error.log)
            raise CodexamError(
                f"{name} could not be typeset, so no new paper was issued.\n{error.message}\n"
                f"The source and its log are kept: {source}"
            )
