"""The programs that turn documents into PDF files."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from codexam_renderer.engines.base import Engine, EngineMissing, TypesetError
from codexam_renderer.engines.fallback import WithFallback
from codexam_renderer.engines.tex import TexEngine
from codexam_renderer.engines.typst import TypstEngine

__all__ = ["ENGINE_NAMES", "Engine", "EngineMissing", "TypesetError", "find_engine", "trying"]

_ENGINES: dict[str, Engine] = {
    **{name: TexEngine(name) for name in ("pdflatex", "lualatex", "xelatex")},
    "typst": TypstEngine(),
}
ENGINE_NAMES = ("auto", *_ENGINES)


def find_engine(name: str) -> Engine:
    """The engine of that name, or for `auto` the first that works on this machine.

    With `auto`, Typst sets the documents that have letters which TeX lacks, such as Cyrillic,
    and those with figures if TeX lacks TikZ.
    """
    if name not in ENGINE_NAMES:
        raise EngineMissing(f"there is no engine {name!r}; choose from {', '.join(ENGINE_NAMES)}")
    obstacles = []
    for engine in _ENGINES.values() if name == "auto" else [_ENGINES[name]]:
        obstacle = engine.obstacle()
        if obstacle is None:
            spare = _ENGINES["typst"]
            has_spare = name == "auto" and engine is not spare and spare.obstacle() is None
            return WithFallback(engine, spare) if has_spare else engine
        obstacles.append(obstacle)
    raise EngineMissing("\n".join(obstacles))


@contextmanager
def trying(name: str | None) -> Iterator[None]:
    """Makes TeX's trial run beside the block. `find_engine` then has its outcome at hand."""
    with ThreadPoolExecutor(1) as pool:
        if name:
            pool.submit(find_engine, name)
        yield
