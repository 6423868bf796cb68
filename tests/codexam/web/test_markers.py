"""Two members of staff at once."""

import html
import json
import re

import pytest

import codexam
from codexam.web.claims import Claims
from tests.codexam.web.serving import save


@pytest.fixture
def markers(server):
    server.clock("open")
    for student in ("s1", "s2"):
        save(server.student(student), "1b", "Because.")
        save(server.student(student), "1a.positions", "1 ; ; 5")
    server.clock("close")
    return server.staff(), server.staff()


def form(client, path):
    fields = re.findall(r'name="(seen|decided)" (data-json|value)="([^"]*)"', client.get(path).text)
    texts = [(name, kind, html.unescape(value)) for name, kind, value in fields]
    return {name: text if kind == "value" else json.loads(text) for name, kind, text in texts}


@pytest.mark.parametrize(
    ("box", "first", "shown"),
    [
        ("1b", {"rubric": ["2", "1"], "reason": "Good"}, "3 of 3 (“Good”)"),
        ("1a.positions", {"retype": "1, 5"}, "retyped as “1, 5”"),
    ],
)
def test_the_second_marker_is_shown_the_first_decision_and_asked(
    markers, folder, box, first, shown
):
    (one, two), path = markers, f"/staff/mark/{box}/1"
    opened, second = form(one, path), {"points": "1", "reason": "Thin"}
    one.post(path, json=opened | first).raise_for_status()
    two.post(path, json=opened | first).raise_for_status()  # they agree
    assert two.post(path, json=opened | {"withdraw": True}).status_code == 409
    asked = two.post(path, json=opened | second).json()
    assert shown in asked["message"]
    assert codexam.grade(folder).results[0].box(box).points > 1
    two.post(path, json=opened | second | asked["again"]).raise_for_status()
    assert codexam.grade(folder).results[0].box(box).points == 1
    assert one.post(path, json=opened | first | asked["again"]).status_code == 409


def test_the_queue_gives_each_marker_another_script(markers, server):
    def given(client):
        return client.get("/staff/mark/1b").headers["location"]

    (one, two), three = markers, server.staff()
    assert [given(client) for client in (one, two, one)] == [
        f"/staff/mark/1b/{n}" for n in (1, 2, 1)
    ]
    assert "have the rest of 1b open" in three.get(given(three)).text
    assert "has this answer open" in three.get("/staff/mark/1b/1").text
    assert "has this answer open" not in one.get("/staff/mark/1b/1").text


def test_a_script_is_free_again_when_its_marker_has_walked_away(monkeypatch):
    now, claims = [0], Claims()
    monkeypatch.setattr("codexam.web.claims.time.monotonic", lambda: now[0])
    assert [claims.take(("1b", 1), marker) for marker in "ab"] == [True, False]
    now[0] = 3600
    assert claims.take(("1b", 1), "b")


def test_the_second_to_key_in_a_script_is_shown_what_differs_and_asked(markers, folder):
    (one, two), path = markers, "/staff/enter/1"
    opened = form(one, path)
    assert "has this form open" in two.get(path).text
    one.post(path, json=opened | {"answers": {"1a.positions": "1, 5"}}).raise_for_status()
    mine = opened | {"answers": {"1a.positions": "1"}}
    asked = two.post(path, json=mine).json()
    assert "1a.positions is now “1, 5”, and you have “1”." in asked["message"]
    assert codexam.grade(folder).results[0].total == 2
    two.post(path, json=mine | asked["again"]).raise_for_status()
    assert codexam.grade(folder).results[0].total == 1
