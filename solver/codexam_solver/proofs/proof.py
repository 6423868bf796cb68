"""A statement and its proof, as a file of the library or a spec writes them."""

from collections.abc import Callable, Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Annotated, Self

from pydantic import BeforeValidator

from codexam_solver.faults import Refusal, suggest
from codexam_solver.keys.rubric import Criterion, Passage, Points, Rubric, amount
from codexam_solver.options import Options

MAX_STEPS = 26  # true and false together, since each gets a letter

Ids = Annotated[tuple[str, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


class Step(Options):
    id: str
    """The name by which other steps need it. Students never see it."""
    text: Passage
    """Markdown with `$LaTeX$` that reads well in any valid order."""
    needs: Ids = ()
    """The steps whose result or notation it uses."""
    points: Points = "1"
    """Its weight in the rubric and in the ordering task."""


class FalseStep(Options):
    text: Passage
    """A step that looks right, and is false or invalid."""
    why: Passage
    """What is wrong with it, for the solution."""


class Proof(Options):
    given: Passage | None = None
    """The setting: notation, definitions, and what may be used without proof."""
    claim: Passage
    """What is to be proved."""
    steps: tuple[Step, ...]
    """Each with `id` and `text`, and perhaps `needs` and `points`."""
    false_steps: tuple[FalseStep, ...] = ()
    """Each with `text` and `why`."""
    follow_letters: bool = False
    """Whether x and α in its formulas become the paper's variable and primitive element."""

    def check(self) -> None:
        """Raises a `Refusal` unless the steps can be put in a valid order."""
        if not self.steps:
            raise Refusal("a proof needs at least one step.", "steps")
        if len(self.steps) + len(self.false_steps) > MAX_STEPS:
            raise Refusal(f"a proof can have at most {MAX_STEPS} steps, true and false.", "steps")
        ids = [step.id for step in self.steps]
        for index, step in enumerate(self.steps):
            if step.id in ids[:index]:
                raise Refusal(f"two steps have the id '{step.id}'.", "steps", index, "id")
            for need in step.needs:
                if need not in ids:
                    message = f"no step has the id '{need}'. {suggest(need, ids)}"
                    raise Refusal(message, "steps", index, "needs")
        try:
            TopologicalSorter({step.id: step.needs for step in self.steps}).prepare()
        except CycleError as error:
            circle = error.args[1][::-1]
            message = f"the steps go in a circle: {' needs '.join(circle)}."
            raise Refusal(message, "steps", ids.index(circle[0]), "needs") from None

    @property
    def in_order(self) -> tuple[Step, ...]:
        """The valid order that keeps closest to the written one."""
        done: dict[str, Step] = {}
        for _ in self.steps:
            ready = next(s for s in self.steps if s.id not in done and done.keys() >= set(s.needs))
            done[ready.id] = ready
        return tuple(done.values())

    @property
    def rubric(self) -> Rubric:
        return tuple(Criterion(step.text, amount(step.points)) for step in self.in_order)

    def texts(self) -> Iterator[str]:
        yield from (self.given or "", self.claim, *(step.text for step in self.steps))
        for false in self.false_steps:
            yield from (false.text, false.why)

    def reworded(self, change: Callable[[str], str]) -> Self:
        return self.pinning(
            given=self.given and change(self.given),
            claim=change(self.claim),
            steps=tuple(step.pinning(text=change(step.text)) for step in self.steps),
            false_steps=tuple(
                false.pinning(text=change(false.text), why=change(false.why))
                for false in self.false_steps
            ),
        )
