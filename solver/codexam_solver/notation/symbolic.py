"""A formula in letters, built by arithmetic or read from a student's text."""

from collections.abc import Iterator, Mapping
from dataclasses import field
from fractions import Fraction
from functools import cached_property
from typing import Union

from codexam_solver import limits
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.reals import FUNCTIONS, real
from codexam_solver.notation.work import metered
from codexam_solver.records import record

Operand = Union["Symbolic", int, Fraction, float]

_DEEPEST = 5 * limits.NESTING  # a pair of brackets holds a few levels of the tree
_ZERO, _ONE = Node("number", "0"), Node("number", "1")


class TooLarge(Undefined):
    """There may be a value, but it is beyond the limits."""


@record
class Symbolic:
    """Two are equal if they are written alike. Arithmetic raises `Undefined` beyond the limits."""

    node: Node
    size: int = field(default=1, compare=False)  # in nodes
    depth: int = field(default=1, compare=False)

    @staticmethod
    def letter(name: str) -> "Symbolic":
        return Symbolic(Node("letter", name))

    @staticmethod
    def call(function: str, *arguments: Operand) -> "Symbolic":
        """`log` with one argument is the natural logarithm."""
        if function == "log2":
            function, arguments = "log", (*arguments, 2)
            if len(arguments) != 2:
                raise Undefined("log2 takes one argument")
        if function == "log" and len(arguments) == 1:
            function = "ln"
        if function not in FUNCTIONS:
            raise Undefined(f"a formula cannot hold {function}")
        least, most = FUNCTIONS[function]
        if not least <= len(arguments) <= most:
            raise Undefined(f"{function} does not take {len(arguments)} arguments")
        return _joined("call", function, *map(Symbolic.of, arguments))

    @staticmethod
    def of(value: Operand | Node) -> "Symbolic":
        if isinstance(value, Symbolic):
            return value
        if isinstance(value, Node):
            return _joined(value.rule, value.text, *map(Symbolic.of, value.children))
        if value < 0:
            return -Symbolic.of(-value)
        if isinstance(value, float) and value % 1 and "e" not in repr(value):
            return Symbolic(Node("number", repr(value)))
        exact = Fraction(value)
        if exact.denominator != 1:
            return Symbolic.of(exact.numerator) / exact.denominator
        if exact.numerator.bit_length() > limits.NUMBER_BITS:
            raise TooLarge("a number in the formula is too large")
        return Symbolic(Node("number", str(exact.numerator)))

    def nodes(self) -> Iterator[Node]:
        waiting = [self.node]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += node.children

    @cached_property
    def letters(self) -> frozenset[str]:
        return frozenset(node.text for node in self.nodes() if node.rule == "letter")

    def at(self, values: Mapping[str, int]) -> Fraction | float:
        try:
            return metered(lambda _: real(self.node, values), "")
        except Unreadable as error:
            if error.note.name in ("too-large", "too-much-work"):
                raise TooLarge("the formula's value is too large") from None
            raise Undefined("the formula has no value there") from None

    def __neg__(self) -> "Symbolic":
        return self if self.node == _ZERO else _joined("negative", "", self)

    def __add__(self, other: Operand) -> "Symbolic":
        term = Symbolic.of(other)
        if self.node == _ZERO:
            return term
        if term.node.rule == "negative":
            return self - Symbolic(term.node.children[0], term.size - 1, term.depth - 1)
        return self if term.node == _ZERO else self._extended("sum", "++", term)

    def __sub__(self, other: Operand) -> "Symbolic":
        term = Symbolic.of(other)
        if self.node == _ZERO:
            return -term
        return self if term.node == _ZERO else self._extended("sum", "+-", term)

    def __mul__(self, other: Operand) -> "Symbolic":
        factor = Symbolic.of(other)
        if self.node == _ONE or factor.node == _ZERO:
            return factor
        if factor.node == _ONE or self.node == _ZERO:
            return self
        return self._extended("product", "**", factor)

    def __truediv__(self, other: Operand) -> "Symbolic":
        divisor = Symbolic.of(other)
        if divisor.node == _ZERO:
            raise Undefined("division by zero")
        return self if divisor.node == _ONE else self._extended("product", "*/", divisor)

    def __floordiv__(self, other: Operand) -> "Symbolic":
        return Symbolic.call("floor", self / other)

    def __pow__(self, other: Operand) -> "Symbolic":
        exponent = Symbolic.of(other)
        if exponent.node == _ZERO:
            return Symbolic(_ONE)
        return self if exponent.node == _ONE else _joined("power", "", self, exponent)

    def __radd__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) + self

    def __rsub__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) - self

    def __rmul__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) * self

    def __rtruediv__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) / self

    def __rfloordiv__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) // self

    def __rpow__(self, other: Operand) -> "Symbolic":
        return Symbolic.of(other) ** self

    def _extended(self, rule: str, signs: str, other: "Symbolic") -> "Symbolic":
        """A long sum or product stays flat."""
        if self.node.rule != rule:
            return _joined(rule, signs, self, other)
        node = Node(rule, self.node.text + signs[1], (*self.node.children, other.node))
        return _checked(Symbolic(node, self.size + other.size, max(self.depth, other.depth + 1)))


def _joined(rule: str, text: str, *children: Symbolic) -> Symbolic:
    node = Node(rule, text, tuple(child.node for child in children))
    size = 1 + sum(child.size for child in children)
    depth = 1 + max((child.depth for child in children), default=0)
    return _checked(Symbolic(node, size, depth))


def _checked(formula: Symbolic) -> Symbolic:
    if formula.depth > _DEEPEST or formula.size > limits.EXPRESSION_CHARACTERS:
        raise TooLarge("the formula is too large")
    return formula
