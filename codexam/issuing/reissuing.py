"""Deals one student a new paper, and keeps the old one."""

from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from codexam.errors import InputError
from codexam.files.durable import all_or_nothing
from codexam.folder.exam import Exam, Paper
from codexam.folder.store import open_store
from codexam.issuing.drawing import draw_papers
from codexam.issuing.entry_workbook import refresh_entry
from codexam.issuing.large_print import large_copy
from codexam.issuing.printing import KINDS, choose_engine
from codexam.issuing.staging import Press, staging_in
from codexam.roster import Student
from codexam.workers import Progress

_TRIES = 12


@dataclass(frozen=True)
class Reissued:
    """What `reissue` did."""

    student: Student
    issue: int  # 2 for the first reissue
    files: tuple[Path, ...]  # to give to the student
    kept: Path  # where the old paper's files are
    warnings: tuple[str, ...]


def reissue(
    folder: str | PathLike[str],
    student: str,
    *,
    pdf: bool = True,
    engine: str = "auto",
    progress: Progress = lambda stage, done, total: None,
) -> Reissued:
    """The student is absent from then on, until they answer the new paper."""
    printer = choose_engine(engine if pdf else None)
    with Exam.changing(Path(folder)) as exam, staging_in(exam.folder) as staging:
        old, stem = exam.paper(student), exam.paper(student).student.file_stem
        new, warnings = _deal(exam, old, progress)
        with open_store(exam) as store:
            if store.dossiers(old.id)[old.id].is_present:
                warnings.append(f"the answers of {old.id} so far are kept, but no longer count.")
        exam = replace(exam.with_paper(new), retired=(*exam.retired, old))

        press = Press(printer, staging, exam.folder, 1, progress)
        warnings += press.print(replace(exam, folder=staging / "none", papers=(new,)))
        press.rebind(exam)
        # The old files go before exam.json changes. Whichever paper counts if this is cut short,
        # `build` then finds its files missing and makes them.
        kept = exam.folder / "reissued" / stem / str(old.issue)
        names = [f"{k}/{stem}.{suffix}" for k in KINDS for suffix in ("tex", "pdf", "txt")]
        names += [f"results/feedback/{stem}.{suffix}" for suffix in ("html", "pdf")]
        names.append(large_copy(old))
        there = [name for name in names if (exam.folder / name).exists()]
        with all_or_nothing() as changes:
            changes.move([(exam.folder / name, kept / name) for name in there])
            press.unbind(changes)
            changes.rewrite(exam.folder / "exam.json", exam.save)
            press.issue(changes)
            warnings += refresh_entry(exam, has_new_papers=True)
    own = [exam.folder / "papers" / f"{stem}.{s}" for s in ("pdf" if printer else "tex", "txt")]
    if new.large_print and printer:
        own.insert(0, exam.folder / large_copy(new))
    return Reissued(new.student, new.issue, tuple(own), kept, tuple(dict.fromkeys(warnings)))


def _deal(exam: Exam, old: Paper, progress: Progress) -> tuple[Paper, list[str]]:
    issued = (*exam.papers, *exam.retired, *exam.bank)
    lasting = {"issue": old.issue + 1, "withdrawn": old.withdrawn, "large_print": old.large_print}
    for attempt in range(_TRIES):
        drawn = draw_papers(exam, [old.student], 1, progress, again=(old.issue + 1, attempt))
        new = drawn.papers[0].model_copy(update=lasting)
        if all(new.problems != paper.problems for paper in issued):
            break
    else:
        raise InputError(
            f"{exam.folder}: found no paper for {old.id} that has not been issued already, as the "
            "spec leaves too little to draw. Build a second exam for this student."
        )
    seen = [paper.problems for paper in issued if paper.id == old.id]
    same = [str(i + 1) for i, p in enumerate(new.problems) if any(p == each[i] for each in seen)]
    note = f"{old.id} has had the same problem {', '.join(same)} before: there is no other version."
    return new, [*drawn.warnings, *[note] * bool(same)]
