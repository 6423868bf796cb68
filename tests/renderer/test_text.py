"""What is typed is what is printed."""

import unicodedata
from dataclasses import replace

import pytest

from codexam_renderer.document import NOTHING, AnswerBox, Cover, Part, Problem
from codexam_renderer.engines import TypesetError, find_engine
from codexam_renderer.symbols import SYMBOLS
from tests.renderer.pages import each_engine, needs_tex, page_texts
from tests.renderer.samples import NOTATION, TYPESETTER, document, solution

AWKWARD = [
    r"a&b%c_d#e\f<g>h$i",
    "~a^b{c}\"d\"'e'`f`",
    "a--b---c<<d>>e,,f!`g",
    "*a*@b//c/*d[e]...",
    "= a",
    "- a",
    "+ a",
    "1. a",
    "/ a: b",
    "[a]",
    "éñßøłčşğÅ",
]


def printed(engine_name, *documents):
    pdfs = find_engine(engine_name).compile(TYPESETTER, documents)
    return [" ".join(page_texts(pdf)) for pdf in pdfs]


def everywhere(text):
    part = Part("a", text, NOTHING, boxes=(AnswerBox(text, NOTHING, 1, 1),))
    return replace(
        document(footer=text),
        title=text,
        subtitle=text,
        details=((text, text),),
        cover=Cover(NOTHING, ((text, text, text),) * 2),
        problems=(Problem(text, text, NOTHING, (part,)),),
    )


@each_engine
def test_plain_fields_print_as_typed(engine_name):
    texts = printed(engine_name, *map(everywhere, AWKWARD))
    counts = {
        typed: text.replace(" ", "").count(typed.replace(" ", ""))
        for typed, text in zip(AWKWARD, texts, strict=True)
    }
    assert counts == dict.fromkeys(AWKWARD, 16)  # 14 fields and two footers


@each_engine
def test_markdown_text_prints_as_typed(engine_name):
    escaped = ["".join(c if c.isalnum() or c == " " else "\\" + c for c in t) for t in AWKWARD]
    (text,) = printed(engine_name, solution("\n\n".join([*escaped, "**b**(c) `d`.e *f*"])))
    assert [typed for typed in [*AWKWARD, "b(c) d.e f"] if typed not in text] == []


@each_engine
def test_the_notation_of_solutions_prints_without_its_command_names(engine_name):
    (text,) = printed(engine_name, solution(NOTATION))
    text = unicodedata.normalize("NFKC", text).replace(" ", "")
    for expected in ["GF(8)", "costs$5and$6", 'if"a"is5%of', "wt(c)mod7", "(mod7)", "|C|"]:
        assert expected in text
    assert "\\" not in text
    assert "arrow" not in text


@each_engine
def test_unicode_symbols_print_in_text_and_in_formulas(engine_name):
    symbols = " ".join(SYMBOLS)
    markdown = f"{symbols} x²₁\n\n$${symbols} x²₁ \\text{{é≤}}$$"
    (text,) = printed(engine_name, solution(markdown, footer="β ≥ 2"))
    assert (text.count("≥"), text.count("⊕")) == (3, 2)


@each_engine
def test_every_character_that_an_engine_accepts_compiles(engine_name):
    engine = find_engine(engine_name)
    step = 1 if engine_name == "pdflatex" else 40  # Typst is asked by a trial run
    accepted = [c for c in map(chr, range(0xA1, 0x2300, step)) if engine.can_set(c)]
    assert len(accepted) > 20
    assert engine.can_set("éñßøłčșğễ")
    printed(engine_name, replace(document(), subtitle=" ".join(accepted)))


@each_engine
def test_a_missing_glyph_is_foreseen_and_is_an_error(engine_name):
    unassigned = "\u0378"
    assert not find_engine(engine_name).can_set(f"Student {unassigned}")
    with pytest.raises(TypesetError) as raised:
        printed(engine_name, document(), document(footer=f"Student {unassigned}"))
    assert raised.value.index == 1


@needs_tex
def test_pdflatex_declines_scripts_that_it_has_no_font_for():
    assert not any(map(find_engine("pdflatex").can_set, ["学生", "Студент", "طالب"]))


def test_odd_characters_never_stop_the_latex_source():
    odd = "学\x00\ud800\u0301🙂"
    source = TYPESETTER.latex(solution(f"{odd} $\\left$ $x^$ $\\begin{{array}}$", footer=odd))
    assert "学".encode() in source.encode()
