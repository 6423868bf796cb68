"""A problem as the spec describes it, before anything is drawn."""

from collections.abc import Mapping
from dataclasses import field
from fractions import Fraction
from functools import cached_property
from typing import Literal

from codexam_solver.codes.family import Family
from codexam_solver.expressions.draws import Record
from codexam_solver.expressions.program import Program
from codexam_solver.keys.pinned import Order
from codexam_solver.notation import Conventions
from codexam_solver.options import Options
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.records import record

Void = Literal["drop", "full"]  # the part is worth nothing, or everyone earns its points


class Alphabet(Options):
    field: Order = 2
    """For a problem without a code: the field of its expressions, a prime power."""
    modulus: str | None = None
    """The primitive polynomial of that field; by default the first in dictionary order."""


@record
class PartPlan:
    question: type[AnyQuestion]
    choices: tuple[Options, ...]  # one for each combination of the spec's lists
    dual: bool = False
    boxes: Mapping[str, Fraction | None] | None = None  # with their weights, where given
    points: Fraction | None = None
    text: str | None = None
    space: int = 0
    void: Void | None = None


@record
class ProblemPlan:
    key: str  # of its random stream
    conventions: Conventions
    codes: tuple[Family, ...]  # one for each combination of the spec's lists; none without a code
    parts: tuple[PartPlan, ...]
    points: Fraction | None = None  # shared out among the parts, in proportion
    title: str | None = None
    text: str | None = None
    difficulty: str = "medium"
    spread: Fraction = Fraction(15, 100)  # of the work, on either side
    bonus: bool = False
    program: Program | None = None  # where it has `let`, `require` or an own part
    alphabet: Alphabet | None = None  # the field of its expressions, where it has no code

    @cached_property
    def needs(self) -> tuple[bool, bool, bool]:
        """The `concrete`, `constructed` and `pins_words` of its `Brief`."""
        about_code = [part for part in self.parts if part.question.needs_code]
        has_expressions = self.program is not None  # which may need any fact of the code
        is_concrete = any(part.question.concrete for part in about_code)
        only_constructs = all(part.question.ask == "construct" for part in about_code)
        pins_words = any(
            getattr(choice, key) is not None
            for part in about_code
            for choice in part.choices
            for key in part.question.word_keys
        )
        return has_expressions or is_concrete, only_constructs and not has_expressions, pins_words


@record
class Inputs:
    """One student's problem: the spec's keys with everything pinned. This is what is stored."""

    code: Family | None
    parts: tuple[Options, ...]
    draws: Record = field(default_factory=dict, hash=False)  # by its expressions
