"""Expressions by chance: every function and operator, on every sort of value."""

import ast
import inspect

from codexam_solver.codes import families
from codexam_solver.expressions.code_values import PROPERTIES
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.syntax import parse

ATOMS = [
    *("0", "1", "2", "3", "4", "7", "-1", "10^30", "-10^30", "10^400", "2^13999", "1/2", "-7/3"),
    *("0.25", "1e-400", "sqrt(2)", "sqrt(4)", "exp(700)", "exp(-740)", "true", "false", "none"),
    *('""', '"101"', '"x^2 + 1"', '"a"', '"10; 01"', '"hamming"', "n", "n + 1"),
    *("[]", "[[]]", "[0]", "[1, 0, 1]", "[1/2, 1/2]", "[[1, 0], [0, 1]]", "[[1/2, 0], [0, 1/2]]"),
    *("[[1], [1, 0]]", '[1, "a", none]', "[n, 1]", "set()", "{1, 2}", "words(2)", "elements(4)"),
    *("element(0)", "element(1)", "element(2, 3)", 'element("a", 4)', 'element("a", 8)'),
    *("word([])", 'word("000")', 'word("101")', 'word("12", 3)', "word([1, 0, 1], 4)"),
    *('[word("110"), word("011")]', '[word("1"), word("12", 3)]', '[poly("x"), 2]'),
    *("poly(0)", "poly(1)", 'poly("x^3 + x + 1")', 'poly("2x + 1", 3)', 'poly("x + a", 4)'),
    *('factor(poly("x^3 + 1"))', 'matrix("110; 011")', "identity(3)", "identity(2, 3)"),
    *('matrix("00; 00")', "code(generator=identity(3)).H", "transpose(word([]))"),
    *('code(generator=matrix("110; 011"))', "code(generator=identity(3))"),
    *("code(check=identity(3))", 'code(words=[word("110"), word("011")])'),
    *('code(words=[word("000")])', 'code(generator=matrix("12", 3))'),
    *('code(generator=[[element("a", 4), 1, 1]])', 'code(family="hamming", r=2)'),
    'code(family="cyclic", n=3, polynomial="1 + x")',
]
SIGNS = ["+", "-", "*", "/", "//", "%", "^", "|", "&", "@", "and", "or"]
SIGNS += ["==", "!=", "<", "<=", ">", ">=", "in", "not in", "is"]
FORMS = [
    *("-?", "+?", "not ?", "? if ? else ?", "[?, ?]", "{?, ?}", "?[?]", "?[?, ?]", "?[?:?]"),
    *("?[::?]", "?[:, ?]", "?[?, :]", "?[:, ?:]", "?[:, :, ?]", "?(?)", "?(n=?)", "?()"),
    *("[v for v in ? if ?]", "{v + ? for v in ?}", "[u * v for u, v in ?]"),
    *("sorted(?, key=lambda v: ?)", "max(?, key=lambda v: v * ?)", "code(key=lambda v: ?)"),
    *("code(generator=?)", "code(check=?)", "code(words=?)", "code(family=?)"),
    *('code(family="hamming", r=?)', 'code(family="cyclic", n=?, polynomial=?)'),
    *('code(family="hamming", r=2, field=?)', "code(context=?)"),
]
MARKS = [*"()[]{},:.=^*-'\"“ 0_e", " for ", "lambda ", "\n", "\0", "é", "²"]


def expression(rng, depth):
    if depth == 0:
        return rng.choice(ATOMS)

    def operand():
        return f"({expression(rng, rng.choice([0, depth - 1]))})"

    name = rng.choice(list(functions()))
    form = rng.choice(
        [
            f"? {rng.choice(SIGNS)} ?",
            f"?.{rng.choice(list(PROPERTIES))}",
            rng.choice(FORMS),
            rng.choice(FORMS + [f"min(?, key={name})"] * 10),
            family(rng),
            call(rng, name),
            call(rng, name),
            varied_example(rng, name),
            varied_example(rng, name),
        ]
    )
    first, *rest = form.split("?")
    return first + "".join(operand() + piece for piece in rest)


def call(rng, name):
    """With a `?` for each argument."""
    arguments = []
    for parameter in inspect.signature(functions()[name].body).parameters.values():
        if parameter.name in ("context", "stream"):
            continue
        if parameter.kind is parameter.VAR_POSITIONAL:
            arguments += ["?"] * rng.randrange(4)
        elif parameter.default is parameter.empty:
            arguments.append("?")
        elif rng.random() < 0.4:
            arguments.append(f"{parameter.name}=?")
    return f"{name}({', '.join(arguments)})"


def family(rng):
    """Mostly with small numbers, which suit most keys."""
    name = rng.choice(list(families()))
    keys = [
        f"{key}={rng.choice(['?', 2, 3, 3, 4, 7])}"
        for key, field in families()[name].model_fields.items()
        if field.is_required() or rng.random() < 0.3
    ]
    return f'code(family="{name}", {", ".join(keys)})'


def varied_example(rng, name):
    """With a `?` for one of its parts, so that the other arguments fit."""
    example = parse(functions()[name].example)
    parts = (ast.Constant, ast.List, ast.Set, ast.Call)
    start, end = example.span(
        rng.choice([node for node in ast.walk(example.tree) if isinstance(node, parts)])
    )
    return f"{example.text[:start]}?{example.text[end:]}"


def mistyped(rng):
    text = expression(rng, 1)
    place = rng.randrange(len(text))
    return text[:place] + rng.choice(MARKS) + text[place + rng.randrange(3) :]
