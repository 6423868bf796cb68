"""What every engine offers, and how it fails."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Protocol

from codexam_renderer.pictures import Album, files_for

if TYPE_CHECKING:
    from codexam_renderer import pdf
    from codexam_renderer.document import Document
    from codexam_renderer.typesetter import Typesetter


class EngineMissing(Exception):
    """No usable engine; the message says what to install."""


class TypesetError(Exception):
    """Document `index` of a batch failed. `source` is its own, to be saved with `suffix`."""

    def __init__(self, index: int, message: str, source: str, suffix: str, log: str) -> None:
        super().__init__(index, message, source, suffix, log)  # pickling passes these back
        self.index = index
        self.message = message
        self.source = source
        self.suffix = suffix
        self.log = log

    def __str__(self) -> str:
        return self.message


class Engine(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def batch_size(self) -> int:
        """How many documents to give it at once: more would add memory, and hardly speed."""

    def obstacle(self) -> str | None:
        """Why it does not work on this machine and what to install, or None if it works."""

    def compile(self, typesetter: Typesetter, documents: Sequence[Document]) -> pdf.Volume:
        """A PDF per document. The documents share a paper size."""

    def can_set(self, text: str) -> bool:
        """Whether every character of this plain text prints."""

    def can_draw(self) -> bool:
        """Whether it has what figures need."""


@contextmanager
def scratch_file(name: str, source: str, album: Album = ()) -> Iterator[Path]:
    """The source and its pictures, alone in a temporary folder."""
    with TemporaryDirectory(prefix="codexam-", ignore_cleanup_errors=True) as folder:
        files = {name: source.encode(), **files_for(source, album)}
        for file, content in files.items():
            path = Path(folder, file)
            try:
                path.write_bytes(content)
            except OSError as error:  # a write to an open file fails without its name
                raise OSError(error.errno, error.strerror, str(path)) from None
        yield Path(folder, name)


def cite(cause: str, source: str, line: int) -> str:
    """The cause of an error, followed by that line of the source if there is one."""
    lines = source.split("\n")
    if not 0 < line <= len(lines):
        return cause
    text = lines[line - 1].strip()
    return f"{cause}\nline {line}: {text if len(text) <= 300 else text[:297] + '...'}"
