"""In a browser, all maths is drawn where it belongs."""

from pathlib import Path

import codexam
from codexam.resources import library
from tests.codexam.web.browsing import look, needs_chromium
from tests.codexam.web.serving import Server

pytestmark = needs_chromium
MISDRAWN = Path(__file__).with_name("misdrawn.js").read_text("utf-8")
AUGMENTED = """\
problems:
  - code: {generator: [0011011, 1101001, 1011100]}
    parts: [{ask: generator-matrix, form: standard}]
"""


def test_every_practice_topic_and_its_solution_is_drawn_whole(page):
    faults = {}
    with Server() as server:
        for topic in library():
            assert page.goto(f"{server.url}/practise/{topic}/fixed").ok, topic
            for width in (1100, 375):
                page.set_viewport_size({"width": width, "height": 800})
                if found := page.evaluate(MISDRAWN):
                    faults[topic, width] = found
    assert faults == {}


def test_released_feedback_keeps_the_column_after_a_matrixs_bar(page, tmp_path):
    (tmp_path / "exam.yaml").write_text(AUGMENTED)
    options = {"roster": [codexam.Student("s1")], "seed": "x", "pdf": False}
    folder = codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", **options).folder
    codexam.mark(folder, "s1", "1a", points=0, reason="Blank")
    with Server(folder) as server:
        server.clock("release").raise_for_status()
        page.goto(server.links()["s1"])
        page.wait_for_selector("mtd.bar", state="attached")
        assert page.evaluate(MISDRAWN) == []
        look(page, "matrix")
        page.add_style_tag(content=".bar { position: fixed; inset: auto 0 0; }")
        assert {"hit by .bar", "outside its matrix"} <= {
            fault.partition(":")[0] for fault in page.evaluate(MISDRAWN)
        }
