import re

import pytest

from codexam.resources import library, proofs
from codexam.spec import Spec, load_spec
from tests.renderer.pages import each_engine

EXAM = "parts:\n  - {ask: proof, statement: own/short, mode: order}\n"
PROOF = """claim: It holds.
steps:
  - {id: one, text: Start.}
  - {id: two, text: Go on., needs: one}
false-steps:
  - {text: Guess., why: It fails.}
"""


def write(folder, exam=EXAM, proof=PROOF):
    (folder / "own").mkdir()
    (folder / "own/short.yaml").write_text(proof)
    (folder / "exam.yaml").write_text(exam)
    return folder / "exam.yaml"


def test_an_issued_exam_no_longer_needs_the_file_of_its_proof(run, tmp_path):
    assert run("build", write(tmp_path), "--no-pdf")[0] == 0
    (tmp_path / "own/short.yaml").unlink()
    (tmp_path / "key.txt").write_text(run("key", "output/exam", "001")[1], "utf-8")
    assert "out of 2: 2 to 2" in run("grade", "output/exam", "key.txt")[1]


@pytest.mark.parametrize("name", ["proofs-written", "proofs-ordering"])
def test_resolving_twice_changes_nothing(name):
    spec = load_spec(library()[name])
    assert "claim" in spec.tree.at("problems", 0, "parts", 0, "statement", 0).data
    assert Spec(spec.tree, {}).tree == spec.tree


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("own/short", "standard-from", "exam.yaml:2: .*no proof .*Did you mean 'standard-form'"),
        ("own/short", "own/long", "exam.yaml:2: there is no file"),
        ("own/short", "[]", "exam.yaml:2: 'statement' is an empty list"),
        ("own/short", "[[a]]", "exam.yaml:2: 'statement' takes the name"),
        ("own/short", "Prove it " * 50, "exam.yaml:2: the library has no proof"),
        ("statement: own/short,", "", "exam.yaml:2: 'proof' needs 'statement'"),
        ("mode: order", "mode: order, shuffle: [1, 1, 2]", "exam.yaml:2: .*1 to 3 once"),
        ("mode: order", "shuffle: [1, 2, 3]", "exam.yaml:2: .*only with 'mode: order'"),
        (", needs: one", "", "exam.yaml:2: .*any order is right"),
        ("  - {text: Guess., why: It fails.}", "", "exam.yaml:2: .*needs 'false-steps'"),
        ("needs: one", "needs: on", "short.yaml:4: no step has the id 'on'. Did you mean 'one'"),
        ("needs: one", "need: one", "short.yaml:4: a step has no setting 'need'. Did you mean"),
        ("needs: one", "needs: one, points: 0", "short.yaml:4: points: give more than 0"),
        ("Start.", "Start., needs: two", "short.yaml:3: .*circle: one needs two needs one"),
        ("id: two", "id: one", "short.yaml:4: two steps have the id 'one'"),
        ("Go on.", r"'$\input{x}$'", "short.yaml:4: text: in the formula"),
        ("It holds.", "'$x^{2$'", "short.yaml:1: claim: in the formula"),
        (", why: It fails.", "", "short.yaml:6: a false step needs 'why'"),
    ],
)
def test_a_fault_in_a_proof_gets_its_file_and_line(run, tmp_path, old, new, message):
    write(tmp_path, EXAM.replace(old, new), PROOF.replace(old, new))
    status, _, err = run("build", "exam.yaml", "--no-pdf")
    assert status == 2
    assert re.search(message, err), err


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("solution: a", "'written' needs 'text'"),
        ("text: a", "needs a 'solution' or a 'rubric'"),
        (r"text: a, solution: '$\input{x}$'", "solution: in the formula"),
        (r"text: a, rubric: [{for: '$\def$'}]", "for: in the formula"),
        ("text: a, rubric: [{for: b, points: lots}]", "points: give a number"),
        ("text: a, rubric: [{points: 1}]", "needs 'for'"),
    ],
)
def test_a_fault_in_a_written_part_gets_its_line(run, tmp_path, keys, message):
    write(tmp_path, f"parts:\n  - {{ask: written, {keys}}}")
    status, _, err = run("build", "exam.yaml", "--no-pdf")
    assert status == 2
    assert re.search(f"exam.yaml:2: .*{message}", err), err


@each_engine
def test_every_proof_of_the_library_is_typeset_without_a_warning(run, tmp_path, engine_name):
    problems = (f"  - parts: [{{ask: proof, statement: {name}}}]\n" for name in proofs())
    status, _, err = run(
        "build", write(tmp_path, "problems:\n" + "".join(problems)), "--engine", engine_name
    )
    assert (status, err) == (0, "")
