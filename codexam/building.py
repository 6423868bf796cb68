"""From a spec and a class to an exam folder."""

import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from codexam.errors import CodexamError, InputError
from codexam.exam import Exam, Paper, StoredProblem, draw_problems
from codexam.files import write_whole
from codexam.printing import KINDS, Batch, Printed, choose_engine, missing_files, print_batch
from codexam.roster import Student, id_key
from codexam.spec import Spec
from codexam.workers import Progress, in_parallel, slices
from renderer.engines import Engine
from renderer.pdf import bind
from solver.warnings import warnings_for

_ISSUED = ("exam.json", "answers.sqlite", *KINDS, "print", "results")


@dataclass(frozen=True)
class Built:
    """What `build` did."""

    folder: Path
    students: tuple[Student, ...]
    added: tuple[Student, ...]  # those who had no paper before
    engine: str | None
    warnings: tuple[str, ...]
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
    warnings = dict.fromkeys(_renamed(exam, students))
    papers = []
    for student in added:
        papers.append(_draw(exam, student, warnings))
        progress("Drawing", len(papers), len(added))
    exam = replace(exam, papers=(*exam.papers, *papers))

    staging = folder / ".building"
    new_folders = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        # Against the empty staging folder, every file of a new exam counts as missing.
        source = exam if issued else replace(exam, folder=staging / "none")
        warnings |= dict.fromkeys(_print(source, printer, staging, folder, workers, progress))
        replaced = _set_aside(folder) if overwrite else None
        if added:
            _unbind(folder)
            exam.save()
        _issue(staging, folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        for path in new_folders:
            with suppress(OSError):  # it is not empty
                path.rmdir()
    if printer:
        _bind(exam)
    everyone = tuple(paper.student for paper in exam.papers)
    return Built(
        folder, everyone, tuple(added), printer.name if printer else None, tuple(warnings), replaced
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


def _draw(exam: Exam, student: Student, warnings: dict[str, None]) -> Paper:
    problems = draw_problems(exam.spec, exam.seed, student)
    for number, problem in enumerate(problems):
        for path, warning in warnings_for(problem):
            warnings[f"{exam.spec.tree.at('problems', number, *path).place}: {warning}"] = None
    stored = [StoredProblem.of(problem.inputs) for problem in problems]
    return Paper(id=student.id, name=student.name, problems=stored)


def _print(
    exam: Exam, engine: Engine | None, staging: Path, folder: Path, workers: int, progress: Progress
) -> list[str]:
    shutil.rmtree(staging, ignore_errors=True)
    for kind in KINDS:
        (staging / kind).mkdir(parents=True)
    papers = [paper for paper in exam.papers if missing_files(exam, paper, engine is not None)]
    parts = slices(len(papers), workers, engine.batch_size // len(KINDS) if engine else None)
    batches = [Batch(replace(exam, papers=tuple(papers[part])), engine, staging) for part in parts]
    done, warnings = 0, list[str]()
    progress("Typesetting", 0, len(papers))
    for printed in in_parallel(print_batch, batches, workers):
        _raise_failure(printed, folder)
        done += printed.count
        warnings += printed.warnings
        progress("Typesetting", done, len(papers))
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
    files = [path.relative_to(staging) for kind in KINDS for path in (staging / kind).iterdir()]
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (staging / name).replace(folder / name)


def _unbind(folder: Path) -> None:
    """The files for the whole class are about to lack some students."""
    for kind in KINDS:
        (folder / "print" / f"{kind}.pdf").unlink(missing_ok=True)


def _bind(exam: Exam) -> None:
    for kind in KINDS:
        target = exam.folder / "print" / f"{kind}.pdf"
        if not target.exists():
            target.parent.mkdir(exist_ok=True)
            bind((exam.folder / kind / f"{p.student.file_stem}.pdf" for p in exam.papers), target)
