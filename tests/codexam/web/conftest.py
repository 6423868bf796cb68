import pytest

import codexam
from codexam import Student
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
