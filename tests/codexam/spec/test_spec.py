import re
from fractions import Fraction

import pytest

from codexam.spec import load_spec
from tests.support import draw

GOOD = "problems:\n  - code: {n: 7, k: 4}\n    parts:\n      - {ask: encode}\n"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("encode", "decod", r":4: there is no question 'decod'. Did you mean 'decode'\?"),
        ("encode", "decode, method: euklid", ":4: .*Did you mean 'euclid'"),
        ("encode", "encode, mesage: 1011", ":4: 'encode' has no setting 'mesage'.*'message'"),
        ("encode", "encode, points: many", ":4: points: give a number"),
        ("encode", "encode, message: (1,0,1,1)", ":4: .*holds commas in quotes|given twice"),
        ("encode", "encode, message: 101", ":4: message: .*3 symbols, and 4 are needed"),
        ("encode", "encode, systematic: maybe", ":4: 'systematic' must be true or false"),
        ("encode", "parameters, boxes: [n, sise]", ":4: .*no box 'sise'. Did you mean 'size'"),
        ("encode", "check-matrix, form: standart", ":4: .*Did you mean 'standard'"),
        ("encode", r"encode, text: '$\input{x}$'", ":4: text: in the formula"),
        (  # no binary [7, 2] code is cyclic
            "4}\n    parts:\n      - {ask: encode",
            "2}\n    parts:\n      - {ask: generator-polynomial",
            ":4: .*needs a code that has a generator polynomial",
        ),
        ("k: 4", "k: four", ":2: 'k' must be a whole number, not 'four'"),
        ("k: 4", "k:4", ":2: .*space after the colon"),
        ("k: 4", "k: 0", ":2: 'k' should be greater than or equal to 1"),
        ("k: 4", "k: []", ":2: 'k' is an empty list"),
        ("k: 4", "k: 4, n: 8", ":2: 'n' is given twice"),
        ("k: 4}", "k: 4", ":2: this is not valid YAML.*Check the brackets"),
        ("n: 7", "family: reedsolomon", ":2: .*Did you mean 'reed-solomon'"),
        ("code: {n: 7, k: 4}", "id: a", ":4: 'encode' is asked of a code"),
        ("code: {n: 7, k: 4}", "use: reed-solomon-euclide", ":2: .*Did you mean"),
        ("code: {n: 7, k: 4}", "use: exam.yaml", ":2: .*whole exam"),
        ("    parts", "\tparts", ":3: .*not tabs"),
        ("problems", "titel: x\nproblems", ":1: .*Did you mean 'title'"),
        ("problems", "best: 2\nproblems", ":1: 'best' is more than the 1 problems"),
        ("problems", "conventions: {order: up}\nproblems", ":1: .*no setting 'order'"),
        ("problems", "conventions: {variable: a}\nproblems", ":1: .*names the primitive"),
        ("problems", "credit: {caried: 0.5}\nproblems", ":1: .*Did you mean 'carried'"),
        (GOOD, "", ": the file is empty"),
        (GOOD, "just words", ":1: a spec must be written as"),
        (GOOD, "title: x", ":1: an exam needs 'problems'"),
        (GOOD, "a: &a [*a]", ":1: .*nested at most"),
    ],
)
def test_a_fault_gets_its_place_and_cause_and_nothing_is_written(run, tmp_path, old, new, message):
    (tmp_path / "exam.yaml").write_text(GOOD.replace(old, new))
    status, out, err = run("build", "exam.yaml", "--no-pdf")
    assert (status, out) == (2, "")
    assert re.search(rf"^error: exam\.yaml{message}", err), err
    assert [path.name for path in tmp_path.iterdir()] == ["exam.yaml"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_spec_as_windows_saves_it_reads_the_same(tmp_path, encoding):
    text = f"title: “Théorie des codes”\n{GOOD}".replace("\n", "\r\n").replace("k: ", "k:\xa0")
    (tmp_path / "a.yaml").write_bytes(text.encode(encoding))
    (tmp_path / "b.yaml").write_text(f"title: Théorie des codes\n{GOOD}", "utf-8")
    assert load_spec(tmp_path / "a.yaml").tree.data == load_spec(tmp_path / "b.yaml").tree.data


def test_keys_beside_use_override_and_a_code_is_merged(tmp_path):
    (tmp_path / "one.yaml").write_text("title: A\ncode: {n: 7, k: 4}\nparts: [{ask: encode}]")
    (tmp_path / "exam.yaml").write_text("problems: [{use: one.yaml, title: B, code: {k: 3}}]")
    (plan,) = load_spec(tmp_path / "exam.yaml").plans
    assert (plan.title, plan.codes[0].n, plan.codes[0].k, len(plan.parts)) == ("B", 7, 3, 1)


def test_a_circle_of_use_is_refused(run, tmp_path):
    (tmp_path / "a.yaml").write_text("use: b.yaml")
    (tmp_path / "b.yaml").write_text("use: a.yaml")
    status, _, err = run("build", "a.yaml")
    assert status == 2
    assert "circle" in err


def test_each_student_gets_one_number_from_a_list():
    lengths = {draw("{n: [6, 7], k: 3}", "{ask: encode}", seed=s).code.length for s in range(12)}
    assert lengths == {6, 7}


def test_points_are_shared_by_the_weights_of_the_boxes():
    problem = draw("{n: 7, k: 4}", "{ask: parameters, points: 2, boxes: {d: 3, k: 1}}")
    shares = {asked.box.name: asked.points for asked in problem.parts[0].asked}
    assert shares == {"k": Fraction(1, 2), "d": Fraction(3, 2)}
