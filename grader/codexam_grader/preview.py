"""How typed answers are read, with no look at the key."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from codexam_grader.judging import box_named
from codexam_solver.answers.whole import read_whole
from codexam_solver.faults import Note, Undefined, Unreadable
from codexam_solver.notation import Latex
from codexam_solver.notation.failure import says_failure
from codexam_solver.notation.quantities import quantity_of
from codexam_solver.notation.scalars import is_blank
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.records import record
from codexam_solver.steps.chain import Chain, Ledger, StepName
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Asked, Part

T = TypeVar("T")


@record
class Preview:
    """At most one of these is set; none for a blank box, or for prose."""

    latex: str = ""
    gives_up: bool = False
    notes: tuple[Note, ...] = ()  # why it is unreadable


class _Blind(Ledger):
    """Knows the student's own answers and computes nothing, so no reading can depend on the key."""

    def value(self, name: StepName, compute: Callable[[Any], T], chain: Chain) -> T:
        if name not in self.assumed:
            raise Undefined("the preview does not know this step")
        return super().value(name, compute, chain)


def preview_part(
    part: Part, number: int, answers: Mapping[str, str]
) -> Iterator[tuple[BoxName, Preview]]:
    """Each box's name with its preview. `number` is the problem's."""
    own: dict[StepName, object] = {}
    for name, asked in part.boxes(number).items():
        try:
            yield name, _preview(part, asked, answers.get(name, ""), own)
        except Unreadable as error:
            yield name, Preview(notes=asked.box.kind.explain(error, part.question.plain))
        except Undefined:
            yield name, Preview()


def _preview(part: Part, asked: Asked, typed: str, own: dict[StepName, object]) -> Preview:
    if asked.box.kind.needs_person:
        return Preview()
    text = plain_spelling(typed)
    if is_blank(text):
        return Preview()
    if asked.box.may_fail and says_failure(text):
        return Preview(gives_up=True)
    question = part.question.under(_Blind(dict(own)))
    kind = box_named(question, asked.box.name).kind
    value = read_whole(kind, text, quantity_of(question.ask, asked.box.name, question.dual))
    own[StepName(question.scope, asked.box.step)] = value
    return Preview(kind.write(value, Latex(question.conventions)))
