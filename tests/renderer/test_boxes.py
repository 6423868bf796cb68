"""Boxes with options or a grid, on paper."""

import re
from dataclasses import replace
from itertools import product

import pytest

from codexam_renderer.arrangement import box_rows, grid_pieces
from codexam_renderer.document import AnswerBox, Grid, Part
from codexam_renderer.engines import find_engine
from tests.renderer.pages import (
    each_engine,
    needs_tex,
    overfull_boxes,
    page_texts,
    pages_with_ink_in_margins,
)
from tests.renderer.samples import TYPESETTER, document, matrix, polynomial

LONG = "It corrects every pattern of two errors, and some of three. " * 4
OPTIONS = ("always", r"if $d \ge 2t + 1$", LONG, f"${matrix(3, 7)}$", "1. 50% & #x [y] // z")


def numbered(name, count):
    return tuple(f"{name}{number}" for number in range(count))


def paper(*boxes):
    parts = (Part("a", "2 points", "Answer.", boxes=some) for some in boxes)
    return replace(document(*parts), option_words=("One letter", "All letters"))


def ordinary():
    powers = ("$0$", "$1$", r"$\alpha$", r"$\alpha^2$")
    return paper(
        (
            AnswerBox("1a.n", "Length", 1 / 3, 1),
            AnswerBox("1a.when", "When does it work?", 1 / 3, 1, OPTIONS),
            AnswerBox("1a.min_d", "It is", 1 / 3, 1, ("perfect", "MDS"), takes_several=True),
        ),
        (
            AnswerBox("1b.sums", "Sums", 0.5, 4, grid=Grid(4, 4, powers, powers)),
            AnswerBox("1b.G", "Bare", 0.3, 2, grid=Grid(2, 3)),
            AnswerBox("1b.g", "Words", 1, 2, grid=Grid(2, 2, ("Hamming", "Golay"), ("Rate", LONG))),
        ),
    )


def strained():
    wide = (f"${polynomial(12)}$", LONG, "x" * 60)
    return paper(
        (AnswerBox("1a", LONG, 1, 1, (LONG,) * 25 + (f"${polynomial(40)}$",)),),
        (AnswerBox("1f", "Which", 1, 1, (f"${matrix(5, 7)}$", f"${matrix(4, 60)}$", "$x$")),),
        (AnswerBox("1b", LONG, 1, 1, grid=Grid(3, 3, wide, wide)),),
        (AnswerBox("1c", "Tall", 1, 1, grid=Grid(40, 2, numbered("r", 40), ("u", "v"))),),
        (AnswerBox("1d", "Wide", 1, 1, grid=Grid(2, 31, (), numbered("column", 31))),),
        (AnswerBox("1e", "Wordy", 1, 1, grid=Grid(16, 16, (LONG,) * 16)),),
    )


@each_engine
def test_options_are_lettered_in_order_above_their_box(engine_name):
    (pdf,) = find_engine(engine_name).compile(TYPESETTER, [ordinary()])
    text = " ".join(page_texts(pdf))
    assert re.search(r"work\? A always B if .* C It corrects .* E 1\. 50% & #x \[y\] // z", text)
    assert re.search(r"One letter.*1a\.when.*A perfect B MDS All letters.*Rate.*Golay", text)


@each_engine
def test_options_and_grids_of_any_size_stay_within_the_margins(engine_name):
    pdfs = list(find_engine(engine_name).compile(TYPESETTER, [ordinary(), strained()]))
    assert [pages_with_ink_in_margins(pdf) for pdf in pdfs] == [[], []]
    words = " ".join(page_texts(pdfs[1])).split()
    assert {*numbered("r", 40), "Z"} <= set(words)


@needs_tex
def test_tex_finds_no_overfull_option_or_heading():
    assert overfull_boxes(TYPESETTER.latex_layout.source([ordinary(), strained()])) == []


def test_a_box_with_options_or_a_grid_has_a_row_to_itself():
    plain = AnswerBox("plain", "", 0.2, 1)
    boxes = [plain, replace(plain, options=("x",)), replace(plain, grid=Grid(1, 1)), plain, plain]
    assert [len(row) for row in box_rows(boxes)] == [1, 1, 1, 2]


@pytest.mark.parametrize(("height", "width"), [(1, 1), (16, 16), (17, 3), (3, 17), (50, 33)])
def test_the_pieces_of_a_grid_have_each_cell_once_and_fit_the_line(height, width):
    grid = Grid(height, width, numbered("r", height), numbered("c", width))
    pieces = grid_pieces(grid, 1)
    cells = [cell for piece in pieces for cell in product(piece.grid.rows, piece.grid.columns)]
    assert sorted(cells) == sorted(product(grid.rows, grid.columns))
    assert all(piece.side + piece.grid.width * piece.cell <= 1 for piece in pieces)
