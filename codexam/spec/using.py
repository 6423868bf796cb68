"""Resolves `use:`, which takes a problem from the library or from a file."""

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
    path = _find(use)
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


def _find(use: Tree) -> Path:
    if not isinstance(use.value, str):
        raise use.error("'use' takes the name of a library problem, or a path.")
    name, ready = use.value, library()
    if name in ready:
        return ready[name]
    beside = Path(use.file).parent / name.replace("\\", "/")
    for path in (beside, beside.with_name(f"{beside.name}.yaml")):
        if path.is_file():
            return path.resolve()
    if "/" in name or name.endswith((".yaml", ".yml")):
        raise use.error(f"there is no file {beside}.")
    raise use.error(f"the library has no problem '{name}'. {suggest(name, ready)}")
