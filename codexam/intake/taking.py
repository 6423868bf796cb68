"""Stores what has arrived, in the order in which it is to count."""

from collections.abc import Sequence
from pathlib import Path

from codexam.errors import InputError
from codexam.files import assuming
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam
from codexam.folder.store import Store
from codexam.intake.arrivals import Arrival, in_order, is_empty
from codexam.intake.options import IntakeOptions
from codexam.intake.reading import FileReader
from codexam.intake.which_paper import file_with_its_paper


class Intake:
    def __init__(self, exam: Exam, store: Store, options: IntakeOptions | None = None) -> None:
        self._exam, self._store, self._options = exam, store, options or IntakeOptions()
        self.warnings: list[str] = []

    def take(self, sources: Sequence[Path]) -> None:
        if missing := [source for source in sources if not source.exists()]:
            raise InputError(f"{missing[0]}: no such file or folder.")
        with assuming(self._options.encoding) as guesses:
            arrivals = FileReader(self._exam, self._options, self.warnings).read(sources)
        self.warnings += guesses
        students: dict[str, dict[str, list[Arrival]]] = {}
        for arrival in filter(self._is_for_this_paper, arrivals):
            files = students.setdefault(arrival.submission.student, {})
            files.setdefault(arrival.file, []).append(arrival)
        for student, files in students.items():
            self._keep(student, [self._ordered(attempts) for attempts in files.values()])

    def _is_for_this_paper(self, arrival: Arrival) -> bool:
        submission = arrival.submission
        code = self._exam.sheet_code(self._exam.paper(submission.student))
        if submission.exam.lower() in ("", code):
            return True
        self.warnings.append(
            f"{submission.source}: not taken in, as it is for another exam or paper "
            f"({submission.exam[:40]}, not {code})."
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
        return [attempt.submission for attempt in attempts]

    def _keep(self, student: str, files: list[list[Submission]]) -> None:
        """The same files can be given again and again; of new ones, the last counts."""
        history = list(self._store.history(student))
        if not all(map(is_empty, [*history, *(attempts[-1] for attempts in files)])):
            self.warnings += [
                f"{attempts[-1].source}: this has no answers, so those of {student} stand."
                for attempts in files
                if is_empty(attempts[-1])
            ]
            files = [attempts for attempts in files if not is_empty(attempts[-1])]
        for attempts in files:
            before = history[-1] if history else None
            last = attempts[-1]
            for submission in attempts:
                if not _is_known(submission, history, is_to_count=submission is files[-1][-1]):
                    self._add(submission, history)
            if before and history[-1] is last and _content(before) != _content(last):
                self.warnings.append(_replacing(before, last))

    def _add(self, submission: Submission, history: list[Submission]) -> None:
        if _was_replaced(submission, history):
            self.warnings.append(
                f"{submission.source}: this was taken in before, and {history[-1].source} "
                "has replaced it. To make it count again, give a copy under another name."
            )
        elif file_with_its_paper(self._exam, self._store, submission, self.warnings):
            history.append(submission)


def _is_known(submission: Submission, history: list[Submission], is_to_count: bool) -> bool:
    """The one that is to count is stored again unless it counts already; the others, only once."""
    rivals = history[-1:] if is_to_count else history
    return _content(submission) in map(_content, rivals)


def _was_replaced(submission: Submission, history: list[Submission]) -> bool:
    """By another file. The replacing file itself may be edited back."""
    sources = [old.source for old in history if _content(old) == _content(submission)]
    return submission.source in sources and submission.source != history[-1].source


def _content(submission: Submission) -> object:
    answers = sorted(answer for answer in submission.answers if answer[1])
    return answers, submission.damage, submission.variants


def _replacing(before: Submission, now: Submission) -> str:
    answered = {box for box, text in now.answers if text}
    lost = ", ".join({box: None for box, text in before.answers if text and box not in answered})
    return (
        f"{now.source}: this replaces what {now.student} handed in before ({before.source})"
        f"{f', and leaves {lost} blank' if lost else ''}. Both are kept."
    )
