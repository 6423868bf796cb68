import pytest
from playwright.sync_api import sync_playwright

import codexam
from codexam import Student
from tests.codexam.web.browsing import CHROMIUM
from tests.codexam.web.serving import Server

# The word has errors a^3 at positions 1 and 5 (SIF5032 Kodeteori, May 2003).
SPEC = """\
title: Codes <i>& more</i>
problems:
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: decode, received: 1 0 1 0 0 0 a}
      - ask: written
        text: Why is this code MDS?
        solution: Any four columns form a Vandermonde matrix.
        rubric: [{for: names the matrix, points: 2}, {for: uses Singleton, points: 1}]
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "exam.yaml").write_text(SPEC)
    roster = [Student("s1", "Student <b>One</b>"), Student("s2", "Student Two")]
    options = {"roster": roster, "seed": "the-secret-seed", "pdf": False}
    return codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", **options).folder


@pytest.fixture
def server(folder):
    with Server(folder) as running:
        yield running


@pytest.fixture
def page():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        size, faults = {"width": 1100, "height": 800}, []
        context = browser.new_context(viewport=size, timezone_id="Asia/Kolkata", locale="en-GB")
        context.on("weberror", lambda error: faults.append(error.error))
        context.on(
            "request",
            lambda r: r.url.startswith(("http://127.0.0.1:", "data:")) or faults.append(r.url),
        )
        yield context.new_page()
        browser.close()
    assert faults == []
