"""Collects the expressions of one problem, in the order in which they can name one another."""

import keyword
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from codexam.spec.keys import PartKeys, bullets, checked_markdown
from codexam.spec.spellings import parts_of
from codexam.spec.tree import Tree
from codexam.spec.validation import key_names
from codexam_solver.expressions.entries import Entry, Role
from codexam_solver.expressions.errors import Fault, Path
from codexam_solver.expressions.program import Program
from codexam_solver.expressions.syntax import CONSTANTS
from codexam_solver.expressions.texts import has_tags

_NEVER_COMPUTED = ("ask", "method", "family", "solution", *key_names(PartKeys))
_STAND_IN = "…"


def read_program(problem: Tree) -> Program:
    try:
        return Program(list(_Collector(problem).entries()), _check_filled)
    except Fault as fault:
        path = fault.path or ()
        raise problem.at(*path).error(f"{key_at(path)}{fault}") from None


def _check_filled(text: str) -> None:
    """Students' texts differ mostly in their digits, and only a figure can fail by those."""
    _check_once(text if "figure" in text else re.sub(r"[0-9]+(?:\.[0-9]+)?", "1", text))


_check_once = lru_cache(maxsize=256)(checked_markdown)


def key_at(path: Path) -> str:
    """What a message about this place starts with. An answer is known by its box."""
    if path[-1:] == ("value",) and "answers" in path[-3:-2]:
        path = path[:-1]
    return next((f"{step}: " for step in path[-1:] if isinstance(step, str)), "")


def without_expressions(tree: Tree, program: Program, path: Path = ()) -> Tree:
    """What is left to validate: no computed keys, and a stand-in for each text with values."""
    entry = program.entries.get(path)
    if entry and entry.is_text and has_tags(entry.source):
        return replace(tree, value=_STAND_IN)
    if isinstance(tree.value, list):
        items = enumerate(tree.value)
        return tree.holding([without_expressions(item, program, (*path, i)) for i, item in items])
    if not isinstance(tree.value, dict):
        return tree
    kept = {key: item for key, item in tree.value.items() if key not in program.pins(*path)}
    return tree.holding({k: without_expressions(v, program, (*path, k)) for k, v in kept.items()})


class _Collector:
    """It passes over what has the wrong shape, which validation then reports."""

    def __init__(self, problem: Tree) -> None:
        self._problem = problem

    def entries(self) -> Iterator[Entry]:
        yield from self._lets(())
        yield from self._pins((), [key for key in self._keys(()) if key in ("field", "modulus")])
        yield from self._pins(("code",), self._keys(("code",)))
        yield from self._conditions(())
        yield from self._text(("text",), Role.PAPER)
        for index in range(len(parts_of(self._problem))):
            yield from self._part(("parts", index))

    def _part(self, part: Path) -> Iterator[Entry]:
        ask = self._string((*part, "ask"))
        yield from self._lets(part)
        yield from self._pins(part, self._keys(part))
        yield from self._text((*part, "text"), Role.PAPER)
        boxes = [(*part, "answers", name) for name in self._keys((*part, "answers"))]
        for box in boxes:
            yield from self._shown_with(box)
        for box in boxes:
            yield from self._marking(box)
        yield from self._conditions(part)
        if ask in ("own", "written"):
            yield from self._text((*part, "solution"), Role.SOLUTION)
            for index in self._indices((*part, "rubric")):
                yield from self._text((*part, "rubric", index, "for"), Role.SOLUTION)

    def _lets(self, place: Path) -> Iterator[Entry]:
        for name in self._keys((*place, "let")):
            path = (*place, "let", name)
            self._require_name(name, path)
            yield Entry(path, Role.LET, self._string(path), name)

    def _conditions(self, place: Path) -> Iterator[Entry]:
        for index in self._indices((*place, "require")):
            path = (*place, "require", index)
            yield Entry(path, Role.REQUIRE, self._string(path))

    def _pins(self, place: Path, keys: list[str]) -> Iterator[Entry]:
        for key in keys:
            source = self._string((*place, key))
            if source.startswith("=") and key not in _NEVER_COMPUTED:
                yield Entry((*place, key), Role.PIN, source[1:])

    def _shown_with(self, box: Path) -> Iterator[Entry]:
        yield from self._text((*box, "label"), Role.PAPER)
        for name in self._keys((*box, "options")):
            yield from self._text((*box, "options", name), Role.PAPER)
        for path in ((*box, "rows"), (*box, "columns")):
            if self._string(path):
                yield Entry(path, Role.HEADINGS, self._string(path).removeprefix("="))
            for index in self._indices(path):
                yield Entry((*path, index), Role.PAPER, self._string((*path, index)))

    def _marking(self, box: Path) -> Iterator[Entry]:
        name = str(box[-1]).replace("-", "_")
        self._require_name(name, box)
        if [key.replace("-", "_") for key in self._keys(box[:-1])].count(name) > 1:
            raise self._problem.at(*box).error(f"two boxes would both be called '{name}'.")
        letters = tuple(self._keys((*box, "letters")))
        options = tuple(self._keys((*box, "options")))
        formulas = [((*box, "value"), Role.BOX, name, letters)]
        formulas.append(((*box, "check"), Role.CHECK, "", ("answer", *letters)))
        mistakes = [(*box, "mistakes", index) for index in self._indices((*box, "mistakes"))]
        formulas += [((*mistake, "value"), Role.MISTAKE, "", letters) for mistake in mistakes]
        for path, role, defined, bound in formulas:
            if self._at(path):
                yield Entry(path, role, self._string(path), defined, bound, options)
        for mistake in mistakes:
            yield from self._text((*mistake, "note"), Role.NOTE)

    def _text(self, path: Path, role: Role) -> Iterator[Entry]:
        tree = self._at(path)
        text = bullets(tree.data) if tree else None
        if isinstance(text, str):
            yield Entry(path, role, text.strip())

    def _require_name(self, name: str, path: Path) -> None:
        place = self._problem.at(*path)
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
            raise place.error(
                f"'{name}' is no name. Use a Latin letter, then letters, digits or _."
            )
        is_box = path[-2] == "answers"
        if name in CONSTANTS or (keyword.iskeyword(name) and not is_box):
            raise place.error(f"'{name}' is a word of the language. Choose another name.")

    def _at(self, path: Path) -> Tree | None:
        tree = self._problem.at(*path)
        return None if path and tree is self._problem.at(*path[:-1]) else tree

    def _string(self, path: Path) -> str:
        tree = self._at(path)
        return tree.value if tree and isinstance(tree.value, str) else ""

    def _keys(self, path: Path) -> list[str]:
        tree = self._at(path)
        return list(tree.value) if tree and isinstance(tree.value, dict) else []

    def _indices(self, path: Path) -> range:
        tree = self._at(path)
        return range(len(tree.value) if tree and isinstance(tree.value, list) else 0)
