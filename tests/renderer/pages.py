"""Reading finished PDF files back, for any test that makes them."""

import os
import re
import subprocess
from contextlib import closing
from importlib.util import find_spec
from shutil import which

import numpy as np
import pypdfium2
import pytest

from codexam_renderer.engines.tex import TexEngine

MARGINS_MM = (22, 22, 22, 13)  # left, top, right, and bottom below the footer
FOOTER_GAP_MM = (19.5, 24)  # from the bottom edge: blank between the text and the footer


def _has_file(name):
    return which("kpsewhich") and subprocess.run(["kpsewhich", name], capture_output=True).stdout


# In CI nothing is skipped, so a missing engine fails the test.
needs_tex = pytest.mark.skipif(
    not which("pdflatex") and not os.environ.get("CI"), reason="pdflatex is not installed"
)
needs_typst = pytest.mark.skipif(
    not find_spec("typst") and not os.environ.get("CI"), reason="typst is not installed"
)
needs_lualatex = pytest.mark.skipif(
    not os.environ.get("CI") and not _has_file("luaotfload.sty"), reason="no whole lualatex"
)
each_engine = pytest.mark.parametrize(
    "engine_name",
    [pytest.param("pdflatex", marks=needs_tex), pytest.param("typst", marks=needs_typst)],
)


def page_texts(pdf: bytes) -> list[str]:
    """The text of each page, with single spaces for all white space."""
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


def pages_with_ink_in_margins(pdf: bytes) -> list[int]:
    """Their numbers, from 1. A millimetre is allowed for accents and overhanging letters."""
    per_mm = 2
    left, top, right, bottom = (int((margin - 1) * per_mm) for margin in MARGINS_MM)
    low, high = (int(edge * per_mm) for edge in FOOTER_GAP_MM)
    faulty = []
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        for number, page in enumerate(document, 1):
            bitmap = page.render(scale=per_mm * 25.4 / 72, grayscale=True)
            ink = np.asarray(bitmap.to_numpy()) < 250
            strips = ink[:, :left], ink[:top], ink[:, -right:], ink[-bottom:], ink[-high:-low]
            if any(strip.any() for strip in strips):
                faulty.append(number)
    return faulty


def overfull_boxes(latex: str, program: str = "pdflatex") -> list[str]:
    """TeX's complaints about this source, of boxes more than a point too wide or too high."""
    run = TexEngine(program).run(latex)
    assert run.error is None, run.error
    found = re.finditer(r"^Overfull \\[hv]box \(([\d.]+)pt too.*", run.log, re.MULTILINE)
    return [match[0] for match in found if float(match[1]) > 1]
