"""PDF files from the Typst compiler that is installed with the program."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Sequence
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


@dataclass(frozen=True)
class TypstEngine:
    name: str = "typst"
    batch_size: int = 6  # every page stays in memory, at 2 MB for one full of formulas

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
        import typst

        if not documents:
            return pdf.Volume()
        try:
            whole = _run(typesetter.typst_layout.source(documents), typesetter.album)
        except typst.TypstError as error:
            raise _report(typesetter, documents, error.message) from None
        _forget()
        starts = pdf.bookmarked_pages(whole)
        if len(starts) != len(documents):
            cause = "the layout must give each document one top-level heading, to mark its start"
            raise TypesetError(0, cause, typesetter.typst(documents[0]), ".typ", cause)
        return pdf.Volume(whole, starts, frozenset([self.name]))


def _report(typesetter: Typesetter, documents: Sequence[Document], cause: str) -> TypesetError:
    """Find the culprit by setting each alone: an error's place is often in the shared layout."""
    import typst

    for index, document in enumerate(documents):
        source = typesetter.typst(document)
        try:
            _run(source, typesetter.album)
        except typst.TypstError as error:
            line = re.search(r"exam\.typ:(\d+):", error.diagnostic)
            cause = error.message.removeprefix("panicked with: ").removeprefix("PDF/A-2b error: ")
            message = cite(cause, source, int(line[1]) if line else 0)
            return TypesetError(index, message, source, ".typ", error.diagnostic)
    return TypesetError(0, cause, typesetter.typst(documents[0]), ".typ", cause)


@cache
def _fonts() -> Fonts:
    import typst

    # Each core has a worker already, and Typst's own threads would only contend for them.
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
    return typst.Fonts()


def _run(source: str, album: Album = ()) -> bytes:
    import typst

    # Typst reads nothing outside its root. PDF/A makes a missing glyph an error.
    with scratch_file("exam.typ", source, album) as path:
        folder = str(path.parent)
        return typst.compile(
            str(path), root=folder, font_paths=_fonts(), pdf_standards=["a-2b"], pdf_tags=False
        )


def _forget() -> None:
    """Free Typst's memory of past layouts, which it keeps until ten runs have not used them."""
    for _ in range(11):
        _run("")


@lru_cache(maxsize=4096)
def _prints(text: str) -> bool:
    import typst

    from codexam_renderer.writers.typst_maths import string

    try:
        _run(f'#text(font: "New Computer Modern", {string(text)})')
    except typst.TypstError:
        return False
    return True
