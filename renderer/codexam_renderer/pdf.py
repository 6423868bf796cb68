"""Cutting and joining PDF files."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from io import BufferedWriter, BytesIO, FileIO
from itertools import pairwise
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Volume:
    """The PDF of a batch of documents. Iterating gives a file for each of them."""

    pdf: bytes = b""
    starts: Sequence[int] = ()  # the index of each document's first page
    engines: frozenset[str] = frozenset()  # the names of those that set it

    def __iter__(self) -> Iterator[bytes]:
        return self._files([[index] for index in range(len(self.starts))], duplex=False)

    def bound(self, documents: Sequence[int]) -> bytes:
        """These documents for duplex printing, with one copy of the fonts that they share."""
        return next(self._files([documents], duplex=True))

    def _files(self, selections: Sequence[Sequence[int]], duplex: bool) -> Iterator[bytes]:
        import pypdfium2

        if not selections:
            return
        with closing(pypdfium2.PdfDocument(self.pdf)) as whole:
            spans = [range(*ends) for ends in pairwise([*self.starts, len(whole)])]
            for selection in selections:
                with closing(pypdfium2.PdfDocument.new()) as part:
                    part.import_pages(whole, [page for i in selection for page in spans[i]])
                    end = 0
                    for length in (len(spans[i]) for i in selection if duplex):
                        if length % 2:
                            part.new_page(*part.get_page_size(end), index=end + length).close()
                        end += length + length % 2
                    part.save(buffer := BytesIO())
                yield buffer.getvalue()


def joined(volumes: Sequence[Volume]) -> Volume:
    if len(volumes) < 2:
        return volumes[0] if volumes else Volume()
    import pypdfium2

    starts: list[int] = []
    with closing(pypdfium2.PdfDocument.new()) as whole:
        for volume in volumes:
            starts += [len(whole) + start for start in volume.starts]
            with closing(pypdfium2.PdfDocument(volume.pdf)) as part:
                whole.import_pages(part)
        whole.save(buffer := BytesIO())
    engines = frozenset(name for volume in volumes for name in volume.engines)
    return Volume(buffer.getvalue(), starts, engines)


def magnified(pdf: bytes, factor: float) -> bytes:
    """With each page, and all that is on it, larger by this factor."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(pdf)) as whole:
        for page in whole:
            width, height = page.get_size()
            matrix = pypdfium2.PdfMatrix().scale(factor, factor).to_raw()
            pypdfium2.raw.FPDFPage_TransFormWithClip(page, matrix, None)
            page.set_mediabox(0, 0, width * factor, height * factor)
        whole.save(buffer := BytesIO())
    return buffer.getvalue()


def bind(paths: Iterable[Path], target: Path) -> None:
    """Join the files for duplex printing: each starts on a new sheet."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument.new()) as whole:
        for path in paths:
            with closing(pypdfium2.PdfDocument(path.read_bytes())) as part:
                whole.import_pages(part)
                if len(part) % 2:
                    whole.new_page(*part.get_page_size(len(part) - 1)).close()
        with _Output(FileIO(target, "w")) as file:
            whole.save(file)
            if file.error:
                raise file.error


class _Output(BufferedWriter):
    """Keeps an error, such as a full disk, which would be lost if it were raised inside PDFium."""

    error: OSError | None = None

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            self.error = error
            return 0
