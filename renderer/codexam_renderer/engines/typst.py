"""PDF files from the Typst compiler that is installed with the program."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from typing import TYPE_CHECKING

from codexam_renderer import pdf
from codexam_renderer.engines.base import TypesetError, cite, scratch_file

if TYPE_CHECKING:
    from typst import Fonts

    from codexam_renderer.document import Document
    from codexam_renderer.pictures import Album
    from codexam_renderer.typesetter import Typesetter

# Typst tells passages apart by their place in the file, too. Evaluated text has only this place.
_WITHOUT_PLACES = '#eval(read("exam.typ"), mode: "markup")'


@dataclass(frozen=True)
class TypstEngine:
    name: str = "typst"
    batch_size: int = 20

    def obstacle(self) -> str | None:
        if find_spec("typst") and find_spec("tex2typst"):
            return None
        return (
            "typst cannot be used: its packages are not installed. Run"
            " `pip install typst tex2typst`; on Linux or Windows for ARM, install TeX instead."
        )

    def can_draw(self) -> bool:
        return True

    def can_set(self, text: str) -> bool:
        from codexam_renderer.writers.source import tidy

        text = tidy(text)
        # Some font has a glyph for these, but not the one that was meant.
        is_garbled = "\ufffd" in text or any(unicodedata.category(c) == "Co" for c in text)
        return text.isascii() or (not is_garbled and _prints(text))

    def compile(self, typesetter: Typesetter, documents: Sequence[Document]) -> pdf.Volume:
        """A run for each, since Typst reuses layouts from its last ten runs, but not within one."""
        volumes = []
        for index, document in enumerate(documents):
            whole = _typeset(index, typesetter.typst(document), typesetter.album)
            volumes.append(pdf.Volume(whole, [0], frozenset([self.name])))
        return pdf.joined(volumes)


def _typeset(index: int, source: str, album: Album) -> bytes:
    import typst

    with suppress(typst.TypstError):
        return _run(source, album, is_evaluated=True)
    try:
        return _run(source, album)  # now an error has its line
    except typst.TypstError as error:
        line = re.search(r"exam\.typ:(\d+):", error.diagnostic)
        cause = error.message.removeprefix("panicked with: ").removeprefix("PDF/A-2b error: ")
        message = cite(cause, source, int(line[1]) if line else 0)
        raise TypesetError(index, message, source, ".typ", error.diagnostic) from None


@cache
def _fonts() -> Fonts:
    import typst

    # Each core has a worker already, and Typst's own threads would only contend for them.
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
    return typst.Fonts()


def _run(source: str, album: Album = (), is_evaluated: bool = False) -> bytes:
    import typst

    # Typst reads nothing outside its root. PDF/A makes a missing glyph an error.
    with scratch_file("exam.typ", source, album) as path:
        folder = str(path.parent)
        if is_evaluated:
            path = path.with_name("main.typ")
            path.write_text(_WITHOUT_PLACES, "utf-8")
        return typst.compile(
            str(path), root=folder, font_paths=_fonts(), pdf_standards=["a-2b"], pdf_tags=False
        )


@lru_cache(maxsize=4096)
def _prints(text: str) -> bool:
    import typst

    from codexam_renderer.writers.typst_maths import string

    try:
        _run(f'#text(font: "New Computer Modern", {string(text)})')
    except typst.TypstError:
        return False
    return True
