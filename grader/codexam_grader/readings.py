"""Where many answers are right, later ones may rest on the student's own choice."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from codexam_grader.judging import DEAD_ENDS, Judgement, box_named, judge
from codexam_solver.faults import Unreadable
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.steps.chain import Ledger, StepName
from codexam_solver.variants.problem import Asked

Reading = dict[StepName, object]  # right answers that differ from the key's


@dataclass
class Choices:
    """Those of one student in one problem."""

    binding: Reading = field(default_factory=dict)  # where the key is only an example
    free: Reading = field(default_factory=dict)  # such as another basis, or a rounded number


class Readings:
    """The ways in which one part's right answers so far can be understood.

    A student may go on from the key's matrix or from their own valid one of an earlier part, but
    not from a mixture: each right answer drops the readings that it does not fit. Within the part,
    their own choice binds, as the order of the positions binds the values.
    """

    def __init__(self, key: AnyQuestion, choices: Choices) -> None:
        self._key = key
        self._choices = choices
        self._readings = [dict(choices.binding)]
        if choices.free:
            self._readings.append(choices.binding | choices.free)

    def judge(self, asked: Asked, given: object) -> Judgement:
        """The most favourable judgement."""
        judged = list(self._judged(asked, given))
        if not judged:  # a later formula fails on a right answer: only a person can say more
            raise Unreadable("choice-leads-nowhere")
        fitting = [(reading, found) for reading, found in judged if found.verdict.is_right]
        if not fitting:
            return max((found for _, found in judged), key=lambda found: found.verdict.share)
        kind = asked.box.kind
        step = StepName(self._key.scope, asked.box.step)
        _, best = fitting[0]
        if kind.rounds:
            if given != best.expected:
                self._choices.free[step] = given
                self._readings[1:] = [self._readings[-1] | {step: given}]
            return best
        self._readings = [reading for reading, _ in fitting]
        for reading, found in fitting:
            if given != found.expected and not found.is_alternative:
                reading[step] = given
        if kind.binds:
            self._choices.binding[asked.states or step] = given
        elif asked.states and kind.many_right:
            self._choices.free[asked.states] = given
        return best

    def _judged(self, asked: Asked, given: object) -> Iterator[tuple[Reading, Judgement]]:
        for reading in self._readings:
            if not reading:
                yield reading, judge(self._key, asked.box, given)
                continue
            question = self._key.under(Ledger(dict(reading)))
            with suppress(*DEAD_ENDS):
                yield reading, judge(question, box_named(question, asked.box.name), given)
