"""The review of scans, in real Chromium."""

from playwright.sync_api import expect

import codexam
from tests.codexam.scanning import build, sat, saved, without_codes
from tests.codexam.web.browsing import look, needs_chromium, sign_in
from tests.codexam.web.serving import Server

pytestmark = needs_chromium


def test_cells_that_were_left_open_elsewhere_can_still_be_checked(page, tmp_path):
    folder = build(tmp_path)
    codexam.grade(folder, saved(sat(folder, _1a="1#11010"), tmp_path / "scans.tif"))
    with Server(folder) as server:
        for _ in range(2):
            page.context.clear_cookies()
            sign_in(page, server)
            page.get_by_role("link", name="Check the doubtful cells").click()
            expect(page.get_by_text("Cell 1 of 2")).to_be_visible()


def test_staff_key_doubtful_cells_read_open_boxes_and_assign_a_page(page, tmp_path):
    folder = build(tmp_path)
    pages = sat(folder, _1a="1#11010")
    pages[-1] = without_codes(pages[-1], range(4))
    codexam.grade(folder, saved(pages, tmp_path / "scans.tif"))
    with Server(folder) as server:
        sign_in(page, server)
        page.get_by_role("link", name="Check the doubtful cells").click()
        expect(page.get_by_text("Cell 1 of 2")).to_be_visible()
        assert "101101" not in page.locator("main").inner_text()
        look(page, "cells")
        page.wait_for_load_state("networkidle")
        for key in ("7", "Space"):
            page.keyboard.press(key)
        expect(page.get_by_role("alert").last).to_contain_text("make no answer")
        for key in ("1", "Backspace", "0", "Space"):
            page.keyboard.press(key)
        page.wait_for_url(f"{server.url}/staff")

        page.goto(f"{server.url}/staff/mark/1d")
        expect(page.get_by_alt_text("handwriting")).to_be_visible()
        expect(page.get_by_label("Retype it")).to_have_value("")
        look(page, "open-box")
        page.keyboard.press("w")
        expect(page.get_by_alt_text("The whole page")).to_be_visible()

        page.goto(f"{server.url}/staff/pages")
        look(page, "pages")
        page.get_by_role("link", name="scans.tif").click()
        look(page, "page")
        page.get_by_label("Student ID").fill("001")
        page.get_by_label("Page", exact=True).fill(str(len(pages)))
        page.get_by_role("button", name="Assign").click()
        expect(page.get_by_role("cell", name="assigned")).to_be_visible()
    mark = codexam.grade(folder).results[0].box("1a")
    assert (mark.status, mark.retyped) == ("correct", "101101")
