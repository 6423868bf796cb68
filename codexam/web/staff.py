"""The door to the staff's pages, and the pages that run a sitting."""

import secrets
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from typing import Annotated, Literal

from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.files.tables import write_csv
from codexam.folder.exam import Paper
from codexam.marking.report import report_page
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.marks import ClassMarks, feedback_page
from codexam.web.pages import page
from codexam.web.sitting import Clock
from codexam.web.threads import maths

Handler = Callable[[Request], Awaitable[Response]]
Minutes = Annotated[int, Field(ge=0, le=525_600)]


class _Login(BaseModel):
    secret: str


class _Timing(BaseModel):
    action: Literal["open", "close", "release", "withhold"]
    minutes: Minutes | None = None


class _Extension(BaseModel):
    minutes: Minutes


class Door:
    """The secret is traded for a cookie that scripts cannot read and other sites cannot send."""

    def __init__(self, hall: Hall, secret: str) -> None:
        self._hall, self._secret, self._pass = hall, secret, secrets.token_urlsafe(24)
        self._cookie = f"codexam-{hall.exam.code}"  # cookies do not tell ports apart
        self.login = Route("/staff/login", self._login, methods=["POST"])

    def route(self, path: str, handler: Handler, method: str = "GET") -> Route:
        async def guarded(request: Request) -> Response:
            if _same(request.cookies.get(self._cookie, ""), self._pass):
                return await handler(request)
            if method == "GET":
                return page(self._hall.exam.spec.phrases, "login", 401, title="Staff")
            raise HTTPException(401, "staff-only")

        return Route(f"/staff{path}", guarded, methods=[method])

    def paper(self, request: Request) -> Paper:
        """Addresses name a script by its place in the class, so that they give no name away."""
        papers, place = self._hall.exam.papers, request.path_params["script"]
        if not 1 <= place <= len(papers):
            raise HTTPException(404, "not-found")
        paper: Paper = papers[place - 1]
        return paper

    async def _login(self, request: Request) -> Response:
        if not _same((await body(request, _Login)).secret.strip(), self._secret):
            raise HTTPException(401, "wrong-secret")
        response, is_secure = JSONResponse({}), request.url.scheme == "https"
        response.set_cookie(
            self._cookie,
            self._pass,
            path="/staff",
            secure=is_secure,
            httponly=True,
            samesite="strict",
        )
        return response


class Control:
    def __init__(self, hall: Hall, door: Door, marks: ClassMarks) -> None:
        self._hall, self._door, self._marks = hall, door, marks
        self.routes = [
            door.route("", self._home),
            door.route("/links.csv", self._links),
            door.route("/report", self._report),
            door.route("/feedback/{script:int}", self._feedback),
            door.route("/clock", self._clock, "POST"),
            door.route("/extend/{script:int}", self._extend, "POST"),
        ]

    async def _home(self, request: Request) -> Response:
        hall, exam = self._hall, self._hall.exam
        results = await self._marks.of(exam)
        return page(
            exam.spec.phrases,
            "staff",
            title=exam.spec.keys.title,
            phase=hall.clock.phase(0, time.time()),
            minutes_left=hall.clock.ends and max(round((hall.clock.ends - time.time()) / 60), 0),
            writing=sum(hall.phase(paper) == "open" for paper in exam.papers),
            typing={student for student, _ in await hall.disk(hall.sitting.outstanding)},
            rows=[(r, hall.extra_minutes(p)) for r, p in zip(results, exam.papers, strict=True)],
            waiting=Counter(m.box for r in results for m in r.marks if m.needs_person),
            boxes=[mark.box for mark in results[0].marks],
            decimal=decimal,
        )

    async def _links(self, request: Request) -> Response:
        hall, start = self._hall, f"{request.base_url}exam#"
        rows = ([p.id, p.name, p.email, start + hall.token(p)] for p in hall.exam.papers)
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

    async def _clock(self, request: Request) -> Response:
        hall, timing, now = self._hall, await body(request, _Timing), time.time()
        if timing.action == "open":
            clock = Clock("running", now + 60 * timing.minutes if timing.minutes else None)
        elif timing.action == "release":
            clock = Clock("released", hall.clock.ends)
        elif hall.clock.state == "waiting":
            raise InputError("the exam has not been opened.")
        elif timing.action == "withhold" and hall.clock.ends is None:
            clock = Clock()  # it was released without ever being opened here
        else:
            clock = Clock("running", min(hall.clock.ends or now, now))
        await hall.disk(hall.set_clock, clock)
        return JSONResponse({})

    async def _extend(self, request: Request) -> Response:
        minutes = (await body(request, _Extension)).minutes
        await self._hall.disk(self._hall.extend, self._door.paper(request), minutes)
        return JSONResponse({})


def _same(given: str, expected: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), expected.encode())
