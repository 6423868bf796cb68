"""From a spec and a class to an exam folder."""

import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from codexam.drawing import draw_papers
from codexam.errors import CodexamError, InputError
from codexam.exam import Exam
from codexam.files import write_whole
from codexam.printing import KINDS, Batch, Printed, choose_engine, missing_files, print_batch
from codexam.roster import Student, id_key
from codexam.spec import Spec
from codexam.workers import Progress, in_parallel, slices
from renderer.engines import Engine
from renderer.pdf import bind

_FEW = 10  # students; for so few, `grade` words the solutions again in no time
_STAGED = (*KINDS, "print", ".cache")
_ISSUED = ("exam.json", "answers.sqlite", *KINDS, "print", "results")


@dataclass(frozen=True)
class Built:
    """What `build` did."""

    folder: Path
    students: tuple[Student, ...]
    added: tuple[Student, ...]  # those who had no paper before
    engine: str | None
    warnings: tuple[str, ...]
    notes: tuple[str, ...]  # on problems that have too few variants to go round
    replaced: Path | None = None  # where an overwritten exam was moved


def build_exam(
    spec: Spec,
    students: Sequence[Student] | None,
    folder: Path,
    *,
    seed: str | None,
    engine: str | None,
    overwrite: bool,
    workers: int,
    progress: Progress,
) -> Built:
    """Everything is made in a staging folder, and issued only when all of it has worked."""
    printer = choose_engine(engine)
    issued = None if overwrite else _issued(folder, spec, seed)
    seed = secrets.token_hex(16) if seed is None else seed
    exam = (
        replace(issued, spec=spec) if issued else Exam(folder, spec, seed, secrets.token_hex(4), ())
    )
    students = students or ([] if issued else [Student("001")])
    added = [student for student in students if id_key(student.id) not in exam.by_id]
    drawn = draw_papers(exam, added, workers, progress)
    warnings = dict.fromkeys([*_renamed(exam, students), *drawn.warnings])
    exam = replace(exam, papers=(*exam.papers, *drawn.papers))

    with _staging(folder) as staging:
        # Against the empty staging folder, every file of a new exam counts as missing.
        source = exam if issued else replace(exam, folder=staging / "none")
        batches = _batches(source, printer, staging, workers)
        warnings |= dict.fromkeys(_print(batches, folder, workers, progress))
        if printer:
            _bind(source, len(exam.papers) - len(added), batches, staging)
        replaced = _set_aside(folder) if overwrite else None
        if added:
            _unbind(folder)
            exam.save()
        _issue(staging, folder)
    everyone = tuple(paper.student for paper in exam.papers)
    return Built(
        folder,
        everyone,
        tuple(added),
        printer.name if printer else None,
        tuple(warnings),
        drawn.notes,
        replaced,
    )


def _issued(folder: Path, spec: Spec, seed: str | None) -> Exam | None:
    way_out = "Build into another folder, or add --overwrite to set the old one aside."
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: this is a file, and a folder is needed.")
    if not (folder / "exam.json").exists():
        if taken := [name for name in _ISSUED if (folder / name).exists()]:
            raise InputError(f"{folder}: it has '{taken[0]}' but no exam.json. {way_out}")
        return None
    exam = Exam.open(folder)
    if seed not in (None, exam.seed):
        raise InputError(f"{folder}: it holds an exam that was issued with another seed. {way_out}")
    if (exam.spec.tree.data, exam.spec.overrides) != (spec.tree.data, spec.overrides):
        raise InputError(f"{folder}: it holds an exam that was issued from another spec. {way_out}")
    return exam


def _renamed(exam: Exam, students: Sequence[Student]) -> Iterator[str]:
    for student in students:
        paper = exam.by_id.get(id_key(student.id))
        if paper and student.name and paper.name != student.name:
            yield f"the paper of {paper.id} was issued to '{paper.name}', and keeps that name."


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    staging = folder / ".building"
    new_folders = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        shutil.rmtree(staging, ignore_errors=True)  # left by a build that was killed
        for name in _STAGED:
            (staging / name).mkdir(parents=True)
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        for path in new_folders:
            with suppress(OSError):  # it is not empty
                path.rmdir()


def _batches(exam: Exam, engine: Engine | None, staging: Path, workers: int) -> list[Batch]:
    papers = [paper for paper in exam.papers if missing_files(exam, paper, engine is not None)]
    parts = slices(len(papers), workers, engine.batch_size // len(KINDS) if engine else None)
    return [
        Batch(i, replace(exam, papers=tuple(papers[part])), engine, staging, len(papers) > _FEW)
        for i, part in enumerate(parts)
    ]


def _print(batches: list[Batch], folder: Path, workers: int, progress: Progress) -> list[str]:
    done, total, warnings = 0, sum(len(batch.exam.papers) for batch in batches), list[str]()
    progress("Typesetting", 0, total)
    for printed in in_parallel(print_batch, batches, workers):
        _raise_failure(printed, folder)
        done += printed.count
        warnings += printed.warnings
        progress("Typesetting", done, total)
    return warnings


def _raise_failure(printed: Printed, folder: Path) -> None:
    if printed.failure:
        name, error = printed.failure
        source = folder / "failed" / f"{name.replace('/', '-')}{error.suffix}"
        write_whole(source, error.source)
        write_whole(source.with_suffix(".log"), error.log)
        raise CodexamError(
            f"{name} could not be typeset, so no new paper was issued.\n{error.message}\n"
            f"The source and its log are kept: {source}"
        )


def _set_aside(folder: Path) -> Path | None:
    names = [name for name in _ISSUED if (folder / name).exists()]
    if not names:
        return None
    target = folder / "replaced" / f"{datetime.now():%Y-%m-%d-%H%M%S}-{secrets.token_hex(2)}"
    target.mkdir(parents=True)
    # exam.json goes last: until then, a build that was cut short finds the old exam.
    for name in reversed(names):
        (folder / name).rename(target / name)
    return target


def _issue(staging: Path, folder: Path) -> None:
    files = [path.relative_to(staging) for name in _STAGED for path in (staging / name).iterdir()]
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (staging / name).replace(folder / name)


def _unbind(folder: Path) -> None:
    """The files for the whole class are about to lack some students."""
    for kind in KINDS:
        (folder / "print" / f"{kind}.pdf").unlink(missing_ok=True)


def _bind(exam: Exam, issued: int, batches: list[Batch], staging: Path) -> None:
    """From the batches' own files where they have just the new students, as those share fonts."""
    old, new = exam.papers[:issued], exam.papers[issued:]
    is_new_only = new == tuple(paper for batch in batches for paper in batch.exam.papers)
    for kind in KINDS:
        before = exam.folder / "print" / f"{kind}.pdf"
        if before.exists() and not new:
            continue
        names = [
            f"{kind}/{paper.student.file_stem}.pdf"
            for paper in (old if is_new_only else exam.papers)
        ]
        pieces = [staging / n if (staging / n).exists() else exam.folder / n for n in names]
        if is_new_only:
            pieces = [before] if before.exists() else pieces
            pieces += [batch.bound(kind) for batch in batches]
        bind(pieces, staging / "print" / f"{kind}.pdf")
