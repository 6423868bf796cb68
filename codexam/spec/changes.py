"""Tells a change of marking, which an issued exam can take, from a change of its questions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from codexam.spec.exam import Spec
from codexam.spec.tree import Data, Tree
from codexam_renderer.pictures import as_typed
from codexam_solver.expressions.program import Program

Steps = tuple[str | int, ...]

_OF_EXAM = ("best", "cap", "credit")
_OF_PROBLEM = ("points", "bonus", "void", "id")
_OF_PART = ("points", "void", "boxes")  # which boxes there are is checked on the papers themselves
_OF_QUESTION = {"written": ("rubric", "solution"), "own": ("solution",)}
_OF_ANSWER = ("kind", "weight", "check", "tolerance", "form", "letters", "mistakes")
_PRINTED_IN_ORDER = ("answers", "options")
_NOT_ON_PAPERS = ("notes.yaml", "feedback.md", "layout/feedback", "layout/report", "banks/")
_LONGEST_SHOWN = 40


@dataclass(frozen=True)
class Alteration:
    place: str
    reason: str

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}"


def is_same(old: Spec, new: Spec) -> bool:
    return is_alike(old.tree, new.tree) and old.overrides == new.overrides


def is_alike(old: Tree, new: Tree) -> bool:
    """Keys may come in any order, except those that are printed in theirs."""
    return _ordered(old.data) == _ordered(new.data)


def _ordered(data: Data, key: str = "") -> Data:
    if isinstance(data, list):
        return [_ordered(item) for item in data]
    if not isinstance(data, dict):
        return data
    entries = {name: _ordered(item, name) for name, item in data.items()}
    return [[*pair] for pair in entries.items()] if key in _PRINTED_IN_ORDER else entries


def alterations(old: Spec, new: Spec) -> Iterator[Alteration]:
    """The differences that go beyond marking."""
    for path, reason in _differences(_visible(old), _visible(new), ()):
        yield Alteration(place_of(new.tree, path), f"{reason}{_where(path)}.")
    for name in sorted({*old.overrides, *new.overrides}):
        differs = old.overrides.get(name) != new.overrides.get(name)
        if differs and not name.startswith(_NOT_ON_PAPERS):
            yield Alteration(f"templates/{name}", "the papers were worded without this change.")


def as_students_see(spec: Spec) -> Data:
    """All of the spec that a regrade cannot change."""
    templates = {k: v for k, v in spec.overrides.items() if not k.startswith(_NOT_ON_PAPERS)}
    return [_visible(spec).data, {**templates}]


def _visible(spec: Spec) -> Tree:
    return _without_marking(spec.tree, (), spec)


def _without_marking(tree: Tree, path: Steps, spec: Spec) -> Tree:
    if isinstance(tree.value, list):
        items = enumerate(tree.value)
        return tree.holding([_without_marking(item, (*path, i), spec) for i, item in items])
    if not isinstance(tree.value, dict):
        return tree
    free = _marking_keys(tree, path, spec)
    kept = {
        key: _without_marking(item, (*path, key), spec)
        for key, item in tree.value.items()
        if key not in free and item.value is not None
    }
    return tree.holding({key: item for key, item in kept.items() if key != "let" or item.value})


def place_of(tree: Tree, path: Steps) -> str:
    """The deepest that has a line: what came from the library is blamed on its `use:`."""
    nodes = (tree.at(*path[:depth]) for depth in range(len(path), -1, -1))
    return next((node for node in nodes if node.line), tree).place


def _differences(old: Tree, new: Tree, path: Steps) -> Iterator[tuple[Steps, str]]:
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    if isinstance(old.value, dict) and isinstance(new.value, dict):
        absent = Tree(None, new.file)
        for name in dict.fromkeys([*new.value, *old.value]):
            pair = (old.value.get(name, absent), new.value.get(name, absent))
            yield from _differences(*pair, (*path, name))
    elif isinstance(old.value, list) and isinstance(new.value, list):
        if len(old.value) == len(new.value):
            for index, pair in enumerate(zip(old.value, new.value, strict=True)):
                yield from _differences(*pair, (*path, index))
        else:
            hint = " ('void' takes a part out of the marks)" * (key in ("problems", "parts"))
            yield path, f"'{key}' has {len(new.value)} items{hint}, and had {len(old.value)}"
    elif old.data != new.data and as_typed(str(old.data)) == as_typed(str(new.data)):
        yield path, f"a picture in '{key}' is not as it was"
    elif old.data != new.data:
        yield path, f"'{key}' is {_shown(new.data)}, and was {_shown(old.data)}"


def _marking_keys(tree: Tree, path: Steps, spec: Spec) -> tuple[str, ...]:
    match path:
        case ():
            return _OF_EXAM
        case ("problems", _):
            return _OF_PROBLEM
        case ("problems", _, "parts", _):
            return _OF_PART + _OF_QUESTION.get(str(tree.at("ask").value), ())
        case ("problems", int(problem), "parts", _, "answers", _):
            return _OF_ANSWER + _unprinted(["value"], path[2:], spec.plans[problem].program)
        case ("problems", int(problem), *_, "let"):
            return _unprinted(tree.entries(""), path[2:], spec.plans[problem].program)
    return ()


def _unprinted(keys: Iterable[str], path: Steps, program: Program | None) -> tuple[str, ...]:
    """Those whose expressions neither draw, nor lead to anything on the paper."""
    return tuple(key for key in keys if program and (*path, key) not in program.issued)


def _where(path: Steps) -> str:
    match path:
        case ("problems", int(problem), "parts", int(part), *_):
            return f" when {problem + 1}{chr(ord('a') + part)} was issued"
        case ("problems", int(problem), *_):
            return f" when problem {problem + 1} was issued"
    return " when the papers were issued"


def _shown(data: Data) -> str:
    if data is None:
        return "not given"
    text = " ".join(as_typed(str(data)).replace("'", "").split())
    return f"'{text[:_LONGEST_SHOWN]}{'…' * (len(text) > _LONGEST_SHOWN)}'"
