"""A browser's draft among a student's other submissions, and the staff's page for them."""

import codexam
from tests.codexam.web.serving import Server, save


def hand_in_sheet(folder, text):
    sheet = folder.parent / "s1.txt"
    sheet.write_text(text)
    codexam.grade(folder, sheet, feedback=False)


def states(folder):
    return [each.state for each in codexam.submissions(folder, "s1")]


def test_closing_keeps_a_sheet_that_is_newer_than_the_draft(server, folder):
    server.clock("open")
    save(server.student("s1"), "1a.positions", "1")
    hand_in_sheet(folder, "1a.positions: 1, 5")
    server.clock("close").raise_for_status()
    assert states(folder) == ["counts", "replaced"]


def test_staff_choose_the_sheet_that_a_newer_draft_has_blanked(server, folder, page):
    hand_in_sheet(folder, "1a.positions: 1, 5\n1b: Any <four> columns")
    server.clock("open")
    save(server.student("s1"), "1a.positions", "1")
    server.clock("close").raise_for_status()
    assert states(folder) == ["replaced", "counts"]
    page.request.post(f"{server.url}/staff/login", data={"secret": server.secret})
    page.goto(f"{server.url}/staff")
    page.get_by_role("link", name="to check").click()
    page.get_by_text("leaves 1b blank").wait_for()
    assert page.get_by_text("Any <four> columns").is_visible()
    page.get_by_role("button", name="Let it count").click()
    page.get_by_text("1. Counts").wait_for()
    assert states(folder) == ["counts", "replaced"]


def test_a_withdrawn_student_has_no_link(folder):
    codexam.change_student(folder, "s2", withdrawn=True)
    with Server(folder) as server:
        assert list(server.links()) == ["s1"]
