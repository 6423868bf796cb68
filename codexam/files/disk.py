"""Whole files, in and out."""

import secrets
from pathlib import Path

from codexam.errors import InputError
from codexam.files.charsets import decode

LARGEST_MB = 50


def read_bytes(path: Path, largest_mb: int = LARGEST_MB) -> bytes:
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


def write_whole(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
