"""Marks one student's answers to one problem."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial

from codexam_grader.credit import own_merit, with_follow_through
from codexam_grader.follow_through import Consequence, OwnAnswer, Workings
from codexam_grader.judging import Judgement, box_named
from codexam_grader.marks import Mark, Rules, Status
from codexam_grader.readings import Choices, Readings
from codexam_grader.slips import is_slip
from codexam_solver.answers.kind import FAIL
from codexam_solver.answers.whole import read_whole
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.failure import says_failure
from codexam_solver.notation.quantities import quantity_of
from codexam_solver.notation.scalars import is_blank
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.steps.chain import TOPICS, StepName
from codexam_solver.variants.problem import Asked, Part, Problem


def mark_problem(
    problem: Problem,
    number: int,
    answers: Mapping[str, str],
    rules: Rules,
    foreign: Collection[str] = (),
) -> list[Mark]:
    """`answers` has the typed text by box, such as 2b.locator.

    The `foreign` boxes hold another paper's keys. Nothing is carried to them, or from them.
    """
    workings = Workings()
    choices = Choices()
    marks: list[Mark] = []
    for part in problem.parts:
        marks += _PartMarker(part, number, rules, workings, choices, foreign).mark(answers)
    return marks


class _PartMarker:
    def __init__(
        self,
        part: Part,
        number: int,
        rules: Rules,
        workings: Workings,
        choices: Choices,
        foreign: Collection[str],
    ) -> None:
        self._part = part
        self._key = part.question
        self._boxes = part.boxes(number)
        self._rules = rules
        self._foreign = foreign
        self._workings = workings
        self._readings = Readings(part.question, choices)

    def mark(self, answers: Mapping[str, str]) -> Iterator[Mark]:
        typed = {name: answers.get(name, "") for name in self._boxes}
        may_fail = [name for name, asked in self._boxes.items() if asked.box.may_fail]
        gave_up = any(_gives_up(typed[name]) for name in may_fail)
        for name, asked in self._boxes.items():
            empty = Mark(name, Status.BLANK, Fraction(0), asked.points, typed[name])
            try:
                yield self._mark_text(asked, empty, gave_up)
            except Unreadable as error:
                notes = asked.box.kind.explain(error, self._key.plain)
                yield replace(empty, status=Status.UNREADABLE, notes=notes)
            except Exception as error:  # our fault, so not for the student to pay
                fault = Note.of("grader-fault", error=f"{type(error).__name__}: {error}"[:200])
                yield replace(empty, status=Status.PENDING, notes=(fault,))

    def _mark_text(self, asked: Asked, empty: Mark, gave_up: bool) -> Mark:
        box = asked.box
        if box.kind.needs_person:
            return empty if is_blank(empty.answer) else replace(empty, status=Status.PENDING)
        text = plain_spelling(empty.answer)
        if is_blank(text) and gave_up and box.may_fail:
            return self._mark_implied_failure(asked, empty)
        if is_blank(text):
            return empty
        if box.may_fail and says_failure(text):
            return self._mark_value(asked, empty, FAIL)
        if box.kind.looks_back:
            box = box_named(self._workings.run(self._key), box.name)
        quantity = quantity_of(self._key.ask, box.name, self._key.dual)
        given = read_whole(box.kind, text, quantity)
        return self._mark_value(asked, empty, given)

    def _mark_implied_failure(self, asked: Asked, empty: Mark) -> Mark:
        """Who has said once that decoding fails need not repeat it in each later box."""
        implied = self._mark_value(asked, empty, FAIL)
        if implied.chained:
            return implied
        if implied.points:
            return replace(implied, notes=(Note("failure-implied"),))
        return empty

    def _mark_value(self, asked: Asked, empty: Mark, given: object) -> Mark:
        box = asked.box
        direct = self._readings.judge(asked, given)
        credit = own_merit(direct, self._rules)
        is_right = credit.status is Status.CORRECT
        is_foreign = not is_right and empty.box in self._foreign
        follows = None
        if is_foreign:
            credit = replace(credit, notes=(Note("not-this-paper"),))
        elif not is_right:
            follows = self._workings.follow(self._key, box.name, given)
            credit = with_follow_through(credit, follows, self._rules)
        if given is not FAIL and not credit.is_alternative and not is_foreign:
            meant, slip = box.kind.meant(given), partial(_is_slip, direct, follows)
            answer = OwnAnswer(empty.box, box, meant, direct.expected, is_right, follows, slip)
            self._remember(asked, answer)
        return Mark(
            box=empty.box,
            status=credit.status,
            points=credit.share * empty.most,
            most=empty.most,
            answer=empty.answer,
            read_as=self._part.written(asked, given),
            notes=credit.notes,
            chained=credit.chained,
        )

    def _remember(self, asked: Asked, answer: OwnAnswer) -> None:
        """Under each name by which a later step can ask for it."""
        box = asked.box
        if not box.kind.fits(answer.value):
            return
        self._workings.add(StepName(self._key.scope, box.step), answer)
        if asked.states:
            self._workings.add(asked.states, answer)
        if box.topic:
            self._workings.add(StepName(TOPICS, box.topic), answer)


def _is_slip(direct: Judgement, follows: Consequence | None) -> bool:
    """Near the key, or near what follows from the student's earlier answers."""
    return is_slip(direct) or (follows is not None and is_slip(follows.judgement))


def _gives_up(text: str) -> bool:
    with suppress(Unreadable):
        return says_failure(plain_spelling(text))
    return False
