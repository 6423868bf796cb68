"""Lets one command at a time change an exam folder."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar
from pathlib import Path

from codexam.errors import CodexamError, InputError
from codexam.files.disk import is_read_only

LOCK = ".lock"
PATIENCE = 120.0  # seconds

_held = ContextVar("held", default=frozenset[Path]())


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Waits its turn, and can be nested.

    The lock is SQLite's, on an empty file: that works on every system and between threads, is not
    passed on to workers, and ends with its process. The file's presence means nothing.
    A read-only folder can have no lock, so there the first write fails instead.
    """
    path = folder.resolve() / LOCK
    if path in _held.get() or is_read_only(folder):
        yield
        return
    with closing(_acquire(folder)):
        token = _held.set(_held.get() | {path})
        try:
            yield
        finally:
            _held.reset(token)


def _acquire(folder: Path) -> sqlite3.Connection:
    deadline = time.monotonic() + PATIENCE
    while True:  # in short waits, since SQLite's own cannot be interrupted
        connection = None
        try:
            connection = sqlite3.connect(folder / LOCK, timeout=0.1, isolation_level=None)
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
            return connection
        except sqlite3.DatabaseError as error:
            if connection:
                connection.close()
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise InputError(f"{folder / LOCK}: cannot lock the exam: {error}.") from None
        if time.monotonic() > deadline:
            raise CodexamError(
                f"{folder}: another codexam command is still at work here. Try again after it."
            )
