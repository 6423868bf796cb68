import os
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

import codexam
from codexam import CodexamError, InputError, Student
from codexam.files import locking
from codexam.files.durable import write_durably
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from codexam.marking.grading import current_results
from tests.codexam.term import hand_in, issue, totals


@pytest.fixture(autouse=True)
def exam(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Exam.open(issue())


def test_builds_at_the_same_time_each_add_their_student():
    script = "import codexam as c; c.build('exam.yaml', 'exam', roster=[c.Student(%r)], pdf=False)"
    runs = [subprocess.Popen([sys.executable, "-c", script % name]) for name in "abc"]
    assert [run.wait() for run in runs] == [0, 0, 0]
    assert {"a", "b", "c"} < Exam.open(Path("exam")).by_id.keys()


def test_the_lock_keeps_others_out_and_ends_with_its_process(monkeypatch):
    script = """
import pathlib, codexam.files.locking
with codexam.files.locking.locked(pathlib.Path("exam")):
    input("held\\n")
"""
    monkeypatch.setattr(locking, "PATIENCE", 0.1)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as holder:
        assert holder.stdout.readline().strip() == b"held"
        with pytest.raises(CodexamError, match="another codexam command"):
            issue(variants=4)
        holder.kill()
    assert len(Exam.open(issue(variants=4)).papers) == 4


def test_an_exam_that_was_read_earlier_cannot_undo_a_change(exam):
    codexam.build("exam.yaml", "exam", roster=[Student("late")], pdf=False)
    with pytest.raises(CodexamError, match="has just changed"):
        exam.save()


def test_a_file_is_flushed_before_it_has_its_name_and_its_folder_after(monkeypatch):
    path, seen = Path("exam/new"), []
    monkeypatch.setattr(os, "fsync", lambda descriptor: seen.append(path.exists()))
    write_durably(path, "text")
    assert seen == [False, True][: 1 if os.name == "nt" else 2]


def test_a_writer_holds_up_no_reader_and_a_failed_block_adds_nothing(exam):
    hand_in("001", "1a.n: 7")
    with pytest.raises(ZeroDivisionError), open_store(exam) as store:
        store.add(Submission("test", "001", (("1a.n", "8"),)))
        assert current_results(exam, 1)[0].total == 1
        raise ZeroDivisionError
    assert totals()[0] == 1


def test_many_writers_can_start_a_store_together(exam):
    def save(number):
        with open_store(exam) as store:
            store.add(Submission("test", "001", (("1a.n", str(number)),)))

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(save, range(24)))
    with open_store(exam) as store:
        assert len(store.history("001").kept) == 24


def test_a_newer_store_is_refused_and_left_alone():
    with closing(sqlite3.connect("exam/answers.sqlite")) as store:
        store.execute("PRAGMA user_version = 99")
    before = Path("exam/answers.sqlite").read_bytes()
    with pytest.raises(InputError, match=r"format 99.*Upgrade"):
        codexam.grade("exam")
    assert Path("exam/answers.sqlite").read_bytes() == before
