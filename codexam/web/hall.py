"""One exam while it is served: who is who, whether it is open, and what has been typed."""

import hashlib
import json
import time
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path

from codexam.errors import InputError
from codexam.files.database import shorten_log
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam, Paper
from codexam.folder.store import open_store
from codexam.web.clock import Clock
from codexam.web.health import Health
from codexam.web.sitting import Draft, Edit, LateText, PaperId, Sitting
from codexam.web.threads import Lane, maths
from codexam_solver.variants.problem import Problem


class Closed(Exception):
    """The student's time is over, or has not begun."""


class Hall:
    """All that touches the sitting's tables runs in `self.disk`, one thing after another."""

    exam: Exam
    _present: tuple[int, set[str]] | None  # with the version of the file that it was read from

    def __init__(self, folder: Path) -> None:
        self.disk = Lane("disk")
        self._load(Exam.open(folder))
        with open_store(self.exam):
            self.sitting = Sitting(folder)
        self._read_links()
        self.clock, self.own_clocks = self.sitting.clock(), self.sitting.own_clocks()
        self._released_to = self.sitting.released_to()
        self.health = Health(folder)

    def paper_of(self, token: str) -> Paper | None:
        student = self._students.get(_digest(token))
        return None if student is None else self.exam.paper(student)

    def token(self, paper: Paper) -> str:
        return self._links[paper.id][0]

    def extra_minutes(self, paper: Paper) -> int:
        return self._links.get(paper.id, ("", 0))[1]

    def clock_of(self, paper: Paper) -> Clock:
        return self.own_clocks.get(paper.id, self.clock)

    def phase(self, paper: Paper) -> str:
        """By the clocks alone."""
        phase = self.clock_of(paper).phase(self.extra_minutes(paper), time.time())
        if phase == "closed" and self.clock.state == "released":
            return "released"
        return phase

    def view(self, paper: Paper) -> str:
        """What the student's link shows: their phase, or "absent", which is no paper and no key."""
        phase = self.phase(paper)
        if phase in ("waiting", "open"):
            return phase
        if self.sitting.is_outstanding(_paper_id(paper)):
            return "closed"  # their marks would lack what is still to be handed in
        if paper.id in self.present():
            return phase
        if phase == "released" and _paper_id(paper) in self._released_to:
            return phase
        return "absent"

    def present(self) -> set[str]:
        """The students who have sat the exam, by any route."""
        version = self.sitting.others_version()
        if self._present is None or self._present[0] != version:
            with open_store(self.exam) as store:
                dossiers = store.dossiers()
            self._present = version, {who for who, each in dossiers.items() if each.is_present}
        return self._present[1]

    def is_released_to_all(self) -> bool:
        if self.clock.state != "released":
            return False
        present = self.present()
        return all(
            self.phase(paper) == "released"
            and (paper.id in present or _paper_id(paper) in self._released_to)
            for paper in self.exam.enrolled
        )

    def seconds_left(self, paper: Paper) -> float | None:
        deadline = self.clock_of(paper).deadline(self.extra_minutes(paper))
        return None if deadline is None else max(deadline - time.time(), 0)

    async def problems(self, paper: Paper) -> list[Problem]:
        return await maths(self._problems, paper.id)

    async def tick(self) -> None:
        """Notices a late student, a reissue or a regrade, and hands in for those out of time."""
        with self.health.watching("Keeping the exam up to date"):
            await self.disk(self._tick)

    def drafts(self, paper: Paper) -> dict[str, Draft]:
        return self.sitting.drafts(_paper_id(paper))

    def save(self, paper: Paper, edits: Mapping[str, Edit]) -> tuple[dict[str, Draft], set[str]]:
        self._require_open(paper)
        with self.health.watching("Saving answers", paper.id):
            return self.sitting.save(_paper_id(paper), edits)

    def keep_late(self, paper: Paper, box: str, text: str) -> bool:
        late = LateText(box, text, time.time(), self.sitting.was_released())
        with self.health.watching("Saving answers", paper.id):
            return self.sitting.keep_late(_paper_id(paper), late)

    def late_texts(self, paper: Paper) -> list[LateText]:
        """Those that were not saved after all, when the exam opened again."""
        texts = self.sitting.late_texts(_paper_id(paper))
        drafts = self.drafts(paper) if texts else {}
        return [late for late in texts if late.text != drafts.get(late.box, Draft()).text]

    def submit(self, paper: Paper) -> dict[str, str]:
        self._require_open(paper)
        with self.health.watching("Handing in", paper.id):
            self._hand_in(paper, "browser")
        return self.receipt(paper) or {}

    def receipt(self, paper: Paper) -> dict[str, str] | None:
        """Its code is a checksum of the answers, so it shows what was handed in."""
        with open_store(self.exam) as store:
            standing = [kept.submission for kept in store.history(paper.id).standing]
        found = [each for each in standing if each.source.startswith("browser")]
        return _receipt(found[-1]) if found else None

    def set_clock(self, clock: Clock) -> None:
        if clock.state == "released" and any(self.phase(p) == "open" for p in self.exam.enrolled):
            raise InputError(
                "somebody can still write. Close the exam, and wait out any extra time."
            )
        self.sitting.set_clock(clock)
        self.clock = clock
        self._tick()

    def set_own_clock(self, paper: Paper, clock: Clock | None) -> None:
        self.sitting.set_own_clock(paper.id, clock)
        self.own_clocks, self._released_to = self.sitting.own_clocks(), self.sitting.released_to()
        self._tick()

    def release_to(self, papers: Iterable[Paper], is_released: bool) -> None:
        self.sitting.release_to(map(_paper_id, papers), is_released)
        self._released_to = self.sitting.released_to()

    def extend(self, paper: Paper, minutes: int) -> None:
        self.sitting.extend(paper.id, minutes)
        self._read_links()

    def _tick(self) -> None:
        if self._modified != _modified(self.exam.folder):
            exam = Exam.open(self.exam.folder)
            if (exam.code, exam.build) != (self.exam.code, self.exam.build):
                raise InputError("this folder now holds another exam. Start the server again.")
            self._load(exam)
            self._read_links()
        shorten_log(self.exam.folder / "answers.sqlite")
        waiting = set(self.sitting.outstanding())
        for paper in self.exam.papers:
            if _paper_id(paper) in waiting and self.phase(paper) != "open":
                with self.health.watching("Handing in", paper.id):
                    edited = self.sitting.last_edited(_paper_id(paper))
                    self._hand_in(paper, "browser, as time ran out", edited)

    def _hand_in(self, paper: Paper, how: str, written: datetime | None = None) -> None:
        """A draft that the student did not hand in is only as new as its last edit."""
        answers = tuple((box, draft.text) for box, draft in sorted(self.drafts(paper).items()))
        source = f"{how}, {datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"
        with open_store(self.exam) as store:
            code = self.exam.sheet_code(paper)
            store.add(Submission(source, paper.id, answers, code), written=written)
        self.sitting.mark_handed_in(_paper_id(paper))

    def _require_open(self, paper: Paper) -> None:
        if self.phase(paper) != "open":
            raise Closed

    def _load(self, exam: Exam) -> None:
        self._modified = _modified(exam.folder)
        self._problems = lru_cache(maxsize=1024)(lambda student: exam.problems(exam.paper(student)))
        self._present = None
        self.exam = exam

    def _read_links(self) -> None:
        self._links = self.sitting.links(paper.id for paper in self.exam.papers)
        self._students = {_digest(self.token(paper)): paper.id for paper in self.exam.enrolled}


def _paper_id(paper: Paper) -> PaperId:
    return paper.id, paper.issue


def _digest(token: str) -> bytes:
    """Tokens are looked up by this, so that the time of a look-up tells nothing of them."""
    return hashlib.sha256(token.encode(errors="replace")).digest()


def _modified(folder: Path) -> tuple[int, int]:
    status = (folder / "exam.json").stat()
    return status.st_mtime_ns, status.st_size


def receipt_code(submission: Submission) -> str:
    content = json.dumps([submission.student, submission.source, submission.answers])
    return "-".join(
        hashlib.sha256(content.encode()).hexdigest().upper()[i : i + 4] for i in (0, 4, 8)
    )


def _receipt(submission: Submission) -> dict[str, str]:
    count = sum(bool(text.strip()) for _, text in submission.answers)
    return {
        "code": receipt_code(submission),
        "time": submission.source.rpartition(", ")[2],
        "count": str(count),
    }
