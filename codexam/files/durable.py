"""Writes and moves files so that they are whole, and there, even after a power cut."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from codexam.errors import CodexamError, naming
from codexam.files.disk import drafted

_AT_ONCE = 16  # flushes, which the file system can then commit together


def write_durably(path: Path, content: str | bytes) -> None:
    _make_folders([path.parent])
    with drafted(path, content) as draft:
        _flush(draft)
        draft.replace(path)
    flush_folder(path.parent)


class Changes:
    """Changes to a folder, with the way back from each."""

    def __init__(self) -> None:
        self._undoings: list[Callable[[], object]] = []

    def move(self, moves: Sequence[tuple[Path, Path]]) -> None:
        """In this order, to names that are free. A file is on the disk before it has its name."""
        from concurrent.futures import ThreadPoolExecutor

        self._undoings += [new.rmdir for new in _make_folders({to.parent for _, to in moves})]
        with ThreadPoolExecutor(_AT_ONCE) as pool:
            list(pool.map(_flush, (source for source, _ in moves if source.is_file())))
        for source, target in moves:
            with naming(source):
                source.replace(target)
            self._undoings.append(partial(target.replace, source))
        for folder in {path.parent for move in moves for path in move}:
            flush_folder(folder)

    def rewrite(self, path: Path, write: Callable[[], object]) -> None:
        """`write` has to replace the file whole or not at all."""
        undo: Callable[[], object] = path.unlink
        if path.exists():
            undo = partial(write_durably, path, path.read_bytes())
        write()
        self._undoings.append(undo)

    def undo(self) -> None:
        """Stops at a step that fails, which leaves what a crash at that point would have left."""
        while self._undoings:
            self._undoings.pop()()


@contextmanager
def all_or_nothing() -> Iterator[Changes]:
    """On Windows, a file that a viewer has open cannot be moved, and nor can its folder."""
    changes = Changes()
    try:
        yield changes
    except Exception as error:
        changes.undo()
        if isinstance(error, PermissionError):
            raise CodexamError(
                f"{error.filename}: {error.strerror}. Nothing was changed. If another program has "
                "it open, or a file in it, close that and run this again."
            ) from None
        raise


def flush_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows and some network drives cannot, and do not need to
        _sync(folder, os.O_RDONLY)


def _flush(file: Path) -> None:
    with suppress(PermissionError), naming(file):  # read-only or in use, so written long ago
        _sync(file, os.O_RDWR)


def _sync(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _make_folders(folders: Iterable[Path]) -> list[Path]:
    """Returns those that are new, each after its parent."""
    made = []
    for folder in folders:
        new = [path for path in (folder, *folder.parents) if not path.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        for path in reversed(new):
            flush_folder(path.parent)
            made.append(path)
    return made
