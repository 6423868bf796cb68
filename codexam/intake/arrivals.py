"""Answers that have been read, but are not yet stored."""

from dataclasses import dataclass

from codexam.folder.answer_sheet import Submission
from codexam.intake.times import Moment, latest


@dataclass(frozen=True)
class Arrival:
    submission: Submission  # its student is an ID of the exam
    file: str
    moment: Moment | None = None
    is_finished: bool = True  # a quiz also exports attempts that were never submitted


def is_empty(submission: Submission) -> bool:
    return not any(text for _, text in submission.answers)


def in_order(attempts: list[Arrival]) -> tuple[list[Arrival], str]:
    """One student's attempts in one file, with the one that counts last; and why it counts."""

    def rank(arrival: Arrival) -> tuple[bool, bool]:
        return not is_empty(arrival.submission), arrival.is_finished

    ranked = sorted(attempts, key=rank)
    rivals = [each for each in ranked if rank(each) == rank(ranked[-1])]
    if len(rivals) == 1:
        return ranked, "the only one that is finished and has answers"
    best = _latest(rivals)
    if best is None:
        return ranked, "the last in the file, as no clear time tells them apart"
    return [*(each for each in ranked if each is not best), best], "the latest"


def _latest(attempts: list[Arrival]) -> Arrival | None:
    moments = [each.moment for each in attempts if each.moment]
    place = latest(moments)
    if place is None or len(moments) < len(attempts):
        return None
    return attempts[place]
