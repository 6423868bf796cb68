"""Brings the short ways to write a problem's expressions into one form."""

import keyword
import re
from collections.abc import Callable
from dataclasses import replace

from codexam.spec.tree import Tree
from codexam_solver.expressions.syntax import CONSTANTS, CURE

_PROSE = ("label", "note")
_RESERVED = (*CONSTANTS, *keyword.kwlist)


def has_expressions(problem: Tree) -> bool:
    """Elsewhere `= expression` and `<< >>` are text, as they have always been."""
    parts = parts_of(problem)
    mappings = [each.value for each in (problem, *parts) if isinstance(each.value, dict)]
    if any("let" in keys or "require" in keys for keys in mappings):
        return True
    return any(part.at("ask").value == "own" for part in parts)


def parts_of(problem: Tree) -> list[Tree]:
    parts = problem.at("parts").value
    return parts if isinstance(parts, list) else []


def in_full(problem: Tree) -> Tree:
    """Each expression is one string, each answer a map, and each `require` a list."""
    if not has_expressions(problem):
        return problem
    return _changed(_definitions(problem), parts=_each(_part))


def _part(part: Tree) -> Tree:
    part = _definitions(part)
    if part.at("ask").value != "own":
        return part
    return _changed(part, answers=lambda answers: _named(answers, "'answers'", _answer))


def _definitions(tree: Tree) -> Tree:
    return _changed(tree, let=lambda let: _named(let, "'let'", _expression), require=_conditions)


def _conditions(tree: Tree) -> Tree:
    conditions = tree.value if isinstance(tree.value, list) else [tree]
    return tree.holding([_expression(condition) for condition in conditions])


def _answer(answer: Tree) -> Tree:
    if not isinstance(answer.value, dict) or _is_set(answer):
        return answer.holding({"value": _expression(answer)})
    answer = _changed(_unsplit(answer), options=_options)
    names = answer.at("options").value if "options" in answer.entries("") else {}

    def value(tree: Tree) -> Tree:
        is_option = isinstance(tree.value, str) and tree.value in (names or ())
        if is_option and (not str(tree.value).isidentifier() or tree.value in _RESERVED):
            return replace(tree, value=f'"{tree.value}"')
        return _expression(tree)

    def mistake(tree: Tree) -> Tree:
        return _changed(_unsplit(tree), value=value)

    return _changed(answer, value=value, check=_expression, mistakes=_each(mistake))


def _options(options: Tree) -> Tree:
    """In a list, each text is its own name."""
    if isinstance(options.value, list):
        named = {str(option.value): option for option in options.value}
        if len(named) < len(options.value):
            raise options.error("two options are the same.")
        return options.holding(named)
    for name, option in options.entries("'options'").items():
        if option.value is None:
            raise option.error(f"the option '{name}' has no text. Put one with commas in quotes.")
    return options


def _expression(tree: Tree) -> Tree:
    """A list or a set without quotes is read by YAML first, and is put together again here."""
    if tree.value is None:
        raise tree.error("an expression is missing here. For 'no such thing', write none.")
    if isinstance(tree.value, list):
        return replace(tree, value=f"[{', '.join(str(_expression(e).value) for e in tree.value)}]")
    if isinstance(tree.value, dict):
        if not _is_set(tree):
            raise tree.error("YAML reads this as 'key: value' pairs. Put it in single quotes.")
        return replace(tree, value=f"{{{', '.join(tree.value)}}}" if tree.value else "set()")
    return tree


def _is_set(tree: Tree) -> bool:
    return all(
        item.value is None for item in tree.entries("").values()
    ) and "value" not in tree.entries("")


def _named(tree: Tree, what: str, change: Callable[[Tree], Tree]) -> Tree:
    return tree.holding(
        {key: change(item) for key, item in _unsplit(tree, what).entries(what).items()}
    )


def _unsplit(tree: Tree, what: str = "this") -> Tree:
    """Within { }, YAML ends a value at its first comma, and takes the rest for a key."""
    for key, item in tree.entries(what).items():
        if item.value is None and not re.fullmatch(r"[A-Za-z_][\w-]*", key):
            raise item.error(f"'{key}' is no name. {CURE}")
        if isinstance(item.value, str) and key not in _PROSE and _is_cut(item.value):
            raise item.error(f"{key}: the brackets of '{item.value}' are not closed. {CURE}")
    return tree


def _is_cut(text: str) -> bool:
    bare = re.sub(r"\"[^\"]*\"|'[^']*'", "", text)
    return bare.count("(") > bare.count(")")


def _each(change: Callable[[Tree], Tree]) -> Callable[[Tree], Tree]:
    def over_list(tree: Tree) -> Tree:
        if not isinstance(tree.value, list):
            return tree
        return tree.holding([change(item) for item in tree.value])

    return over_list


def _changed(tree: Tree, **changes: Callable[[Tree], Tree]) -> Tree:
    if not isinstance(tree.value, dict):
        return tree
    given = {key: item for key, item in tree.value.items() if key in changes}
    return tree.holding(tree.value | {key: changes[key](item) for key, item in given.items()})
