import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import codexam
from codexam.spec.catalogue import reference, sections

ROOT = Path(__file__).parents[3]


def test_the_commands_that_init_suggests_work(run, tmp_path, monkeypatch):
    status, out, _ = run("init", "course")
    assert status == 0
    monkeypatch.chdir(tmp_path / "course")
    build, grade = (line.split()[1:] for line in out.splitlines() if line.startswith("  codexam"))
    assert run(*build, "--no-pdf")[0] == 0
    status, out, err = run(*grade)
    assert (status, err) == (0, "")
    assert "Marked 4 scripts; 1 absent." in out
    assert "1 unreadable" in out


def test_init_overwrites_nothing(run, tmp_path):
    (tmp_path / "roster.csv").write_text("mine")
    assert run("init", ".")[0] == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_the_printed_key_earns_full_marks(run, spec, tmp_path):
    run("build", spec, "--variants", 2, "--no-pdf")
    (tmp_path / "key.txt").write_text(run("key", "output/exam", "002")[1], "utf-8")
    assert "out of 15: 15 to 15" in run("grade", "output/exam", "key.txt")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("build nothing.yaml", "No such file"),
        ("build exam.yaml --variants 0", "from 1 to"),
        ("build exam.yaml --variants 2 --roster exam.yaml", "not both"),
        ("build exam.yaml --no-pdf --out exam.yaml", "a folder is needed"),
        ("key output/exam 7", "no student '7'"),
        ("grade .", "no exam.json"),
        ("grade output/exam nothing.csv", "no such file"),
        ("list decod", "Did you mean 'decode'"),
    ],
)
def test_a_bad_argument_exits_2_with_its_cause(run, spec, arguments, cause):
    run("build", spec, "--no-pdf")
    status, _, err = run(*arguments.split())
    assert status == 2
    assert cause in err


def test_list_describes_everything_that_it_names(run):
    overview = run("list")[1]
    for entry in (entry for section in sections().values() for entry in section):
        assert entry.summary
        assert f"  {entry.name} " in overview
        detail = run("list", entry.name)[1]
        assert all(meaning and key in detail for key, _, meaning in entry.key_rows())


def test_the_reference_is_up_to_date():
    assert (ROOT / "docs/reference.md").read_text("utf-8") == reference(), "run: make reference"


def test_help_loads_none_of_the_mathematics():
    code = "import sys, codexam.cli; print({'numpy', 'flint', 'pydantic'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert done.stdout == "set()\n"


def test_each_name_of_the_api_loads_and_is_documented():
    manual = (ROOT / "docs/api.md").read_text("utf-8")
    for name in codexam.__all__:
        assert getattr(codexam, name).__name__ == name
        assert re.search(rf"[`.]{name}\b", manual), name


def test_check_takes_the_encoding_that_its_warning_asks_for(run, tmp_path):
    spec = tmp_path / "old.yaml"
    spec.write_bytes("title: Prüfung über Codes\nproblems: [use: hamming]".encode("cp1252"))
    assert "--encoding" in run("check", spec, "--draws", "2")[2]
    assert run("check", spec, "--draws", "2", "--encoding", "cp1252")[2] == ""


def test_version_is_that_of_the_project(run):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert run("--version")[:2] == (0, f"codexam {project['version']}\n")
