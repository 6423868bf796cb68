"""One student's problem, made from its plan and its pinned inputs."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from string import ascii_lowercase

from codexam_solver import limits
from codexam_solver.algebra import Field
from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.codes.code import Code
from codexam_solver.codes.family import Family
from codexam_solver.faults import Refusal, suggest
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Options
from codexam_solver.questions.question import AnyQuestion, Box
from codexam_solver.steps.chain import Ledger, StepName
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.plan import Inputs, PartPlan, ProblemPlan

# A generator matrix of the dual is a check matrix of the code, and the reverse.
_IN_THE_PRIMAL = {"generator": "check", "check": "generator"}


@dataclass(frozen=True)
class Asked:
    """A box that is on the paper."""

    box: Box
    within: str  # its name after the part's; empty for the part's only box
    points: Fraction
    states: StepName | None  # the fact of the code that it asks for


@dataclass(frozen=True)
class Part:
    label: str
    plan: PartPlan
    question: AnyQuestion
    asked: tuple[Asked, ...]

    @property
    def points(self) -> Fraction:
        return sum((asked.points for asked in self.asked), Fraction(0))

    def boxes(self, number: int) -> dict[BoxName, Asked]:
        """By their names on a paper on which the problem has this number."""
        return {BoxName.of(number, self.label, asked.within): asked for asked in self.asked}

    def scaled(self, factor: Fraction) -> "Part":
        return replace(self, asked=tuple(replace(a, points=a.points * factor) for a in self.asked))


class Problem:
    """Raises a `Refusal` unless every asked box has a key."""

    def __init__(self, plan: ProblemPlan, inputs: Inputs) -> None:
        self.plan, self.inputs, self.conventions = plan, inputs, plan.conventions
        self.brief = make_brief(plan, inputs.parts)
        self.code = build_code(inputs.code, self.brief)
        ledger, parts = Ledger(), []
        for index, (part, keys) in enumerate(zip(plan.parts, inputs.parts, strict=True)):
            with located("parts", index):
                question = make_question(part, keys, self.brief, self.code, index)
                question.ledger = ledger
                question.validate()
                asked = tuple(_asked(part, question))
                for each in asked:
                    question.value(each.box)
            parts.append(Part(ascii_lowercase[index], part, question, asked))
        self.parts = tuple(parts)
        if plan.points is not None and self.points:
            scale = plan.points / self.points
            self.parts = tuple(part.scaled(scale) for part in parts)
        # After the sharing out, so that the other parts keep their points.
        self.parts = tuple(
            part.scaled(Fraction(0)) if part.plan.void == "drop" else part for part in self.parts
        )

    @property
    def points(self) -> Fraction:
        return sum((part.points for part in self.parts), Fraction(0))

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
        return list(dict.fromkeys(field.parent or field for field in fields))


@contextmanager
def located(*path: str | int) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise refusal.under(*path) from None
    except TooMany:
        raise Refusal(
            f"the answer is not known from theory, and a search would pass {limits.ENUMERATION:,} "
            "words. Use a smaller code, or leave out the boxes that need its true distance.",
            *path,
        ) from None


def make_brief(plan: ProblemPlan, keys: Sequence[Options]) -> Brief:
    """The same for a part's keys before and after their draw."""
    asked = set[str]()
    for part, each in zip(plan.parts, keys, strict=True):
        facts = (f for box, f in part.question.states(each).items() if box in (part.boxes or [box]))
        asked.update(_IN_THE_PRIMAL.get(f, f"dual_{f}") if part.dual else f for f in facts)
    about_code = [part for part in plan.parts if part.question.needs_code]
    return Brief(
        plan.conventions,
        frozenset(asked),
        concrete=any(part.question.concrete for part in about_code),
        constructed=all(part.question.ask == "construct" for part in about_code),
        pins_words=any(
            getattr(choice, key) is not None
            for part in about_code
            for choice in part.choices
            for key in part.question.word_keys
        ),
    )


def make_question(
    part: PartPlan, keys: Options, brief: Brief, code: Code | None, index: int
) -> AnyQuestion:
    return part.question(keys, brief, code, part.dual, str(index))


@lru_cache(maxsize=512)
def build_code(family: Family | None, brief: Brief) -> Code | None:
    with located("code"):
        return family.build(brief) if family else None


def _asked(part: PartPlan, question: AnyQuestion) -> Iterator[Asked]:
    boxes = question.boxes()
    wanted = part.boxes or {box.name: None for box in boxes if box.default}
    names = [box.name for box in boxes]
    for name in wanted:
        if name not in names:
            raise Refusal(f"this part has no box '{name}'. {suggest(name, names)}", "boxes", name)
    chosen = [box for box in boxes if box.name in wanted]
    weights = [Fraction(wanted[box.name] or box.weight) for box in chosen]
    scale = 1 if part.points is None else part.points / sum(weights)
    facts, scope = question.states(question.keys), "dual" if part.dual else "code"
    for box, weight in zip(chosen, weights, strict=True):
        states = StepName(scope, facts[box.name]) if box.name in facts else None
        yield Asked(box, box.name if len(chosen) > 1 else "", weight * scale, states)
