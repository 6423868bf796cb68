"""Writes and moves files so that they are whole, and there, even after a power cut."""

import os
import secrets
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

_AT_ONCE = 16  # flushes, which the file system can then commit together


def write_durably(path: Path, content: str | bytes) -> None:
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    _make_folders([path.parent])
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        move_durably([(draft, path)])
    finally:
        draft.unlink(missing_ok=True)


def move_durably(moves: Sequence[tuple[Path, Path]]) -> None:
    """Each file is on the disk before it has its new name."""
    folders = {target.parent for _, target in moves}
    _make_folders(folders)
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        list(pool.map(_flush, (source for source, _ in moves)))
    for source, target in moves:
        source.replace(target)
    for folder in folders:
        flush_folder(folder)


def flush_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows and some network drives cannot, and do not need to
        _sync(folder, os.O_RDONLY)


def _flush(file: Path) -> None:
    with suppress(PermissionError):  # made read-only by its owner, so written long ago
        _sync(file, os.O_RDWR)


def _sync(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _make_folders(folders: Iterable[Path]) -> None:
    for folder in folders:
        new = [path for path in (folder, *folder.parents) if not path.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        for path in new:
            flush_folder(path.parent)
