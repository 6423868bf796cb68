"""From the stored submissions to every student's marks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from codexam.exam import Exam
from codexam.intake import Intake
from codexam.printing import choose_engine
from codexam.results import Result, write_results
from codexam.scripts import Scripts, mark_scripts
from codexam.store import open_store
from codexam.workers import Progress, in_parallel, slices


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
) -> Graded:
    printer = choose_engine(engine)
    with open_store(exam.folder) as store:
        intake = Intake(exam, store)
        intake.take(sources)
        latest = [next(reversed(store.history(paper.id)), None) for paper in exam.papers]
    batches = [
        Scripts(replace(exam, papers=exam.papers[part]), latest[part], feedback, printer)
        for part in slices(len(latest), workers, printer.batch_size if printer else None)
    ]
    results, warnings = list[Result](), intake.warnings
    for marked, said in in_parallel(mark_scripts, batches, workers):
        results += marked
        warnings += said
        progress("Marking", len(results), len(latest))
    write_results(exam.folder / "results", results)
    return Graded(exam.folder / "results", tuple(results), tuple(dict.fromkeys(warnings)))


def current_results(exam: Exam, workers: int) -> tuple[Result, ...]:
    """The marks of what is stored, with no file written."""
    with open_store(exam.folder) as store:
        latest = [next(reversed(store.history(paper.id)), None) for paper in exam.papers]
    batches = [
        Scripts(replace(exam, papers=exam.papers[part]), latest[part], None, None)
        for part in slices(len(latest), workers)
    ]
    return tuple(r for marked, _ in in_parallel(mark_scripts, batches, workers) for r in marked)
