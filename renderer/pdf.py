"""Cutting and joining PDF files."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from io import BytesIO
from itertools import pairwise
from pathlib import Path


def split(pdf: bytes, starts: Sequence[int]) -> list[bytes]:
    """A file for the pages from each of these indices up to the next."""
    import pypdfium2

    files = []
    with closing(pypdfium2.PdfDocument(pdf)) as whole:
        for start, end in pairwise([*starts, len(whole)]):
            with closing(pypdfium2.PdfDocument.new()) as part:
                part.import_pages(whole, list(range(start, end)))
                part.save(buffer := BytesIO())
            files.append(buffer.getvalue())
    return files


def bookmarked_pages(pdf: bytes) -> list[int]:
    """The index of the page of each top-level bookmark."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(pdf)) as whole:
        return [mark.get_dest().get_index() for mark in whole.get_toc() if mark.level == 0]


def bind(paths: Iterable[Path], target: Path) -> None:
    """Join the files for duplex printing: each starts on a new sheet."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument.new()) as whole:
        for path in paths:
            with closing(pypdfium2.PdfDocument(path.read_bytes())) as part:
                whole.import_pages(part)
                if len(part) % 2:
                    whole.new_page(*part.get_page_size(len(part) - 1)).close()
        # An interrupted run must not leave half a file under the final name.
        unfinished = target.with_name(target.name + ".part")
        with unfinished.open("wb") as file:
            whole.save(file)
    unfinished.replace(target)
