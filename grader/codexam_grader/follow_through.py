"""What a student has answered so far, and what follows from it."""

from dataclasses import dataclass
from fractions import Fraction

from codexam_grader.judging import DEAD_ENDS, Judgement, box_named, judge
from codexam_solver.answers.kind import FAIL
from codexam_solver.questions.question import AnyQuestion, Box
from codexam_solver.steps.chain import Ledger, StepName


@dataclass(frozen=True)
class Statement:
    """An answer that later steps can be run on."""

    label: str  # of its box, such as 2b.locator
    box: Box
    value: object
    is_right: bool
    points_share: Fraction


@dataclass(frozen=True)
class Consequence:
    judgement: Judgement
    sources: tuple[str, ...]  # the labels of the wrong answers that it follows from
    barred: str | None  # the note that says why it is not carried after all


class Workings:
    """One student's statements in one problem. A blank box is simply not among them."""

    def __init__(self) -> None:
        self._statements: dict[StepName, Statement] = {}

    def add(self, name: StepName, statement: Statement) -> None:
        self._statements.pop(name, None)  # the order tells which is the latest
        self._statements[name] = statement

    @property
    def slipped(self) -> bool:
        return any(not statement.is_right for statement in self._statements.values())

    def run(self, question: AnyQuestion) -> AnyQuestion:
        assumed = {name: statement.value for name, statement in self._statements.items()}
        return question.under(Ledger(assumed, self.slipped))

    def follow(self, key: AnyQuestion, name: str, given: object) -> Consequence | None:
        """How an answer fares against the student's own earlier ones, if a slip bears on it."""
        if not self.slipped:
            return None
        own = self.run(key)
        try:
            judgement = judge(own, box_named(own, name), given)
        except DEAD_ENDS:
            return None
        used = [s for step, s in self._statements.items() if step in own.ledger.used]
        slips = [statement for statement in used if not statement.is_right]
        if not slips:
            return None
        barred = None
        if any(s.box.kind.is_trivial(s.value) for s in slips) or _collapses(own, key, name):
            barred = "trivial"
        elif judgement.expected is FAIL and not any(
            s.box.decides_failure and s.points_share for s in used
        ):
            barred = "failure-unfounded"
        return Consequence(judgement, tuple(slip.label for slip in slips), barred)


def _collapses(own: AnyQuestion, key: AnyQuestion, name: str) -> bool:
    """Whether a step on the way, even one left blank, has become trivial through the slip."""
    within_part = any(step.scope == own.scope for step in own.ledger.used)
    for box in own.boxes():
        if StepName(own.scope, box.step) in own.ledger and (within_part or box.name != name):
            value, right = own.value(box), key.value(box)
            was_trivial = right is not FAIL and box.kind.is_trivial(right)
            if value is not FAIL and box.kind.is_trivial(value) and not was_trivial:
                return True
    return False
