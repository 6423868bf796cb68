"""Finds families and questions by looking through their package, so that no file lists them."""

import importlib
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

_ATTRIBUTES = re.compile(r'^    \w[\w, ]* = .*"$', re.MULTILINE)


def discover(package: str, base: type[T], mark: str, name: str = "") -> Iterator[type[T]]:
    """The subclasses of `base` that the package defines and that set the attribute `mark`.

    To import every file would take longer than to draw a paper. With a `name`, only those are
    imported in which a class has that text as an attribute, and only as far as the caller reads.
    """
    for module, attributes in _modules(package).items():
        if name and f'"{name}"' not in attributes:
            continue
        for item in vars(importlib.import_module(module)).values():
            own = isinstance(item, type) and item.__module__ == module
            if own and issubclass(item, base) and mark in vars(item):
                yield item


@cache
def _modules(package: str) -> dict[str, str]:
    """With the lines of each that give a class's attribute a text."""
    folder = Path(importlib.import_module(package).__path__[0])
    found = {}
    for path in sorted(folder.rglob("[a-z]*.py")):
        name = ".".join([package, *path.relative_to(folder).with_suffix("").parts])
        found[name] = "\n".join(_ATTRIBUTES.findall(path.read_text("utf-8")))
    return found
