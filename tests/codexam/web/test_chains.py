"""A chain from an unrelated start, in real Chromium."""

from playwright.sync_api import expect

import codexam
from tests.codexam.web.browsing import box, look, needs_chromium, sign_in
from tests.codexam.web.serving import Server

pytestmark = needs_chromium

# For two errors, Cramer's rule gives this locator. The paper's syndromes are a^2, a, a^3, a^6.
CHAIN = {"1a.syndromes": "1, 0, 1, 1", "1a.locator": "1 + x + x^2"}


def test_a_marker_carries_a_chain_with_one_key(page, server, folder):
    sheet = folder.parent / "sheet.txt"
    sheet.write_text("\n".join(["student: s1", *map(": ".join, CHAIN.items())]))
    assert codexam.grade(folder, sheet).results[0].box("1a.locator").status == "pending"
    sign_in(page, server)
    page.goto(f"{server.url}/staff/mark/1a.locator")
    expect(page.get_by_role("row", name="1a.syndromes")).to_contain_text("1, 0, 1, 1")
    look(page, "chain")
    page.keyboard.press("y")
    page.wait_for_url(f"{server.url}/staff")
    mark = codexam.grade(folder).results[0].box("1a.locator")
    assert mark.points == mark.max


def test_practice_explains_why_it_is_not_carried(page, folder):
    with Server(folder.parent / "exam.yaml") as server:
        page.goto(f"{server.url}/practise/1")
        for name, text in CHAIN.items():
            box(page, name).get_by_role("textbox").fill(text)
        page.keyboard.press("Control+Enter")
        expect(box(page, "1a.locator")).to_contain_text("too far from the right answer")
        expect(box(page, "1a.locator")).not_to_contain_text("marker")
