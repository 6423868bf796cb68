import pytest

from codexam_renderer.markup import MarkupError, check, parse
from codexam_renderer.maths import formula
from codexam_renderer.tree import Display, Items, Maths, Paragraph, Result, Tabular, Text


def text(words):
    return Paragraph((Text(words),))


@pytest.mark.parametrize(
    "typed", ["$5 and $6", "a lone $", "<b>bold</b> &amp;", "![a](b.png)", "[7,4](x)", 'a -- "b"']
)
def test_what_is_not_in_the_dialect_stays_text(typed):
    assert parse(typed) == (text(typed),)


def test_displays_may_follow_a_line_of_text_and_each_other():
    first, a, b, last = parse("So\n$$a$$\n$$ b $$\nholds.")
    assert (a, b) == (Display(formula("a")), Display(formula("b")))
    assert (first.content[0], last.content[-1]) == (Text("So"), Text("holds."))


def test_a_line_of_a_quoted_display_may_start_with_a_sign():
    assert parse("> $$a\n> + b\n> - c$$") == (Result((Display(formula("a + b - c")),)),)


def test_a_list_goes_on_after_blank_lines():
    expected = Items(((text("a"), text("more")), (text("b"),)), start=3)
    assert parse("3. a\n\n   more\n\n4. b\n\nEnd") == (expected, text("End"))


def test_a_table_keeps_its_alignment_and_the_bars_in_its_formulas():
    row = ((Maths(formula("|C|")),), (Text("x"),))
    assert parse("| | |\n|--:|:-:|\n| $|C|$ | x |") == (Tabular(("right", "center"), (), (row,)),)


@pytest.mark.parametrize(
    ("markdown", "cause"),
    [
        (r"$\frac{a}{b$", "{ is never closed"),
        ("- item $a}$", "} has no {"),
        (r"$$\begin{pmatrix} 1$$", r"\begin{pmatrix} is never closed"),
        (r"$$\end{document}$$", "environment document"),
        (r"> $\text{\input{notes}}$", r"\input is not allowed"),
        (r"| a |" + "\n|-|\n" + r"| $\def\x{1}$ |", r"\def is not allowed"),
        (r"$\csname relax\endcsname$", r"\csname is not allowed"),
        ("$^^41$", "^^ is not allowed"),
    ],
)
def test_a_faulty_formula_is_refused_with_its_cause(markdown, cause):
    with pytest.raises(MarkupError) as raised:
        check(markdown)
    assert cause in str(raised.value)


def test_only_formulas_are_checked_and_only_for_whole_commands():
    check(r"Type \input{x} or `$\def$`, then $\left\{ \deg f \in \det A \right.$ and a lone {.")
