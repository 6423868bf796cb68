"""From a spec and a class to an exam folder."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from codexam.errors import InputError
from codexam.files.durable import Changes, all_or_nothing, flush_folder
from codexam.files.locking import LOCK, locked
from codexam.folder.exam import WRITTEN, Exam, Paper
from codexam.folder.seals import exam_code
from codexam.issuing.amendments import altered_questions, library_changes
from codexam.issuing.drawing import draw_papers
from codexam.issuing.entry_workbook import ENTRY, refresh_entry
from codexam.issuing.printing import choose_engine
from codexam.issuing.staging import Press, staging_in
from codexam.roster import Student, id_key
from codexam.spec import Spec
from codexam.spec.changes import is_same
from codexam.spec.tree import Data
from codexam.workers import Progress

_NAMED = 20  # students in one warning
_ISSUED = (*WRITTEN, ENTRY)
_CONTACTS = {"name": "name", "email": "email", "login": "login", "canvas_id": "Canvas ID"}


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
    engines: tuple[str, ...] = ()  # all that set a PDF in this run; `engine` is the first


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
    with _claimed(folder), staging_in(folder) as staging:
        issued = None if overwrite else _issued(folder, spec, seed)
        seed = secrets.token_hex(16) if seed is None else seed
        exam = issued or new_exam(folder, spec, seed)
        students = students or ([] if issued else [Student("001")])
        added = [student for student in students if id_key(student.id) not in exam.by_id]
        _refuse_doubles(exam, students, added)
        drawn = draw_papers(exam, added, workers, progress)
        exam, warnings = _with_details(exam, students)
        warnings += _not_listed(exam, students)
        warnings += library_changes(issued) if issued else []
        exam = replace(exam, papers=(*exam.papers, *drawn.papers))

        # Against the empty staging folder, every file of a new exam counts as missing.
        source = exam if issued else replace(exam, folder=staging / "none")
        press = Press(printer, staging, folder, workers, progress)
        warnings += [*drawn.warnings, *press.print(source)]
        press.bind(source, len(exam.papers) - len(added))
        with all_or_nothing() as changes:
            replaced = _set_aside(folder, changes) if overwrite else None
            if added:
                press.unbind(changes)
            if not issued or exam.papers != issued.papers:
                changes.rewrite(folder / "exam.json", exam.save)
            press.issue(changes)
            warnings += refresh_entry(exam, has_new_papers=bool(added))
    engines = tuple(sorted(press.engines))
    return Built(
        folder,
        tuple(paper.student for paper in exam.papers),
        tuple(added),
        next(iter(engines), printer.name) if printer else None,
        tuple(dict.fromkeys(warnings)),
        drawn.notes,
        replaced,
        engines,
    )


def issued_library(folder: Path) -> Mapping[str, Data] | None:
    """What the exam in this folder took from the library, if it holds one."""
    if not (folder / "exam.json").is_file():
        return None
    return Exam.open(folder).spec.library


def new_exam(folder: Path, spec: Spec, seed: str) -> Exam:
    return Exam(folder, spec, seed, exam_code(spec, seed), (), build=secrets.token_hex(4))


def old_name_stays(paper: Paper) -> str:
    return (
        f"the printed paper of {paper.id} keeps the name '{paper.name}'. To print it again, delete "
        "its files in papers/, solutions/ and print/, and build again."
    )


def _not_listed(exam: Exam, students: Sequence[Student]) -> list[str]:
    listed = {id_key(student.id) for student in students}
    missing = [paper.id for paper in exam.enrolled if id_key(paper.id) not in listed]
    if not students or not missing:
        return []
    more = f" and {len(missing) - _NAMED} more" if missing[_NAMED:] else ""
    return [
        f"not in this roster, but still in the class: {', '.join(missing[:_NAMED])}{more}. For one "
        f"who has left, run 'codexam student {exam.folder} {missing[0]} --withdraw'."
    ]


@contextmanager
def _claimed(folder: Path) -> Iterator[None]:
    """Makes the folder and locks it. A first build that fails leaves neither behind."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: this is a file, and a folder is needed.")
    new_folders = [path for path in (folder, *folder.parents) if not path.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    is_mine = False
    try:
        with locked(folder):
            is_mine = True
            yield
    finally:
        with suppress(OSError):  # a folder is not empty
            if is_mine and not (folder / "exam.json").exists():
                (folder / LOCK).unlink()
                for path in new_folders:
                    path.rmdir()
    for path in new_folders:
        flush_folder(path.parent)


def _issued(folder: Path, spec: Spec, seed: str | None) -> Exam | None:
    way_out = "Build into another folder, or add --overwrite to set the old one aside."
    if not (folder / "exam.json").exists():
        if taken := [name for name in _ISSUED if (folder / name).exists()]:
            raise InputError(f"{folder}: it has '{taken[0]}' but no exam.json. {way_out}")
        return None
    exam = Exam.open(folder)
    if seed not in (None, exam.seed):
        raise InputError(f"{folder}: it holds an exam that was issued with another seed. {way_out}")
    spec = spec.with_library_of(exam.spec)
    if is_same(exam.spec, spec):
        return replace(exam, spec=spec)  # which knows its lines
    if found := altered_questions(exam, spec):
        raise InputError(
            f"{folder}: it holds an exam that was issued from another spec.\n{found}\n{way_out}"
        )
    raise InputError(
        f"{folder}: it holds this exam with other points or rules. To mark by this spec, run "
        f"'codexam regrade {folder} {spec.tree.file}', and then build again."
    )


def _refuse_doubles(exam: Exam, students: Sequence[Student], added: Sequence[Student]) -> None:
    """A second paper would take the answers that are meant for the first."""

    def signs(student: Student) -> set[str]:
        unpadded = student.id.lstrip("0") if student.id.isdecimal() else student.id
        return {id_key(sign) for sign in (unpadded, student.email, student.login) if sign}

    listed = {id_key(student.id) for student in students}
    missing = (paper.student for key, paper in exam.by_id.items() if key not in listed)
    owners = {sign: student.id for student in missing for sign in signs(student)}
    for student in added:
        if same := sorted(signs(student) & owners.keys()):
            raise InputError(
                f"{exam.folder}: '{student.id}' in the roster seems to be {owners[same[0]]}, who "
                "has a paper already. Use that paper's ID or, if they are two people, list both."
            )


def _with_details(exam: Exam, students: Sequence[Student]) -> tuple[Exam, list[str]]:
    """A later roster may correct these. A paper that is printed stays as it is."""
    papers, warnings = dict(exam.by_id), []
    for student in students:
        if not (paper := papers.get(id_key(student.id))):
            continue
        if student.name and paper.name != student.name:
            warnings.append(old_name_stays(paper))
        if paper.withdrawn:
            warnings.append(f"{paper.id} is in the roster, but stays withdrawn.")
        given = {key: value for key in _CONTACTS if (value := getattr(student, key))}
        warnings += [
            f"the {_CONTACTS[key]} of {paper.id} was {getattr(paper, key)}, and is now {value}."
            for key, value in given.items()
            if getattr(paper, key) not in ("", value)
        ]
        papers[id_key(student.id)] = paper.model_copy(update=given)
    return replace(exam, papers=tuple(papers.values())), warnings


def _set_aside(folder: Path, changes: Changes) -> Path | None:
    names = [name for name in _ISSUED if (folder / name).exists()]
    if not names:
        return None
    target = folder / "replaced" / f"{datetime.now():%Y-%m-%d-%H%M%S}-{secrets.token_hex(2)}"
    # exam.json goes last: until then, a build that was cut short finds the old exam.
    changes.move([(folder / name, target / name) for name in reversed(names)])
    return target
