"""Resolves `use:`, which takes a problem from the library or from a file."""

from pathlib import Path

from codexam.resources import library
from codexam.spec.shelf import Shelf
from codexam.spec.tree import Tree

MAX_CHAIN = 10


def resolve(problem: Tree, shelf: Shelf, chain: tuple[Path, ...] = ()) -> Tree:
    """Keys beside `use` override. `conventions` are merged, and so is a `code` with no `family`."""
    own = dict(problem.entries("a problem"))
    if (use := own.pop("use", None)) is None:
        return problem
    tree = shelf.read(use, "use", "problem", library())
    if (path := Path(tree.file)) in chain or len(chain) >= MAX_CHAIN:
        names = " → ".join(link.name for link in (*chain, path))
        raise use.error(f"'use' goes in a circle, or more than {MAX_CHAIN} deep: {names}.")
    used = resolve(tree, shelf, (*chain, path)).entries("a problem")
    if "problems" in used:
        raise use.error(f"{use.value} is a whole exam, and 'use' takes a file with one problem.")
    for key in ("code", "conventions"):
        if key in own and key in used and "family" not in (changes := own[key].entries(f"'{key}'")):
            own[key] = own[key].holding(used[key].entries(f"'{key}'") | changes)
    return problem.holding(used | own)
