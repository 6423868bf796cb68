"""One place in a problem that holds an expression, or a text with expressions in it."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from codexam_solver.expressions.code_values import require_property
from codexam_solver.expressions.errors import Fault, Path
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.syntax import Expression, parse
from codexam_solver.expressions.texts import expressions_in, read_text


class Role(Enum):
    LET = auto()
    REQUIRE = auto()
    PIN = auto()  # `= expression`, in a key of the code or of a built-in part
    HEADINGS = auto()  # of a table
    BOX = auto()
    CHECK = auto()
    MISTAKE = auto()
    PAPER = auto()  # a text that the student sees in the exam
    SOLUTION = auto()  # a text that they see after it
    NOTE = auto()  # the same, in plain text


class Use(NamedTuple):
    """Of a name."""

    expression: Expression
    node: ast.Name
    is_called: bool

    @property
    def name(self) -> str:
        return self.node.id


@dataclass(frozen=True, eq=False)
class Entry:
    path: Path
    role: Role
    source: str
    name: str = ""  # that it defines
    bound: tuple[str, ...] = ()  # the letters of a formula, or `answer`
    options: tuple[str, ...] = ()  # of a choice, which need no quotes

    @property
    def part(self) -> int | None:
        return int(self.path[1]) if self.path[0] == "parts" else None

    @property
    def is_text(self) -> bool:
        return self.role in (Role.PAPER, Role.SOLUTION, Role.NOTE)

    @property
    def is_printed(self) -> bool:
        return self.role in (Role.PAPER, Role.PIN, Role.HEADINGS)

    @cached_property
    def site(self) -> str:
        """The name under which its draws are stored."""
        return ".".join(map(str, self.path))

    @cached_property
    def expressions(self) -> list[tuple[Expression, frozenset[str]]]:
        if self.is_text:
            return list(expressions_in(read_text(self.source)))
        return [(parse(self.source), frozenset(self.bound))]

    @cached_property
    def uses(self) -> list[Use]:
        """Of the names that are not the language's own."""
        return [
            Use(expression, node, is_called)
            for expression, bound in self.expressions
            for node, is_called in expression.free_names()
            if node.id not in bound and not (is_called and node.id in functions())
        ]

    @cached_property
    def draw_places(self) -> list[int]:
        """Where its `random_…` calls start."""
        return sorted(call.col_offset for _, call in self._draws())

    def validate(self) -> None:
        """Raises a `Fault` for all that is wrong whatever is drawn, but for unknown names."""
        for expression, _ in self.expressions:
            for node in ast.walk(expression.tree):
                try:
                    _validate(node)
                except Fault as fault:
                    raise fault.at(expression.text, expression.span(node)) from None
        for expression, call in self._draws():
            if self.is_text or self.role is Role.HEADINGS:
                raise expression.fault(call, "a text cannot draw. Draw under 'let'.")

    def _draws(self) -> Iterator[tuple[Expression, ast.Call]]:
        for expression, _ in self.expressions:
            for name, call in expression.calls():
                if name in functions() and functions()[name].draws:
                    yield expression, call


def _validate(node: ast.AST) -> None:
    if isinstance(node, ast.Attribute):
        require_property(node.attr)
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
        function = functions().get(node.func.id)
        if function:
            function.require_arguments(len(node.args), [str(each.arg) for each in node.keywords])
