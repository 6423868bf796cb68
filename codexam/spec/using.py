"""Resolves `use:`, which takes a problem from the library or from a file."""

from pathlib import Path

from codexam.resources import library
from codexam.spec.shelf import Shelf
from codexam.spec.spellings import parts_of
from codexam.spec.tree import Tree

MAX_CHAIN = 10


def resolve(problem: Tree, shelf: Shelf, chain: tuple[Path, ...] = ()) -> Tree:
    """Keys beside `use` override. `let`, `conventions` and a `code` with no `family` merge."""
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
    if "let" in own:
        used, own["let"] = _with_variables(used, own["let"])
    return problem.holding(used | own)


def _with_variables(used: dict[str, Tree], let: Tree) -> tuple[dict[str, Tree], Tree]:
    """Each variable takes the place of the used one of its name: the problem's, or a part's."""
    changes = let.entries("'let'")
    shared = used["let"].entries("'let'") if "let" in used else {}
    taken: set[str] = set()
    parts = []
    for part in parts_of(let.holding(used)):
        keys = part.entries("a part")
        own = keys["let"].entries("'let'") if "let" in keys else {}
        replaced = {name: changes[name] for name in own if name in changes and name not in shared}
        taken.update(replaced)
        parts.append(
            part.holding(keys | {"let": keys["let"].holding(own | replaced)}) if replaced else part
        )
    if taken:
        used = used | {"parts": used["parts"].holding(parts)}
    rest = {name: item for name, item in changes.items() if name not in taken}
    return used, let.holding(shared | rest)
