"""Finds families and questions by looking through their package, so that no file lists them."""

import importlib
import pkgutil
from typing import TypeVar

T = TypeVar("T")


def discover(package: str, base: type[T], mark: str) -> list[type[T]]:
    """The subclasses of `base` that the package defines and that set the attribute `mark`."""
    path = importlib.import_module(package).__path__
    found = []
    for entry in pkgutil.walk_packages(path, f"{package}."):
        for item in vars(importlib.import_module(entry.name)).values():
            own = isinstance(item, type) and item.__module__ == entry.name
            if own and issubclass(item, base) and mark in vars(item):
                found.append(item)
    return found
