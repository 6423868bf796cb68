"""One student's problem, made from its plan and its pinned inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, replace
from fractions import Fraction
from functools import cached_property, lru_cache, reduce
from operator import add
from string import ascii_lowercase
from typing import NamedTuple

from codexam_solver.algebra import Field, Matrix, Word
from codexam_solver.answers.kind import FAIL
from codexam_solver.expressions.budget import metered
from codexam_solver.expressions.entries import Entry, Role
from codexam_solver.expressions.errors import Path
from codexam_solver.expressions.printing import in_maths
from codexam_solver.expressions.values import fields_in
from codexam_solver.faults import Refusal, suggest
from codexam_solver.notation.writer import Latex
from codexam_solver.questions.own_field import LARGEST_TABLE
from codexam_solver.questions.question import AnyQuestion, Box
from codexam_solver.records import record
from codexam_solver.steps.chain import Ledger, StepName
from codexam_solver.variants.assembly import Assembly
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.pieces import build_code, located, make_brief, make_question
from codexam_solver.variants.plan import Inputs, PartPlan, ProblemPlan


class Asked(NamedTuple):
    """A box that is on the paper."""

    box: Box
    within: str  # its name after the part's; empty for the part's only box
    points: Fraction
    states: StepName | None  # the fact of the code that it asks for


@record
class Part:
    label: str
    plan: PartPlan
    question: AnyQuestion
    asked: tuple[Asked, ...]

    @property
    def text(self) -> str:
        """The lecturer's wording, with this student's values."""
        return self.question.filled("text", typed=self.plan.text or "")

    @cached_property
    def points(self) -> Fraction:
        return reduce(add, [asked.points for asked in self.asked])

    @cached_property
    def canonical_keys(self) -> list[object]:
        """In the order of its boxes, for comparing with another draw's."""
        return [canonical(self.question.value(asked.box)) for asked in self.asked]

    def boxes(self, number: int) -> dict[BoxName, Asked]:
        """By their names on a paper on which the problem has this number."""
        return {BoxName.of(number, self.label, asked.within): asked for asked in self.asked}

    def key(self, asked: Asked) -> str:
        """As a student would type it."""
        return self.written(asked, self.question.value(asked.box))

    def written(self, asked: Asked, value: object) -> str:
        return FAIL.value if value is FAIL else asked.box.kind.write(value, self.question.plain)

    def scaled(self, factor: Fraction) -> "Part":
        return replace(self, asked=tuple(a._replace(points=a.points * factor) for a in self.asked))


@record
class Discards:
    """The draws that were thrown away before one problem was found."""

    unmet: Mapping[Path, int] = field(default_factory=dict)  # by their `require`
    failures: Sequence[Refusal] = ()


