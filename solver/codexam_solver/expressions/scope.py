"""The values of one student's problem, as steps: under a student's slips they are made again."""

from collections.abc import Callable, Mapping
from typing import Protocol

from codexam_solver.algebra.field import Field
from codexam_solver.codes.block import LinearCode
from codexam_solver.expressions.code_values import Linear
from codexam_solver.expressions.draws import Draws
from codexam_solver.expressions.entries import Entry, Role
from codexam_solver.expressions.errors import Fault, Mistyped, Path, near
from codexam_solver.expressions.evaluation import Bound, evaluate
from codexam_solver.expressions.filling import fill
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.program import CODE, SPELT_TRUTHS, Program
from codexam_solver.expressions.storing import restored, stored
from codexam_solver.expressions.syntax import Expression, parse
from codexam_solver.expressions.texts import read_text
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.symbolic import Symbolic
from codexam_solver.steps.chain import Chain, Ledger, StepName
from codexam_solver.steps.facts import Facts
from codexam_solver.stream import Stream


class Stage(Protocol):
    """The problem in which the expressions stand."""

    program: Program
    draws: Draws
    conventions: Conventions
    ledger: Ledger  # the key's

    @property
    def block_code(self) -> LinearCode: ...

    @property
    def fields(self) -> tuple[Field, ...]: ...

    def boxes_before(self, part: int | None, wanted: str) -> Mapping[str, int]:
        """Those of the earlier parts, with their indices, as far back as the wanted one."""

    def answer(self, part: int, box: str, ledger: Ledger) -> object: ...


class Scope(Chain):
    scope = "variables"

    def __init__(self, stage: Stage, ledger: Ledger) -> None:
        self.stage = stage
        self.ledger = ledger

    def value(self, path: Path) -> object:
        """Computed once for each ledger."""
        entry = self.stage.program.entries[path]
        ledger = self.stage.ledger if entry in self.stage.program.givens else self.ledger
        step = StepName(self.scope, entry.site)
        return ledger.value(step, lambda scope: scope.evaluated(path), Scope(self.stage, ledger))

    def evaluated(self, path: Path, **bound: object) -> object:
        entry = self.stage.program.entries[path]
        letters = {name: Symbolic.letter(name) for name in entry.bound if name not in bound}
        try:
            return evaluate(parse(entry.source), _Place(self, entry), letters | bound)
        except Fault as fault:
            raise fault.within(path) from None

    def text(self, path: Path) -> str:
        entry = self.stage.program.entries[path]
        return self.ledger.value(
            StepName(self.scope, entry.site), lambda _: self._text(entry), self
        )

    def _text(self, entry: Entry) -> str:
        place = _Place(self, entry)

        def value_of(expression: Expression, bound: Bound) -> object:
            return evaluate(expression, place, bound)

        try:
            pieces = read_text(entry.source)
            return fill(pieces, value_of, self.stage.conventions, entry.role is Role.NOTE)
        except Fault as fault:
            raise fault.within(entry.path) from None

    def named(self, name: str, entry: Entry) -> object:
        """What a name means in that entry."""
        defined = self.stage.program.names(entry).get(name)
        if defined and defined.role is Role.BOX:
            return self.stage.answer(int(defined.path[1]), name, self.ledger)
        if defined:
            return self.value(defined.path)
        if name == CODE:
            return self.ledger.value(StepName(self.scope, CODE), Scope._code, self)
        if name in entry.options:
            return name
        if name in SPELT_TRUTHS:
            return SPELT_TRUTHS[name]
        return self.stage.answer(self._part_with(name, entry), name, self.ledger)

    def require_known_names(self) -> None:
        """Also those in a branch that this draw does not take."""
        for entry, use in self.stage.program.open_uses:
            try:
                self._part_with(use.name, entry)
            except Mistyped as fault:
                span = use.expression.span(use.node)
                raise fault.at(use.expression.text, span).within(entry.path) from None

    def _code(self) -> Linear:
        return Linear(Facts(self.stage.block_code, self.ledger))

    def _part_with(self, name: str, entry: Entry) -> int:
        boxes = self.stage.boxes_before(entry.part, name)
        if name not in boxes:
            raise Mistyped(_unknown(name, entry, self.stage.program, boxes))
        return boxes[name]


class _Place:
    """The context of one evaluation of one entry."""

    def __init__(self, scope: Scope, entry: Entry) -> None:
        self._scope = scope
        self._entry = entry
        self._variables: dict[str, object] = {}
        self._turns: dict[int, int] = {}
        self.conventions = scope.stage.conventions

    @property
    def fields(self) -> tuple[Field, ...]:
        return self._scope.stage.fields

    def variable(self, name: str) -> object:
        if name not in self._variables:
            self._variables[name] = self._scope.named(name, self._entry)
        return self._variables[name]

    def drawn(self, site: int, draw: Callable[[Stream], object]) -> object:
        turn = self._turns.get(site, 0)
        self._turns[site] = turn + 1
        number = self._entry.draw_places.index(site)
        if self._entry.role not in (Role.LET, Role.PIN):
            # Such as one example for a `check`. It is not stored, so a regrade can change it.
            return draw(Stream("example", number, turn))
        name = f"{self._entry.site}#{number}" if number else self._entry.site
        data = self._scope.stage.draws.take(name, turn, lambda stream: stored(draw(stream)))
        return restored(data, self)


def _unknown(name: str, entry: Entry, program: Program, boxes: Mapping[str, int]) -> str:
    variables = [*program.names(entry), *entry.bound, *entry.options, *boxes]
    if any(use.name == name and use.is_called for use in entry.uses):
        hint = near(name, [*functions(), *variables]) or " 'codexam list functions' shows them."
        return f"there is no function '{name}'.{hint}"
    if any(each.name == name for each in program.entries.values()):
        return f"'{name}' has no value yet here. Define it earlier, under 'let'."
    if name in functions():
        return f"'{name}' is a function, and is called as {functions()[name].usage}."
    if name in ("x", "a"):
        return f'there is no variable \'{name}\'. Write poly("x^2 + 1"), or element("a^2").'
    hint = near(name, variables) or " Define it under 'let'."
    return f"there is no variable '{name}'.{hint}"
