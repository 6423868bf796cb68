"""A name reaches the PDF if any engine can set it, and never spoils a build."""

import pytest

import codexam
from codexam import Student
from tests.renderer.pages import needs_tex, needs_typst, page_texts

NAMES = {"1": "Élève Ünë", "2": "Студент Два", "3": "Student 3", "4": "Student \ue123"}


def covers(spec, engine):
    roster = [Student(*pair) for pair in NAMES.items()]
    built = codexam.build(spec, "exam", roster=roster, engine=engine)
    files = {i: page_texts((built.folder / f"papers/{i}.pdf").read_bytes()) for i in NAMES}
    assert all(f"Student {i} page" in page for i, pages in files.items() for page in pages)
    return [i for i, name in NAMES.items() if name in files[i][0]], built.warnings


@needs_tex
@needs_typst
def test_typst_sets_the_papers_whose_names_tex_cannot(spec):
    shown, warnings = covers(spec, "auto")
    assert shown == ["1", "2", "3"]  # the fourth has a private-use character
    assert ["paper of 4 shows the ID alone" in warning for warning in warnings] == [True]


@needs_tex
def test_a_named_engine_leaves_out_the_names_that_it_cannot_set(spec):
    shown, warnings = covers(spec, "pdflatex")
    assert (shown, len(warnings)) == (["1", "3"], 2)


@needs_tex
@needs_typst
@pytest.mark.parametrize(
    ("names", "engines"),
    [(["Студент 1"], "typst"), (["Студент 1", "Student 2"], "pdflatex and typst")],
)
def test_build_names_the_engines_that_set_the_papers(spec, run, names, engines):
    roster = spec.with_name("class.csv")
    lines = [f"s{number},{name}" for number, name in enumerate(names)]
    roster.write_text("\n".join(["id,name", *lines]), "utf-8")
    line = ("build", spec, "--roster", roster, "--out", "a", "--workers", 1)
    assert f" in a, with {engines}.\n" in run(*line)[1]
    assert "Built 0 new papers in a.\n" in run(*line)[1]
