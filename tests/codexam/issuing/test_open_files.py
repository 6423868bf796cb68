"""Windows lets nobody move, replace or delete a file that is open, or move its folder."""

import errno
import os
import shutil
from pathlib import Path

import pytest

import codexam
from codexam import CodexamError
from codexam.folder.exam import Exam
from tests.codexam.term import hand_in, issue, totals
from tests.machine import contents
from tests.renderer.pages import needs_typst

pytestmark = needs_typst
COMMANDS = {
    "reissue": lambda: codexam.reissue("exam", "001", engine="typst"),
    "overwrite": lambda: issue(SPEC, overwrite=True, seed="2", pdf=True, engine="typst"),
    "add": lambda: issue(SPEC, variants=4, pdf=True, engine="typst"),
}
SPEC = "problems: [{code: {n: 7, k: 4, d: 3}, parts: [{ask: parameters}, {ask: encode}]}]"


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        issue(SPEC, pdf=True, engine="typst")
        hand_in("001", "1a.n: 7")
    return folder


@pytest.fixture(autouse=True)
def exam(issued, tmp_path, monkeypatch):
    shutil.copytree(issued, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def fill_disk(path, content):
    raise OSError(errno.ENOSPC, "No space left on device")


def hold_open(patch, file):
    def guarded(change):
        def call(*paths, **options):
            if any(Path(file).is_relative_to(path) for path in paths):
                raise PermissionError(errno.EACCES, "Access is denied", str(paths[0]))
            return change(*paths, **options)

        return call

    for name in ("rename", "replace", "unlink"):
        patch.setattr(os, name, guarded(getattr(os, name)))


@pytest.mark.parametrize(
    ("name", "file", "named"),
    [
        ("reissue", "solutions/001.pdf", "solutions/001.pdf"),
        ("reissue", "print/solutions.pdf", "print/solutions.pdf"),
        ("reissue", "exam.json", "exam.json"),
        ("overwrite", "papers/002.pdf", "papers"),
        ("overwrite", "answers.sqlite", "answers.sqlite"),
        ("add", "print/solutions.pdf", "print/solutions.pdf"),
    ],
)
def test_an_open_file_that_is_in_the_way_changes_nothing(name, file, named):
    before = contents("exam")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(CodexamError) as raised:
        hold_open(patch, f"exam/{file}")
        COMMANDS[name]()
    assert str(raised.value).startswith(f"{Path('exam', named)}: Access is denied. Nothing was")
    assert contents("exam") == before
    assert totals() == [1, None, None]


@pytest.mark.parametrize("name", COMMANDS)
def test_a_failure_after_the_exam_is_saved_puts_the_old_one_back(name):
    before = contents("exam")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(OSError, match="No space"):
        patch.setattr("codexam.issuing.entry_workbook.write_durably", fill_disk)
        COMMANDS[name]()
    assert contents("exam") == before


def test_another_students_open_paper_does_not_stop_a_reissue(monkeypatch):
    hold_open(monkeypatch, "exam/papers/002.pdf")
    COMMANDS["reissue"]()
    assert Exam.open(Path("exam")).paper("001").issue == 2
