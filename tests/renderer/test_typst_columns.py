import json
import random

import pytest

from codexam_renderer.markup import parse_line
from codexam_renderer.writers.typst import TypstWriter
from codexam_renderer.writers.typst_columns import column_width
from tests.renderer.pages import needs_typst

WRITER = TypstWriter()


def width_of(*texts):
    cells = [parse_line(text) for text in texts]
    return column_width(cells, [WRITER.inlines(cell) for cell in cells])


def measured(texts, folder):
    """By Typst itself, in em."""
    import typst

    widths = "".join(f"measure([{WRITER.line(text)}]).width / 10pt," for text in texts)
    source = folder / "widths.typ"
    source.write_text(
        f'#set text(10pt, font: "New Computer Modern")\n#context [#metadata(({widths})) <widths>]'
    )
    return json.loads(typst.query(str(source), "<widths>", field="value", one=True))


def plain_cells():
    rng = random.Random(1)
    coefficients = ["", "4", "12", r"\alpha ", r"\alpha^{7} ", r"\alpha^{254} "]
    powers = ["x", "x^{2}", "x^{31}", r"\alpha", r"\alpha^0", r"\alpha^{9}", r"\alpha^{14}"]
    terms = [a + b for a in coefficients for b in powers] + ["1", r"\mathtt{0110101}"]
    sums = (rng.choice([" + ", " = "]).join(rng.sample(terms, 2 + n % 5)) for n in range(200))
    return ["7", "1024", *(f"${tex}$" for tex in [*terms, *sums])]


@needs_typst
def test_a_column_that_is_not_measured_has_room_for_its_cell_and_little_more(tmp_path):
    given = {text: width_of(text) for text in plain_cells()}
    known = {text: float(width[:-2]) for text, width in given.items() if width.endswith("em")}
    assert len(known) > 150
    for (text, width), true in zip(known.items(), measured(known, tmp_path), strict=True):
        assert true <= width <= 1.1 * true + 0.2, text


@pytest.mark.parametrize("odd", ["WWW", "$m$", r"$\frac{1}{2}$", "**12**", "$x_{1}$"])
def test_any_other_cell_is_measured_beside_the_widest_plain_one(odd):
    assert width_of("1", odd, "$x^{2}$", "$x$") == "(1, 2)"
