"""Opens a SQLite file, whether or not it can be written.

It has a write-ahead log, so that a save takes one flush. Up to SQLite 3.51.2, a checkpoint of that
log can corrupt the file if another connection commits at the same instant
(https://sqlite.org/wal.html#walresetbug). So there are only two checkpoints, and both shut writers
out: the one when the last connection closes, and `shorten_log`.
"""

import shutil
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from codexam.errors import InputError
from codexam.files.disk import is_read_only

_PATIENCE = 30  # seconds
LONGEST_LOG = 4 << 20  # bytes, about where SQLite would checkpoint by itself
Upgrade = Callable[[sqlite3.Connection], object]


@contextmanager
def open_database(path: Path, version: int, upgrade: Upgrade) -> Iterator[sqlite3.Connection]:
    """`upgrade` brings a new or older file to this version. Each error names the file.

    Of a read-only file, a copy in memory is upgraded and read, and it refuses every write.
    """
    is_copy = is_read_only(path.parent) or is_read_only(path)
    try:
        with closing(_copy(path) if is_copy else _connect(path)) as connection:
            (found,) = connection.execute("PRAGMA user_version").fetchone()
            if found > version:
                raise InputError(
                    f"{path}: this is format {found}, and this version of codexam reads up to "
                    f"{version}. Upgrade codexam."
                )
            configure(connection)
            if found < version:
                _start_log(connection)
                upgrade(connection)
            connection.execute(f"PRAGMA query_only = {is_copy}")
            yield connection
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path}: {error}.") from None


def configure(connection: sqlite3.Connection) -> None:
    """For every connection that writes. One that stays open needs `shorten_log` now and then."""
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA wal_autocheckpoint = 0")
    connection.execute(f"PRAGMA journal_size_limit = {LONGEST_LOG}")


def shorten_log(path: Path) -> None:
    """Copies a long log into the file, so that the next write can start it anew."""
    # If another connection is writing or the disk is full, all stays in the log until next time.
    with suppress(FileNotFoundError, sqlite3.OperationalError):
        if _beside(path, "-wal").stat().st_size <= LONGEST_LOG:
            return
        with closing(_connect(path, 0)) as guard, closing(_connect(path, 0)) as copier:
            configure(copier)
            guard.execute("BEGIN IMMEDIATE")
            copier.execute("PRAGMA wal_checkpoint(PASSIVE)")


def _start_log(connection: sqlite3.Connection) -> None:
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:  # SQLite does not wait for this one itself
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.01)


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(path.name + suffix)


def _connect(place: Path | str, patience: float = _PATIENCE) -> sqlite3.Connection:
    return sqlite3.connect(place, timeout=patience, isolation_level=None)


def _copy(path: Path) -> sqlite3.Connection:
    memory = _connect(":memory:")
    if path.exists():
        with _readable(path) as source:
            source.backup(memory)
    return memory


@contextmanager
def _readable(path: Path) -> Iterator[sqlite3.Connection]:
    """SQLite reads in place only if the log and its index are there, as while a server runs."""
    if _beside(path, "-wal").exists() and _beside(path, "-shm").exists():
        with closing(_connect(path)) as connection:
            yield connection
        return
    with TemporaryDirectory(prefix="codexam-") as scratch:
        for part in (path, _beside(path, "-wal")):
            if part.exists():
                shutil.copyfile(part, Path(scratch, part.name))
        with closing(_connect(Path(scratch, path.name))) as connection:
            yield connection
