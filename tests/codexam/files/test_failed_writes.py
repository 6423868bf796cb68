"""A limit on the size of files stands in for a full disk."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.codexam.term import hand_in, issue
from tests.machine import command, contents, on_linux
from tests.renderer.pages import each_engine

pytestmark = [on_linux, pytest.mark.usefixtures("spec")]


def failure(size, *arguments):
    done = command(*arguments, before=["prlimit", f"--fsize={size}"])
    assert done.returncode
    return done.stderr


@pytest.mark.parametrize(
    ("arguments", "file"),
    [
        ("build exam.yaml --out new --no-pdf --variants 8 --workers 2", r"new/\S+/00\d\.\w+"),
        ("reissue exam 002 --no-pdf", r"exam/\S+/002\.\w+"),
        ("export workbook exam --out marks.xlsx", r"marks\.xlsx"),
        ("mark exam 001 1a.k --points 1 --reason appeal", r"exam/answers\.sqlite"),
        ("grade exam", r"exam/results/feedback/001\.html"),
    ],
)
def test_a_failed_write_names_its_file_and_changes_nothing(arguments, file):
    issue(Path("exam.yaml").read_text())
    hand_in("001", "1a.n: 7")
    before = contents(".")
    with closing(sqlite3.connect("exam/answers.sqlite")) as reader:
        reader.execute("PRAGMA user_version")  # makes the log's index, which would fail first
        assert re.fullmatch(rf"error: {file}: .+\n", failure(1000, *arguments.split()))
    assert contents(".") == before


@each_engine
def test_a_failed_write_of_the_file_for_the_class_names_it(engine_name):
    issue(pdf=True, engine=engine_name, variants=4)
    size = Path("exam/print/solutions.pdf").stat().st_size // 2
    Path("exam/print/solutions.pdf").unlink()
    said = failure(size, "build", "exam.yaml", "--out", "exam", "--engine", engine_name)
    assert said == "error: exam/.building/print/solutions.pdf: File too large.\n"


def test_output_that_cannot_be_written_is_an_error(monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    with Path("/dev/full").open("w") as full:
        done = command("--version", stdout=full)
    assert done.stderr == "error: standard output: No space left on device.\n"
    assert done.returncode == 1
