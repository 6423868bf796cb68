"""From bytes to text. A file that does not say its encoding is never read without a word."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from codexam.errors import InputError
from codexam.files.code_pages import Reading, readings
from codexam.files.formats import Format, format_of

_MARKS = [
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_PLAIN = str.maketrans("\r\u00a0\u202f\u2007", "\n   ", "\ufeff\u200b")
_WAY_OUT = "save the file as UTF-8, or name its encoding with --encoding"


@dataclass
class _Assumption:
    encoding: str | None
    warnings: list[str] = field(default_factory=list)


# One choice covers a whole command: its spec, the files that this uses, and a zip's members.
_ASSUMED = ContextVar[_Assumption | None]("assumed", default=None)


@contextmanager
def assuming(encoding: str | None) -> Iterator[list[str]]:
    """Within the block, files that are not Unicode have this encoding. Gathers the guesses."""
    try:
        "a".encode(encoding or "utf-8").decode(encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(
            f"there is no encoding '{encoding}'. Some are cp1252 (Western), cp1250 (Central "
            "European), cp1251 (Cyrillic), gbk, big5, cp932 (Japanese) and cp949 (Korean)."
        ) from None
    token = _ASSUMED.set(assumption := _Assumption(encoding))
    try:
        yield assumption.warnings
    finally:
        _ASSUMED.reset(token)


def report(warning: str) -> None:
    """Adds a doubt about a file to the warnings of the `assuming` block, if there is one."""
    assumed = _ASSUMED.get()
    if assumed:
        assumed.warnings.append(warning)


def decode(data: bytes, name: str) -> str:
    if (found := format_of(data)) is not Format.TEXT:
        raise InputError(f"{name}: {found.refusal}")
    text = _text(data, name)
    if "\0" in text:
        raise InputError(f"{name}: this is not a text file. Save it as plain text in UTF-8.")
    return plain(text).rstrip("\x1a")


def plain(text: str) -> str:
    """With plain line ends and plain spaces."""
    return re.sub("\r\r?\n", "\n", text).translate(_PLAIN)


def _text(data: bytes, name: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    unicode = marked or _unmarked_utf16(data) or "utf-8"
    try:
        return data.decode(unicode)
    except UnicodeDecodeError:
        if unicode != "utf-8" or b"\0" in data:
            return "\0"
    assumed = _ASSUMED.get()
    if assumed and assumed.encoding and not marked:
        try:
            return data.decode(assumed.encoding)
        except UnicodeError:
            raise InputError(f"{name}: the file is neither UTF-8 nor {assumed.encoding}.") from None
    text, warning = _guess(data, name, bool(marked))
    if assumed:
        assumed.warnings.append(warning)
    else:
        import logging

        logging.getLogger("codexam").warning("warning: %s", warning)
    return text


def _unmarked_utf16(data: bytes) -> str | None:
    for encoding, zeros in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if zeros.count(0) * 2 > len(zeros):
            return encoding
    return None


def _guess(data: bytes, name: str, is_marked: bool) -> tuple[str, str]:
    """The text, and the warning that goes with it."""
    text = data.decode(errors="replace")
    if is_marked or 4 * text.count("\ufffd") <= sum(not c.isascii() for c in text):
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        return text, f"{name}: line {line} has bytes that are not UTF-8, which were read as '�'."
    best, *others = readings(data) or [Reading("", "", 0)]
    if best.fit < 0.5:
        raise InputError(f"{name}: its encoding is not UTF-8, and is not clear; {_WAY_OUT}.")
    rivals = [other for other in others if other.fit >= 0.8 * best.fit][:3]
    if rivals and rivals[0].fit == best.fit and best.encoding != "cp1252":
        choices = ", ".join(map(str, [best, *rivals]))
        raise InputError(f"{name}: its encoding could be any of {choices}; {_WAY_OUT}.")
    rest = f" It could also be {' or '.join(map(str, rivals))}." if rivals else ""
    return data.decode(best.encoding), (
        f"{name}: this is not UTF-8, and was read as {best}.{rest} If that is wrong, {_WAY_OUT}."
    )
