"""The author's preview of a spec, and what practice does meanwhile."""

import re
import subprocess
import sys
from html import unescape

import pytest
from playwright.sync_api import expect

from codexam.errors import InputError
from codexam.resources import TEMPLATES
from codexam.web.excerpts import excerpt
from tests.codexam.web.browsing import look, needs_chromium
from tests.codexam.web.serving import Server

SPEC = """\
title: Week one
problems:
  - code: {family: hamming, r: 3}
    text: The first wording.
    parts:
      - ask: parameters
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - ask: decode
"""
BROKEN = SPEC.replace("ask: parameters", "ask: paramters  # <i>private</i>")
USED = "text: {}\ncode: {{family: hamming, r: 3}}\nparts: [{{ask: parameters}}]\n"


@pytest.fixture
def spec(tmp_path):
    (tmp_path / "exam.yaml").write_text(SPEC)
    return tmp_path / "exam.yaml"


def view(author, draw=1, seen=""):
    return author.post("/staff/draw", json={"draw": draw, "seen": seen}).raise_for_status().json()


def save_by_rename(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.with_suffix(".new").write_text(text)
    path.with_suffix(".new").replace(path)


def keys(sheet):
    found = re.findall(r"Key of <code>(.*?)</code></dt><dd.*?>(.*?)</dd>", sheet, re.DOTALL)
    return {box: unescape(key) for box, key in found}


def test_students_get_the_last_good_spec_and_nothing_of_the_preview(spec):
    with Server(spec) as server:
        student = server.visitor()
        spec.write_text(SPEC.replace("first wording", "second wording"))
        assert "second wording" in student.get("/practise/1/x").text
        spec.write_text(BROKEN)
        assert "private" in view(server.staff())["notices"]
        replies = [
            student.get("/"),
            student.get("/practise/1/x"),
            student.get("/staff?draw=1"),
            student.post("/staff/draw", json={"draw": 1, "seen": ""}),
            student.post("/staff/login", json={"secret": ""}),
        ]
        assert [reply.status_code for reply in replies] == [200, 200, 401, 401, 401]
        assert "second wording" in replies[1].text
        for reply in replies:
            assert not re.search(f"paramters|private|exam.yaml|Key of|{server.secret}", reply.text)


def test_answers_are_not_marked_against_a_problem_that_has_changed(spec):
    with Server(spec) as server:
        student = server.visitor()
        pages = {n: student.get(f"/practise/{n}/x").text for n in (1, 2)}
        spec.write_text(SPEC.replace("r: 3", "r: 4"))
        for number, status in ((1, 409), (2, 200)):
            version = re.search(r'data-version="(\w+)"', pages[number])[1]
            path = f"/practise/{number}/x/check?version={version}"
            assert student.post(path, json={"answers": {}}).status_code == status


def test_the_keys_are_those_of_the_saved_spec_and_of_the_same_draw_in_practice(spec):
    with Server(spec) as server:
        author = server.staff()
        first = view(author, 5)
        assert view(author, 5, first["version"]) is None
        assert [keys(first["sheet"])[f"1a.{name}"] for name in "nk"] == ["7", "4"]
        assert "<code>received</code>" in first["sheet"]
        spec.write_text(SPEC.replace("r: 3", "r: 4"))
        shown = keys(view(author, 5, first["version"])["sheet"])
        assert [shown[f"1a.{name}"] for name in "nk"] == ["15", "11"]
        answers = {f"1{box[1:]}": key for box, key in shown.items() if box.startswith("2")}
        marked = author.post("/practise/2/5/check", json={"answers": answers}).json()
        assert {box["status"] for box in marked["boxes"].values()} == {"correct"}


def test_a_used_file_is_watched_from_before_it_exists(spec):
    used = spec.parent / "shared" / "one.yaml"
    with Server(spec) as server:
        author = server.staff()
        spec.write_text("problems:\n  - use: shared/one\n")
        assert "there is no file" in view(author)["notices"]
        for text in ("Wording A.", "Wording B."):
            save_by_rename(used, USED.format(text))
            assert text in view(author)["sheet"]
        used.write_text(USED.format("Wording C.").replace("hamming", "haming"))
        shown = view(author)
        assert "one.yaml:2" in shown["notices"]
        assert "text: Wording C." in shown["notices"]
        assert "Wording B." in shown["sheet"]


def test_templates_are_watched_and_a_broken_one_does_not_reach_students(spec):
    template = spec.parent / "templates" / "codes" / "hamming.md"
    with Server(spec) as server:
        author = server.staff()
        original = (TEMPLATES / "codes" / "hamming.md").read_text("utf-8")
        save_by_rename(template, original.replace("Let $C$", "My own code. Let $C$"))
        assert "My own code." in view(author)["sheet"]
        template.write_text("A remark.\n<% macro statement( %>\n")
        notices = view(author)["notices"]
        assert "templates/codes/hamming.md:2" in notices
        assert "A remark." in notices
        assert "My own code." in server.visitor().get("/practise/1/x").text
        template.rename(template.with_name("haming.md"))
        assert "no template has this name" in view(author)["notices"]
        template.write_text(original.replace("Let $C$", "Back again. Let $C$"))
        assert "Back again." in view(author)["sheet"]


def test_a_warning_about_a_draw_names_its_line(spec):
    spec.write_text("code: {generator: 1100; 0011; 1111}\nparts: [{ask: parameters}]\n")
    with Server(spec) as server:
        assert "exam.yaml:1: the rows of this matrix are dep" in view(server.staff())["notices"]


def test_a_spec_that_is_broken_at_the_start_is_served_only_with_keep_going(spec):
    spec.write_text(BROKEN)
    command = [sys.executable, "-m", "codexam", "serve", spec, "--port", "0"]
    refused = subprocess.run(command, capture_output=True, text=True, check=False, timeout=60)
    assert refused.returncode == 2
    assert "--keep-going" in refused.stderr
    with Server(spec, "--keep-going") as server:
        student = server.visitor()
        assert "exam.yaml:6" in server.staff().get("/staff").text
        assert "paramters" not in student.get("/").text
        assert student.get("/practise/1/x").status_code == 404
        spec.write_text(SPEC)
        assert "first wording" in student.get("/practise/1/x").text


def test_an_excerpt_quotes_only_a_file_that_the_spec_has_read(spec):
    error = InputError(f"{spec}:1: no such name.\n  binomal(7, 2)\n  ^")
    quoted = excerpt(error, [spec], spec.parent)
    assert (quoted.message, quoted.line) == (str(error), 1)
    assert list(quoted.lines.values()) == SPEC.splitlines()[:4]
    assert excerpt(error, [], spec.parent).lines == {}


@needs_chromium
def test_the_draw_and_the_scroll_position_stay_through_saves_and_an_error(page, spec):
    with Server(spec) as server:
        page.goto(f"{server.url}/staff#{server.secret}")
        expect(page.get_by_role("button", name="Back")).to_be_disabled()
        drawn = page.locator(".variables").last
        first = drawn.text_content()
        assert server.secret not in page.url
        page.keyboard.press("n")
        expect(drawn).not_to_have_text(first)
        second = drawn.text_content()
        look(page, "author")
        page.evaluate("scrollTo(0, 500)")
        save_by_rename(spec, SPEC.replace("first wording", "second wording"))
        expect(page.locator("main")).to_contain_text("second wording")
        spec.write_text(BROKEN)
        expect(page.locator(".here")).to_contain_text("ask: paramters  # <i>private</i>")
        expect(page.locator(".here")).to_be_in_viewport()
        assert (drawn.text_content(), page.evaluate("scrollY")) == (second, 500)
        look(page, "author-error")
        page.reload()
        assert drawn.text_content() == second
        spec.write_text(SPEC)
        expect(page.locator(".fault")).to_have_count(0)
        page.keyboard.press("p")
        expect(drawn).to_have_text(first)
