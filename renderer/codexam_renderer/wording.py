"""Fills in the Markdown templates that hold every sentence a student reads."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from math import comb

from jinja2 import BaseLoader, Undefined

from codexam_renderer.document import Markdown
from codexam_renderer.figures import at
from codexam_renderer.sandbox import Sandbox, Scope

Show = Callable[[object], str]
_show: ContextVar[Show] = ContextVar("show", default=str)


def _finalize(value: object) -> str:
    if type(value) is str:
        return value
    return str(value) if isinstance(value, (str, Undefined)) else _show.get()(value)


@contextmanager
def showing(show: Show) -> Iterator[None]:
    """Within this, `<< value >>` prints as `show` writes it."""
    token = _show.set(show)
    try:
        yield
    finally:
        _show.reset(token)


class Wording:
    def __init__(self, loader: BaseLoader, overridden: Collection[str] = ()) -> None:
        self._overridden = overridden
        self._environment = Sandbox(loader, finalize=_finalize)
        self._environment.filters["show"] = _finalize
        self._environment.globals.update(zip=zip, at=at, comb=comb)
        self._template = lru_cache(maxsize=None)(self._environment.from_string)
        self._remembered = lru_cache(maxsize=1 << 12)(self._sentence)

    def sections(self, name: str, context: Mapping[str, object]) -> "Sections":
        """An override needs only the macros that it changes; `original/NAME` has the others."""
        names = [name, f"original/{name}"] if name in self._overridden else [name]
        templates = map(self._environment.get_template, names)
        return Sections([Scope(context).module(template) for template in templates])

    def sentence(self, source: str, values: Mapping[str, object]) -> str:
        if "<" not in source:
            return source
        is_plain = all(type(value) is str for value in values.values())
        return (self._remembered if is_plain else self._sentence)(source, *values.items())

    def _sentence(self, source: str, *values: tuple[str, object]) -> str:
        return self._template(source).render(dict(values)).strip()


class Sections:
    """The macros of one template. One that it does not define is empty."""

    def __init__(self, modules: Sequence[object]) -> None:
        self._modules = modules

    def __call__(self, name: str, *arguments: object) -> Markdown:
        macro = next((getattr(m, name) for m in self._modules if hasattr(m, name)), None)
        return Markdown(macro(*arguments).strip() if macro else "")
