"""The writer cuts formulas up and converts the pieces; latex2mathml converts them whole."""

import random
from xml.etree.ElementTree import fromstring

import pytest
from latex2mathml.converter import convert

from codexam_renderer.writers.mathml import mathml

FACTORS = ["x", "x^{12}", r"\alpha ", r"\alpha^{-3}", r"\beta^{2}", "y_{1}", "(x + 1)", "(-2)"]


def tree(markup):
    return fromstring(f"<p>{markup.replace('<wbr>', '')}</p>")


def shape(node):
    """The symbols with their kinds and scripts, however they are grouped into rows."""
    tag = node.tag.rpartition("}")[2]
    if tag in ("p", "math", "mrow"):
        return [item for child in node for item in shape(child)]
    return [(tag, node.text, [shape(child) for child in node])]


def random_formula(rng):
    def term():
        factors = rng.choices(FACTORS, k=rng.randint(1, 3))
        return rng.choice(["", "7", "12", r"3 \cdot "]) + "".join(factors).strip()

    joints = rng.choices([" + ", " - ", " = ", ", "], k=rng.randint(0, 6))
    return term() + "".join(joint + term() for joint in joints)


def test_a_formula_in_pieces_has_the_symbols_of_the_whole():
    rng = random.Random(1)
    for tex in (random_formula(rng) for _ in range(200)):
        assert shape(tree(mathml(tex))) == shape(tree(convert(tex))), tex


@pytest.mark.parametrize(
    ("tex", "forms"),
    [
        ("(-2)", ["prefix"]),
        (r"\left(-x\right)-1", ["prefix", None]),
        ("[-1,-3]", ["prefix", "prefix"]),
        (r"x\le-1", ["prefix"]),
        (r"2\cdot-3", ["prefix"]),
        ("(a)-b", [None]),
        ("|x|-n!-1", [None, None]),
        ("n - k", ["infix"]),
    ],
)
def test_a_sign_is_told_from_a_subtraction(tex, forms):
    assert [mo.get("form") for mo in tree(mathml(tex)).iter("mo") if mo.text == "−"] == forms
