"""The functions of the language: a group a file."""

import importlib
from functools import cache

from codexam_solver.expressions.functions.function import Function

_GROUPS = ("literals", "numbers", "lists", "words", "polynomials", "codes", "information", "draws")


@cache
def groups() -> dict[str, list[Function]]:
    modules = {name: importlib.import_module(f"{__name__}.{name}") for name in _GROUPS}
    return {
        name: [
            item
            for item in vars(module).values()
            if isinstance(item, Function) and item.body.__module__ == module.__name__
        ]
        for name, module in modules.items()
    }


@cache
def functions() -> dict[str, Function]:
    return {function.name: function for group in groups().values() for function in group}