class Problem:
    """Raises a `Refusal` unless every asked box has a key."""

    def __init__(
        self,
        plan: ProblemPlan,
        inputs: Inputs,
        drawn: Assembly | None = None,
        solved: Sequence[Part] = (),
    ) -> None:
        """What the draw has worked out already is in its assembly, or else in its parts."""
        self.plan, self.inputs, self.conventions = plan, inputs, plan.conventions
        self.brief = solved[0].question.brief if solved else make_brief(plan, inputs.parts)
        self.discards = Discards()
        self.start: Inputs | None = None  # its code, and the keys that its parts were drawn from
        self._assembly = drawn
        if plan.program and not (drawn and drawn.brief == self.brief):
            self._assembly = Assembly(plan, inputs)
        self._ledger = Ledger()
        with located(), metered():
            self.code = build_code(inputs.code, self.brief)
            self.solved = tuple(solved or map(self._part, range(len(plan.parts))))
        self.parts = self.solved
        if plan.points is not None and self.points:
            scale = plan.points / self.points
            self.parts = tuple(part.scaled(scale) for part in self.solved)
        # After the sharing out, so that the other parts keep their points.
        self.parts = tuple(
            part.scaled(Fraction(0)) if part.plan.void == "drop" else part for part in self.parts
        )

    @property
    def points(self) -> Fraction:
        return reduce(add, [part.points for part in self.parts])

    @property
    def text(self) -> str | None:
        """The lecturer's introduction, with this student's values."""
        if self._assembly and ("text",) in self._assembly.program.entries:
            return self._assembly.variables.text(("text",))
        return self.plan.text

    def variables(self) -> dict[str, str]:
        """What `let` defines, in LaTeX. A name that a part defines has that part's label."""
        found = {}
        for entry, value in self._values(Role.LET):
            name = (
                entry.name
                if entry.part is None
                else f"{entry.name} ({ascii_lowercase[entry.part]})"
            )
            found[name] = in_maths(value, Latex(self.conventions))
        return found

    def verify(self) -> None:
        """Raises a `Refusal` if an expression fails that the keys themselves do not need."""
        with located():
            self._texts()
            self._values(Role.LET)
        for index, part in enumerate(self.parts):
            with located("parts", index):
                part.question.verify()

    def confirm(self) -> None:
        """Raises a `Refusal` if an own key is not marked right, or a text cannot be typeset."""
        for index, part in enumerate(self.parts):
            with located("parts", index):
                part.question.confirm()
        for entry, text in self._texts():
            try:
                if self.plan.program and entry.role is not Role.NOTE and text != entry.source:
                    self.plan.program.check_text(text)
            except ValueError as error:
                raise Refusal(f"{error}.", *entry.path, is_fatal=True) from None

    def boxes(self, number: int) -> Iterator[tuple[BoxName, Part, Asked]]:
        """With their names on a paper on which it has this number."""
        for part in self.parts:
            for name, asked in part.boxes(number).items():
                yield name, part, asked

    def asked_before(self, part: Part, fact: str) -> str | None:
        """The label of the last earlier part that asks for this fact of the same code."""
        earlier = self.parts[: self.parts.index(part)]
        asking = (
            other.label
            for other in reversed(earlier)
            if other.plan.dual == part.plan.dual
            and any(asked.states and asked.states.name == fact for asked in other.asked)
        )
        return next(asking, None)

    @property
    def fields(self) -> list[Field]:
        """Those that a student has to calculate in."""
        fields = [*(self.code.fields if self.code else ())]
        fields += [field for part in self.parts for field in part.question.fields]
        values = tuple(value for _, value in self._values(Role.LET, Role.BOX))
        used = [*fields_in(values), *(self._assembly.fields if self._assembly else ())]
        fields += [field for field in used if field.degree > 1 and field.order <= LARGEST_TABLE]
        return list(dict.fromkeys(field.parent or field for field in fields))

    def _part(self, index: int) -> Part:
        with located("parts", index):
            plan = self.plan.parts[index]
            if self._assembly:
                return solved_part(plan, index, self._assembly.question(index))
            question = make_question(plan, self.inputs.parts[index], self.brief, self.code, index)
            question.ledger = self._ledger
            return solved_part(plan, index, question)

    def _values(self, *roles: Role) -> list[tuple[Entry, object]]:
        if self._assembly is None:
            return []
        scope = self._assembly.variables
        return [(entry, scope.value(entry.path)) for entry in scope.stage.program.having(*roles)]

    def _texts(self) -> list[tuple[Entry, str]]:
        if self._assembly is None:
            return []
        scope = self._assembly.variables
        entries = scope.stage.program.entries.values()
        return [(entry, scope.text(entry.path)) for entry in entries if entry.is_text]


def solved_part(plan: PartPlan, index: int, question: AnyQuestion) -> Part:
    """With its own points, before a problem shares out or drops any."""
    question.validate()
    asked = tuple(_asked(plan, question))
    for each in asked:
        question.value(each.box)
    return Part(ascii_lowercase[index], plan, question, asked)


def _asked(part: PartPlan, question: AnyQuestion) -> Iterator[Asked]:
    boxes = question.boxes()
    wanted = part.boxes or {box.name: None for box in boxes if box.default}
    names = [box.name for box in boxes]
    for name in wanted:
        if name not in names:
            hint = question.why_no_box(name) or suggest(name, names)
            raise Refusal(f"this part has no box '{name}'. {hint}", "boxes", name)
    chosen = [box for box in boxes if box.name in wanted]
    weights = tuple(wanted[box.name] or box.weight for box in chosen)
    facts, scope = question.states(question.keys), "dual" if part.dual else "code"
    for box, points in zip(chosen, _shared_out(part.points, weights), strict=True):
        states = StepName(scope, facts[box.name]) if box.name in facts else None
        yield Asked(box, box.name if len(chosen) > 1 else "", points, states)


@lru_cache(maxsize=1024)  # fractions are slow, and a class has the same ones
def _shared_out(points: Fraction | None, weights: tuple[int | Fraction, ...]) -> list[Fraction]:
    scale = 1 if points is None else points / sum(weights)
    return [Fraction(weight) * scale for weight in weights]


def canonical(value: object) -> object:
    """Any basis of a space, and any order of a set of words, is the same answer."""
    if isinstance(value, Matrix):
        return value.echelon.basis
    if isinstance(value, tuple) and value and isinstance(value[0], Word):
        return frozenset(value)
    return value
