import re
from html import unescape

import pytest

from codexam_renderer.writers.mathjax import MathJaxWriter

write = MathJaxWriter().markdown


def formulas(html):
    return [unescape(tex) for tex in re.findall(r"\\\((.*?)\\\)", html)]


def test_all_maths_has_the_delimiter_that_both_systems_know():
    html = write("Let $x^{2}$ be\n\n$$a < b$$")
    assert formulas(html) == ["x^{2}", r"\displaystyle a < b"]
    assert "a &lt; b" in html
    assert "$" not in html


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"F[x]", r"F\lbrack x\rbrack "),
        (r"\sqrt[3]{x}", r"\sqrt[3]{x}"),
        (r"a\allowbreak b", "a b"),
        (r"\{1:SA:=2\}", r"\{ 1:SA:=2\}"),
        (r"{{x}}", r"{ {x}}"),
        (r"\text{5\% of [n]}", r"\text{5% of [n]}"),
        (r"\href{u}{x}", r" href{u}{x}"),
        (r"\begin{matrix}a\\[2pt]b\\(c)\end{matrix}", r"\begin{matrix}a\\ b\\ (c)\end{matrix}"),
    ],
)
def test_a_formula_holds_nothing_that_the_page_would_act_on(tex, expected):
    assert formulas(write(f"${tex}$")) == [expected]


def test_text_starts_no_formula_gap_tag_or_emoticon():
    typed = r"$$ \(x\) {1:SA:=a} <b> (h)"
    html = MathJaxWriter().text(typed + "\x01")
    assert not re.search(r"\$\$|\\[()]|\{|<b>|\(h\)|\x01", html)
    assert unescape(re.sub("</?span>", "", html)) == typed


def test_a_long_formula_is_cut_outside_its_groups_and_loses_nothing():
    tex = " + ".join(rf"\left(a_{{{i}}} + b\right)" for i in range(20))
    pieces = formulas(write(f"${tex}$"))
    assert len(pieces) > 3
    assert all(piece.count(r"\left") == piece.count(r"\right") for piece in pieces)
    assert "".join(pieces).replace("+{}", "+ ") == tex
