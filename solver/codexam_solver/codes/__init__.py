"""Codes, and the families that a spec can name: a family a file."""

from functools import cache

from codexam_solver.codes.family import Family
from codexam_solver.registry import discover


@cache
def families() -> dict[str, type[Family]]:
    found = discover(__name__, Family, "name")  # type: ignore[type-abstract]
    return dict(sorted((family.name, family) for family in found))


@cache
def family_named(name: str) -> type[Family] | None:
    """Without importing the others."""
    found = discover(__name__, Family, "name", name)  # type: ignore[type-abstract]
    return next((family for family in found if family.name == name), None)
