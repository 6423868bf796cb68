"""The lecturer's own templates, and warnings about what in them would have no effect."""

import re
from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path

import yaml

from codexam.files import read_text
from codexam.files.charsets import report
from codexam.files.watching import depend_on
from codexam.resources import TEMPLATES
from codexam.spec.phrases import built_in

_MACRO = re.compile(r"<%[-+]?\s*macro\s+(\w+)")
_QUESTION_MACROS = ("task", "data", "remarks", "label", "convention", "headings", "solution")
_TABLES = ("words.yaml", "notes.yaml")


def read_overrides(beside: Path) -> dict[str, str]:
    """The files of a `templates` folder here that have a template's name."""
    folder = beside / "templates"
    if folder.resolve() == TEMPLATES.resolve():
        return {}
    for each in (folder, *folder.glob("**/")):  # a new template may appear in any of them
        depend_on(each)
    if not folder.is_dir():
        _report_near_folders(beside)
        return {}
    known, overrides = _names(TEMPLATES), {}
    for name in _names(folder):
        if name in known:
            overrides[name] = read_text(folder / name)
        else:
            hint = _hint(name, known)
            report(f"{folder / name}: no template has this name, so it is not used.{hint}")
    for name in overrides:
        for unused, hint in _unused(name, overrides):
            report(f"{folder / name}: nothing uses '{unused}'.{hint}")
        if _leaves_conventions(name, overrides[name]):
            report(
                f"{folder / name}: the built-in conventions are printed in the boxes, beside "
                "your 'remarks'. To reword them, define the macro 'convention(box)' too."
            )
    return overrides


def _leaves_conventions(name: str, override: str) -> bool:
    """The keys depend on them, so they stay; but the lecturer's remarks may say otherwise."""
    own, original = _MACRO.findall(override), _MACRO.findall((TEMPLATES / name).read_text("utf-8"))
    is_question = name.startswith("questions/")
    return is_question and "remarks" in own and "convention" in set(original) - set(own)


def _names(folder: Path) -> list[str]:
    """Without hidden files and editors' backups."""
    files = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return [file.as_posix() for file in files if not re.search(r"(^|/)\.|~$", file.as_posix())]


def _report_near_folders(beside: Path) -> None:
    for folder in beside.glob("[Tt]*"):
        is_near = folder.is_dir() and get_close_matches(folder.name, ["templates"], cutoff=0.8)
        if is_near and set(_names(folder)) & set(_names(TEMPLATES)):
            report(f"{folder}: these templates are not used. Name the folder 'templates'.")


def _unused(name: str, overrides: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """The entries or macros of this override that replace none, each with a hint."""
    if name in _TABLES:
        known = {key for group in built_in(name).values() for key in group}
        own = _entries(overrides[name])
    else:
        known = set(_MACRO.findall((TEMPLATES / name).read_text("utf-8")))
        if name.startswith("questions/"):
            known.update(_QUESTION_MACROS)
        others = _MACRO.sub("", "\n".join(overrides.values()))
        own = [m for m in _MACRO.findall(overrides[name]) if not re.search(rf"\b{m}\s*\(", others)]
    return ((each, _hint(each, known)) for each in own if each not in known)


def _entries(table: str) -> list[str]:
    try:
        groups = yaml.load(table, yaml.BaseLoader).values()
        return [key for group in groups if isinstance(group, dict) for key in group]
    except (yaml.YAMLError, AttributeError):  # `Phrases` refuses it, and says why
        return []


def _hint(name: str, known: Collection[str]) -> str:
    """A file of the right name in the wrong folder is nearer than any spelling."""
    misplaced = [each for each in known if Path(each).name == Path(name).name]
    near = get_close_matches(name.lower(), misplaced or known, n=1, cutoff=0 if misplaced else 0.6)
    return f" Did you mean '{near[0]}'?" if near else ""
