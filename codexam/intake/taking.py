"""Stores what has arrived, in the order in which it is to count."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from codexam.errors import InputError
from codexam.files import assuming
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam
from codexam.folder.history import History, Kept
from codexam.folder.scans import SOURCE
from codexam.folder.store import Store
from codexam.intake.arrivals import Arrival, in_order, is_empty
from codexam.intake.options import IntakeOptions
from codexam.intake.reading import FileReader
from codexam.intake.times import readings
from codexam.intake.which_paper import file_with_its_paper
from codexam.workers import Progress


class Intake:
    def __init__(self, exam: Exam, store: Store, options: IntakeOptions | None = None) -> None:
        self._exam, self._store, self._options = exam, store, options or IntakeOptions()
        self.warnings: list[str] = []

    def take(
        self,
        sources: Sequence[Path],
        workers: int = 1,
        progress: Progress = lambda stage, done, total: None,
    ) -> None:
        if missing := [source for source in sources if not source.exists()]:
            raise InputError(f"{missing[0]}: no such file or folder.")
        with assuming(self._options.encoding) as guesses:
            arrivals = self._read(sources, workers, progress)
        self.warnings += guesses
        students: dict[str, dict[str, list[Arrival]]] = {}
        for arrival in filter(self._is_for_this_paper, arrivals):
            files = students.setdefault(arrival.submission.student, {})
            files.setdefault(arrival.file, []).append(arrival)
        for student, files in students.items():
            self._keep(student, [self._ordered(attempts) for attempts in files.values()])

    def _read(self, sources: Sequence[Path], workers: int, progress: Progress) -> list[Arrival]:
        reader = FileReader(self._exam, self._options, self.warnings)
        if not (sources and self._exam.spec.keys.scan):
            return reader.read(sources)
        from codexam.intake.scans.intake import ScanIntake

        scans = ScanIntake(self._exam, self.warnings)
        typed = reader.read(sources, scans.add)
        return scans.arrivals(self._store, workers, progress) + typed

    def _is_for_this_paper(self, arrival: Arrival) -> bool:
        submission = arrival.submission
        paper = self._exam.paper(submission.student)
        if not submission.exam or self._exam.accepts(submission.exam, paper):
            return True
        self.warnings.append(
            f"{submission.source}: not taken in, as it is for another exam or paper "
            f"({submission.exam[:40]}, not {self._exam.sheet_code(paper)})."
        )
        return False

    def _ordered(self, attempts: list[Arrival]) -> list[Submission]:
        attempts, reason = in_order(attempts)
        last = attempts[-1].submission
        if len(attempts) > 1:
            self.warnings.append(
                f"{last.source}: {last.student} has {len(attempts)} attempts in this file. "
                f"This one counts, being {reason}."
            )
        if not attempts[-1].is_finished:
            self.warnings.append(f"{last.source}: this attempt of {last.student} was not finished.")
        # All get the time of the one that counts, so that none of them outranks it.
        moment = attempts[-1].moment
        stated = readings(moment) if moment else ()
        return [replace(attempt.submission, stated=stated) for attempt in attempts]

    def _keep(self, student: str, files: list[list[Submission]]) -> None:
        """The same files can be given again and again; of new ones, the last is the newest."""
        stored = [kept.submission for kept in self._store.history(student).standing]
        if not all(map(is_empty, [*stored, *(attempts[-1] for attempts in files)])):
            self.warnings += [
                f"{attempts[-1].source}: this has no answers, so those of {student} stand."
                for attempts in files
                if is_empty(attempts[-1])
            ]
            files = [attempts for attempts in files if not is_empty(attempts[-1])]
        for attempts in files:
            self._keep_file(attempts, is_last_file=attempts is files[-1])

    def _keep_file(self, attempts: list[Submission], is_last_file: bool) -> None:
        *earlier, last = attempts
        before = self._store.history(last.student)
        for submission in earlier:
            if not _copies(submission, self._store.history(last.student)):
                self._add(submission)
        history = self._store.history(last.student)
        is_new = not _copies(last, history)
        if not is_new and not (is_last_file and self._counts_again(last, before, history)):
            return
        if self._add(last) and before.counting:
            self._compare(before.counting, last)

    def _counts_again(self, submission: Submission, before: History, history: History) -> bool:
        """Of answers that are stored already: only under a new name, or in a file edited back."""
        copies = _copies(submission, history)
        counting = history.counting
        if counting in copies:
            return False
        if counting and counting.number > len(before.kept) and before.counting in copies:
            return True  # an earlier attempt in the same file has just come in after it
        is_overruled = any(copy.is_withdrawn or history.is_settled(copy) for copy in copies)
        is_same_file = any(_file(copy.submission) == _file(submission) for copy in copies)
        is_edited_back = counting and _file(counting.submission) == _file(submission)
        if not is_overruled and (is_edited_back or not is_same_file):
            return True
        state = "staff have set it aside"
        if counting and not is_overruled:
            state = f"{counting.submission.source} has replaced it"
        self.warnings.append(
            f"{submission.source}: this was taken in before, and {state}. To make it count again, "
            f"run 'codexam submissions DIR {submission.student} --choose {copies[-1].number}'."
        )
        return False

    def _add(self, submission: Submission) -> bool:
        return file_with_its_paper(self._exam, self._store, submission, self.warnings)

    def _compare(self, before: Kept, now: Submission) -> None:
        old = before.submission
        if _content(old) == _content(now):
            return
        counting = self._store.history(now.student).counting
        if counting and counting.number == before.number:
            self.warnings.append(
                f"{now.source}: this states an earlier time than {old.source}, which still counts "
                f"for {now.student}. Both are kept."
            )
            return
        if old.source == now.source == SOURCE:  # more pages, which are all kept
            return
        lost = ", ".join(box for box in old.answered if box not in now.answered)
        leaves = f", and leaves {lost} blank" if lost else ""
        self.warnings.append(
            f"{now.source}: this replaces what {now.student} handed in before ({old.source})"
            f"{leaves}. Both are kept."
        )


def _copies(submission: Submission, history: History) -> list[Kept]:
    return [kept for kept in history.kept if _content(kept.submission) == _content(submission)]


def _content(submission: Submission) -> object:
    answers = sorted(answer for answer in submission.answers if answer[1])
    return answers, submission.damage, submission.variants


def _file(submission: Submission) -> str:
    """Without the row, which moves when a table is downloaded again."""
    return submission.source.partition(", row ")[0]
