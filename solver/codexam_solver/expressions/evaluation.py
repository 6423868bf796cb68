"""Evaluates one expression, by walking its tree."""

import ast
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.expressions.budget import metered, spend
from codexam_solver.expressions.code_values import CodeValue
from codexam_solver.expressions.comparing import at_most, equal, holds
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault, OverBudget
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.indexing import applied, entry
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.syntax import CONSTANTS, Comprehension, Expression
from codexam_solver.expressions.values import as_set, items, listed, truth, unfit, whole
from codexam_solver.faults import Undefined

Bound = Mapping[str, object]
_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.MatMult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Mod: "%",
    ast.Pow: "^",
    ast.BitOr: "|",
    ast.BitAnd: "&",
}
_COMPARISONS: dict[type, Callable[[object, object], bool]] = {
    ast.Eq: equal,
    ast.Is: equal,
    ast.NotEq: lambda a, b: not equal(a, b),
    ast.IsNot: lambda a, b: not equal(a, b),
    ast.LtE: at_most,
    ast.GtE: lambda a, b: at_most(b, a),
    ast.Lt: lambda a, b: at_most(a, b) and not at_most(b, a),
    ast.Gt: lambda a, b: at_most(b, a) and not at_most(a, b),
    ast.In: lambda a, b: holds(b, a),
    ast.NotIn: lambda a, b: not holds(b, a),
}


def evaluate(expression: Expression, context: Context, bound: Bound) -> object:
    """Raises a `Fault` that points at its place."""
    with metered():
        return _Walk(expression, context).value(expression.tree, bound)


def unpacked(value: object, count: int) -> Sequence[object]:
    entries = items(value)
    if len(entries) != count:
        raise Fault(f"{len(entries)} values cannot be shared among {count} names.")
    return entries


