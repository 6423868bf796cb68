"""The three jobs, in real Chromium."""

import re

from playwright.sync_api import expect

import codexam
from tests.codexam.web.browsing import box, look, needs_chromium, sign_in
from tests.codexam.web.serving import Server, drafts, save, submit

pytestmark = needs_chromium
HOSTILE = "</textarea><img src=x onerror=alert(1)>"


def test_a_student_practises_from_the_library(page):
    with Server() as server:
        page.goto(server.url)
        look(page, "topics")
        headings = page.get_by_role("heading", level=2).all_inner_texts()
        assert headings.index("Linear codes") < headings.index("BCH and Reed-Solomon codes")
        page.locator('a[href="/practise/reed-solomon-euclid"]').click()
        link, statement = page.url, page.locator("main").inner_text()
        page.get_by_role("link", name="Another").click()
        assert page.locator("main").inner_text() != statement
        page.goto(link)
        assert page.locator("main").inner_text() == statement


def test_practice_previews_marks_with_follow_through_and_opens_the_solution(page, folder):
    with Server(folder.parent / "exam.yaml") as server:
        page.goto(f"{server.url}/practise/1")
        box(page, "1a.syndromes").get_by_role("textbox").fill("a^2, a, a^6, a^6")
        page.get_by_label("Error locator").fill("1 + (a^6")
        expect(box(page, "1a.locator")).to_contain_text("Something is missing")
        page.get_by_label("Error locator").fill("x^2 + alpha^6*x + 1")
        expect(box(page, "1a.locator").locator(".read")).to_have_text(re.compile(r"1\+α6x\+x2"))
        page.get_by_label("Error positions").fill("2, 6")
        page.keyboard.press("Control+Enter")
        expect(box(page, "1a.locator")).to_contain_text("Carried 3 of 3")
        expect(box(page, "1a.positions")).to_contain_text("inverses of the error locators")
        page.get_by_role("button", name="Show the first step").first.click()
        expect(page.get_by_role("heading", name="The syndromes")).to_be_visible()
        expect(page.get_by_role("heading", name="The error locator")).to_be_hidden()
        look(page, "practice")
        page.get_by_role("button", name="Show the next step").click()
        expect(page.get_by_role("heading", name="The error locator")).to_be_visible()


def test_a_student_hands_in_through_a_reload_a_lost_connection_and_a_second_tab(page, server):
    link, client = server.links()["s1"], server.student("s1")
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(link)
    expect(page.get_by_text("has not started")).to_be_visible()
    server.clock("open", minutes=90)
    page.reload()
    page.get_by_label("Error positions").fill("5 and 1")
    expect(box(page, "1a.positions")).to_contain_text("Read as")

    page.route("**/exam/save", lambda route: route.abort())
    box(page, "1b").get_by_role("textbox").fill(HOSTILE)
    expect(page.get_by_role("status")).to_contain_text("Not saved yet")
    page.reload()
    expect(box(page, "1b").get_by_role("textbox")).to_have_value(HOSTILE)
    page.unroute("**/exam/save")
    expect(page.get_by_role("status")).to_have_text("All answers saved")
    assert drafts(client) == {"1a.positions": "5 and 1", "1b": HOSTILE}

    save(client, "1a.positions", "0, 4", base=1, tab="another")
    page.get_by_label("Error positions").fill("1, 5")
    expect(page.get_by_role("alert")).to_contain_text("0, 4")
    assert drafts(client)["1a.positions"] == "0, 4"
    look(page, "exam")
    page.get_by_role("button", name="Keep what I typed").click()
    page.get_by_role("button", name="Hand in").click()
    expect(page.get_by_text("Your receipt is")).to_contain_text("2 boxes")

    server.clock("close")
    server.clock("release")
    page.reload()
    expect(page.get_by_text("Total: 2 of 15")).to_be_visible()
    look(page, "released")


def test_staff_run_the_exam_and_mark_by_keyboard(page, server, folder):
    page.on("dialog", lambda dialog: dialog.accept())
    sign_in(page, server)
    page.get_by_role("button", name="Open the exam").click()
    expect(page.get_by_role("button", name="Close now")).to_be_visible()
    student = server.student("s1")
    save(student, "1b", f"By the matrix.\n{HOSTILE}")
    save(student, "1a.positions", "1 ; ; 5")
    submit(student)

    page.get_by_role("link", name="Enter a script").click()
    look(page, "choose")
    page.get_by_label("student ID").fill("s2")
    page.keyboard.press("Enter")
    expect(box(page, "1a.syndromes").get_by_role("textbox")).to_be_focused()
    page.keyboard.type("a^2, a, a^3, a^6\n\n\n\n\n\n\nNo idea.")
    expect(box(page, "1a.syndromes")).to_contain_text("Read as")
    look(page, "enter")
    page.keyboard.type("\n\n")
    expect(page.get_by_text("The script is saved")).to_be_visible()

    page.goto(f"{server.url}/staff")
    look(page, "staff")
    page.get_by_label("Hide names").check()
    page.get_by_role("link", name="1b 2 waiting").click()
    expect(page.get_by_text("By the matrix")).to_contain_text(HOSTILE)
    page.wait_for_load_state()
    assert "s1" not in page.locator("main").inner_text()
    page.keyboard.press("1")
    look(page, "rubric")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_text("No idea.")).to_be_visible()
    with page.expect_navigation():
        page.keyboard.press("Enter")

    page.get_by_role("link", name="1a.positions 1 waiting").click()
    page.wait_for_load_state()
    page.keyboard.press("r")
    page.keyboard.press("Control+a")
    page.keyboard.type("1, 5")
    expect(page.get_by_text("Read as")).to_be_visible()
    look(page, "retype")
    page.keyboard.press("Enter")
    expect(page.get_by_text("No answer is waiting")).to_be_visible()
    page.get_by_role("link", name="Class report").click()
    expect(page.get_by_role("link", name="Needs a person")).to_be_visible()

    one, two = codexam.grade(folder).results
    assert (one.total, two.total) == (4, 2)
    assert (one.box("1a.positions").answer, one.box("1b").status) == ("1 ; ; 5", "manual")
