"""The grammar of one expression. Its tree is evaluated in whatever ring the answer lives in."""

import re
from dataclasses import dataclass
from functools import lru_cache, partial
from types import SimpleNamespace
from typing import TYPE_CHECKING, cast

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

if TYPE_CHECKING:
    from lark import Lark

# A number never multiplies from the right without a sign: "x 2" may be x² pasted from a PDF.
# Nor is there a tower of powers, whose grouping calculators disagree on.
_GRAMMAR = r"""
?start: PLUS? sum -> whole
?sum: signed (PLUS signed | MINUS product)*
?signed: product | MINUS product -> negative
?product: factor (TIMES operand | OVER operand | adjacent)*
?operand: factor | MINUS factor -> negative
?factor: adjacent | number | number _POWER exponent -> power | number "!" -> factorial
?adjacent: atom | atom _POWER exponent -> power | atom "!" -> factorial
?exponent: number | atom | MINUS number -> negative | MINUS atom -> negative
?atom: LETTER -> letter
     | _OPEN sum _CLOSE
     | _BINOMIAL sum "," sum _CLOSE -> binomial
     | _FLOOR sum _CLOSE -> floor
     | _CEILING sum _CLOSE -> ceiling
number: NUMBER

PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
_POWER.2: "^" | "**"
_OPEN: /[(\[{]/
_CLOSE: /[)\]}]/
_BINOMIAL.2: /(C|binom(ial)?|comb|choose|nCr) ?\((?=[^()]*,)/
_FLOOR.2: "floor("
_CEILING.2: "ceil("
NUMBER: /[0-9]+(\.[0-9]+)?/
LETTER: /[^\W\d_]/
%ignore /\s+/
"""
# A formula also has functions, and letters with longer names.
_CALLS = r"""
%extend atom: FUNCTION sum ("," sum)* _CLOSE -> call
FUNCTION.3: /(binomial|factorial|floor|ceil|sqrt|log|ln|exp|abs|min|max)\(/
"""
_TOKEN = lazily(r"[0-9]+|\S")
_STEPS_A_TOKEN = 36
# Where no sign or pair of brackets joins two lines, they may be two answers.
_LOOSE_LINE = lazily(r"(?<![-+*/(\[{])(?<!\)(?=\n\())\n(?![-+*/)\]}])")


@dataclass(frozen=True, slots=True)
class Node:
    """In a sum or product, `text` has the sign before each child: + or -, * or /.

    In a call, it has the function's name.
    """

    rule: str
    text: str = ""
    children: tuple["Node", ...] = ()


def _node(rule: str, items: list[Node | str]) -> Node:
    if rule in ("number", "letter"):
        return Node(rule, str(items[0]))
    children = tuple(item for item in items if isinstance(item, Node))
    if rule == "call":
        return Node(rule, str(items[0]).removesuffix("("), children)
    if rule == "whole":
        return children[0]
    for i, item in enumerate(items[:-2]):
        if item == "/" and isinstance(items[i + 2], Node):  # 6/2(1+2) is 9 or 1
            raise Unreadable("open-divisor")
    default = "+" if rule == "sum" else "*"
    signs = (
        default if isinstance(before, Node | None) else str(before)
        for before, item in zip([None, *items], items, strict=False)
        if isinstance(item, Node)
    )
    return Node(rule, "".join(signs), children)


@lru_cache(maxsize=64)
def _parser(names: tuple[str, ...] | None) -> "Lark":
    from lark import Lark

    grammar = _GRAMMAR
    if names is not None:
        longest_first = sorted(names, key=len, reverse=True)
        longer = "".join(f"{re.escape(name)}|" for name in longest_first)
        grammar = grammar.replace("LETTER: /", f"LETTER: /{longer}") + _CALLS
    rules = ["sum", "product", *re.findall(r"-> (\w+)", grammar), "number"]
    builder = SimpleNamespace(**{rule: partial(_node, rule) for rule in rules})
    return Lark(grammar, parser="lalr", lexer="basic", transformer=builder)


def parse(text: str, names: tuple[str, ...] | None = None) -> Node:
    """With `names`, which are those longer than a letter, the text may also call functions."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise Unreadable("too-long", limit=limits.EXPRESSION_CHARACTERS)
    spend(_STEPS_A_TOKEN * len(_TOKEN.findall(text)))
    return Node("number", text) if text.isascii() and text.isdigit() else _tree(text, names)


@lru_cache(maxsize=8192)
def _tree(text: str, names: tuple[str, ...] | None) -> Node:
    from lark import UnexpectedInput

    if loose := _LOOSE_LINE.search(text):
        raise Unreadable("two-answers", text=text[loose.end() :][:20])
    try:
        return cast(Node, _parser(names).parse(text))
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is not None and token.type == "$END":
            raise Unreadable("unfinished", text=text[-20:]) from None
        place = error.pos_in_stream or 0
        before = text[max(place - 15, 0) : place].strip()
        raise Unreadable("unexpected", found=text[place : place + 8], before=before) from None
