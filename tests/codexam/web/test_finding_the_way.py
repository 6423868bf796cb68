"""Long pages, in real Chromium: the bar above an exam, the course's topics, typeset proofs."""

import re
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

import codexam
from codexam.resources import chapters, library
from tests.codexam.web.browsing import box, look, needs_chromium, serious_faults, sign_in
from tests.codexam.web.serving import Server, drafts

pytestmark = needs_chromium
THREE = """\
title: Three problems
problems:
  - code: {generator: [100000000001101, 010000000001011, 001000000000111]}
    parts: [{ask: parameters}, {ask: encode, message: 101}]
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: decode, received: 1 0 1 0 0 0 a}
      - ask: written
        text: Why is this code MDS?
        rubric:
          - {for: "says that any $n-k$ columns of $H$ form a Vandermonde matrix", points: 2}
          - {for: "concludes from the Singleton bound that $d = n-k+1$", points: 1}
  - code: {family: bch, n: 31, t: 2}
    parts: [{ask: decode}]
"""
PROOF = r"As $\det V \neq 0$, we get $d \geq n-k+1$. <i>So</i> 2*3*4 is $\phantom{not}$ hidden."


@pytest.fixture
def sitting(tmp_path, page):
    (tmp_path / "three.yaml").write_text(THREE)
    options = {"roster": [codexam.Student("s1")], "seed": "x", "pdf": False}
    with Server(codexam.build(tmp_path / "three.yaml", tmp_path / "e", **options).folder) as server:
        server.clock("open", minutes=125)
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(server.links()["s1"])
        expect(page.get_by_role("button", name="Problem 1: 0/4 answered")).to_be_visible()
        yield server


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_an_exam_is_sat_by_keyboard_and_its_bar_shows_how_far_each_problem_is(page, sitting):
    press(page, "Tab", "Enter", "Tab")
    press(page, "1", "5", "Tab", "3", "Tab", "4", "Tab", "1", "(")
    expect(page.get_by_role("button", name="Problem 1: 4/4 answered, with an")).to_be_visible()
    press(page, "Escape", "Tab", "Tab", "Enter")
    expect(page.get_by_role("heading", name="Problem 3", exact=False).first).to_be_in_viewport()
    press(page, "Tab")
    expect(box(page, "3a.syndromes").get_by_role("textbox")).to_be_focused()

    press(page, "Escape", "Tab", "Enter", "Escape")
    page.keyboard.type("a, a^2")
    tables = page.get_by_role("region", name="Field table")
    expect(tables.get_by_text("01001").first).to_be_attached()
    assert re.findall(r"GF\((\d+)\)", "".join(tables.inner_text().split()))[0] == "32"
    expect(tables).to_be_in_viewport()
    expect(box(page, "3a.syndromes")).to_be_in_viewport()
    expect(page.get_by_role("status")).to_have_text("All answers saved")
    assert drafts(sitting.student("s1"))["3a.syndromes"] == "a, a^2"
    look(page, "guide")


def test_the_clock_has_hours_and_minutes_and_the_receipt_is_in_local_time(page, sitting):
    expect(page.get_by_role("timer")).to_have_text(re.compile("Time left 2 h [3-5] min$"))
    sitting.staff().post("/staff/clock", json={"action": "close"}).raise_for_status()
    sitting.clock("open", minutes=3).raise_for_status()
    page.reload()
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"Time left [1-3] min \d+ s$"))
    box(page, "1a.n").get_by_role("textbox").fill("15")
    start = datetime.now(ZoneInfo("Asia/Kolkata"))
    page.get_by_role("button", name="Hand in").click()
    shown = page.get_by_text("Your receipt is").inner_text()
    end = datetime.now(ZoneInfo("Asia/Kolkata"))
    assert "GMT+5:30" in shown
    assert f"{start:%H:%M}" in shown or f"{end:%H:%M}" in shown


def test_a_wide_matrix_scrolls_by_keyboard_on_a_phone(page, sitting):
    page.set_viewport_size({"width": 320, "height": 800})
    matrix = page.locator(".display").first
    expect(matrix).to_have_attribute("tabindex", "0")
    matrix.evaluate("each => each.removeAttribute('tabindex')")
    assert [name for name, _ in serious_faults(page)] == ["scrollable-region-focusable"]


def test_student_and_marker_see_the_same_typeset_proof(page, sitting):
    box(page, "2b").get_by_role("textbox").fill(PROOF)
    preview = box(page, "2b").locator(".prose")
    expect(preview.locator("math")).to_have_count(2)
    expect(preview).to_contain_text(r"<i>So</i> 2*3*4 is $\phantom{not}$ hidden.")
    seen = preview.inner_html()
    sitting.clock("close")

    sign_in(page, sitting)
    page.get_by_role("link", name="2b 1 waiting").click()
    page.wait_for_load_state()
    assert page.locator(".prose").inner_html() == seen
    expect(page.get_by_text(PROOF)).to_be_hidden()
    press(page, "t")
    expect(page.get_by_text(PROOF)).to_be_visible()
    look(page, "proof")


def test_the_course_has_each_library_problem_once():
    assert sorted(name for names in chapters().values() for name in names) == sorted(library())


def test_practice_keeps_answers_through_a_reload_and_shows_what_is_solved(page, tmp_path):
    spec = tmp_path / "two.yaml"
    spec.write_text(
        "problems:\n"
        + "".join(
            f"  - {{code: {{family: repetition, n: {n}}}, parts: [{{ask: parameters}}]}}\n"
            for n in (3, 5)
        )
    )
    with Server(spec) as server:
        for number, answers in ((1, ("3", "1", "2")), (2, ("5", "1", "5"))):
            page.goto(f"{server.url}/practise/{number}")
            for name, text in zip("nkd", answers, strict=True):
                box(page, f"1a.{name}").get_by_role("textbox").fill(text)
            page.reload()
            expect(box(page, "1a.d").get_by_role("textbox")).to_have_value(answers[2])
            page.get_by_role("button", name="Check").click()
            expect(page.get_by_role("status")).to_contain_text("Total")
        page.get_by_role("link", name="Another").click()
        expect(box(page, "1a.d").get_by_role("textbox")).to_have_value("")
        page.get_by_role("link", name="All topics").click()
        expect(page.get_by_role("link", name="Solved")).to_have_attribute("href", "/practise/2")
        look(page, "solved")
        page.get_by_role("button", name="Forget them").click()
        expect(page.get_by_role("link", name="Solved")).to_have_count(0)
