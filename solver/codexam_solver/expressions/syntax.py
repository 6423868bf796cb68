"""Parses an expression with Python's parser, and admits only the forms of the language."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from codexam_solver import limits
from codexam_solver.expressions.budget import require_bits
from codexam_solver.expressions.errors import Fault, Mistyped, Span
from codexam_solver.expressions.numbers import bits, decimal_literal

CURE = "If YAML has split the expression at a comma, put all of it in single quotes."
CONSTANTS = {"true": True, "false": False, "none": None}

_PIECE = re.compile(r"""["“”„][^"“”]*["“”]|['‘’][^'‘’]*['‘’]|.""", re.DOTALL)
_QUOTED = re.compile(r"""["“”„][^"“”]*["“”]|['‘’][^'‘’]*['‘’]""")
_SIGNS = {"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!="}
_FORMS = (
    *(ast.Constant, ast.Name, ast.Attribute, ast.Call, ast.keyword, ast.Subscript, ast.Slice),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp),
    *(ast.List, ast.Tuple, ast.Set, ast.ListComp, ast.SetComp, ast.GeneratorExp),
    *(ast.comprehension, ast.expr_context, ast.boolop, ast.cmpop),
    *(ast.Add, ast.Sub, ast.Mult, ast.MatMult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow),
    *(ast.BitOr, ast.BitAnd, ast.USub, ast.UAdd, ast.Not),
)
Comprehension = ast.ListComp | ast.SetComp | ast.GeneratorExp


@dataclass(frozen=True, eq=False)
class Expression:
    text: str
    tree: ast.expr
    places: tuple[int, ...]  # in the text, of each character that Python was given

    def __reduce__(self) -> tuple[object, ...]:
        return parse, (self.text,)

    def span(self, node: ast.AST) -> Span:
        start = getattr(node, "col_offset", 0)
        end = getattr(node, "end_col_offset", len(self.places) - 1)
        return self.places[start], self.places[end]

    def fault(self, node: ast.AST, message: str) -> Fault:
        return Mistyped(message).at(self.text, self.span(node))

    def calls(self) -> Iterator[tuple[str, ast.Call]]:
        """Those of a plain name, each with that name."""
        for node in ast.walk(self.tree):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
                yield node.func.id, node

    def free_names(self) -> Iterator[tuple[ast.Name, bool]]:
        """The names that it does not bind itself, each with whether it stands as a function."""
        return _free(self.tree, frozenset())


@lru_cache(maxsize=4096)
def parse(source: str) -> Expression:
    if len(source) > limits.EXPRESSION_CHARACTERS:
        raise Mistyped(f"an expression has at most {limits.EXPRESSION_CHARACTERS:,} characters.")
    text = re.sub(r"\s", " ", source).strip()
    python, places = _for_python(text)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(python, mode="eval").body
    except SyntaxError as error:
        place = places[min(max((error.offset or len(places)) - 1, 0), len(places) - 1)]
        raise Mistyped(_syntax_cause(error, python)).at(text, (place, place + 1)) from None
    except (RecursionError, MemoryError):
        raise Mistyped("this is nested too deeply.") from None
    expression = Expression(text, tree, places)
    _admit(expression, tree, tree, depth=0)
    return expression


def _for_python(text: str) -> tuple[str, tuple[int, ...]]:
    """ASCII, with ** for ^. Quoted text is blanked, so that a backslash in it stays one."""
    pieces: list[str] = []
    places: list[int] = []
    for found in _PIECE.finditer(text):
        piece = _SIGNS.get(found[0], found[0])
        if len(found[0]) > 1:
            piece = '" "'
        elif piece in "\"'“”‘’":
            raise Mistyped(f"this quote is not closed. {CURE}").at(text, found.span())
        elif piece in "#\\$" or not (piece.isascii() and piece.isprintable()):
            raise Mistyped(f"'{piece}' has no meaning in an expression.").at(text, found.span())
        pieces.append(piece)
        places += [found.start()] * len(piece)
    return "".join(pieces), (*places, len(text))


