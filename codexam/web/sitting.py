"""The tables that a sitting adds to `answers.sqlite`: links, drafts, and when the exam is open."""

import secrets
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from pydantic import BaseModel, Field

from codexam.errors import InputError
from codexam.files.database import configure
from codexam.web.clock import Clock
from codexam.web.pages import Typed

_SCHEMA = """
CREATE TABLE IF NOT EXISTS links (
    student TEXT PRIMARY KEY,
    token TEXT NOT NULL UNIQUE,
    extra_minutes INTEGER NOT NULL DEFAULT 0
);
CREATE TABLE IF NOT EXISTS drafts (
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    box TEXT NOT NULL,
    text TEXT NOT NULL,
    revision INTEGER NOT NULL,
    tab TEXT NOT NULL,  -- which browser tab wrote it, and that tab's count of its own edits
    edit INTEGER NOT NULL,
    handed_in INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (student, issue, box)
);
CREATE TABLE IF NOT EXISTS last_edits (
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    edited TEXT NOT NULL,
    PRIMARY KEY (student, issue)
);
CREATE TABLE IF NOT EXISTS sittings (  -- the last row counts
    id INTEGER PRIMARY KEY,
    state TEXT NOT NULL,
    ends REAL  -- in seconds since 1970; NULL while no end is set
);
CREATE TABLE IF NOT EXISTS own_sittings (  -- in place of the class's
    student TEXT PRIMARY KEY,
    ends REAL NOT NULL,
    starts REAL
);
CREATE TABLE IF NOT EXISTS released_to (  -- shown their solutions, though they are absent
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    PRIMARY KEY (student, issue)
);
CREATE TABLE IF NOT EXISTS late_texts (  -- arrived after the student's end, and count for nothing
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    box TEXT NOT NULL,
    text TEXT NOT NULL,
    arrived REAL NOT NULL,
    after_release INTEGER NOT NULL,
    PRIMARY KEY (student, issue, box, text)
);
"""
_LATE_PER_BOX = 5  # a student may have had several windows
PaperId = tuple[str, int]  # a student's ID, and the issue of their paper


class Edit(BaseModel):
    text: Typed
    base: int = Field(ge=0, lt=2**53)  # the revision that the tab last saw
    tab: str = Field(min_length=1, max_length=40)
    edit: int = Field(ge=0, lt=2**53)


@dataclass(frozen=True)
class Draft:
    text: str = ""
    revision: int = 0
    tab: str = ""
    edit: int = 0
    handed_in: bool = True


@dataclass(frozen=True)
class LateText:
    box: str
    text: str
    arrived: float
    after_release: bool


