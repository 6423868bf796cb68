"""`answers.sqlite`: every submission as it was typed. Nothing in it is ever changed or removed."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from codexam.errors import InputError
from codexam.sheets import Submission

FORMAT = 1
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS submissions (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    source TEXT NOT NULL,
    received TEXT NOT NULL,
    answers TEXT NOT NULL,  -- JSON: a list of [box, text]
    damage TEXT NOT NULL,  -- JSON: a list of [box, note]
    variants TEXT NOT NULL  -- JSON: a list of [problem, variant]
);
CREATE INDEX IF NOT EXISTS submissions_by_student ON submissions (student);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Store:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    def history(self, student: str) -> list[Submission]:
        """Oldest first. The last one counts."""
        rows = self._connection.execute(
            "SELECT source, answers, damage, variants FROM submissions WHERE student = ? "
            "ORDER BY id",
            (student,),
        )
        return [
            Submission(source, student, _pairs(answers), "", _pairs(damage), _pairs(variants))
            for source, answers, damage, variants in rows
        ]

    def add(self, submission: Submission) -> None:
        now = datetime.now(UTC).isoformat(timespec="seconds")
        lists = map(json.dumps, (submission.answers, submission.damage, submission.variants))
        self._connection.execute(
            "INSERT INTO submissions (student, source, received, answers, damage, variants) "
            "VALUES (?, ?, ?, ?, ?, ?)",
            (submission.student, submission.source, now, *lists),
        )


def _pairs(text: str) -> tuple[tuple[Any, str], ...]:
    return tuple((first, second) for first, second in json.loads(text))


@contextmanager
def open_store(folder: Path) -> Iterator[Store]:
    """All that is added within the block is kept, or none of it."""
    path = folder / "answers.sqlite"
    try:
        with closing(sqlite3.connect(path, timeout=30)) as connection:
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            if version > FORMAT:
                raise InputError(
                    f"{path}: this is format {version}, and this version of codexam reads up to "
                    f"{FORMAT}. Upgrade codexam."
                )
            if version < FORMAT:
                connection.executescript(_SCHEMA)
            with connection:
                yield Store(connection)
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path}: {error}.") from None
