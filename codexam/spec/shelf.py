"""Finds the files that a spec names, and remembers those that came from the library."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from codexam.files.watching import depend_on
from codexam.spec.tree import Data, Tree, read_tree
from codexam_solver.faults import suggest


class Shelf:
    """An issued exam reads the library as it was then, so that an upgrade changes nothing in it."""

    def __init__(self, frozen: Mapping[str, Data] | None = None) -> None:
        self._frozen = frozen or {}
        self.taken: dict[str, Data] = {}

    def read(self, given: Tree, key: str, what: str, ready: Mapping[str, Path]) -> Tree:
        """A name in the library, or a path from the file that gives it."""
        if not isinstance(name := given.value, str) or not name.strip():
            raise given.error(f"'{key}' takes the name of a library {what}, or a path.")
        if name not in ready:
            return read_tree(_beside(given, name, what, ready))
        entry, path = f"{what}/{name}", ready[name]
        tree = Tree.of(self._frozen[entry], str(path)) if entry in self._frozen else read_tree(path)
        self.taken[entry] = tree.data
        return tree


def _beside(given: Tree, name: str, what: str, ready: Mapping[str, Path]) -> Path:
    beside = Path(given.file).parent / name.replace("\\", "/")
    for path in (beside, Path(f"{beside}.yaml")):
        with suppress(OSError):  # too long for a file's name
            depend_on(path)
            if path.is_file():
                return path.resolve()
    if "/" in name or name.endswith((".yaml", ".yml")):
        raise given.error(f"there is no file {beside}.")
    raise given.error(f"the library has no {what} '{name}'. {suggest(name, ready)}")
