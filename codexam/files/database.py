"""Opens a SQLite file, whether or not it can be written.

It has a rollback journal, and no write-ahead log. Up to SQLite 3.51.2, two connections that write
to such a log at one instant can corrupt the file: https://sqlite.org/wal.html#walresetbug.
"""

import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from codexam.errors import InputError
from codexam.files.disk import is_read_only

_PATIENCE = 30  # seconds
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
                upgrade(connection)
            connection.execute(f"PRAGMA query_only = {is_copy}")
            yield connection
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path}: {error}.") from None


def configure(connection: sqlite3.Connection) -> None:
    """For every connection that writes. It also ends the log that an earlier codexam began."""
    connection.execute("PRAGMA synchronous = EXTRA")  # FULL does not flush the journal's removal
    connection.execute("PRAGMA cache_spill = OFF")  # a spill would keep readers out until commit
    try:
        connection.execute("PRAGMA journal_mode = DELETE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:  # else the log is in use: next time
            raise


def _connect(place: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(place, timeout=_PATIENCE, isolation_level=None)


def _copy(path: Path) -> sqlite3.Connection:
    memory = _connect(":memory:")
    if path.exists():
        with _readable(path) as source:
            source.backup(memory)
    return memory


@contextmanager
def _readable(path: Path) -> Iterator[sqlite3.Connection]:
    """SQLite has to write beside a file to read its log, or to undo a write that was cut short."""
    with path.open("rb") as file:
        has_log = file.read(19)[18:] == b"\2"  # the header's "file format write version"
    if not has_log:
        with closing(_connect(path)) as connection:
            if _can_read(connection):
                yield connection
                return
    with TemporaryDirectory(prefix="codexam-") as scratch:
        for suffix in ("", "-wal", "-journal"):
            part = path.with_name(path.name + suffix)
            if part.exists():
                shutil.copyfile(part, Path(scratch, part.name))
        with closing(_connect(Path(scratch, path.name))) as connection:
            yield connection


def _can_read(connection: sqlite3.Connection) -> bool:
    try:
        connection.execute("PRAGMA user_version")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise
        return False
    return True
