import random
from xml.etree.ElementTree import fromstring

import pytest

from codexam_renderer.writers.prose import has_formula, prose_html

MATHML = {"math", "mi", "mn", "mo", "mrow", "ms", "mtext", "mspace", "mstyle", "mpadded", "wbr"}
MATHML |= {"msub", "msup", "msubsup", "mfrac", "msqrt", "mroot", "mover", "munder", "munderover"}
MATHML |= {"mtable", "mtr", "mtd", "menclose"}


def tree(text):
    return fromstring(f"<p>{prose_html(text).replace('<wbr>', '<wbr/>')}</p>")


@pytest.mark.parametrize("form", ["${}$", "$${}$$", r"\({}\)", r"\[{}\]", "$ {} $"])
def test_each_way_to_open_a_formula_is_typeset(form):
    shown = tree("So " + form.format(r"\alpha^2") + ".")
    assert [node.tag for node in shown.iter()][1:3] == ["math", "msup"]
    assert "".join(shown.itertext()) == "So α2."


@pytest.mark.parametrize(
    "text",
    [
        "# 2*3*4 and a_1 + b_1\n  - `x`",
        "<script>alert(1)</script> & <img src=x>",
        "It costs $5 or $6.",
        r"\$x\$",
        "$x",
        "$ $",
        r"$\frac{1}{2$",
        r"$\def\a{\a\a}\a$",
        r"$\newcommand{\a}{b}\a$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$a \phantom{\neq} b$",
        r"$a \hspace{-9em} b$",
        "$" + "x" * 601 + "$",
    ],
)
def test_all_else_stays_as_it_was_typed(text):
    shown = tree(text)
    assert (len(shown), shown.text) == (0, text)


def test_a_text_without_formulas_needs_no_preview():
    assert (has_formula(r"\$5 and \$6"), has_formula("so $d = 3$")) == (False, True)


def test_no_mixture_of_markup_gets_out_of_its_formula():
    rng = random.Random(1)
    pieces = ["$", "$", "{", "}", "^", "_", "&", "x", " ", r"\\", r"\text{", r"\frac", r"\left("]
    pieces += ["<i>", '" onclick="', "&lt;b&gt;", r"\mathtt{", r"\begin{pmatrix}", r"\end{pmatrix}"]
    for _ in range(400):
        text = "$" + "".join(rng.choices(pieces, k=rng.randint(1, 9))) + "$"
        for node in [*tree(text).iter()][1:]:
            assert node.tag in MATHML and "onclick" not in node.attrib, text


def test_deep_nesting_is_no_fault():
    assert "x" in prose_html(r"$\left(" + "{" * 290 + "x" + "}" * 290 + r"\right)$")
