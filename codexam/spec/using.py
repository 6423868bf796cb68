"""Resolves `use:`, which takes a problem from the library or from a file."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from codexam.resources import library
from codexam.spec.tree import Tree, read_tree
from solver.faults import suggest

MAX_CHAIN = 10


def resolve(problem: Tree, chain: tuple[Path, ...] = ()) -> Tree:
    """Keys beside `use` override. `conventions` are merged, and so is a `code` with no `family`."""
    own = dict(problem.entries("a problem"))
    if (use := own.pop("use", None)) is None:
        return problem
    path = find(use, "use", "problem", library())
    if path in chain or len(chain) >= MAX_CHAIN:
        names = " → ".join(link.name for link in (*chain, path))
        raise use.error(f"'use' goes in a circle, or more than {MAX_CHAIN} deep: {names}.")
    used = resolve(read_tree(path), (*chain, path)).entries("a problem")
    if "problems" in used:
        raise use.error(f"{use.value} is a whole exam, and 'use' takes a file with one problem.")
    for key in ("code", "conventions"):
        if key in own and key in used and "family" not in (changes := own[key].entries(f"'{key}'")):
            own[key] = own[key].holding(used[key].entries(f"'{key}'") | changes)
    return problem.holding(used | own)


def find(given: Tree, key: str, what: str, ready: Mapping[str, Path]) -> Path:
    """The file of a name in the library, or of a path from the file that gives it."""
    if not isinstance(name := given.value, str) or not name.strip():
        raise given.error(f"'{key}' takes the name of a library {what}, or a path.")
    if name in ready:
        return ready[name]
    beside = Path(given.file).parent / name.replace("\\", "/")
    for path in (beside, Path(f"{beside}.yaml")):
        with suppress(OSError):  # too long for a file's name
            if path.is_file():
                return path.resolve()
    if "/" in name or name.endswith((".yaml", ".yml")):
        raise given.error(f"there is no file {beside}.")
    raise given.error(f"the library has no {what} '{name}'. {suggest(name, ready)}")
