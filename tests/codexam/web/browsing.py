"""Real Chromium. SCREENSHOTS=FOLDER keeps a picture of each page that a test looks at."""

import os
from pathlib import Path
from shutil import which

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

CHROMIUM = os.environ.get("CHROMIUM") or which("chromium") or which("chromium-browser")
needs_chromium = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="no Chromium")
expect.set_options(timeout=30_000)
# A page learns of its new size only when it is next drawn.
TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


def serious_faults(page):
    """By axe-core."""
    return [
        (fault["id"], node["html"][:200])
        for fault in Axe().run(page).response["violations"]
        for node in fault["nodes"]
        if node["impact"] in ("serious", "critical")
    ]


def look(page, name):
    """It is accessible, typed markup is inert, and a phone need not scroll sideways."""
    assert page.locator("img:not(.handwriting), i").count() == 0
    for width in (375, 1100):
        page.set_viewport_size({"width": width, "height": 800})
        page.evaluate(TWO_FRAMES)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{name}-{width}.png"), full_page=True)
        faults = serious_faults(page)
        assert not faults, (name, width, faults)


def box(page, name):
    return page.locator(f'.answer[data-box="{name}"]')


def sign_in(page, server):
    page.goto(f"{server.url}/staff")
    look(page, "login")
    page.get_by_label("The secret").fill(server.secret)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="The sitting")).to_be_visible()
