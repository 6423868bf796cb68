"""The two ways in which a command can fail with a message."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class CodexamError(Exception):
    """Something failed through no fault of the input, such as a run of TeX. Exit status 1."""


class InputError(CodexamError):
    """A file or an argument is at fault. The message says where and why. Exit status 2."""


@contextmanager
def naming(file: Path | str) -> Iterator[None]:
    """The system names no file when a write to an open one fails, or else names a draft of it."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(file)) from None