def _syntax_cause(error: SyntaxError, python: str) -> str:
    if not python:
        return "the expression is empty."
    if "too many nested" in error.msg:
        return "this is nested too deeply."
    if any(python.count(left) != python.count(right) for left, right in ("()", "[]", "{}")):
        return f"the brackets do not match. {CURE}"
    if "leading zeros" in error.msg:
        return 'a number does not start with 0. Write a word as word("0110").'
    if re.search(r"(?<![\w.])\d+[A-Za-z]|\) *[\w(]", python) and "decimal" in error.msg:
        return "write a product with '*', as in 2 * n."
    if python.startswith("="):
        return "this is an expression already, so leave the '=' out."
    if re.search(r"\w!(?!=)", python):
        return "write n! as factorial(n)."
    if re.search(r"(?<![=<>!])=(?!=)", python) and "(" not in python:
        return "write '==' to compare."
    return "this is not a valid expression."


def _admit(expression: Expression, node: ast.AST, placed: ast.AST, depth: int) -> None:
    """`placed` is the nearest node that has a place in the text."""
    if hasattr(node, "col_offset"):
        placed = node
    if depth > limits.EXPRESSION_DEPTH:
        raise expression.fault(placed, "this is nested too deeply.")
    if not isinstance(node, _FORMS) or not _is_plain(node):
        raise expression.fault(placed, "this form is not part of the language.")
    if isinstance(node, ast.Constant):
        node.value = _constant(expression, node)  # type: ignore[assignment]
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.keyword) and node.arg == "key" and _is_key_function(node.value):
        children = list(ast.iter_child_nodes(node.value))[1:]
    for child in children:
        _admit(expression, child, placed, depth + 1)


def _is_plain(node: ast.AST) -> bool:
    if isinstance(node, ast.keyword):
        return node.arg is not None
    if isinstance(node, ast.comprehension):
        targets = (ast.Name, ast.Tuple, ast.Store)
        return not node.is_async and all(isinstance(n, targets) for n in ast.walk(node.target))
    return True


def _is_key_function(node: ast.AST) -> bool:
    """As in `min(words, key=lambda w: weight(w))`: the only place for a lambda."""
    if not isinstance(node, ast.Lambda):
        return False
    return len(node.args.args) == 1 and len(list(ast.walk(node.args))) == 2


def _constant(expression: Expression, node: ast.Constant) -> object:
    start, end = expression.span(node)
    typed = expression.text[start:end]
    if node.value is None or isinstance(node.value, bool):
        return node.value
    if isinstance(node.value, str) and _QUOTED.fullmatch(typed):
        return typed[1:-1]
    if re.fullmatch(r"00+", typed):
        raise expression.fault(node, f'write this word as word("{typed}").')
    if isinstance(node.value, int):
        require_bits(node.value.bit_length())
        return node.value
    if isinstance(node.value, float) and not re.search(r"[eE][-+]?[\d_]{4}", typed):
        value = decimal_literal(Decimal(typed))
        require_bits(bits(Fraction(value)))
        return value
    raise expression.fault(node, "this is not a value of the language.")


def _free(node: ast.AST, bound: frozenset[str]) -> Iterator[tuple[ast.Name, bool]]:
    if isinstance(node, ast.Name):
        if node.id not in bound and node.id not in CONSTANTS:
            yield node, False
    elif isinstance(node, ast.Lambda):
        yield from _free(node.body, bound | {node.args.args[0].arg})
    elif isinstance(node, Comprehension):
        for loop in node.generators:
            yield from _free(loop.iter, bound)
            bound |= {name.id for name in ast.walk(loop.target) if isinstance(name, ast.Name)}
            for condition in loop.ifs:
                yield from _free(condition, bound)
        yield from _free(node.elt, bound)
    else:
        called = _function_of(node)
        for child in ast.iter_child_nodes(node):
            yield from (
                (name, is_called or name is called) for name, is_called in _free(child, bound)
            )


def _function_of(node: ast.AST) -> ast.AST | None:
    if isinstance(node, ast.Call):
        return node.func
    if isinstance(node, ast.keyword) and node.arg == "key":
        return node.value
    return None
