"""Before release, nobody but staff gets a key, a solution, the seed or another student's work."""

import json
import re

from codexam.web.app import exam_app
from codexam.web.guard import MAX_BODY, PER_LINK, Buckets
from codexam.web.hall import Hall
from tests.codexam.web.serving import drafts, save, submit

SECRETS = ["the-secret-seed", "Vandermonde", "Forney", "a^6 x^2", "names the matrix"]
BODIES = [{}, {"answers": {"1a.locator": "1"}, "seen": ""}, {"action": "release"}, {"minutes": 9}]


def every_request(folder):
    """From the application's own table of routes, so that a new one cannot be forgotten."""
    values = {"script": "1", "box": "1b", "topic": "1", "code": "s1", "name": "exam.js"}
    hall = Hall(folder)
    for route in exam_app(hall, "unused")._app.routes:
        path = re.sub(r"\{(\w+).*?\}", lambda found: values[found[1]], route.path)
        for body in BODIES if "POST" in route.methods else [None]:
            yield "GET" if body is None else "POST", path, body
    hall.sitting.close()


def test_no_route_gives_anything_away_in_any_phase(server, folder):
    owner, other, visitor = server.student("s1"), server.student("s2"), server.visitor()
    tokens = [link.partition("#")[2] for link in server.links().values()]
    requests, hidden = list(every_request(folder)), [*SECRETS, server.secret, *tokens]
    assert len({path for _, path, _ in requests}) > 20
    for action in (None, "open", "close"):
        if action:
            server.clock(action).raise_for_status()
            save(owner, "1b", "the work of s1")
            submit(owner)
        for client in (visitor, other, owner):
            for method, path, body in requests:
                reply = client.request(method, path, json=body, follow_redirects=True)
                private = [] if client is owner else ["the work of s1", "&lt;b&gt;One"]
                assert [text for text in hidden + private if text in reply.text] == [], path
                assert reply.status_code < 500
                assert reply.headers["referrer-policy"] == "no-referrer"
                if path.startswith(("/staff", "/practise")):
                    assert reply.status_code >= 400, path
    assert not any(token in server.kill() for token in tokens)


def test_release_shows_each_student_their_own_feedback_once_nobody_can_write(server):
    one, two = server.student("s1"), server.student("s2")
    assert "Decode" not in one.post("/exam/paper", json={}).text
    server.clock("open")
    save(one, "1b", "the work of s1")
    server.staff().post("/staff/extend/2", json={"minutes": 30})
    server.clock("close")
    assert server.clock("release").status_code == 409
    server.staff().post("/staff/extend/2", json={"minutes": 0})
    server.clock("release").raise_for_status()
    own, others = (client.post("/exam/paper", json={}).text for client in (one, two))
    assert all(text in own for text in ("Forney", "the work of s1"))
    assert "the work of s1" not in others
    server.clock("release-to-absent").raise_for_status()
    assert server.visitor().get("/practise/1", follow_redirects=True).status_code == 200


def test_a_preview_is_the_same_for_a_right_and_a_wrong_answer(server):
    server.clock("open")
    student, shown = server.student("s1"), []
    # Labels that name the true positions must not be read differently from others.
    for edit, text in enumerate(["e5 = a, e1 = 1", "e6 = a, e2 = 1"], 1):
        shown.append(save(student, "1a.values", text, edit=edit)["previews"]["1a.values"])
    assert shown[0].keys() == shown[1].keys()
    assert shown[0].get("html") == shown[1].get("html")
    assert not re.search("correct|wrong", json.dumps(save(student, "1a.positions", "1, 5")))


def test_staff_actions_refuse_other_sites(server):
    staff, opening = server.staff(), '{"action": "open"}'
    for headers in (
        {"Content-Type": "text/plain"},
        {"Content-Type": "application/json", "Sec-Fetch-Site": "same-site"},
    ):
        assert staff.post("/staff/clock", content=opening, headers=headers).status_code == 403
    assert "Not started" in staff.get("/staff").text
    login = server.visitor().post("/staff/login", json={"secret": server.secret})
    assert all(
        flag in login.headers["set-cookie"].lower() for flag in ("httponly", "samesite=strict")
    )
    assert server.visitor().post("/staff/login", json={"secret": "guess"}).status_code == 401


def test_size_and_rate_are_limited_for_each_student_alone(server):
    server.clock("open")
    one, two = server.student("s1"), server.student("s2")
    assert one.post("/exam/save", json={"script": "x" * MAX_BODY}).status_code == 413
    statuses = (
        one.post("/exam/save", json={"script": ""}).status_code for _ in range(10 * PER_LINK[1])
    )
    assert 429 in statuses
    save(two, "1b", "fine")
    assert drafts(two) == {"1b": "fine"}


def test_a_bucket_refills_at_its_rate(monkeypatch):
    now, buckets = [0.0], Buckets(rate=2, burst=3)
    monkeypatch.setattr("codexam.web.guard.time.monotonic", lambda: now[0])
    assert [buckets.allows("a") for _ in range(4)] == [True, True, True, False]
    now[0] = 1.0
    assert [buckets.allows("a") for _ in range(3)] == [True, True, False]
