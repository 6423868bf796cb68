"""In a browser: nobody loses work without being told."""

import sys
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

import codexam
from tests.codexam.web.browsing import box, look, needs_chromium, sign_in
from tests.codexam.web.serving import drafts, paper, save

pytestmark = needs_chromium


def test_hand_in_asks_about_blank_and_unreadable_boxes(page, server, folder):
    server.clock("open")
    page.goto(server.links()["s1"])
    page.get_by_label("Error positions").fill("1 ; ; 5")
    page.get_by_label("Error locator").fill("1 + x")
    with page.expect_event("dialog") as asked:
        page.get_by_role("button", name="Hand in").click()
    unreadable, blank, _ = asked.value.message.split("\n\n")
    asked.value.dismiss()
    assert unreadable == "These answers cannot be read: 1a.positions."
    assert ("1b" in blank, "1a.locator" in blank, "1a.positions" in blank) == (True, False, False)
    assert not codexam.grade(folder).results[0].is_present


@pytest.mark.parametrize("has_saved", [True, False])
def test_text_that_the_close_overtook_reaches_student_and_staff(page, server, folder, has_saved):
    server.clock("open")
    if has_saved:
        save(server.student("s1"), "1b", "early")
    page.goto(server.links()["s1"])
    expect(page.get_by_role("status")).to_have_text("All answers saved")
    page.route("**/exam/save", lambda route: route.abort())
    box(page, "1b").get_by_role("textbox").fill("<i>my last words")
    server.clock("close")
    page.unroute("**/exam/save")
    for _ in range(2):
        expect(page.get_by_role("alert")).to_contain_text("1b: <i>my last words")
        expect(page.get_by_role("alert")).to_contain_text("The staff now have a copy")
        look(page, f"late-{has_saved}")
        page.reload()
    assert codexam.grade(folder).results[0].box("1b").answer == "early" * has_saved

    sign_in(page, server)
    page.get_by_text("too late to count").get_by_role("link", name="s1").click()
    look(page, "seat")
    page.get_by_role("link", name="enter it").click()
    expect(page.get_by_text("my last words")).to_be_visible()
    box(page, "1b").get_by_role("textbox").fill("<i>my last words")
    page.get_by_role("button", name="Save the script").click()
    expect(page.get_by_text("The script is saved")).to_be_visible()
    assert "too late" not in server.staff().get("/staff").text


@pytest.mark.skipif(sys.platform != "linux", reason="limits another process's files")
def test_staff_are_told_while_the_disk_takes_no_answers(page, server):
    import resource

    def limit_files(size):
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    server.clock("open")
    sign_in(page, server)
    student = page.context.new_page()
    student.goto(server.links()["s1"])
    limit_files(1)
    box(student, "1b").get_by_role("textbox").fill("work")
    expect(student.get_by_role("status")).to_contain_text("Not saved yet")
    expect(page.get_by_role("alert")).to_contain_text("Saving answers failed for s1")
    assert "answers.sqlite" in server.clock("close").json()["message"]
    look(page, "alarm")
    limit_files(resource.RLIM_INFINITY)
    expect(student.get_by_role("status")).to_have_text("All answers saved")
    expect(page.get_by_text("Saving answers failed")).to_be_hidden()
    assert drafts(server.student("s1")) == {"1b": "work"}


def test_a_marker_replaces_another_only_by_the_button(page, server, folder):
    codexam.mark(folder, "s1", "1b", rubric="0 0")
    sign_in(page, server)
    page.goto(f"{server.url}/staff/mark/1b/1")
    codexam.mark(folder, "s1", "1b", rubric="2 1")
    page.keyboard.press("2")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("since you opened it: 3 of 3")
    expect(page.get_by_role("link", name="Keep theirs")).to_be_visible()
    look(page, "overtaken")
    with page.expect_navigation():
        page.get_by_role("button", name="Replace it with mine").click()
    assert codexam.grade(folder).results[0].total == 1


def test_a_start_is_typed_and_shown_in_the_browsers_zone(page, server):
    start = (datetime.now(UTC) + timedelta(days=2)).replace(hour=4, minute=0, second=0)
    sign_in(page, server)
    page.get_by_label("from").fill(f"{start:%Y-%m-%d}T09:30")  # India is 5:30 ahead
    page.get_by_role("button", name="Open the exam").click()
    expect(page.get_by_text("Not started; opens")).to_contain_text("09:30")
    look(page, "scheduled")
    assert paper(server.student("s1"))["starts"] == int(start.timestamp())
    page.goto(server.links()["s1"])
    expect(page.get_by_text("It starts at")).to_contain_text("09:30")
