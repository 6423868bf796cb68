"""An issued exam keeps what it took from the library, whatever becomes of the library."""

from pathlib import Path

import pytest

import codexam
from codexam import InputError, resources

OLD = "title: Old\ncode: {family: hamming, r: 4}\nparts: [{ask: encode}]"
NEW = "title: New\nparts: [{ask: factor, n: 15}]"
WITH_A_SET = "title: Old\nparts: [{ask: own, text: Name it., answers: {s: {1, 2}}}]"


@pytest.fixture(autouse=True)
def library(tmp_path, monkeypatch):
    proofs = resources.proofs()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(resources, "PROBLEMS", tmp_path / "library")
    (resources.PROBLEMS / "proofs").mkdir(parents=True)
    Path("library/proofs/p.yaml").write_bytes(proofs["detect-errors"].read_bytes())


def build(problem, variants):
    Path("exam.yaml").write_text(f"problems: [{problem}]")
    return codexam.build("exam.yaml", "exam", variants=variants, pdf=False)


def assert_it_stays_old(problem):
    build(problem, 2)
    codexam.reissue("exam", "001", pdf=False)
    assert not codexam.regrade("exam", "exam.yaml").is_new_spec
    for student in ("001", "002"):
        assert "Problem 1: Old" in Path(f"exam/papers/{student}.tex").read_text("utf-8")


@pytest.mark.parametrize("change", [lambda path: path.write_text(NEW), Path.unlink])
def test_keys_beside_use_go_on_overriding_the_issued_copy(change):
    Path("library/one.yaml").write_text(OLD)
    build("{use: one, code: {r: 3}}", 1)
    change(Path("library/one.yaml"))
    assert_it_stays_old("{use: one, code: {r: 3}}")
    Path("exam.yaml").write_text("problems: [{use: one, code: {r: 3}, points: 9}]")
    assert codexam.regrade("exam", "exam.yaml").graded.results[0].max == 9


def test_a_proof_that_has_left_the_library_stays():
    problem = "{title: Old, parts: [{ask: proof, statement: p}]}"
    build(problem, 1)
    Path("library/proofs/p.yaml").unlink()
    build(problem, 2)
    assert not codexam.regrade("exam", "exam.yaml").is_new_spec
    assert Path("exam/papers/002.tex").exists()


def test_the_lecturer_is_told_what_the_library_has_changed_and_only_that():
    problems = "{use: one}, {use: two}, {parts: [{ask: proof, statement: p}]}"
    for name in ("one", "two"):
        Path(f"library/{name}.yaml").write_text(OLD)
    build(problems, 1)
    Path("library/two.yaml").write_text(f"# A comment is no change.\n{OLD}")
    assert build(problems, 1).warnings == ()
    Path("library/one.yaml").write_text(NEW)
    Path("library/proofs/p.yaml").unlink()
    for done in (build(problems, 1), codexam.regrade("exam", "exam.yaml").graded):
        assert "the library has changed or dropped 'one', 'p'." in done.warnings[0]


def test_an_overwritten_exam_takes_todays_library():
    Path("library/one.yaml").write_text(OLD)
    build("{use: one}", 1)
    Path("library/one.yaml").write_text(NEW)
    assert codexam.build("exam.yaml", "exam", pdf=False, overwrite=True).warnings == ()
    assert "Problem 1: New" in Path("exam/papers/001.tex").read_text("utf-8")


def test_a_set_in_the_issued_copy_keeps_its_members():
    Path("library/one.yaml").write_text(WITH_A_SET)
    build("{use: one}", 1)
    Path("library/one.yaml").write_text(NEW)
    assert not codexam.regrade("exam", "exam.yaml").is_new_spec


def test_a_new_library_problem_does_not_displace_the_lecturers_file_of_that_name():
    Path("one.yaml").write_text(OLD)
    build("{use: one}", 1)
    Path("library/one.yaml").write_text(NEW)
    assert_it_stays_old("{use: one}")
    fresh = codexam.build("exam.yaml", "fresh", pdf=False)
    assert any("For yours, write ./one" in warning for warning in fresh.warnings)


def test_an_edit_in_the_lecturers_own_file_is_a_change():
    Path("one.yaml").write_text(OLD)
    build("{use: one}", 1)
    Path("one.yaml").write_text(OLD.replace("r: 4", "r: 3"))
    with pytest.raises(InputError, match="'r' is '3', and was '4'"):
        build("{use: one}", 2)
