"""`answers.sqlite`: submissions, markers' decisions and totals. Rows are only ever added.

Each row names the issue of the student's paper that it belongs to, and the latest row counts.
Which submission counts is decided in `history.py`.
"""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal

from codexam.errors import InputError
from codexam.files.database import open_database
from codexam.folder.answer_sheet import Submission
from codexam.folder.decisions import Bonus, Decision
from codexam.folder.exam import Exam
from codexam.folder.history import History, Kept, Ruling
from codexam.folder.snapshot import Snapshot
from codexam_solver.variants.box_name import BoxName

FORMAT = 2
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS submissions (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    received TEXT NOT NULL,
    source TEXT NOT NULL,
    answers TEXT NOT NULL,  -- JSON: a list of [box, text]
    damage TEXT NOT NULL,  -- JSON: a list of [box, note]
    variants TEXT NOT NULL  -- JSON: a list of [problem, variant]
);
CREATE TABLE IF NOT EXISTS submission_times (  -- a submission of format 1 has no row here
    submission INTEGER PRIMARY KEY,
    written TEXT NOT NULL,
    stated TEXT NOT NULL  -- JSON: each way to read the time that its table gives
);
CREATE TABLE IF NOT EXISTS rulings (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    received TEXT NOT NULL,
    number INTEGER NOT NULL,  -- of the submission, among the student's
    ruling TEXT NOT NULL,  -- 'choose' or 'withdraw'
    decided TEXT NOT NULL,
    known INTEGER NOT NULL  -- how many submissions the student had
);
CREATE TABLE IF NOT EXISTS bonuses (  -- they outlast a reissue
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    received TEXT NOT NULL,
    points TEXT NOT NULL,  -- a fraction
    reason TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS decisions (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    received TEXT NOT NULL,
    box TEXT NOT NULL,
    kind TEXT NOT NULL,  -- 'mark' or 'retype'
    withdrawn INTEGER NOT NULL,
    answer TEXT NOT NULL,  -- what the marker saw
    variant TEXT NOT NULL,
    share TEXT NOT NULL,  -- of the box's points, as a fraction
    items TEXT NOT NULL,  -- JSON: a list of [line of the rubric, share]
    retyped TEXT NOT NULL,
    reason TEXT NOT NULL,
    marker TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS standings (
    id INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    issue INTEGER NOT NULL,
    received TEXT NOT NULL,
    kind TEXT NOT NULL,  -- 'graded', 'kept' as a floor, or 'released', which ends those before it
    marks TEXT NOT NULL  -- JSON: a Snapshot; empty for an absent student
);
CREATE INDEX IF NOT EXISTS submissions_by_student ON submissions (student, issue);
CREATE INDEX IF NOT EXISTS decisions_by_student ON decisions (student, issue);
CREATE INDEX IF NOT EXISTS standings_by_student ON standings (student, issue, kind);
PRAGMA user_version = {FORMAT};
COMMIT;
"""
_SUBMISSION = "source, answers, damage, variants"
_RULING = "number, ruling, decided, known"
_DECISION = "box, kind, withdrawn, answer, variant, share, items, retyped, reason, marker"


@dataclass
class Dossier:
    """All that counts towards one student's marks."""

    submission: Submission | None = None
    marks: dict[str, Decision] = field(default_factory=dict)  # by box
    retypings: dict[str, Decision] = field(default_factory=dict)
    kept: list[Snapshot] = field(default_factory=list)
    blanked: dict[str, str] = field(default_factory=dict)  # by box: another submission's answer
    bonus: Bonus | None = None
    foreign: dict[str, str] = field(default_factory=dict)  # by box: another paper's key, as typed

    @property
    def is_present(self) -> bool:
        """A script on paper may have marks by hand alone."""
        return bool(self.submission or self.marks or self.retypings)


class Store:
    """It shows what belongs to each student's present paper."""

    def __init__(self, connection: sqlite3.Connection, exam: Exam) -> None:
        self._connection = connection
        self._issues = {paper.id: paper.issue for paper in exam.papers}

    def begin(self) -> None:
        """From here to the end of the block nobody else writes, so what is read stays true."""
        if not self._connection.in_transaction:
            self._connection.execute("BEGIN IMMEDIATE")

    def history(self, student: str, issue: int | None = None) -> History:
        """By default, of the student's present paper."""
        return self._histories("student = ?", [student])[student, issue or self._issues[student]]

    def add(
        self, submission: Submission, issue: int | None = None, written: datetime | None = None
    ) -> None:
        """By default it answers the student's present paper, and was written just now."""
        self.begin()
        written = written or _after_all(self.history(submission.student, issue))
        lists = map(json.dumps, (submission.answers, submission.damage, submission.variants))
        values = (submission.source, *lists)
        self._insert("submissions", _SUBMISSION, submission.student, *values, issue=issue)
        stated = json.dumps([reading.isoformat() for reading in submission.stated])
        self._connection.execute(
            "INSERT INTO submission_times VALUES (last_insert_rowid(), ?, ?)",
            (written.isoformat(), stated),
        )

    def rule(self, student: str, number: int, ruling: Ruling) -> None:
        self.begin()
        history = self.history(student)
        known = len(history.kept)
        if not 1 <= number <= known:
            raise InputError(f"{student} has no submission {number}: there are {known}.")
        decided = _after_all(history).isoformat()
        self._insert("rulings", _RULING, student, number, ruling, decided, known)

    def give(self, student: str, bonus: Bonus) -> None:
        """In place of any earlier one."""
        self._insert("bonuses", "points, reason", student, str(bonus.points), bonus.reason)

    def decided(self, student: str) -> list[tuple[Decision, bool]]:
        """All that markers have decided, each with whether it was a withdrawal."""
        rows = self._rows(_DECISION, "decisions", "student = ?", [student])
        return [(_decision(box, *row), bool(withdrawn)) for _, box, _, withdrawn, *row in rows]

    def decide(self, student: str, decision: Decision, *, withdrawn: bool = False) -> None:
        d, kind = decision, "retype" if decision.retyped else "mark"
        items = json.dumps([(text, str(share)) for text, share in d.items])
        values = (d.answer, d.variant, str(d.share), items, d.retyped, d.reason, d.marker)
        self._insert("decisions", _DECISION, student, d.box, kind, withdrawn, *values)

    def record(
        self, kind: Literal["graded", "kept", "released"], standings: Mapping[str, str]
    ) -> None:
        for student, marks in standings.items():
            self._insert("standings", "kind, marks", student, kind, marks)

    def last_graded(self, student: str | None = None) -> dict[str, str]:
        """Each student's stored `Snapshot`, as the results last showed it."""
        whose, given = _whose(student)
        graded = f"{whose} AND kind = 'graded'"
        last = f"SELECT max(id) FROM standings WHERE {graded} GROUP BY student, issue"
        return dict(self._rows("marks", "standings", f"id IN ({last})", given))

    def not_handed_in(self) -> list[str]:
        """The students with answers that the server has saved, and that count for nothing yet."""
        served = "SELECT 1 FROM sqlite_master WHERE name = 'drafts'"
        if not self._connection.execute(served).fetchone():
            return []
        rows = self._connection.execute("SELECT student, issue FROM drafts WHERE NOT handed_in")
        return sorted({who for who, issue in rows if self._issues.get(who) == issue})

    def dossiers(self, student: str | None = None) -> defaultdict[str, Dossier]:
        """Of everyone or of one student, at one moment and in a few queries."""
        whose, given = _whose(student)
        found = defaultdict[str, Dossier](Dossier)
        self._connection.execute("SAVEPOINT reading")
        for (who, issue), history in self._histories(whose, given).items():
            counting = history.counting
            if counting and issue == self._issues.get(who):
                found[who].submission = counting.submission
                others = history.blanked.items()
                found[who].blanked = {box: kept.submission.answered[box] for box, kept in others}
        bonuses = f"SELECT student, points, reason FROM bonuses WHERE {whose} ORDER BY id"
        for who, points, reason in self._connection.execute(bonuses, given).fetchall():
            found[who].bonus = Bonus(Fraction(points), reason)
        for who, box, kind, withdrawn, *row in self._rows(_DECISION, "decisions", whose, given):
            decisions = found[who].marks if kind == "mark" else found[who].retypings
            decisions[box] = _decision(box, *row)
            if withdrawn:
                del decisions[box]
        floors = f"{whose} AND kind != 'graded'"
        for who, kind, marks in self._rows("kind, marks", "standings", floors, given):
            found[who].kept = [*found[who].kept, Snapshot.read(marks)] if kind == "kept" else []
        for who, marks in self.last_graded(student).items():
            if marks:
                found[who].foreign = Snapshot.read(marks).foreign
        self._connection.execute("RELEASE reading")
        return found

    def _histories(self, whose: str, given: list[str]) -> defaultdict[tuple[str, int], History]:
        """By student and issue."""
        found = defaultdict[tuple[str, int], History](History)
        submissions = (
            f"SELECT student, issue, received, written, stated, {_SUBMISSION} FROM submissions "
            f"LEFT JOIN submission_times ON submission = id WHERE {whose} ORDER BY id"
        )
        for who, issue, received, written, stated, *row in self._connection.execute(
            submissions, given
        ).fetchall():
            kept = found[who, issue].kept
            when = datetime.fromisoformat(written or received)
            if written is None and kept:
                when = max(when, kept[-1].written)
            submission = _submission(who, stated or "[]", *row)
            kept.append(Kept(len(kept) + 1, submission, when, is_format_1=written is None))
        rulings = f"SELECT student, issue, {_RULING} FROM rulings WHERE {whose} ORDER BY id"
        for who, issue, number, ruling, decided, known in self._connection.execute(rulings, given):
            found[who, issue].rule(number, ruling, datetime.fromisoformat(decided), known)
        return found

    def _rows(
        self, columns: str, table: str, where: str, given: Iterable[str] = ()
    ) -> Iterator[Any]:
        query = f"SELECT issue, student, {columns} FROM {table} WHERE {where} ORDER BY id"
        rows = self._connection.execute(query, [*given]).fetchall()
        return (row[1:] for row in rows if self._issues.get(row[1]) == row[0])

    def _insert(
        self, table: str, columns: str, student: str, *values: object, issue: int | None = None
    ) -> None:
        now = datetime.now(UTC).isoformat(timespec="seconds")
        row = (student, issue or self._issues[student], now, *map(_storable, values))
        self.begin()
        self._connection.execute(
            f"INSERT INTO {table} (student, issue, received, {columns}) "
            f"VALUES ({', '.join('?' * len(row))})",
            row,
        )


@contextmanager
def open_store(exam: Exam | Path) -> Iterator[Store]:
    """All that is added within the block is kept, or none of it.

    Other writers wait from the first addition to the end of the block; readers never wait.
    """
    exam = exam if isinstance(exam, Exam) else Exam.open(exam)
    with open_database(exam.folder / "answers.sqlite", FORMAT, _create) as connection, connection:
        yield Store(connection, exam)


def _create(connection: sqlite3.Connection) -> None:
    connection.executescript(_SCHEMA)


def _after_all(history: History) -> datetime:
    """Now, unless the machine's clock has been put back."""
    earliest = (kept.since + timedelta(microseconds=1) for kept in history.kept)
    return max([datetime.now(UTC), *earliest])


def _submission(
    student: str, stated: str, source: str, answers: str, damage: str, variants: str
) -> Submission:
    times = tuple(map(datetime.fromisoformat, json.loads(stated)))
    return Submission(source, student, _pairs(answers), "", _pairs(damage), _pairs(variants), times)


def _whose(student: str | None) -> tuple[str, list[str]]:
    """A condition on rows, and its parameters."""
    return ("student = ?", [student]) if student else ("1", [])


def _decision(box: str, answer: str, variant: str, share: str, items: str, *texts: str) -> Decision:
    shares = tuple((text, Fraction(each)) for text, each in json.loads(items))
    return Decision(BoxName(box), answer, variant, Fraction(share), shares, *texts)


def _pairs(text: str) -> tuple[tuple[Any, str], ...]:
    return tuple((first, second) for first, second in json.loads(text))


def _storable(value: object) -> object:
    """A file's name or an argument can hold bytes that are no UTF-8."""
    return value.encode(errors="replace").decode() if isinstance(value, str) else value
