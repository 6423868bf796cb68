from dataclasses import replace

import pytest

from codexam_solver.answers.cells.form import Form, Unclear
from codexam_solver.variants.forms import form_for, key_chars
from tests.gallery import PARTS, gallery
from tests.support import draw, keys, marks

WORD = Form("word", 1, 4, most=1, ticks=("fail",))
POLYNOMIAL = Form("polynomial", 1, 3, most=14, primitive="a", variable="x")
MATRIX = Form("matrix", 3, 3, most=2)
NUMBER = Form("number", 1, 1, most=999)
CHOICE = Form("ticks", ticks=("A", "B", "C"))


def cells(form, written):
    return [char.strip("_") for char in written.ljust(form.size, "_")]


@pytest.mark.parametrize(
    ("form", "written", "text"),
    [
        (WORD, "1011", "1011"),
        (WORD, "101", "101"),
        (WORD, "", ""),
        (WORD, "____x", "fail"),
        (POLYNOMIAL, "0_x_12", "a^0 + a^12 x^2"),
        (POLYNOMIAL, "___3", "a^3 x"),
        (POLYNOMIAL, "x", "0"),
        (replace(POLYNOMIAL, is_descending=True), "5___1", "a^5 x^2 + a^1"),
        (MATRIX, "102011", "102; 011"),
        (MATRIX, "10_01", "10; 01"),
        (NUMBER, "_12", "12"),
        (CHOICE, "_x", "B"),
        (replace(CHOICE, takes_several=True), "x_x", "A, C"),
    ],
)
def test_cells_spell_an_answer(form, written, text):
    assert form.text(cells(form, written)) == text


@pytest.mark.parametrize(
    ("form", "written"),
    [
        (WORD, "1_11"),
        (WORD, "1071"),
        (WORD, "10x1"),
        (WORD, "1011x"),
        (WORD, "1011_1"),
        (POLYNOMIAL, "17"),
        (POLYNOMIAL, "1x"),
        (MATRIX, "10201"),
        (CHOICE, "xx"),
        (CHOICE, "1"),
    ],
)
def test_cells_that_make_no_answer_are_not_guessed_at(form, written):
    with pytest.raises(Unclear):
        form.text(cells(form, written))


def forms(problem):
    return {name: form_for(part, asked) for name, part, asked in problem.boxes(1)}


@pytest.mark.parametrize("example", PARTS)
def test_the_key_in_cells_earns_full_marks(example):
    for _, problem in gallery(example)[::3]:
        answers = {}
        for name, part, asked in problem.boxes(1):
            if form := form_for(part, asked):
                answers[name] = form.text(key_chars(form, part, asked))
        marked = marks(problem, keys(problem) | answers)
        assert [box for box in answers if marked[box].status != "correct"] == []


@pytest.mark.parametrize(
    ("code", "parts"),
    [
        (
            "{family: reed-solomon, field: 16, t: 2}",
            [f"{{ask: decode, method: {method}, {how}}}" for how in ("errors: 1", "errors: 2")]
            + [f"{{ask: decode, method: {method}, errors: 3, outcome: failure}}"],
        )
        for method in ("euclid", "berlekamp-massey", "pgz")
    ],
)
def test_cells_do_not_tell_the_number_of_errors(code, parts):
    found = [forms(draw(code, part, seed=seed)) for part in parts for seed in range(4)]
    assert all(found[0].values())
    assert all(each == found[0] for each in found)


def test_cells_do_not_tell_a_degree():
    pair = ("1 + x + x^4", "1 + x^4 + x^6 + x^7 + x^8")
    problems = [
        draw(f"{{family: cyclic, n: 15, polynomial: '{g}'}}", "{ask: idempotent}") for g in pair
    ]
    assert all(forms(problems[0]).values())
    assert forms(problems[0]) == forms(problems[1])
