"""A proof from the library or the spec, to be written out or put in order."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal

from codexam_solver.answers.prose import Prose
from codexam_solver.answers.step_order import StepOrder
from codexam_solver.faults import Refusal
from codexam_solver.keys.rubric import Lines, Rubric, RubricKeys, scaled, total
from codexam_solver.options import Choosable
from codexam_solver.proofs.lettering import in_letters_of
from codexam_solver.proofs.ordering import Ordering, draw_shuffle
from codexam_solver.proofs.proof import Proof
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream


class ProveKeys(RubricKeys):
    statement: Annotated[Proof, Choosable]
    """A proof's name in the library, a path, or the proof itself; of a list, each gets one."""
    mode: Literal["written", "order"] = "written"
    """Written out and marked by a person, or picked and ordered from shuffled steps."""
    lines: Lines = 16
    """The height of the box for a written proof."""
    shuffle: tuple[int, ...] | None = None
    """The steps as printed, by their numbers from 1, the false ones last; drawn if left out."""

    @property
    def worth(self) -> Fraction:
        return total(self.statement.rubric)


class Prove(Question[ProveKeys]):
    """A proof, written out for a marker or put together from shuffled true and false steps."""

    ask = template = "proof"
    examples = (
        "{ask: proof, statement: sphere-packing-bound}",
        "{ask: proof, statement: [field-splits, minimal-polynomial-product], mode: order}",
    )
    Keys = ProveKeys
    needs_code = False

    def draw(self, stream: Stream) -> ProveKeys:
        if not self.is_ordered or self.keys.shuffle is not None:
            return self.keys
        self._require_choice()
        return self.keys.pinning(shuffle=draw_shuffle(self.keys.statement, stream))

    def validate(self) -> None:
        if not self.is_ordered:
            if self.keys.shuffle is not None:
                raise Refusal("steps are shuffled only with 'mode: order'.", "shuffle")
            return
        self._require_choice()
        count = len(self.statement.steps) + len(self.statement.false_steps)
        if sorted(self.keys.shuffle or ()) != list(range(1, count + 1)):
            raise Refusal(f"give each of the numbers 1 to {count} once.", "shuffle")

    def _require_choice(self) -> None:
        if not self.statement.false_steps:
            raise Refusal("to be ordered, a proof needs 'false-steps' to choose among.", "mode")
        if not any(each.needs for each in self.statement.steps):
            raise Refusal("no step of this proof 'needs' another, so any order is right.", "mode")

    def warnings(self) -> Iterable[str]:
        if self.is_ordered and self.ordering.excess[0]:
            yield "copying the printed order of these steps earns more than a fifth of the points."

    def boxes(self) -> Sequence[Box]:
        # The part's default points are `worth`, which need not be whole as a weight must.
        if self.is_ordered:
            return [Box("order", StepOrder(self.ordering))]
        return [Box("proof", Prose(self.keys.lines))]

    @property
    def is_ordered(self) -> bool:
        return self.keys.mode == "order"

    @cached_property
    def statement(self) -> Proof:
        return in_letters_of(self.keys.statement, self.conventions)

    @cached_property
    def ordering(self) -> Ordering:
        return Ordering(self.statement, self.keys.shuffle or ())

    @property
    def rubric(self) -> Rubric:
        """The steps in the solution's order, with the proof's own points."""
        return self.statement.rubric

    def rubric_for(self, points: Fraction) -> Rubric:
        return scaled(self.rubric, points)

    @step
    def proof(self) -> tuple[str, ...]:
        return tuple(criterion.text for criterion in self.rubric)

    @step
    def order(self) -> tuple[str, ...]:
        return self.ordering.key
