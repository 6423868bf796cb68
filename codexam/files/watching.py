"""Which files a piece of work depends on, and whether they have changed since."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

Stamps = dict[Path, Hashable]

_NOTED = ContextVar[Stamps | None]("noted", default=None)


@contextmanager
def watching() -> Iterator[Stamps]:
    """Gathers the paths that the block reads or looks for, as they were just before it did."""
    stamps: Stamps = {}
    token = _NOTED.set(stamps)
    try:
        yield stamps
    finally:
        _NOTED.reset(token)


def depend_on(path: Path) -> None:
    """Reading a file does this by itself. Call it for a folder, or a file that may be missing."""
    stamps = _NOTED.get()
    if stamps is not None and path not in stamps:
        stamps[path] = _stamp(path)


def restamped(stamps: Stamps) -> Stamps:
    """The same paths, as they are now."""
    return {path: _stamp(path) for path in stamps}


def _stamp(path: Path) -> Hashable:
    """Goes by the path and not by the open file, since many editors save by renaming a new one."""
    try:
        if path.is_dir():
            return frozenset(path.iterdir())
        if path.is_file():
            status = path.stat()
            return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    except (OSError, ValueError):  # no file can have this name
        pass
    return None
