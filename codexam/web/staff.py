"""The door to the staff's pages, and the pages that run a sitting."""

import time
from collections import Counter
from dataclasses import dataclass

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from codexam.amounts import decimal
from codexam.files.tables import write_csv
from codexam.folder.exam import Exam, Paper
from codexam.marking.report import report_page
from codexam.marking.results import Result
from codexam.web.claims import Claims
from codexam.web.clock import Clock
from codexam.web.gate import Gate
from codexam.web.hall import Hall
from codexam.web.marks import ClassMarks, feedback_page
from codexam.web.pages import page
from codexam.web.sitting import LateText
from codexam.web.threads import maths


class Door(Gate):
    """The gate to an exam's staff pages."""

    def __init__(self, hall: Hall, secret: str) -> None:
        super().__init__(secret, hall.exam.code, lambda: hall.exam.spec.phrases)
        self._hall, self.claims = hall, Claims()

    def paper(self, request: Request) -> Paper:
        """Addresses name a script by its place in the class, so that they give no name away."""
        papers, place = self._hall.exam.papers, request.path_params["script"]
        if not 1 <= place <= len(papers):
            raise HTTPException(404, "not-found")
        paper: Paper = papers[place - 1]
        return paper


@dataclass(frozen=True)
class _Seat:
    """One student's place in the sitting."""

    view: str
    own: Clock | None
    extra_minutes: int
    late: list[LateText]


class Control:
    def __init__(self, hall: Hall, door: Door, marks: ClassMarks) -> None:
        self._hall, self._door, self._marks = hall, door, marks
        self.routes = [
            door.route("", self._home),
            door.route("/links.csv", self._links),
            door.route("/report", self._report),
            door.route("/feedback/{script:int}", self._feedback),
            door.route("/sitting/{script:int}", self._student),
            door.route("/health", self._health, "POST"),
        ]

    async def _home(self, request: Request) -> Response:
        hall, exam = self._hall, self._hall.exam
        results, seats = await self._marks.of(exam), await hall.disk(_seats, hall, exam)
        rows = list(zip(results, seats, strict=True))
        return page(
            exam.spec.phrases,
            "staff",
            title=exam.spec.keys.title,
            alarms=hall.health.alarms(),
            clock=hall.clock,
            phase=hall.clock.phase(0, time.time()),
            minutes_left=hall.clock.ends and max(round((hall.clock.ends - time.time()) / 60), 0),
            views=Counter(seat.view for result, seat in rows if not result.is_withdrawn),
            present=sum(result.is_present for result in results),
            typing={student for student, _ in await hall.disk(hall.sitting.outstanding)},
            rows=rows,
            late=[(n, r.student) for n, (r, seat) in enumerate(rows, 1) if _is_left_out(seat, r)],
            taken=request.query_params.get("taken"),
            waiting=Counter(m.box for r in results for m in r.marks if m.needs_person),
            is_scanned=exam.spec.keys.scan,
            doubtful=sum(m.has_doubtful_cells for r in results for m in r.marks),
            boxes=[mark.box for mark in results[0].marks],
            decimal=decimal,
        )

    async def _links(self, request: Request) -> Response:
        hall, start = self._hall, f"{request.base_url}exam#"
        rows = ([p.id, p.name, p.email, start + hall.token(p)] for p in hall.exam.enrolled)
        table = write_csv([["student", "name", "email", "link"], *rows])
        saved_as = {"Content-Disposition": 'attachment; filename="links.csv"'}
        return Response(table, media_type="text/csv", headers=saved_as)

    async def _report(self, request: Request) -> Response:
        exam = self._hall.exam
        places = {paper.id: f"/staff/feedback/{n}" for n, paper in enumerate(exam.papers, 1)}
        results = await self._marks.of(exam)
        return HTMLResponse(await maths(report_page, exam, results, lambda s: places[s.id]))

    async def _feedback(self, request: Request) -> Response:
        return HTMLResponse(await maths(feedback_page, self._hall.exam, self._door.paper(request)))

    async def _student(self, request: Request) -> Response:
        hall, paper = self._hall, self._door.paper(request)
        return page(
            hall.exam.spec.phrases,
            "seat",
            title=f"The sitting of {paper.id}",
            student=paper.student,
            place=request.path_params["script"],
            seat=await hall.disk(_seat, hall, paper),
            is_present=paper.id in await hall.disk(hall.present),
            is_released=hall.clock.state == "released",
        )

    async def _health(self, request: Request) -> Response:
        return JSONResponse(self._hall.health.alarms())


def _seats(hall: Hall, exam: Exam) -> list[_Seat]:
    return [_seat(hall, paper) for paper in exam.papers]


def _seat(hall: Hall, paper: Paper) -> _Seat:
    own = hall.own_clocks.get(paper.id)
    return _Seat(hall.view(paper), own, hall.extra_minutes(paper), hall.late_texts(paper))


def _is_left_out(seat: _Seat, result: Result) -> bool:
    """Whether a box has late texts, of which none has been keyed in."""
    if not seat.late:
        return False
    answers: dict[str, str] = {mark.box: mark.answer.strip() for mark in result.marks}
    keyed = {late.box for late in seat.late if late.text.strip() == answers.get(late.box)}
    return any(late.box not in keyed for late in seat.late)
