"""Puts together a problem that has expressions. Each piece is made when another needs it."""

from collections.abc import Mapping
from functools import cached_property, partial
from typing import TypeVar

from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.algebra.field import Field
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.code import Code, as_block
from codexam_solver.codes.family import Family
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.draws import Draws
from codexam_solver.expressions.errors import Mistyped, Path
from codexam_solver.expressions.pins import with_values
from codexam_solver.expressions.scope import Scope
from codexam_solver.expressions.values import admitted
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.keys.pinned import make_field
from codexam_solver.options import Options
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.steps.chain import Ledger
from codexam_solver.stream import Stream
from codexam_solver.variants.pieces import build_code, located, make_brief, make_question
from codexam_solver.variants.plan import Alphabet, Inputs, ProblemPlan

M = TypeVar("M", bound=Options)
_STEPS_OF_A_CODE = 3000  # what drawing one counts as


class Assembly:
    """With a stream, `inputs` are the spec's keys and what they leave open is drawn."""

    def __init__(self, plan: ProblemPlan, inputs: Inputs, stream: Stream | None = None) -> None:
        assert plan.program, "a problem without expressions is made part by part"
        self.program = plan.program
        self.conventions = plan.conventions
        self.draws = Draws(inputs.draws, stream and stream.branch("expressions"))
        self.ledger = Ledger()
        self.variables = Scope(self, self.ledger)
        self._plan = plan
        self._given = inputs
        self._stream = stream
        self.brief = make_brief(plan, inputs.parts)
        self._questions: dict[int, AnyQuestion] = {}
        self._under_way: set[int] = set()

    @property
    def inputs(self) -> Inputs:
        parts = tuple(self.question(index).keys for index in range(len(self._plan.parts)))
        return Inputs(self._family, parts, self.draws.record)

    @cached_property
    def code(self) -> Code | None:
        return build_code(self._family, self.brief)

    @property
    def block_code(self) -> LinearCode:
        code = as_block(self.code)
        if code is None:
            raise Mistyped("C is the problem's block code, and this problem has none.")
        return code

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        code = None if self.program.pins("code") else as_block(self.code)
        if code:
            return tuple(dict.fromkeys([code.field, *(f.parent or f for f in code.fields)]))
        keys = self._given.code or self._plan.alphabet or Alphabet()
        place = ("code",) if self._given.code else ()
        # A code whose keys are computed may need the field for that.
        typed = {key: value for key, value in keys.stored().items() if key in ("field", "modulus")}
        with located(*place):
            order = with_values(
                Alphabet, typed, self._values(place, "field"), self.conventions
            ).field
            if place and make_field(order, None, self.conventions).degree == 1:
                return (make_field(order, None, self.conventions),)  # a modulus is for its roots
            values = self._values(place, "field", "modulus")
            alphabet = with_values(Alphabet, typed, values, self.conventions)
            return (make_field(alphabet.field, alphabet.modulus, self.conventions),)

    def question(self, index: int) -> AnyQuestion:
        if index not in self._questions:
            with located("parts", index):
                if index in self._under_way:
                    raise Mistyped("this part depends on its own answer.")
                self._under_way.add(index)
                self._questions[index] = self._question(index)
        return self._questions[index]

    def boxes_before(self, part: int | None, wanted: str) -> Mapping[str, int]:
        """The problem's own `let` may name a box of any part."""
        indices = range(len(self._plan.parts)) if part is None else range(part)[::-1]
        found: dict[str, int] = {}
        for index in indices:
            plan = self._plan.parts[index]
            if wanted in found or index in self._under_way - self._questions.keys():
                break
            if plan.question.is_drawn:
                with located("parts", index):
                    boxes = self.question(index).boxes()
                asked = (b for b in boxes if (b.name in plan.boxes if plan.boxes else b.default))
                found = {box.step: index for box in asked} | found
        return found

    def answer(self, part: int, box: str, ledger: Ledger) -> object:
        question = self.question(part)
        if ledger is not self.ledger:
            return admitted(question.under(ledger).value_of(box))
        with located("parts", part):
            return admitted(question.value_of(box))

    @cached_property
    def _family(self) -> Family | None:
        family = self._given.code
        if family is None or self._stream is None:
            return family
        spend(_STEPS_OF_A_CODE)
        with located("code"):
            pinned = self._pinned(family, ("code",), self.ledger)
            return pinned.draw(self.brief, self._stream.branch("code"))

    def _question(self, index: int) -> AnyQuestion:
        keys = self._given.parts[index]
        if self._stream:
            keys = self._pinned(keys, ("parts", index), self.ledger)
            keys = self._made(index, keys).draw(self._stream.branch(index))
        question = self._made(index, keys)
        question.ledger = self.ledger
        if any(
            pin not in self.program.givens for pin in self.program.pins("parts", index).values()
        ):
            question.repinned = partial(self._repinned, index)
        return question

    def _made(self, index: int, keys: Options) -> AnyQuestion:
        question = make_question(self._plan.parts[index], keys, self.brief, self.code, index)
        question.stage = self
        return question

    def _repinned(self, index: int, ledger: Ledger) -> AnyQuestion | None:
        """None if the student's answers give the same question, or none at all."""
        printed = self._questions[index]
        try:
            keys = self._pinned(printed.keys, ("parts", index), ledger)
            if keys == printed.keys:
                return None
            question = self._made(index, keys)
            question.validate()
            for box in question.boxes():
                question.value(box)
        except (Refusal, Undefined, TooMany):
            return None
        has_same_boxes = [b.name for b in question.boxes()] == [b.name for b in printed.boxes()]
        return question if has_same_boxes else None

    def _pinned(self, keys: M, place: Path, ledger: Ledger) -> M:
        scope = Scope(self, ledger)
        values = {key: scope.value(pin.path) for key, pin in self.program.pins(*place).items()}
        return with_values(type(keys), keys.stored(), values, self.conventions) if values else keys

    def _values(self, place: Path, *keys: str) -> dict[str, object]:
        pins = self.program.pins(*place)
        return {key: self.variables.value(pins[key].path) for key in keys if key in pins}
