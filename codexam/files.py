"""Reads text however it was saved, and writes files so that a crash leaves none half done."""

import codecs
import re
import secrets
from pathlib import Path

from codexam.errors import InputError

_MARKS = [
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp932", "gb18030", "cp949", "cp950", "cp1252"]
_LARGEST = 50 * 2**20


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, and a file is needed.")
        if path.stat().st_size > _LARGEST:
            raise InputError(f"{path}: the file is larger than {_LARGEST >> 20} MB.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}.") from None


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def decode(data: bytes, name: str) -> str:
    """With plain line ends and plain spaces."""
    try:
        encoding = _encoding(data)
        text = data.decode(encoding, "replace" if encoding == "utf-8" else "strict")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(f"{name}: this is not a text file. Save it as plain text in UTF-8.")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def write_whole(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    for encoding, zeros in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if zeros.count(0) * 2 > len(zeros):
            return encoding
    # UTF-8 with a stray byte or two is still UTF-8.
    text = data.decode(errors="replace")
    broken = text.count("\ufffd")
    return (
        "utf-8" if 2 * broken <= sum(not c.isascii() for c in text) - broken else _code_page(data)
    )


def _code_page(data: bytes) -> str:
    """Western European, unless runs of non-ASCII bytes point to another script."""
    from charset_normalizer import from_bytes

    if not re.search(rb"[\xc0-\xff]{3}|[\x80-\xff]{4}", data):
        return "cp1252"
    guess = from_bytes(data, cp_isolation=_OTHER_SCRIPTS).best()
    return guess.encoding if guess else "cp1252"
