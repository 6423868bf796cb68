"""What a student has answered so far, what follows from it, and whether that may be carried."""

from collections.abc import Callable, Sequence
from functools import cached_property

from codexam_grader.judging import DEAD_ENDS, Judgement, box_named, judge
from codexam_solver.answers.kind import FAIL
from codexam_solver.questions.question import AnyQuestion, Box
from codexam_solver.records import record
from codexam_solver.steps.chain import Ledger, StepName


@record
class OwnAnswer:
    """An answer that later steps can be run on."""

    label: str  # of its box, such as 2b.locator
    box: Box
    value: object
    key: object
    is_right: bool
    follows: "Consequence | None"  # how it fares against the answers before it
    is_slip: Callable[[], bool]  # called only once something rests on this answer

    @property
    def is_consequence(self) -> bool:
        return self.follows is not None and self.follows.judgement.verdict.is_right

    @cached_property
    def unrelated_starts(self) -> tuple[str, ...]:
        """The answers behind it, itself included, that have nothing to do with this paper."""
        if self.is_right:
            return ()
        inherited = self.follows.unrelated_starts if self.follows else ()
        if self.is_consequence or self.is_slip():
            return inherited
        return (self.label,)

    @property
    def leaves_no_work(self) -> bool:
        kind = self.box.kind
        if kind.is_trivial(self.value):
            return True
        if self.is_consequence:
            return self.follows is not None and self.follows.barred == "trivial"
        return self.key is not FAIL and 2 * kind.bulk(self.value) < kind.bulk(self.key)


@record
class Consequence:
    judgement: Judgement
    slips: tuple[OwnAnswer, ...]  # the wrong answers that it is worked from
    barred: str | None  # the note that says why it is not carried after all

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(slip.label for slip in self.slips))

    @property
    def unrelated_starts(self) -> tuple[str, ...]:
        starts = (start for slip in self.slips for start in slip.unrelated_starts)
        return tuple(dict.fromkeys(starts))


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
        slips = tuple(statement for statement in used if not statement.is_right)
        if not slips:
            return None
        return Consequence(judgement, slips, _bar(judgement, key, used))


def _bar(judgement: Judgement, key: AnyQuestion, used: Sequence[OwnAnswer]) -> str | None:
    """The note that says why nothing is carried from these answers, if there is such a reason."""
    own = judgement.question
    if any(answer.leaves_no_work for answer in used if not answer.is_right):
        return "trivial"
    if _collapses(own, key, judgement.box.name) or _loses_most_work(own, key):
        return "trivial"
    shows_why = any(answer.box.decides_failure for answer in used)
    if judgement.expected is FAIL and not shows_why:
        return "failure-unfounded"
    return None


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


def _loses_most_work(own: AnyQuestion, key: AnyQuestion) -> bool:
    try:
        return 2 * own.work() < key.work()
    except DEAD_ENDS:
        return False


def _is_trivial(box: Box, value: object) -> bool:
    return value is not FAIL and box.kind.is_trivial(value)
