import asyncio
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import codexam
from codexam import InputError
from codexam.files import database
from codexam.files.database import open_database, shorten_log
from codexam.folder.store import FORMAT
from codexam.web.hall import Hall
from tests.codexam.term import hand_in, issue, rows
from tests.machine import bound_by_permissions, command, contents, on_linux, read_only

pytestmark = pytest.mark.usefixtures("spec")
STORE = "exam/answers.sqlite"


def on_read_only(line, folder="exam"):
    before = contents(folder)
    with read_only(folder):
        done = command(*line.split(), before=bound_by_permissions())
    assert contents(folder) == before
    return done


@on_linux
@pytest.mark.parametrize(
    "line",
    [
        "key exam 001",
        "mark exam",
        "mark exam 001 2a",
        "mark exam --write w.csv",
        "regrade exam --dry-run",
        "export workbook exam --out w.xlsx",
        "export moodle-xml exam --out bank.xml",
    ],
)
def test_a_command_that_only_reads_says_the_same_of_a_read_only_folder(line, run):
    issue()
    hand_in("001", "1a.n: 7", "2a: It is a group.")
    codexam.export_moodle_xml("exam", variants=2)
    Path("exam/.lock").unlink()
    done = on_read_only(line)
    Path("w.csv").unlink(missing_ok=True)
    assert (done.returncode, done.stdout, done.stderr) == run(*line.split())
    assert done.returncode == 0


@on_linux
@pytest.mark.parametrize(
    ("line", "file"),
    [
        ("mark exam 001 1b --points 1 --reason appeal", STORE),
        ("reissue exam 001", "exam/.building"),
    ],
)
def test_a_command_that_writes_names_what_is_read_only(line, file):
    issue()
    done = on_read_only(line)
    assert done.returncode
    assert done.stderr.startswith(f"error: {file}")


@on_linux
@pytest.mark.parametrize("unwanted", [(), ("*-shm",)])
def test_a_read_only_copy_shows_what_a_killed_server_left_in_the_log(unwanted):
    issue()
    hand_in("001", "2a: First.")
    with closing(sqlite3.connect(STORE, isolation_level=None)) as store:
        store.execute("UPDATE submissions SET answers = replace(answers, 'First', 'Second')")
        shutil.copytree("exam", "copy", ignore=shutil.ignore_patterns(*unwanted))
    assert on_read_only("mark copy --write w.csv", "copy").returncode == 0
    assert "Second." in rows("w.csv")[0].values()


def test_an_older_read_only_file_is_upgraded_in_memory_alone(monkeypatch):
    path = Path("old.sqlite")
    with closing(sqlite3.connect(path)) as old:
        old.executescript("CREATE TABLE a AS SELECT 7; PRAGMA user_version = 1;")
    before = path.read_bytes()
    monkeypatch.setattr(database, "is_read_only", lambda path: True)
    with (
        pytest.raises(InputError, match=r"old\.sqlite: .*readonly"),
        open_database(path, 2, lambda db: db.execute("CREATE TABLE b AS SELECT * FROM a")) as db,
    ):
        assert db.execute("SELECT * FROM b").fetchall() == [(7,)]
        db.execute("DELETE FROM b")
    assert path.read_bytes() == before


def test_the_log_is_copied_into_the_file_only_while_nobody_can_commit():
    path, log = Path("a.sqlite"), Path("a.sqlite-wal")
    with open_database(path, 1, lambda db: db.execute("CREATE TABLE a (b)")) as db:
        db.execute("INSERT INTO a VALUES (zeroblob(6000000))")  # past SQLite's own 1,000 pages
        db.execute("BEGIN IMMEDIATE")
        shorten_log(path)
        assert path.stat().st_size < 100_000
        db.execute("COMMIT")
        shorten_log(path)
        assert path.stat().st_size > 6_000_000
        db.execute("INSERT INTO a VALUES (1)")
        assert log.stat().st_size <= database.LONGEST_LOG


def test_the_server_keeps_the_log_short():
    hall = Hall(issue())
    with closing(hall.sitting):
        with open_database(Path(STORE), FORMAT, print) as db:
            db.execute("CREATE TABLE filler AS SELECT zeroblob(6000000)")
        assert Path(STORE).stat().st_size < 1_000_000
        asyncio.run(hall.tick())
        assert Path(STORE).stat().st_size > 6_000_000