class _Walk:
    def __init__(self, expression: Expression, context: Context) -> None:
        self._expression = expression
        self._context = context

    def value(self, node: ast.expr, bound: Bound) -> object:
        try:
            spend(1)
            return _FORMS[type(node)](self, node, bound)
        except (ArithmeticError, TooMany, RecursionError) as error:
            place = self._expression.span(node)
            raise _as_fault(error).at(self._expression.text, place) from None

    def constant(self, node: ast.Constant, bound: Bound) -> object:
        return node.value

    def name(self, node: ast.Name, bound: Bound) -> object:
        if node.id in bound:
            return bound[node.id]
        if node.id in CONSTANTS:
            return CONSTANTS[node.id]
        return self._context.variable(node.id)

    def attribute(self, node: ast.Attribute, bound: Bound) -> object:
        code = self.value(node.value, bound)
        if not isinstance(code, CodeValue):
            raise unfit(code, "a code")
        return code.property_named(node.attr)

    def binary(self, node: ast.BinOp, bound: Bound) -> object:
        left = self.value(node.left, bound)
        right = self.value(node.right, bound)
        return operate(_SIGNS[type(node.op)], left, right)

    def unary(self, node: ast.UnaryOp, bound: Bound) -> object:
        operand = self.value(node.operand, bound)
        if isinstance(node.op, ast.Not):
            return not truth(operand)
        if isinstance(operand, tuple):
            raise unfit(operand, "a number")
        return operate("*", -1, operand) if isinstance(node.op, ast.USub) else operand

    def logical(self, node: ast.BoolOp, bound: Bound) -> object:
        decisive = isinstance(node.op, ast.Or)
        for operand in node.values[:-1]:
            value = self.value(operand, bound)
            if truth(value) == decisive:
                return value
        return self.value(node.values[-1], bound)

    def comparison(self, node: ast.Compare, bound: Bound) -> bool:
        left = self.value(node.left, bound)
        for sign, operand in zip(node.ops, node.comparators, strict=True):
            right = self.value(operand, bound)
            if not _COMPARISONS[type(sign)](left, right):
                return False
            left = right
        return True

    def conditional(self, node: ast.IfExp, bound: Bound) -> object:
        branch = node.body if truth(self.value(node.test, bound)) else node.orelse
        return self.value(branch, bound)

    def collection(self, node: ast.List | ast.Tuple | ast.Set, bound: Bound) -> object:
        values = [self.value(item, bound) for item in node.elts]
        return as_set(values) if isinstance(node, ast.Set) else listed(values)

    def comprehension(self, node: Comprehension, bound: Bound) -> object:
        values = [self.value(node.elt, each) for each in self._rounds(node.generators, bound)]
        return as_set(values) if isinstance(node, ast.SetComp) else listed(values)

    def subscript(self, node: ast.Subscript, bound: Bound) -> object:
        return entry(self.value(node.value, bound), self.value(node.slice, bound))

    def slice(self, node: ast.Slice, bound: Bound) -> object:
        ends = (node.lower, node.upper, node.step)
        return slice(*(end and whole(self.value(end, bound)) for end in ends))

    def call(self, node: ast.Call, bound: Bound) -> object:
        function = functions().get(node.func.id) if isinstance(node.func, ast.Name) else None
        if function is None:
            return applied(self.value(node.func, bound), *self._arguments(node, bound))
        if function.draws:  # a stored draw stands, whatever its arguments have become
            return self._context.drawn(
                node.col_offset,
                lambda stream: function(self._context, *self._arguments(node, bound), stream),
            )
        return function(self._context, *self._arguments(node, bound))

    def _arguments(self, node: ast.Call, bound: Bound) -> tuple[list[object], dict[str, object]]:
        arguments = [self.value(argument, bound) for argument in node.args]
        return arguments, {str(each.arg): self._keyword(each, bound) for each in node.keywords}

    def _keyword(self, keyword: ast.keyword, bound: Bound) -> object:
        node = keyword.value
        if isinstance(node, ast.Lambda):
            return lambda item: self.value(node.body, {**bound, node.args.args[0].arg: item})
        if keyword.arg == "key" and isinstance(node, ast.Name) and node.id in functions():
            return lambda item: functions()[node.id](self._context, [item], {})
        return self.value(node, bound)

    def _rounds(self, loops: Sequence[ast.comprehension], bound: Bound) -> Iterator[Bound]:
        if not loops:
            yield bound
            return
        for item in items(self.value(loops[0].iter, bound)):
            spend(1)
            inner = {**bound, **dict(_assigned(loops[0].target, item))}
            if all(truth(self.value(condition, inner)) for condition in loops[0].ifs):
                yield from self._rounds(loops[1:], inner)


def _assigned(target: ast.expr, value: object) -> Iterator[tuple[str, object]]:
    if isinstance(target, ast.Name):
        yield target.id, value
    elif isinstance(target, ast.Tuple):
        for inner, item in zip(target.elts, unpacked(value, len(target.elts)), strict=True):
            yield from _assigned(inner, item)


def _as_fault(error: Exception) -> Fault:
    if isinstance(error, Fault):
        return error
    if isinstance(error, TooMany):
        return OverBudget(f"this would search more than {limits.ENUMERATION:,} words.")
    if isinstance(error, RecursionError):
        return OverBudget("this is nested too deeply, or depends on itself.")
    if isinstance(error, Undefined):
        return Fault(f"{error}.")
    if isinstance(error, ZeroDivisionError):
        return Fault("this divides by zero.")
    return Fault("this is too large for a real number.")


_FORMS: dict[type, Callable[[_Walk, Any, Bound], object]] = {
    ast.Constant: _Walk.constant,
    ast.Name: _Walk.name,
    ast.Attribute: _Walk.attribute,
    ast.BinOp: _Walk.binary,
    ast.UnaryOp: _Walk.unary,
    ast.BoolOp: _Walk.logical,
    ast.Compare: _Walk.comparison,
    ast.IfExp: _Walk.conditional,
    ast.List: _Walk.collection,
    ast.Tuple: _Walk.collection,
    ast.Set: _Walk.collection,
    ast.ListComp: _Walk.comprehension,
    ast.SetComp: _Walk.comprehension,
    ast.GeneratorExp: _Walk.comprehension,
    ast.Subscript: _Walk.subscript,
    ast.Slice: _Walk.slice,
    ast.Call: _Walk.call,
}
