import pytest

import codexam
from codexam.errors import InputError
from codexam.web.clock import Clock
from codexam.web.hall import Closed, Hall
from codexam.web.sitting import Edit
from tests.codexam.web.serving import Server, drafts, save, submit


def test_an_acknowledged_save_and_the_links_survive_kill_9(server, folder):
    server.clock("open")
    link = server.links()["s1"].partition("#")[2]
    save(server.student("s1"), "1a.positions", "1, 5")
    server.kill()
    assert "s1" in " ".join(codexam.grade(folder).warnings)  # saved, and not handed in
    with Server(folder) as again:
        assert drafts(again.visitor(Authorization=f"Bearer {link}")) == {"1a.positions": "1, 5"}


def test_a_stale_tab_is_refused_but_a_tab_may_repeat_or_outrun_its_own_saves(server):
    server.clock("open")
    student = server.student("s1")
    save(student, "1b", "first")
    assert save(student, "1b", "second", base=0, edit=3)["stale"] == []  # the reply was lost
    save(student, "1b", "late packet", base=0, edit=2)
    refused = save(student, "1b", "old window", base=1, tab="two")
    assert (refused["stale"], refused["drafts"]["1b"]) == (
        ["1b"],
        {"text": "second", "revision": 2},
    )
    save(student, "1b", "chosen", base=2, tab="two")
    assert drafts(student) == {"1b": "chosen"}


def test_grade_runs_beside_the_server_and_closing_hands_in_what_is_saved(server, folder):
    server.clock("open")
    one, two = server.student("s1"), server.student("s2")
    save(one, "1a.positions", "1, 5")
    save(two, "1a.positions", "1")
    assert "with 1 box filled in" in submit(one).json()["receipt"]
    assert [result.total for result in codexam.grade(folder).results] == [2, None]
    server.clock("close")
    assert save(two, "1a.positions", "1, 5", edit=2)["phase"] == "closed"
    assert submit(two).status_code == 409
    assert [result.total for result in codexam.grade(folder).results] == [2, 1]


def test_extra_time_counts_from_the_common_end(folder, monkeypatch):
    now, hall = [1000.0], Hall(folder)
    monkeypatch.setattr("codexam.web.hall.time.time", lambda: now[0])
    one, two = hall.exam.papers
    hall.set_clock(Clock("running", 1060))
    hall.extend(two, 2)
    now[0] = 1100
    edits = {"1b": Edit(text="late", base=0, tab="t", edit=1)}
    with pytest.raises(Closed):
        hall.save(one, edits)
    assert (hall.save(two, edits)[1], hall.seconds_left(two)) == (set(), 80)
    with pytest.raises(InputError, match="can still write"):
        hall.set_clock(Clock("released", 1060))
    now[0] = 1181
    hall.set_clock(Clock("released", 1060))
    assert hall.receipt(two)["count"] == "1"
    hall.sitting.close()


def test_a_marker_cannot_overwrite_what_changed_under_them(server):
    server.clock("open")
    student, staff = server.student("s1"), server.staff()
    save(student, "1b", "new")
    submit(student)
    assert (
        staff.post("/staff/mark/1b/1", json={"seen": "old", "rubric": ["2", "1"]}).status_code
        == 409
    )
    assert staff.post("/staff/enter/1", json={"seen": "", "answers": {}}).status_code == 409


def test_drafts_are_not_handed_in_while_the_exam_is_open(server, folder):
    server.clock("open")
    save(server.student("s1"), "1a.positions", "1, 5")
    server.clock("open", minutes=30)  # each change of the clock looks for drafts that are due
    assert [result.total for result in codexam.grade(folder).results] == [None, None]


def test_a_tab_that_shows_a_replaced_paper_can_neither_save_nor_hand_in(server):
    server.clock("open")
    student = server.student("s1")
    other = {"script": "0000 s1"}
    edits = {"1b": {"text": "for the old paper", "base": 0, "tab": "one", "edit": 1}}
    student.post("/exam/save", json=other | {"edits": edits})
    assert drafts(student) == {}
    assert student.post("/exam/submit", json=other).status_code == 409
