import os
import signal
import subprocess
import sys

import pytest

from codexam import CodexamError
from codexam.workers import in_parallel
from tests.machine import eventually, is_running, on_linux

COMMAND = """
import sys
from codexam.workers import in_parallel
from codexam_renderer.engines.tex import TexEngine

if __name__ == "__main__":
    tex, workers, start = sys.argv[1:]
    if start == "spawn":
        sys.modules["typst"] = sys
    list(in_parallel(TexEngine(tex).run, ["a", "b"], int(workers)))
"""
# It never ends, and notes its own process and the one that ran it, two steps up.
TEX = """#!/bin/sh
echo $$ $PPID $(cut -d' ' -f4 /proc/$PPID/stat) >> {}
exec sleep 100
"""


@on_linux
@pytest.mark.parametrize(("workers", "start"), [(1, "fork"), (2, "fork"), (2, "spawn")])
def test_workers_and_their_tex_end_when_the_command_is_killed(tmp_path, workers, start):
    script, tex, noted = tmp_path / "command.py", tmp_path / "tex", tmp_path / "pids"
    script.write_text(COMMAND)
    noted.touch()
    tex.write_text(TEX.format(noted))
    tex.chmod(0o755)
    line = [sys.executable, script, tex, str(workers), start]
    with subprocess.Popen(line, env=os.environ | {"TMPDIR": str(tmp_path)}) as command:
        has_started = eventually(lambda: len(noted.read_text().split()) == 3 * workers)
        command.kill()
    assert has_started
    pids = [int(pid) for pid in noted.read_text().split()]
    eventually(lambda: not any(map(is_running, pids)))
    left = list(filter(is_running, pids))
    for pid in left:
        os.kill(pid, signal.SIGKILL)
    assert left == []


def test_a_worker_that_dies_gives_a_message():
    with pytest.raises(CodexamError, match="--workers 1"):
        list(in_parallel(os._exit, [1, 1], 2))
