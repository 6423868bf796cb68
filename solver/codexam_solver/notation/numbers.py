"""Evaluates an expression as a rational number, within the size limit."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.work import spend

Evaluate = Callable[[Node], Fraction]


def rational(node: Node) -> Fraction:
    return operate(node, rational)


def operate(node: Node, evaluate: Evaluate) -> Fraction:
    """The node's own operation, on the values that `evaluate` gives to its children."""
    if node.rule == "number":
        if len(node.text) * 3 > limits.NUMBER_BITS:
            raise Unreadable("too-large")
        return Fraction(node.text) if "." in node.text else Fraction(int(node.text))
    if node.rule == "letter":
        raise Unreadable("letter-in-number", letter=node.text)
    return bounded(_RULES[node.rule](node, evaluate))


def integer(node: Node) -> int:
    return whole(rational(node))


def whole(value: Fraction) -> int:
    if value.denominator != 1:
        raise Unreadable("not-whole", text="")
    return value.numerator


def bounded(value: Fraction) -> Fraction:
    if (bits := _bits(value)) > limits.NUMBER_BITS:
        raise Unreadable("too-large")
    spend(bits**2 // 100_000)  # reducing a fraction takes quadratic time
    return value


def _bits(value: Fraction) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def _fold(node: Node, evaluate: Evaluate) -> Fraction:
    total = evaluate(node.children[0])
    for sign, child in zip(node.text[1:], node.children[1:], strict=True):
        value = evaluate(child)
        if sign == "/" and not value:
            raise Unreadable("division-by-zero")
        total = bounded(_SIGNS[sign](total, value))
    return total


def _power(node: Node, evaluate: Evaluate) -> Fraction:
    return raised(evaluate(node.children[0]), whole(evaluate(node.children[1])))


def can_raise(base: Fraction, exponent: int) -> bool:
    return max(_bits(base) - 1, 1) * abs(exponent) <= limits.NUMBER_BITS


def raised(base: Fraction, exponent: int) -> Fraction:
    if not can_raise(base, exponent):
        raise Unreadable("too-large")
    if not base and exponent < 0:
        raise Unreadable("division-by-zero")
    return base**exponent


def _counts(node: Node, evaluate: Evaluate) -> list[int]:
    counts = [whole(evaluate(child)) for child in node.children]
    if not all(0 <= count <= limits.FACTORIAL for count in counts):
        raise Unreadable("too-large")
    spend(max(counts) // 2)
    return counts


_SIGNS: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_RULES: dict[str, Callable[[Node, Evaluate], Fraction]] = {
    "sum": _fold,
    "product": _fold,
    "negative": lambda node, evaluate: -evaluate(node.children[0]),
    "power": _power,
    "factorial": lambda node, evaluate: Fraction(math.factorial(*_counts(node, evaluate))),
    "binomial": lambda node, evaluate: Fraction(math.comb(*_counts(node, evaluate))),
    "floor": lambda node, evaluate: Fraction(math.floor(evaluate(node.children[0]))),
    "ceiling": lambda node, evaluate: Fraction(math.ceil(evaluate(node.children[0]))),
}
