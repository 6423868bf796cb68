"""From the stored submissions to every student's marks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from codexam.files.locking import locked
from codexam.folder.exam import Exam
from codexam.folder.snapshot import Snapshot
from codexam.folder.store import Dossier, open_store
from codexam.intake import Intake, IntakeOptions
from codexam.issuing.printing import choose_engine
from codexam.marking.batch import MarkingBatch, Marks, mark_batch
from codexam.marking.foreign import find_foreign, foreign_warnings
from codexam.marking.freshness import note_fresh
from codexam.marking.report import write_report
from codexam.marking.results import Result, write_results
from codexam.marking.snapshots import has_drifted, snapshot_of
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
    is_regrade: bool = False,
) -> Graded:
    printer = choose_engine(engine)
    # Else a slow run could write its results over those of a regrade that began after it.
    with locked(exam.folder):
        exam = Exam.open(exam.folder) if exam.is_stale else exam
        with open_store(exam) as store:
            intake = Intake(exam, store, options)
            intake.take(sources, workers, progress)
        warnings = list(intake.warnings)
        with open_store(exam) as store:
            dossiers = store.dossiers()
            warnings += _unsent(store.not_handed_in())
        results, said = mark_class(exam, dossiers, workers, progress, feedback, printer)
        drifted = _publish(exam, dossiers, results, is_regrade)
        if exam.spec.keys.scan:
            from codexam.marking.pages import write_page_list

            warnings += write_page_list(exam)
    warnings += [*said, *_flagged(results), *_blanked(exam, results)]
    warnings += [*foreign_warnings(results), *_drift(exam, drifted)]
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
    """The results, and the warnings.

    A script is marked a second time if its foreign answers are not those of the last marking.
    """
    each = [dossiers[paper.id] for paper in exam.papers]
    whole = MarkingBatch(replace(exam, editions=()), each, feedback, printer)
    marks, warnings = _mark(whole, workers, progress)
    foreign = dict(find_foreign(exam, [script.evidence for script in marks]))
    places = [p for p, dossier in enumerate(each) if dossier.foreign != foreign.get(p, {})]
    changed = replace(
        whole,
        exam=replace(whole.exam, papers=tuple(exam.papers[place] for place in places)),
        dossiers=[replace(each[place], foreign=foreign.get(place, {})) for place in places],
        is_final=True,
    )
    again, said = _mark(changed, workers, lambda stage, done, total: None)
    for place, script in zip(places, again, strict=True):
        marks[place] = script
    warnings += [warning for warning in said if warning not in warnings]
    return tuple(script.result for script in marks), warnings


def _mark(whole: MarkingBatch, workers: int, progress: Progress) -> tuple[list[Marks], list[str]]:
    exam, each = whole.exam, whole.dossiers
    batches = [
        replace(whole, exam=replace(exam, papers=exam.papers[part]), dossiers=each[part])
        for part in slices(len(each), workers, whole.engine.batch_size if whole.engine else None)
    ]
    marks, warnings = list[Marks](), list[str]()
    for marked, said in in_parallel(mark_batch, batches, workers):
        marks += marked
        warnings += said
        progress("Marking", len(marks), len(each))
    return marks, warnings


def _publish(
    exam: Exam, dossiers: Mapping[str, Dossier], results: Sequence[Result], is_regrade: bool
) -> list[str]:
    """Returns the students whose marks have changed by themselves.

    Their earlier marks stay on record until a regrade, so that it can still keep them.
    """
    news, drifted = dict[str, str](), list[str]()
    with open_store(exam) as store:
        last = store.last_graded()
        for result in results:
            who = result.student.id
            then = last.get(who, "")
            now = snapshot_of(result, exam.spec.rules).stored() if result.is_present else ""
            if now == then:
                continue
            if then and now and not is_regrade and has_drifted(Snapshot.read(then), result):
                drifted.append(who)
            else:
                news[who] = now
        store.record("graded", news)
    if not drifted:
        note_fresh(exam, dossiers, last | news)
    write_results(exam.folder / "results", results)
    write_report(exam, results)
    return drifted


def _drift(exam: Exam, students: Sequence[str]) -> list[str]:
    warning = (
        f"the totals of {', '.join(students)} have changed though their answers have not, as "
        f"after an upgrade. 'codexam regrade {exam.folder}' shows the changes and accepts them; "
        f"'codexam regrade {exam.folder} --never-lower' keeps each earlier total that was higher."
    )
    return [warning] if students else []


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
