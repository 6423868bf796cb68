import os
import pickle
import re
from dataclasses import replace
from pathlib import Path

import pytest
from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader
from jinja2.exceptions import SecurityError

from codexam_renderer.engines import EngineMissing, TypesetError, find_engine, tex, tex_inputs
from codexam_renderer.engines.tex import TexEngine
from codexam_renderer.pdf import bind
from codexam_renderer.typesetter import Typesetter
from tests.renderer.pages import each_engine, needs_lualatex, needs_tex, needs_typst, page_texts
from tests.renderer.samples import TEMPLATES, TYPESETTER, document, paper, solution


def overriding(name, text):
    return Typesetter(ChoiceLoader([DictLoader({name: text}), FileSystemLoader(TEMPLATES)]))


@each_engine
def test_each_file_of_a_batch_has_its_own_pages_and_numbers(engine_name):
    documents = [
        replace(solution(f"Owner{i}.\n\n" * lines, f"Student {i}"), page_words=("Seite", "von"))
        for i, lines in enumerate([100, 1, 50, 1])
    ]
    engine, typesetter = pickle.loads(pickle.dumps((find_engine(engine_name), TYPESETTER)))
    files = list(map(page_texts, engine.compile(typesetter, documents)))
    assert [len(pages) for pages in files] == [3, 1, 2, 1]
    for owner, pages in enumerate(files):
        for number, page in enumerate(pages, 1):
            assert set(re.findall(r"Owner(\d)", page)) == {str(owner)}
            assert page.endswith(f"Student {owner} Seite {number} von {len(pages)}")


@each_engine
def test_an_error_names_its_document_and_its_line_in_that_source(engine_name):
    documents = [paper(), solution(r"Take $\alpah$ here."), document()]
    with pytest.raises(TypesetError) as raised:
        find_engine(engine_name).compile(TYPESETTER, documents)
    error = pickle.loads(pickle.dumps(raised.value))
    assert error.index == 1
    alone = {".tex": TYPESETTER.latex, ".typ": TYPESETTER.typst}[error.suffix](documents[1])
    assert error.source == alone
    cause, number, line = re.fullmatch(r"(.+)\nline (\d+): (.+)", error.message).groups()
    assert re.match("Undefined control sequence|unknown variable", cause)
    assert "alpah" in line
    assert line == alone.split("\n")[int(number) - 1]
    assert "alpah" in error.log


@needs_tex
def test_an_unclosed_brace_is_blamed_on_its_own_document():
    documents = [document(), solution(r"$$\frac{a}{b$$"), document()]
    with pytest.raises(TypesetError) as raised:
        find_engine("pdflatex").compile(TYPESETTER, documents)
    assert raised.value.index == 1


@needs_tex
def test_tex_reads_no_file_outside_its_folder(tmp_path):
    (tmp_path / "other.tex").write_text("x")
    reading = solution(rf"$\input{{{(tmp_path / 'other.tex').as_posix()}}}$")
    with pytest.raises(TypesetError, match=r"not found|only its own files"):
        find_engine("pdflatex").compile(TYPESETTER, [reading])


@needs_tex
@pytest.mark.parametrize(
    "reading", [r"\input{FILE}", r"\newread\f\openin\f=FILE \read\f to\x\typeout{\x}\x"]
)
def test_a_tex_that_ignores_openin_any_shows_nothing_of_an_outside_file(
    tmp_path, monkeypatch, reading
):
    monkeypatch.setitem(tex._SETTINGS, "openin_any", "a")  # as in TeX Live 2026
    other = tmp_path / "other.tex"
    other.write_text("Private")
    body = reading.replace("FILE", other.as_posix())
    run = TexEngine("pdflatex").run(
        rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    )
    assert run.error == f"pdflatex may read only its own files, and read {other}"
    assert (run.pdf, run.log) == (b"", "")


@needs_lualatex
def test_lualatex_works_on_its_first_run(tmp_path, monkeypatch):
    for setting in ("TEXMFVAR", "TEXMFCACHE"):  # where its list of fonts is kept
        monkeypatch.setenv(setting, str(tmp_path))
    tex_inputs._ask.cache_clear()
    engine = TexEngine("lualatex", timeout=121)  # not the one whose trial is remembered
    try:
        assert engine.obstacle() is None
        (pdf,) = engine.compile(TYPESETTER, [solution("Write “fail”.")])
    finally:
        tex_inputs._ask.cache_clear()
    assert "Write “fail”." in page_texts(pdf)[0]


@needs_tex
def test_tex_may_read_what_is_on_its_search_path(tmp_path, monkeypatch):
    monkeypatch.setenv("TEXINPUTS", f"{tmp_path}{os.pathsep}")
    (tmp_path / "crest.tex").write_text("Crest")
    source = r"\documentclass{article}\begin{document}\input{crest}\end{document}"
    assert page_texts(TexEngine("pdflatex").run(source).pdf) == ["Crest 1"]


@needs_tex
def test_a_tex_run_that_never_ends_is_stopped():
    looping = overriding("layout/document.tex", r"\def\again{\again}\again")
    with pytest.raises(TypesetError, match="did not finish"):
        TexEngine("pdflatex", timeout=0.5).compile(looping, [document()])


def test_a_layout_cannot_reach_into_python():
    with pytest.raises(SecurityError):
        overriding("layout/document.tex", "<< document.__class__.__name__ >>").latex(document())


@needs_typst
def test_without_tex_auto_is_typst_and_asking_for_tex_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert find_engine("auto").name == "typst"
    with pytest.raises(EngineMissing, match="texlive-latex-recommended"):
        find_engine("pdflatex")


@each_engine
def test_bound_files_each_start_on_a_new_sheet(engine_name, tmp_path):
    documents = [solution("Text.\n\n" * n, f"Student {n}") for n in (1, 50, 2)]
    paths = [tmp_path / f"{i}.pdf" for i in range(3)]
    for path, pdf in zip(
        paths, find_engine(engine_name).compile(TYPESETTER, documents), strict=True
    ):
        path.write_bytes(pdf)
    bind(paths, tmp_path / "all.pdf")
    pages = page_texts((tmp_path / "all.pdf").read_bytes())
    owners = ["".join(re.findall(r"Student (\d+)", page)) for page in pages]
    assert owners == ["1", "", "50", "50", "2", ""]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device that is always full")
@needs_tex
def test_a_full_disk_stops_the_binding(tmp_path):
    (pdf,) = find_engine("pdflatex").compile(TYPESETTER, [solution("Text.", "Student 1")])
    (tmp_path / "1.pdf").write_bytes(pdf)
    with pytest.raises(OSError, match="No space"):
        bind([tmp_path / "1.pdf"] * 3, Path("/dev/full"))
