"""The tables that a sitting adds to `answers.sqlite`: links, drafts, and when the exam is open."""

import secrets
import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from pydantic import BaseModel, Field

from codexam.files.database import configure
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
CREATE TABLE IF NOT EXISTS sittings (  -- the last row counts
    id INTEGER PRIMARY KEY,
    state TEXT NOT NULL,
    ends REAL  -- in seconds since 1970; NULL while no end is set
);
"""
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
class Clock:
    state: str = "waiting"  # then "running", and "released"
    ends: float | None = None

    def deadline(self, extra_minutes: int) -> float | None:
        return None if self.ends is None else self.ends + 60 * extra_minutes

    def phase(self, extra_minutes: int, now: float) -> str:
        """For one student: waiting, open, closed or released."""
        if self.state != "running":
            return self.state
        deadline = self.deadline(extra_minutes)
        return "open" if deadline is None or now < deadline else "closed"


class Sitting:
    """For one thread. Each change is on the disk before its method returns."""

    def __init__(self, folder: Path) -> None:
        self._db = sqlite3.connect(folder / "answers.sqlite", timeout=30, check_same_thread=False)
        configure(self._db)
        self._db.executescript(_SCHEMA)

    def close(self) -> None:
        self._db.close()

    def links(self, students: Iterable[str]) -> dict[str, tuple[str, int]]:
        """Each student's token and extra minutes. A token is made once, and then stays."""
        with self._db:
            rows = [(student, secrets.token_urlsafe(18)) for student in students]
            self._db.executemany("INSERT OR IGNORE INTO links (student, token) VALUES (?, ?)", rows)
        return {row[0]: row[1:] for row in self._db.execute("SELECT * FROM links")}

    def extend(self, student: str, minutes: int) -> None:
        with self._db:
            self._db.execute(
                "UPDATE links SET extra_minutes = ? WHERE student = ?", (minutes, student)
            )

    def clock(self) -> Clock:
        row = self._db.execute("SELECT state, ends FROM sittings ORDER BY id DESC").fetchone()
        return Clock(*row or ())

    def set_clock(self, clock: Clock) -> None:
        with self._db:
            self._db.execute(
                "INSERT INTO sittings (state, ends) VALUES (?, ?)", (clock.state, clock.ends)
            )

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
        with self._db:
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
        return drafts, stale

    def outstanding(self) -> list[PaperId]:
        """The scripts with saved answers that are not handed in."""
        return self._db.execute(
            "SELECT DISTINCT student, issue FROM drafts WHERE NOT handed_in"
        ).fetchall()

    def mark_handed_in(self, paper: PaperId) -> None:
        with self._db:
            self._db.execute(
                "UPDATE drafts SET handed_in = 1 WHERE student = ? AND issue = ?", paper
            )