class Sitting:
    """For one thread. Each change is on the disk before its method returns."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "answers.sqlite"
        self._db = sqlite3.connect(self._path, timeout=30, check_same_thread=False)
        with self._writing():
            configure(self._db)
            self._db.executescript(_SCHEMA)
            columns = [row[1] for row in self._db.execute("PRAGMA table_info(sittings)")]
            if "starts" not in columns:
                self._db.execute("ALTER TABLE sittings ADD COLUMN starts REAL")

    def close(self) -> None:
        self._db.close()

    def links(self, students: Iterable[str]) -> dict[str, tuple[str, int]]:
        """Each student's token and extra minutes. A token is made once, and then stays."""
        with self._writing():
            rows = [(student, secrets.token_urlsafe(18)) for student in students]
            self._db.executemany("INSERT OR IGNORE INTO links (student, token) VALUES (?, ?)", rows)
        return {row[0]: row[1:] for row in self._db.execute("SELECT * FROM links")}

    def extend(self, student: str, minutes: int) -> None:
        with self._writing():
            self._db.execute(
                "UPDATE links SET extra_minutes = ? WHERE student = ?", (minutes, student)
            )

    def clock(self) -> Clock:
        rows = self._db.execute("SELECT state, ends, starts FROM sittings ORDER BY id DESC LIMIT 1")
        return Clock(*rows.fetchone() or ())

    def set_clock(self, clock: Clock) -> None:
        with self._writing():
            row = (clock.state, clock.ends, clock.starts)
            self._db.execute("INSERT INTO sittings (state, ends, starts) VALUES (?, ?, ?)", row)

    def was_released(self) -> bool:
        return bool(self._db.execute("SELECT 1 FROM sittings WHERE state = 'released'").fetchall())

    def own_clocks(self) -> dict[str, Clock]:
        rows = self._db.execute("SELECT student, ends, starts FROM own_sittings")
        return {student: Clock("running", ends, starts) for student, ends, starts in rows}

    def set_own_clock(self, student: str, clock: Clock | None) -> None:
        with self._writing():
            self._db.execute("DELETE FROM own_sittings WHERE student = ?", (student,))
            if clock:
                row = (student, clock.ends, clock.starts)
                self._db.execute("INSERT INTO own_sittings VALUES (?, ?, ?)", row)
                self._db.execute("DELETE FROM released_to WHERE student = ?", (student,))

    def released_to(self) -> set[PaperId]:
        return set(self._db.execute("SELECT student, issue FROM released_to"))

    def release_to(self, papers: Iterable[PaperId], is_released: bool) -> None:
        change = "DELETE FROM released_to WHERE student = ? AND issue = ?"
        if is_released:
            change = "INSERT OR IGNORE INTO released_to VALUES (?, ?)"
        with self._writing():
            self._db.executemany(change, papers)

    def others_version(self) -> int:
        """It changes whenever another connection has written to the file."""
        return int(self._db.execute("PRAGMA data_version").fetchone()[0])

    def late_texts(self, paper: PaperId) -> list[LateText]:
        rows = self._db.execute(
            "SELECT box, text, arrived, after_release FROM late_texts "
            "WHERE student = ? AND issue = ? ORDER BY rowid",
            paper,
        )
        return [LateText(*row) for row in rows]

    def keep_late(self, paper: PaperId, late: LateText) -> bool:
        """Whether it is kept."""
        texts = [each.text for each in self.late_texts(paper) if each.box == late.box]
        if late.text in texts:
            return True
        if len(texts) >= _LATE_PER_BOX:
            return False
        with self._writing():
            row = (*paper, late.box, late.text, late.arrived, late.after_release)
            self._db.execute("INSERT INTO late_texts VALUES (?, ?, ?, ?, ?, ?)", row)
        return True

    def is_outstanding(self, paper: PaperId) -> bool:
        return not all(draft.handed_in for draft in self.drafts(paper).values())

    def drafts(self, paper: PaperId) -> dict[str, Draft]:
        rows = self._db.execute(
            "SELECT box, text, revision, tab, edit, handed_in FROM drafts "
            "WHERE student = ? AND issue = ?",
            paper,
        )
        return {box: Draft(*rest) for box, *rest in rows}

    def save(self, paper: PaperId, edits: Mapping[str, Edit]) -> tuple[dict[str, Draft], set[str]]:
        """The drafts afterwards, and the boxes whose edit was refused as stale."""
        drafts, stale = self.drafts(paper), set()
        with self._writing():
            for box, new in edits.items():
                old = drafts.get(box, Draft())
                is_own = old.tab == new.tab  # its last save may have arrived unacknowledged
                if old.text == new.text or (is_own and new.edit <= old.edit):
                    continue
                if new.base != old.revision and not is_own:
                    stale.add(box)
                    continue
                drafts[box] = Draft(new.text, old.revision + 1, new.tab, new.edit, False)
                row = (*paper, box, new.text, old.revision + 1, new.tab, new.edit)
                self._db.execute(
                    "INSERT OR REPLACE INTO drafts VALUES (?, ?, ?, ?, ?, ?, ?, 0)", row
                )
                now = (*paper, datetime.now(UTC).isoformat())
                self._db.execute("INSERT OR REPLACE INTO last_edits VALUES (?, ?, ?)", now)
        return drafts, stale

    def last_edited(self, paper: PaperId) -> datetime | None:
        query = "SELECT edited FROM last_edits WHERE student = ? AND issue = ?"
        row = self._db.execute(query, paper).fetchone()
        return datetime.fromisoformat(row[0]) if row else None

    def outstanding(self) -> list[PaperId]:
        """The scripts with saved answers that are not handed in."""
        return self._db.execute(
            "SELECT DISTINCT student, issue FROM drafts WHERE NOT handed_in"
        ).fetchall()

    def mark_handed_in(self, paper: PaperId) -> None:
        with self._writing():
            self._db.execute(
                "UPDATE drafts SET handed_in = 1 WHERE student = ? AND issue = ?", paper
            )

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            with self._db:
                yield
        except sqlite3.DatabaseError as error:
            raise InputError(f"{self._path}: {error}.") from None
