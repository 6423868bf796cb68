import json
from statistics import mean
from textwrap import dedent

import pytest
from python_calamine import CalamineWorkbook

import codexam
from codexam import Student
from codexam.folder.exam import Exam
from codexam_solver.variants.fairness import Profile

# 3 nonzero codewords with 5 places for the error each.
SMALL = "code: {generator: [10110, 01011]}\ndifficulty: any\nparts: [{ask: decode}]"
BCH = "code: {family: bch, n: 15, t: 2}\nparts: [{ask: decode}]"


def build(spec, text, ids, out="exam"):
    spec.write_text(text)
    built = codexam.build(spec, out, roster=[Student(str(i)) for i in ids], seed="1", pdf=False)
    exam = Exam.open(built.folder)
    return built, {paper.id: exam.problem(paper, 0) for paper in exam.papers}


def decodings(problems):
    return [problem.parts[0].question for problem in problems.values()]


def test_final_answers_differ_while_there_are_any_left(spec):
    built, problems = build(spec, SMALL, range(3))
    assert len({q.codeword for q in decodings(problems)}) == 3
    assert built.notes == ()


def test_final_answers_still_differ_once_some_codes_have_none_left(spec):
    # The remainders are the 7 nonzero polynomials of degree below 3, and 8 more where k = 3.
    text = """
        code: {family: cyclic, n: 7, k: [3, 4]}
        difficulty: any
        parts: [{ask: syndrome, by: remainder}]
    """
    built, problems = build(spec, dedent(text), range(15))
    assert len({question.syndrome for question in decodings(problems)}) == 15
    assert built.notes == ()


def test_problems_differ_while_there_are_any_left_and_then_the_build_says_how_many_exist(spec):
    built, problems = build(spec, SMALL, range(15))
    assert len({q.received for q in decodings(problems)}) == 15
    assert "only 3 distinct final answers" in built.notes[0]
    assert "only 15 distinct versions" in build(spec, SMALL, range(16))[0].notes[0]


def test_collisions_are_settled_by_id_and_issued_papers_come_first(spec):
    def words(ids, out):
        return {i: p.inputs for i, p in build(spec, SMALL, ids, out)[1].items()}

    assert words("abcdefgh", "one") == words("hcafebgd", "two")
    issued = words("efgh", "three")
    grown = words("abcdefgh", "three")
    assert issued.items() < grown.items()
    assert len(set(grown.values())) == 8


def test_the_number_of_workers_changes_no_paper(spec):
    folders = [
        codexam.build(spec, f"w{n}", variants=42, seed="1", pdf=False, workers=n).folder
        for n in (1, 2)
    ]
    one, two = (json.loads((folder / "exam.json").read_text())["students"] for folder in folders)
    assert one == two


def test_a_class_stays_within_the_spread_and_difficulty_moves_it(spec):
    def works(keys):
        _, problems = build(spec, f"{BCH}\n{keys}", range(25), f"exam {len(keys)}")
        # Each nonzero bit of the word is a term in every syndrome.
        return [Profile(p).work for p in problems.values()], mean(
            q.received.word.weight for q in decodings(problems)
        )

    usual, _ = works("")
    narrow, _ = works("spread: 3%")
    assert max(usual) / min(usual) <= 1.15 / 0.85
    assert max(narrow) / min(narrow) <= 1.03 / 0.97 < max(usual) / min(usual)
    assert works("spread: 5%\ndifficulty: easy")[1] + 1 < works("difficulty: hard\nspread: 0.05")[1]


def test_no_draw_is_degenerate(spec):
    text = """code: {n: 6, k: 3, d: 3}
parts: [{ask: decode}, {ask: encode}, {ask: generator-matrix, form: standard}]"""
    _, problems = build(spec, text, range(20))
    for problem in problems.values():
        decode, encode, standard = (part.question for part in problem.parts)
        rows = problem.code.defining.rows
        assert all([decode.codeword, decode.syndrome])
        assert encode.codeword not in (decode.codeword, *rows)
        assert standard.matrix.rows != rows


def test_check_names_the_boxes_that_are_the_same_for_everyone(run, spec):
    first, second = codexam.check(spec, draws=20)
    assert (first.same_boxes, first.same_share) == (("1a.n", "1a.k", "1a.d"), pytest.approx(0.4))
    assert (second.same_boxes, second.versions, second.faults) == ((), 20, ())
    status, out, _ = run("check", spec, "--draws", 20)
    assert status == 0
    assert "1a.n, 1a.k, 1a.d (40% of the points)" in out
    assert [path.name for path in spec.parent.iterdir()] == ["exam.yaml"]


def test_check_names_a_choice_that_is_never_drawn(spec):
    spec.write_text("code: {n: 7, k: 4, d: [3, 4]}\nparts: [{ask: encode}]")
    assert "'d: 4' was never drawn" in codexam.check(spec, draws=10)[0].warnings[0]


@pytest.mark.parametrize("command", [["build", "--no-pdf"], ["check"]])
def test_an_answer_too_long_to_mark_is_not_asked(run, spec, command):
    spec.write_text("code: {family: bch, n: 1023, t: 2}\nparts:\n- {ask: check-polynomial}")
    status, _, error = run(*command, spec)
    assert status == 2
    assert "exam.yaml:3:" in error
    assert "too many to type" in error


def test_the_entry_workbook_has_the_boxes_of_every_choice(spec):
    text = "code: {family: bch, n: 15, t: 2}\ndifficulty: any\n"
    built, problems = build(spec, text + "parts: [{ask: decode, erasures: [0, 2]}]", range(12))
    boxes = [set(p.parts[0].boxes(1)) for p in problems.values()]
    header = CalamineWorkbook.from_path(built.folder / "entry.xlsx").get_sheet_by_index(0)
    assert set(header.to_python()[0][3:]) == set.union(*boxes) != set.intersection(*boxes)
