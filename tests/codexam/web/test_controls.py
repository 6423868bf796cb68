"""Radio buttons, checkboxes and grids, in real Chromium."""

import pytest
from playwright.sync_api import expect

import codexam
from codexam.folder.exam import Exam
from codexam.web.marks import script_of
from tests.codexam.controls import SPEC
from tests.codexam.web.browsing import box, look, needs_chromium, sign_in
from tests.codexam.web.serving import Server, drafts, save

pytestmark = needs_chromium
PROGRAM = "tests.codexam.controls"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "exam.yaml").write_text(SPEC)
    roster = [codexam.Student("s1", "")]
    return codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", roster=roster, pdf=False).folder


@pytest.fixture
def server(folder):
    with Server(folder, program=PROGRAM) as running:
        running.clock("open", minutes=90)
        yield running


def cell(page, row, column, name="1b.syndromes"):
    return box(page, name).get_by_label(f"Row {row}, column {column}")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def saved(page, server):
    expect(page.get_by_role("status")).to_have_text("All answers saved")
    return drafts(server.student("s1"))


def test_the_keyboard_fills_controls_that_save_as_plain_text_and_survive_a_reload(page, server):
    page.goto(server.links()["s1"])
    cell(page, 1, 1).fill("0,25")
    press(page, "ArrowDown", "1", "Tab")
    page.keyboard.type("1, a")
    press(page, "Tab", "Tab", "ArrowDown", "Tab", "Tab", "Space", "Tab", "Tab", "Space")
    texts = {"1b.syndromes": "0,25, ?\n1, (1, a)", "1b.locator": "B", "1b.positions": "A, C"}
    assert saved(page, server) == texts

    page.reload()
    expect(cell(page, 2, 2)).to_have_value("(1, a)")
    expect(cell(page, 1, 1)).to_have_value("0,25")
    expect(cell(page, 1, 2)).to_have_value("")
    chosen = page.locator("input:checked")
    assert chosen.evaluate_all("(all) => all.map((each) => each.value)") == ["B", "A", "C"]
    look(page, "controls")
    page.get_by_role("button", name="Clear the choice").click()
    for place in ((1, 1), (2, 1), (2, 2)):
        cell(page, *place).fill("")
    assert saved(page, server) == texts | {"1b.syndromes": "", "1b.locator": ""}

    server.clock("close")
    page.reload()
    expect(page.get_by_role("checkbox", name="linear")).to_be_checked()
    expect(page.get_by_role("checkbox", name="linear")).to_be_disabled()
    expect(cell(page, 1, 1)).not_to_be_editable()


def test_a_text_that_its_control_cannot_show_stays_until_the_student_changes_it(page, server):
    texts = {"1b.syndromes": "1, 2, 3\n4, 5", "1b.locator": "A, C", "1b.positions": "A or Z"}
    for name, text in texts.items():
        save(server.student("s1"), name, text)
    page.goto(server.links()["s1"])
    for name, text in texts.items():
        expect(box(page, name).locator("textarea:visible")).to_have_value(text)
        expect(box(page, name).locator("input").first).to_be_disabled()
    look(page, "controls-as-text")
    box(page, "1b.locator").locator("textarea").fill("")
    page.get_by_role("radio", name="always").check()
    assert saved(page, server) == texts | {"1b.locator": "A"}


def test_a_student_can_answer_none_in_place_of_ticks_or_a_table(page, server):
    page.goto(server.links()["s1"])
    page.get_by_role("checkbox", name="linear").check()
    page.get_by_role("checkbox", name="None of these").check()
    box(page, "1c").get_by_role("button", name="as text").click()
    page.keyboard.type("none")
    assert saved(page, server) == {"1b.positions": "none", "1c": "none"}
    page.reload()
    expect(page.get_by_role("checkbox", name="None of these")).to_be_checked()
    page.get_by_role("checkbox", name="perfect").check()
    assert saved(page, server) == {"1b.positions": "A", "1c": "none"}


def test_a_choice_from_another_window_is_shown_once_it_is_taken(page, server):
    page.goto(server.links()["s1"])
    expect(page.get_by_role("radio", name="always")).to_be_enabled()
    save(server.student("s1"), "1b.locator", "C", tab="another")
    page.get_by_role("radio", name="always").check()
    page.get_by_role("button", name="Use that").click()
    expect(page.get_by_role("radio", name="corrects")).to_be_checked()
    assert saved(page, server) == {"1b.locator": "C"}


def test_practice_previews_and_marks_a_grid(page, folder):
    with Server(folder.parent / "exam.yaml", program=PROGRAM) as server:
        page.goto(f"{server.url}/practise/1")
        for index, text in enumerate(["a^2", "a", "a^6", "a^6"]):
            cell(page, index // 2 + 1, index % 2 + 1).fill(text)
        expect(box(page, "1b.syndromes")).to_contain_text("Read as")
        page.keyboard.press("Control+Enter")
        expect(box(page, "1b.syndromes").locator(".mark")).to_contain_text("of")


def test_the_author_sees_options_and_grids(folder):
    with Server(folder.parent / "exam.yaml", program=PROGRAM) as server:
        sheet = server.staff().post("/staff/draw", json={"draw": 1, "seen": ""}).json()["sheet"]
    assert sheet.count('type="radio"') == 3
    assert "Row 3, column 8" in sheet


def test_keying_goes_from_cell_to_cell_and_takes_letters_as_typed(page, server, folder):
    sign_in(page, server)
    page.goto(f"{server.url}/staff/enter/1")
    expect(box(page, "1a").get_by_role("textbox")).to_be_focused()
    press(page, "Enter", "1", "Enter", "Enter", "0", "Enter", "a", "Enter", "C")
    look(page, "keying-controls")
    page.get_by_role("button", name="Save the script").click()
    page.wait_for_url("**/enter?saved")
    exam = Exam.open(folder)
    answered = script_of(exam, exam.papers[0]).dossier.submission.answered
    assert answered == {"1b.syndromes": "1, ?\n0, a", "1b.locator": "C"}
    page.goto(f"{server.url}/staff/enter/1")
    expect(cell(page, 2, 2)).to_have_value("a")
    page.goto(f"{server.url}/staff/mark/1b.locator/1")
    expect(page.locator(".option").first).to_have_text("A always")
