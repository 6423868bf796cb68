"""Where many answers are right, later ones may rest on the student's own choice."""

from codexam_grader.judging import Judgement, box_named, judge
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.steps.chain import Ledger, StepName
from codexam_solver.variants.problem import Asked

Choices = dict[StepName, object]  # right answers that differ from the key's, such as another basis


class Readings:
    """The ways in which one part's right answers so far can be understood.

    A student may go on from the key's matrix or from their own valid one of an earlier part, but
    not from a mixture: each right answer drops the readings that it does not fit. Within the part,
    their own choice binds, as the order of the positions binds the values.
    """

    def __init__(self, key: AnyQuestion, choices: Choices) -> None:
        self._key, self._choices = key, choices
        self._readings: list[Choices] = [{}]
        if choices:
            self._readings.append(dict(choices))

    def judge(self, asked: Asked, given: object) -> Judgement:
        """The most favourable judgement."""
        judged = [(reading, self._under(reading, asked, given)) for reading in self._readings]
        fitting = [(reading, found) for reading, found in judged if found.verdict.is_right]
        if not fitting:
            return max((found for _, found in judged), key=lambda found: found.verdict.share)
        self._readings = [reading for reading, _ in fitting]
        for reading, found in fitting:
            if given != found.expected and not found.is_alternative:
                reading[StepName(self._key.scope, asked.box.step)] = given
        if asked.states and asked.box.kind.many_right:
            self._choices[asked.states] = given
        return fitting[0][1]

    def _under(self, reading: Choices, asked: Asked, given: object) -> Judgement:
        if not reading:
            return judge(self._key, asked.box, given)
        question = self._key.under(Ledger(dict(reading)))
        return judge(question, box_named(question, asked.box.name), given)
