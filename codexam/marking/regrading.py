"""Marks an issued exam again, under new points and rules if a spec gives them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from os import PathLike
from pathlib import Path
from string import ascii_lowercase

from codexam.errors import InputError
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam
from codexam.folder.snapshot import Snapshot
from codexam.folder.store import Store, open_store
from codexam.issuing.amendments import amended, library_changes
from codexam.issuing.printing import choose_engine
from codexam.marking.freshness import is_fresh
from codexam.marking.grading import Graded, grade_exam, mark_class
from codexam.marking.results import Result
from codexam.marking.snapshots import snapshot_of
from codexam.roster import Student
from codexam.spec import load_spec
from codexam.workers import Progress
from codexam_solver.variants.box_name import BoxName


@dataclass(frozen=True)
class Change:
    """A student whose total or maximum has changed, or whose total would have fallen."""

    student: Student
    before: Fraction
    max_before: Fraction
    after: Fraction
    max_after: Fraction
    kept: Fraction  # how much of `after` is there so as not to lower the mark
    boxes: tuple[BoxName, ...]  # whose points have changed

    @property
    def shares(self) -> tuple[Fraction, Fraction]:
        """Of the maximum, before and after."""
        return self.before / (self.max_before or 1), self.after / (self.max_after or 1)


@dataclass(frozen=True)
class Regraded:
    """What `regrade` did, or in a dry run would do."""

    graded: Graded
    changes: tuple[Change, ...]
    is_new_spec: bool


def regrade(
    folder: str | PathLike[str],
    spec: str | PathLike[str] | None = None,
    *,
    never_lower: bool = False,
    release_kept: bool = False,
    dry_run: bool = False,
    feedback: bool = True,
    pdf: bool = False,
    engine: str = "auto",
    workers: int = 1,
    progress: Progress = lambda stage, done, total: None,
) -> Regraded:
    """With no new spec, it compares with the marks as they were last written to `results/`."""
    if never_lower and release_kept:
        raise InputError("keep earlier marks or release them, not both.")
    if pdf and not feedback:
        raise InputError("ask for feedback as PDF or for no feedback, not both.")
    printer, workers = engine if pdf else None, max(workers, 1)
    choose_engine(printer)  # a missing one is refused before anything is changed
    with Exam.changing(Path(folder)) as old:
        exam = old if spec is None else amended(old, load_spec(Path(spec), old.spec.library))
        with open_store(old) as store:
            dossiers, last = store.dossiers(), store.last_graded()
            reread = [] if exam is old else _reread(exam, store)
        before = {who: Snapshot.read(marks) for who, marks in last.items() if marks}
        is_behind = exam is not old and (never_lower or not is_fresh(old, dossiers, last))
        if is_behind or not last:
            present = [r for r in mark_class(old, dossiers, workers, progress)[0] if r.is_present]
            if never_lower:
                _require_marked(exam, present)
            before = {r.student.id: snapshot_of(r, old.spec.rules) for r in present}
        keep = {who: s for who, s in before.items() if never_lower and s not in dossiers[who].kept}
        release = [who for who, dossier in dossiers.items() if release_kept and dossier.kept]
        if dry_run:
            for who, snapshot in keep.items():
                dossiers[who].kept.append(snapshot)
            for who in release:
                dossiers[who].kept.clear()
            for submission in reread:
                dossiers[submission.student].submission = submission
            results, warnings = mark_class(exam, dossiers, workers, progress)
            graded = Graded(exam.folder / "results", results, tuple(dict.fromkeys(warnings)))
        else:
            # The floors go first: under the old spec they change nothing, if this is cut short.
            with open_store(old) as store:
                store.record("kept", {who: snapshot.stored() for who, snapshot in keep.items()})
                store.record("released", dict.fromkeys(release, ""))
            saved = old if exam is old else exam.save()
            with open_store(saved) as store:
                for submission in reread:
                    store.add(submission)
            graded = grade_exam(
                saved,
                (),
                feedback=feedback,
                engine=printer,
                workers=workers,
                progress=progress,
                is_regrade=True,
            )
    if spec is not None:
        graded = replace(graded, warnings=(*library_changes(old), *graded.warnings))
    return Regraded(graded, tuple(_changes(before, graded.results)), exam is not old)


def _reread(exam: Exam, store: Store) -> list[Submission]:
    if not exam.spec.keys.scan:
        return []
    from codexam.intake.scans.submitting import with_new_doubts

    return [*with_new_doubts(exam, store)]


def _require_marked(exam: Exam, before: Sequence[Result]) -> None:
    """A voided part cannot be marked, so what it would have earned could not be kept."""
    voided = {
        BoxName.of(number, label)
        for number, plan in enumerate(exam.spec.plans, 1)
        for label, part in zip(ascii_lowercase, plan.parts, strict=False)
        if part.void == "drop"
    }
    for result in before:
        for mark in result.marks:
            if mark.status.needs_person and mark.box.part in voided:
                raise InputError(
                    f"{result.student.id}, {mark.box}: this awaits a person, so the mark to keep "
                    "is not known. Mark the dropped part first, or use 'void: full'."
                )


def _changes(before: dict[str, Snapshot], results: Sequence[Result]) -> Iterator[Change]:
    for result in results:
        if result.total is None or (then := before.get(result.student.id)) is None:
            continue
        points = {box: values[0] for box, values in then.boxes.items()}
        boxes = tuple(m.box for m in result.marks if points.get(m.box) != str(m.points))
        was, now = (Fraction(then.total), Fraction(then.max)), (result.total, result.max)
        if was != now or (boxes and result.kept):
            yield Change(result.student, *was, *now, result.kept, boxes)
