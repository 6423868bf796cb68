"""Whole files, in and out."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from codexam.errors import InputError, naming
from codexam.files.charsets import decode
from codexam.files.watching import depend_on

LARGEST_MB = 50


def read_bytes(path: Path, largest_mb: int = LARGEST_MB) -> bytes:
    depend_on(path)
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, and a file is needed.")
        if path.stat().st_size > largest_mb << 20:
            raise InputError(f"{path}: the file is larger than {largest_mb} MB.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}.") from None


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def is_read_only(path: Path) -> bool:
    return path.exists() and not os.access(path, os.W_OK)


def write_whole(path: Path, content: str | bytes) -> None:
    if not path.parent.is_dir():
        path.parent.mkdir(parents=True, exist_ok=True)
    with drafted(path, content) as draft:
        draft.replace(path)


@contextmanager
def drafted(path: Path, content: str | bytes) -> Iterator[Path]:
    """A file with this content, for the block to move to `path`."""
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    with naming(path):
        try:
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
            yield draft
        finally:
            draft.unlink(missing_ok=True)
