"""Who may write when, and who sees a paper or a key."""

import sqlite3
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest

import codexam
from codexam.web.clock import Clock
from codexam.web.hall import Hall
from codexam.web.sitting import Edit
from tests.codexam.web.serving import Server, paper, save, submit


def in_hours(hours):
    return (datetime.now(UTC) + timedelta(hours=hours)).isoformat()


def shows(client):
    html = paper(client)["html"]
    return [name for name, text in [("paper", "code MDS"), ("key", "Vandermonde")] if text in html]


def for_s2(server, action, **more):
    return server.staff().post("/staff/clock/2", json={"action": action, **more})


def practice(server):
    return server.visitor().get("/practise/1", follow_redirects=True).status_code


@pytest.fixture
def closed(server):
    """s1 has sat the exam, and s2 has not."""
    server.clock("open")
    save(server.student("s1"), "1b", "work")
    server.clock("close")
    return server


def test_an_absent_student_sees_neither_paper_nor_key_until_it_is_released_to_them(closed):
    one, two = closed.student("s1"), closed.student("s2")
    assert (shows(one), shows(two)) == (["paper"], [])
    assert for_s2(closed, "release").status_code == 409
    closed.clock("release").raise_for_status()
    assert (shows(one), shows(two), practice(closed)) == (["paper", "key"], [], 404)
    for_s2(closed, "release").raise_for_status()
    assert (shows(two), practice(closed)) == (["paper", "key"], 200)
    for_s2(closed, "withhold").raise_for_status()
    assert (shows(two), practice(closed)) == ([], 404)


def test_a_script_from_another_route_counts_as_having_sat_the_exam(closed, folder, tmp_path):
    closed.clock("release")
    assert shows(closed.student("s2")) == []
    (tmp_path / "s2.txt").write_text("student: s2\n1b: on paper\n")
    codexam.grade(folder, tmp_path / "s2.txt")
    assert "key" in shows(closed.student("s2"))


def test_a_make_up_after_release_shows_the_paper_in_its_time_and_the_key_after(closed, folder):
    two = closed.student("s2")
    for_s2(closed, "open", starts=in_hours(24), minutes=60).raise_for_status()
    closed.clock("release").raise_for_status()
    closed.clock("release-to-absent").raise_for_status()
    assert for_s2(closed, "release").status_code == 409
    assert (shows(two), practice(closed)) == ([], 404)
    for_s2(closed, "open", minutes=60).raise_for_status()
    save(two, "1a.positions", "1, 5")
    submit(two).raise_for_status()
    assert (shows(two), practice(closed)) == (["paper"], 404)
    for_s2(closed, "cancel").raise_for_status()
    assert "key" in shows(two)
    assert codexam.grade(folder).results[1].total == 2


def test_staff_are_asked_before_somebody_writes_who_was_shown_the_key(closed):
    closed.clock("release")
    staff, again = closed.staff(), {"action": "open", "minutes": 10}
    asked = staff.post("/staff/clock/1", json=again).json()
    assert "shows the solutions" in asked["message"]
    assert paper(closed.student("s1"))["phase"] == "released"
    staff.post("/staff/clock/1", json=again | asked["again"]).raise_for_status()
    assert paper(closed.student("s1"))["phase"] == "open"
    closed.clock("withhold")
    assert closed.clock("open").json()["again"] == {"sure": True}


def test_scheduled_times_survive_a_restart_and_take_effect_by_themselves(folder, monkeypatch):
    now, first = [0.0], Hall(folder)
    monkeypatch.setattr("codexam.web.hall.time.time", lambda: now[0])
    one, two = first.exam.papers
    first.set_clock(Clock("running", starts=100, ends=200))
    first.set_own_clock(two, Clock("running", starts=300, ends=400))
    first.extend(two, 1)
    first.sitting.close()
    hall, views = Hall(folder), {}
    for now[0] in (99, 100, 200, 300, 459, 460):
        if now[0] == 459:
            hall.save(two, {"1b": Edit(text="work", base=0, tab="t", edit=1)})
        views[now[0]] = f"{hall.view(one)} {hall.view(two)}"
    hall.sitting.close()
    assert views == {
        99: "waiting waiting",
        100: "open waiting",
        200: "absent waiting",
        300: "absent open",
        459: "absent open",
        460: "absent closed",
    }


def test_nothing_is_released_before_the_exam_has_begun(server):
    assert "has not been opened" in server.clock("release").json()["message"]
    server.clock("open", starts=in_hours(1), minutes=60).raise_for_status()
    assert "has not begun" in server.clock("release").json()["message"]
    server.clock("cancel").raise_for_status()
    assert paper(server.student("s1"))["starts"] is None
    for_s2(server, "open", minutes=5)
    save(server.student("s2"), "1b", "an early sitting")
    submit(server.student("s2"))
    assert "handed in nothing" in server.clock("release").json()["message"]


def test_an_exam_on_paper_is_released_without_being_opened(server, folder):
    codexam.mark(folder, "s1", "1b", rubric="2 1")
    server.clock("release").raise_for_status()
    assert ("key" in shows(server.student("s1")), shows(server.student("s2"))) == (True, [])


def test_a_time_that_makes_no_sense_is_refused_and_the_deadline_stays(server):
    server.clock("open", minutes=60)
    for refused, cause in [
        (server.clock("open", minutes="0"), "at least 1 minute"),
        (server.clock("open", starts=in_hours(1)), "has begun"),
        (server.clock("cancel"), "has begun"),
        (for_s2(server, "open", minutes=0), "at least 1 minute"),
        (for_s2(server, "open"), "number of minutes"),
        (for_s2(server, "open", minutes=5, starts=in_hours(-1)), "has passed"),
        (for_s2(server, "open", minutes=5, starts=in_hours(9000)), "a year away"),
    ]:
        assert cause in refused.json()["message"]
    assert 3000 < paper(server.student("s2"))["seconds"] <= 3600


def test_a_sitting_stored_before_it_could_be_scheduled_goes_on(folder):
    with closing(sqlite3.connect(folder / "answers.sqlite")) as old, old:
        old.execute("CREATE TABLE sittings (id INTEGER PRIMARY KEY, state TEXT, ends REAL)")
        old.execute("INSERT INTO sittings VALUES (1, 'running', ?)", [time.time() + 3600])
    with Server(folder) as server:
        assert shows(server.student("s1")) == ["paper"]
        server.clock("close").raise_for_status()
