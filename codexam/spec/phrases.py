"""The templates of one exam, with the lecturer's overrides, and the short phrases among them."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache

import yaml
from jinja2 import BaseLoader, ChoiceLoader, DictLoader, FileSystemLoader, PrefixLoader

from codexam.errors import InputError
from codexam.resources import TEMPLATES
from codexam_renderer.pictures import Album
from codexam_renderer.typesetter import Typesetter
from codexam_renderer.webpage import Webpages
from codexam_renderer.wording import Wording
from codexam_solver.faults import Note

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_VALUE = re.compile(r"<% set (\w+) =")
_MACRO = re.compile(r"<%[-+]? *macro +(\w+)")
_PRINTS_BOXES = re.compile(r"layout/((document|exam)\.(tex|typ)|feedback\.html)|web/problem\.html")


class Phrases:
    def __init__(self, overrides: Mapping[str, str], album: Album = ()) -> None:
        self._overrides = overrides
        self.wording, self.typesetter, self.webpages = _machinery(tuple(overrides.items()), album)

    def word(self, name: str, /, **values: object) -> str:
        return self.wording.sentence(self._words[name], values)

    def note(self, note: Note) -> str:
        return self.wording.sentence(self._notes[note.name.partition(":")[0]], note.values)

    @cached_property
    def has_conventions_in_boxes(self) -> bool:
        """Not under a lecturer's layout that knows nothing of them."""
        layouts = (text for name, text in self._overrides.items() if _PRINTS_BOXES.fullmatch(name))
        return all("convention" in text for text in layouts)

    @cached_property
    def diagnoses(self) -> Mapping[str, str]:
        return built_in("notes.yaml")["diagnoses"]

    @cached_property
    def _words(self) -> dict[str, str]:
        return self._table("words.yaml")

    @cached_property
    def _notes(self) -> dict[str, str]:
        return self._table("notes.yaml")

    def _table(self, name: str) -> dict[str, str]:
        """An override needs only the entries that it changes, under their headings."""
        try:
            own = yaml.load(self._overrides.get(name, "{}"), _Loader) or {}
            groups = [*built_in(name).values(), *own.values()]
            return {key: str(text) for group in groups for key, text in group.items()}
        except (yaml.YAMLError, AttributeError) as error:
            cause = " ".join(str(error).split()) if isinstance(error, yaml.YAMLError) else ""
            raise InputError(
                f"templates/{name}: this must be headings with 'name: text' under them. {cause}"
            ) from None


@lru_cache
def built_in(name: str) -> dict[str, dict[str, str]]:
    """The notes that one question alone needs are in a `<# notes … #>` comment in its template."""
    sources = [(TEMPLATES / name).read_text("utf-8")]
    sources += [path.read_text("utf-8") for path in TEMPLATES.glob(f"*/{name}")]
    for path in sorted(TEMPLATES.glob("questions/*.md")) if name == "notes.yaml" else ():
        sources += re.findall(r"(?s)<# notes\n(.*?)\n#>", path.read_text("utf-8"))
    table: dict[str, dict[str, str]] = {}
    for source in sources:
        for heading, entries in yaml.load(source, _Loader).items():
            table.setdefault(heading, {}).update(entries)
    return table


@lru_cache(maxsize=8)
def _machinery(
    overrides: tuple[tuple[str, str], ...], album: Album
) -> tuple[Wording, Typesetter, Webpages]:
    """An override can import the template that it replaces as `original/NAME`."""
    original = FileSystemLoader(TEMPLATES)
    own = {name: _completed(name, source) for name, source in overrides}
    loader: BaseLoader = ChoiceLoader(
        [DictLoader(own), original, PrefixLoader({"original": original})]
    )
    return Wording(loader, dict(overrides)), Typesetter(loader, album), Webpages(loader, album)


def _completed(name: str, source: str) -> str:
    """A file of shared working gets each built-in macro and value that it lacks, for others."""
    path = TEMPLATES / name
    if not name.startswith("working/") or not path.is_file():
        return source
    built_in = path.read_text("utf-8")
    original = f'<% import "original/{name}" as original with context %>'
    for macro in _MACRO.findall(built_in):
        if macro not in _MACRO.findall(source):
            source += (
                f"\n<% macro {macro}() %>{original}"
                f"<< original.{macro}(*varargs, **kwargs) >><% endmacro %>"
            )
    for value in _VALUE.findall(_MACRO.split(built_in)[0]):  # those at the head of the file
        if value not in _VALUE.findall(source):
            source += f"\n{original}<% set {value} = original.{value} %>"
    return source
