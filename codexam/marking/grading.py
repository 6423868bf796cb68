"""From the stored submissions to every student's marks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from codexam.files.locking import locked
from codexam.folder.exam import Exam
from codexam.folder.store import Dossier, open_store
from codexam.intake import Intake, IntakeOptions
from codexam.issuing.printing import choose_engine
from codexam.marking.batch import MarkingBatch, mark_batch
from codexam.marking.report import write_report
from codexam.marking.results import Result, write_results
from codexam.marking.snapshots import snapshot_of
from codexam.workers import Progress, in_parallel, slices
from codexam_renderer.engines import Engine


@dataclass(frozen=True)
class Graded:
    """What `grade` found."""

    folder: Path  # of the results
    results: tuple[Result, ...]
    warnings: tuple[str, ...]


def grade_exam(
    exam: Exam,
    sources: Sequence[Path],
    *,
    feedback: bool,
    engine: str | None,
    workers: int,
    progress: Progress,
    options: IntakeOptions | None = None,
) -> Graded:
    printer = choose_engine(engine)
    # Else a slow run could write its results over those of a regrade that began after it.
    with locked(exam.folder):
        exam = Exam.open(exam.folder) if exam.is_stale else exam
        with open_store(exam) as store:
            intake = Intake(exam, store, options)
            intake.take(sources)
        warnings = list(intake.warnings)
        with open_store(exam) as store:
            dossiers = store.dossiers()
            warnings += _unsent(store.not_handed_in())
        results, said = mark_class(exam, dossiers, workers, progress, feedback, printer)
        _publish(exam, results)
    warnings += [*said, *_flagged(results), *_blanked(exam, results)]
    return Graded(exam.folder / "results", results, tuple(dict.fromkeys(warnings)))


def current_results(exam: Exam, workers: int) -> tuple[Result, ...]:
    """The marks of what is stored, with no file written."""
    with open_store(exam) as store:
        dossiers = store.dossiers()
    return mark_class(exam, dossiers, workers, lambda stage, done, total: None)[0]


def mark_class(
    exam: Exam,
    dossiers: Mapping[str, Dossier],
    workers: int,
    progress: Progress,
    feedback: bool | None = None,
    printer: Engine | None = None,
) -> tuple[tuple[Result, ...], list[str]]:
    """The results, and the warnings."""
    each, light = [dossiers[paper.id] for paper in exam.papers], replace(exam, editions=())
    batches = [
        MarkingBatch(replace(light, papers=exam.papers[part]), each[part], feedback, printer)
        for part in slices(len(each), workers, printer.batch_size if printer else None)
    ]
    results, warnings = list[Result](), list[str]()
    for marked, said in in_parallel(mark_batch, batches, workers):
        results += marked
        warnings += said
        progress("Marking", len(results), len(each))
    return tuple(results), warnings


def _publish(exam: Exam, results: Sequence[Result]) -> None:
    now = {
        r.student.id: "" if r.total is None else snapshot_of(r, exam.spec.rules).stored()
        for r in results
    }
    with open_store(exam) as store:
        last = store.last_graded()
        store.record("graded", {who: s for who, s in now.items() if s != last.get(who, "")})
    write_results(exam.folder / "results", results)
    write_report(exam, results)


def _unsent(students: Sequence[str]) -> list[str]:
    warning = (
        f"answers that are saved in the browser but not handed in are not marked: "
        f"{', '.join(students)}. Closing the exam in 'codexam serve' hands them in."
    )
    return [warning] if students else []


def _flagged(results: Sequence[Result]) -> list[str]:
    return [
        f"{result.student.id}, {mark.box}: the answer or its rubric has changed since a person "
        "dealt with it. Mark it again, or withdraw that."
        for result in results
        for mark in result.marks
        if mark.is_flagged
    ]


def _blanked(exam: Exam, results: Sequence[Result]) -> Iterator[str]:
    for result in results:
        student = result.student.id
        boxes = [mark.box for mark in result.marks if mark.blanked]
        if boxes:
            yield (
                f"{student} is 'to check': the submission that counts leaves {', '.join(boxes)} "
                f"blank, and another does not. See 'codexam submissions {exam.folder} {student}'."
            )
