"""Cutting and joining PDF files."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from io import BytesIO
from pathlib import Path


def split(pdf: bytes, page_counts: Sequence[int]) -> list[bytes]:
    """Consecutive runs of pages, each as a file of its own."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(pdf)) as whole:
        if sum(page_counts) != len(whole):
            raise ValueError(f"{len(whole)} pages cannot be cut into runs of {list(page_counts)}")
        if len(page_counts) == 1:
            return [pdf]
        files, start = [], 0
        for count in page_counts:
            with closing(pypdfium2.PdfDocument.new()) as part:
                part.import_pages(whole, list(range(start, start + count)))
                part.save(buffer := BytesIO())
            files.append(buffer.getvalue())
            start += count
        return files


def page_labels(pdf: bytes) -> list[str]:
    """The page numbers that a viewer would show."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(pdf)) as whole:
        return [whole.get_page_label(index) for index in range(len(whole))]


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
