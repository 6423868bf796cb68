"""Finds the files that a spec names, and remembers those that came from the library."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from codexam.errors import InputError
from codexam.files.charsets import report
from codexam.files.watching import depend_on
from codexam.resources import library, proofs
from codexam.spec.tree import Data, Tree
from codexam_solver.faults import suggest


class Shelf:
    """An issued exam reads the library as it was then, so that an upgrade changes nothing in it."""

    def __init__(self, frozen: Mapping[str, Data] | None = None) -> None:
        self._frozen, self._is_issued = frozen or {}, frozen is not None
        self.taken: dict[str, Data] = {}

    def read(self, given: Tree, key: str, what: str, ready: Mapping[str, Path]) -> Tree:
        """A name in the library, or a path from the file that gives it."""
        if not isinstance(name := given.value, str) or not name.strip():
            raise given.error(f"'{key}' takes the name of a library {what}, or a path.")
        entry = f"{what}/{name}"
        if entry in self._frozen:  # even if the library no longer has it
            self.taken[entry] = self._frozen[entry]
            return Tree.of(self._frozen[entry], str(ready.get(name, entry)))
        own = _own_file(given, name)
        if own == Path(given.file).resolve() and name in ready:  # a spec named after what it uses
            own = None
        # An issued exam that did not take this name took the lecturer's file of that name.
        if own and (self._is_issued or name not in ready):
            return _read(own)
        if name not in ready:
            raise _missing(given, name, what, ready)
        if own and own not in (path.resolve() for path in (*ready.values(), *library().values())):
            report(f"{given.place}: '{name}' is the library's {what}. For yours, write ./{name}.")
        tree = _read(ready[name])
        self.taken[entry] = tree.whole_data
        return tree


def outdated(frozen: Mapping[str, Data]) -> list[str]:
    """The names of those copies that the installed library has otherwise, or not at all."""
    shelves, names = {"problem": library(), "proof": proofs()}, []
    for entry, copy in frozen.items():
        what, _, name = entry.partition("/")
        path = shelves[what].get(name)
        if path is None or _read(path).data != Tree.of(copy, entry).data:
            names.append(name)
    return names


def _beside(given: Tree, name: str) -> Path:
    return Path(given.file).parent / name.replace("\\", "/")


def _own_file(given: Tree, name: str) -> Path | None:
    beside = _beside(given, name)
    for path in (beside, Path(f"{beside}.yaml")):
        with suppress(OSError):  # too long for a file's name
            depend_on(path)
            if path.is_file():
                return path.resolve()
    return None


def _missing(given: Tree, name: str, what: str, ready: Mapping[str, Path]) -> InputError:
    if "/" in name or name.endswith((".yaml", ".yml")):
        return given.error(f"there is no file {_beside(given, name)}.")
    return given.error(f"the library has no {what} '{name}'. {suggest(name, ready)}")


def _read(path: Path) -> Tree:
    from codexam.spec.yaml_file import read_tree  # an issued exam does without YAML

    return read_tree(path)
