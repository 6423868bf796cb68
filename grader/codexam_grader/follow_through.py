"""What a student has answered so far, and what follows from it."""

from dataclasses import dataclass
from fractions import Fraction

from codexam_grader.judging import DEAD_ENDS, Judgement, box_named, judge
from codexam_solver.answers.kind import FAIL
from codexam_solver.questions.question import AnyQuestion, Box
from codexam_solver.steps.chain import Ledger, StepName


@dataclass(frozen=True)
class OwnAnswer:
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
        self._statements: dict[StepName, OwnAnswer] = {}

    def add(self, name: StepName, statement: OwnAnswer) -> None:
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
        sources = tuple(slip.label for slip in slips)
        is_trivial = any(slip.box.kind.is_trivial(slip.value) for slip in slips)
        if is_trivial or _collapses(own, key, name):
            return Consequence(judgement, sources, "trivial")
        has_grounds = any(each.box.decides_failure and each.points_share for each in used)
        if judgement.expected is FAIL and not has_grounds:
            return Consequence(judgement, sources, "failure-unfounded")
        return Consequence(judgement, sources, None)


def _collapses(own: AnyQuestion, key: AnyQuestion, name: str) -> bool:
    """Whether a step on the way, even one left blank, has become trivial through the slip."""
    within_part = any(step.scope == own.scope for step in own.ledger.used)
    for box in own.boxes():
        if StepName(own.scope, box.step) not in own.ledger:
            continue
        if box.name == name and not within_part:
            continue
        if _is_trivial(box, own.value(box)) and not _is_trivial(box, key.value(box)):
            return True
    return False


def _is_trivial(box: Box, value: object) -> bool:
    return value is not FAIL and box.kind.is_trivial(value)
