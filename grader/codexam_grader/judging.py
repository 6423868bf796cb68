"""Judges one value against one run of a question's chain."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.answers.kind import FAIL, RIGHT, Verdict, wrong
from codexam_solver.faults import Note, Undefined
from codexam_solver.questions.question import AnyQuestion, Box

# What a chain may meet when it runs on a student's values.
DEAD_ENDS = (Undefined, TooMany)


class Judgement(NamedTuple):
    question: AnyQuestion
    box: Box
    given: object
    expected: object
    verdict: Verdict
    is_alternative: bool = False  # right by `Box.also`


def box_named(question: AnyQuestion, name: str) -> Box:
    """A box's kind may look at other steps, so it has to come from the same run."""
    return next(box for box in question.boxes() if box.name == name)


def judge(question: AnyQuestion, box: Box, given: object) -> Judgement:
    expected = question.value(box)
    verdict = _compare(box, given, expected)
    if not verdict.is_right and any(_compare(box, given, v).is_right for v in box.also()):
        return Judgement(question, box, given, expected, RIGHT, is_alternative=True)
    return Judgement(question, box, given, expected, verdict)


def diagnoses(judgement: Judgement, *, general: bool) -> Iterator[Note]:
    """The first classic mistake that would lead to this answer, if any does."""
    question, box, given = judgement.question, judgement.box, judgement.given
    if given is FAIL:
        return
    if not general:
        yield from islice(question.diagnose(box, given), 1)
    for mistake in question.mistakes():
        if box.name in mistake.boxes and mistake.general == general:
            with suppress(*DEAD_ENDS):
                if mistake.test(question, given):
                    yield Note(mistake.name)
                    return


def _compare(box: Box, given: object, expected: object) -> Verdict:
    if given is FAIL and expected is FAIL:
        return RIGHT
    if given is FAIL:
        return wrong("can-go-on")
    if expected is FAIL:
        return wrong("cannot-go-on")
    return box.kind.judge(given, expected)
