import shutil
from pathlib import Path

import pytest

import codexam
from codexam.files import assuming
from codexam.resources import TEMPLATES
from codexam.spec import load_spec

TASK = "<% macro task() %>Encode.<% endmacro %>"


def put(name, text=TASK):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text)


def warnings_of(spec):
    with assuming(None) as warnings:
        load_spec(spec)
    return warnings


@pytest.mark.parametrize(
    ("name", "text", "near"),
    [
        ("questions/encoding.md", TASK, "questions/encode.md"),
        ("questions/Encode.md", TASK, "questions/encode.md"),
        ("questions/encode.md.txt", TASK, "questions/encode.md"),
        ("encode.md", TASK, "questions/encode.md"),
        ("words.yml", "paper: {page: Seite}", "words.yaml"),
        ("words.yaml", "paper: {pgae: Seite}", "page"),
        ("questions/encode.md", TASK.replace("task", "tasks"), "task"),
    ],
)
def test_an_override_with_no_effect_gets_a_warning_with_the_near_name(spec, name, text, near):
    put(f"templates/{name}", text)
    (warning,) = warnings_of(spec)
    assert str(Path("templates", name)) in warning
    assert warning.endswith(f"Did you mean '{near}'?")


def test_a_misspelt_folder_gets_a_warning(spec):
    put("template/questions/encode.md")
    (warning,) = warnings_of(spec)
    assert "Name the folder 'templates'" in warning


def test_right_overrides_their_own_macros_and_hidden_files_get_none(spec):
    shutil.copytree(TEMPLATES, "templates")
    own = "<% macro verb() %>Encode<% endmacro %>" + TASK.replace("Encode", "<< verb() >>")
    for name in ("questions/encode.md", "questions/encode.md~", ".DS_Store"):
        put(f"templates/{name}", own)
    assert warnings_of(spec) == []


def test_build_check_and_regrade_all_warn(spec, run):
    put("templates/questions/encoding.md")
    assert "encoding.md" in codexam.build(spec, "a", pdf=False).warnings[0]
    assert "encoding.md" in run("check", spec, "--draws", 2, "--workers", 1)[2]
    assert "encoding.md" in run("regrade", "a", spec, "--dry-run")[2]
