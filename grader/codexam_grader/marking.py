"""Marks one student's answers to one problem."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from codexam_grader.credit import own_merit, with_follow_through
from codexam_grader.follow_through import Statement, Workings
from codexam_grader.judging import box_named
from codexam_grader.marks import Mark, Rules, Status
from codexam_grader.readings import Choices, Readings
from codexam_solver.answers.kind import FAIL
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.scalars import is_blank, says_failure
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.steps.chain import TOPICS, StepName
from codexam_solver.variants.problem import Asked, Part, Problem


def mark_problem(
    problem: Problem, number: int, answers: Mapping[str, str], rules: Rules
) -> list[Mark]:
    """`answers` has the typed text by box, such as 2b.locator."""
    workings, choices, marks = Workings(), Choices(), list[Mark]()
    for part in problem.parts:
        marks += _PartMarker(part, f"{number}{part.label}", rules, workings, choices).mark(answers)
    return marks


def right_answer(part: Part, asked: Asked) -> str:
    return _written(part, asked, part.question.value(asked.box))


def _written(part: Part, asked: Asked, value: object) -> str:
    return FAIL.value if value is FAIL else asked.box.kind.write(value, part.question.plain)


class _PartMarker:
    def __init__(
        self, part: Part, label: str, rules: Rules, workings: Workings, choices: Choices
    ) -> None:
        self._part, self._key, self._label = part, part.question, label
        self._rules, self._workings = rules, workings
        self._readings = Readings(part.question, choices)

    def mark(self, answers: Mapping[str, str]) -> Iterator[Mark]:
        typed = [(asked, answers.get(self._label + asked.suffix, "")) for asked in self._part.asked]
        gave_up = any(asked.box.may_fail and _gives_up(text) for asked, text in typed)
        for asked, text in typed:
            empty = Mark(self._label + asked.suffix, Status.BLANK, Fraction(0), asked.points, text)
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
        if is_blank(text):
            # Who has said once that decoding fails need not repeat it in each box after that point.
            implied = gave_up and box.may_fail and self._mark_value(asked, empty, FAIL)
            if implied and implied.points:
                return replace(implied, notes=(Note("failure-implied"),))
            return empty
        if box.may_fail and says_failure(text):
            return self._mark_value(asked, empty, FAIL)
        if box.kind.looks_back:
            box = box_named(self._workings.run(self._key), box.name)
        return self._mark_value(asked, empty, box.kind.read(text))

    def _mark_value(self, asked: Asked, empty: Mark, given: object) -> Mark:
        box = asked.box
        credit = own_merit(self._readings.judge(asked, given), self._rules)
        is_right = credit.status is Status.CORRECT
        if not is_right:
            follows = self._workings.follow(self._key, box.name, given)
            credit = with_follow_through(credit, follows, self._rules)
        meant = given if given is FAIL else box.kind.meant(given)
        if given is not FAIL and not credit.is_alternative and box.kind.fits(meant):
            statement = Statement(empty.box, box, meant, is_right, credit.share)
            topic = StepName(TOPICS, box.topic) if box.topic else None
            for name in filter(None, (StepName(self._key.scope, box.step), asked.states, topic)):
                self._workings.add(name, statement)
        points, read_as = credit.share * empty.most, _written(self._part, asked, given)
        return replace(
            empty, status=credit.status, points=points, read_as=read_as, notes=credit.notes
        )


def _gives_up(text: str) -> bool:
    with suppress(Unreadable):
        return says_failure(plain_spelling(text))
    return False
