import sys

import pytest

from codexam.cli import main

SPEC = """\
title: Test
problems:
  - code: {n: 7, k: 4, d: 3}
    parts:
      - {ask: parameters}
      - {ask: decode, points: 6}
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: encode, points: 5}
"""


@pytest.fixture
def spec(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "exam.yaml"
    path.write_text(SPEC)
    return path


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs the command line in a scratch folder, and gives its status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["codexam", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run
