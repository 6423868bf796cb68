import subprocess
import sys
from pathlib import Path

import pytest

import codexam
from codexam import InputError
from codexam.folder.exam import Exam
from codexam.folder.store import open_store
from codexam.issuing.reissuing import reissue
from codexam.marking.manual.entering import mark
from tests.codexam.term import issue, totals
from tests.renderer.pages import page_texts


def hand_in(sheet):
    Path("sheet.txt").write_text(sheet, "utf-8")
    return codexam.grade("exam", "sheet.txt")


def test_a_new_paper_is_unlike_any_issued_and_the_old_one_is_kept(spec, run):
    issue(spec.read_text())
    old, other = (Path(f"exam/papers/00{n}.tex").read_bytes() for n in (1, 2))
    hand_in(codexam.key("exam", "001"))
    mark("exam", "001", "2a", points=1, reason="Late")
    status, _, err = run("reissue", "exam", "001", "--no-pdf")
    assert (status, "no longer count" in err) == (0, True)
    reissue("exam", "001", pdf=False)
    exam = Exam.open(Path("exam"))
    assert len({str(paper.problems[1]) for paper in (*exam.papers, *exam.retired)}) == 5
    assert Path("exam/reissued/001/1/papers/001.tex").read_bytes() == old
    assert Path("exam/papers/002.tex").read_bytes() == other
    assert f"exam: {exam.code}-{exam.papers[0].seal}-3" in Path("exam/papers/001.txt").read_text(
        "utf-8"
    )
    with open_store(exam) as store:
        assert (len(store.history("001", 1).kept), store.history("001").kept) == (1, [])
    assert totals()[0] is None
    assert hand_in(codexam.key("exam", "001")).results[0].total == 15


@pytest.mark.parametrize("has_code", [True, False])
@pytest.mark.parametrize("was_handed_in", [True, False])
def test_answers_to_the_old_paper_are_reported_and_not_marked(spec, has_code, was_handed_in):
    issue(spec.read_text())
    lines = codexam.key("exam", "001").splitlines()
    sheet = "\n".join(line for line in lines if has_code or not line.startswith("exam:"))
    if was_handed_in:
        hand_in(sheet)
    reissue("exam", "001", pdf=False)
    graded = hand_in(sheet)
    assert graded.results[0].total is None
    assert "paper" in graded.warnings[0]


def test_with_few_versions_a_student_never_gets_their_own_again(spec):
    issue("problems: [{parts: [{ask: gcd}]}, {parts: [{ask: factor, n: [7, 9]}], difficulty: any}]")
    for student in ("001", "002", "003"):
        assert reissue("exam", student, pdf=False).warnings == ()
    assert "same problem 2" in reissue("exam", "001", pdf=False).warnings[0]


def test_a_pinned_exam_has_no_other_paper(spec):
    issue()
    with pytest.raises(InputError, match="too little to draw"):
        reissue("exam", "001", pdf=False)


def test_the_file_for_the_class_has_the_new_paper(spec):
    issue(spec.read_text(), variants=2, pdf=True)
    new = page_texts(reissue("exam", "001").files[0].read_bytes())
    assert new != page_texts(Path("exam/reissued/001/1/papers/001.pdf").read_bytes())
    assert page_texts(Path("exam/print/papers.pdf").read_bytes())[: len(new)] == new


@pytest.mark.parametrize("moves", [1, 3, 4])
def test_after_a_reissue_that_is_cut_short_build_gives_the_paper_that_counts(spec, moves):
    issue(spec.read_text())
    script = f"""
import itertools, os, pathlib, codexam.issuing.reissuing
move, count = pathlib.Path.replace, itertools.count()
pathlib.Path.replace = lambda *paths: os._exit(9) if next(count) == {moves} else move(*paths)
codexam.issuing.reissuing.reissue("exam", "001", pdf=False)
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 9
    issue(spec.read_text())
    found = {path: path.read_bytes() for path in Path("exam/papers").iterdir()}
    for path in found:
        path.unlink()
    issue(spec.read_text())
    assert {path: path.read_bytes() for path in Path("exam/papers").iterdir()} == found
