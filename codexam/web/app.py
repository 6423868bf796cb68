"""Puts the routes together, for an exam, a spec or the library."""

import asyncio
import sys
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from functools import cache
from zlib import crc32

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from codexam.errors import InputError
from codexam.resources import TEMPLATES
from codexam.spec.phrases import Phrases
from codexam.web.asking import Ask
from codexam.web.author import Author
from codexam.web.cells import CellReview
from codexam.web.gate import Gate
from codexam.web.guard import Guard
from codexam.web.hall import Hall
from codexam.web.handin import HandIn
from codexam.web.keying import Keying
from codexam.web.live_spec import LiveSpec
from codexam.web.marking import Queue
from codexam.web.marks import ClassMarks
from codexam.web.pages import page
from codexam.web.practice import Offer, Practice, library_offer, offer_of
from codexam.web.scans import ScannedPages
from codexam.web.staff import Control, Door
from codexam.web.submissions import Submissions
from codexam.web.timing import Timing

_TICK = 2  # seconds
_STATIC = {
    "style.css": ("text/css", ["layout/page.css", "web/style.css"]),
    **{p.name: ("text/javascript", [f"web/{p.name}"]) for p in TEMPLATES.glob("web/*.js")},
}


def library_app() -> ASGIApp:
    offer = library_offer()

    async def offered() -> Offer:
        return offer

    return Guard(_app(lambda: offer.phrases, Practice(offered).routes))


def spec_app(live: LiveSpec, secret: str) -> ASGIApp:
    """Practice for all, on the last good spec, and the preview for its author."""
    name = f"{crc32(bytes(live.path.absolute())):x}"
    gate = Gate(secret, name, lambda: Phrases({}))
    routes = [gate.login, *Practice(live.offered).routes, *Author(live, gate).routes]
    return Guard(_app(lambda: live.good.phrases, routes))


def exam_app(hall: Hall, secret: str) -> ASGIApp:
    """Some answers are the same in every draw, so practice opens once all have the solutions."""
    spec, door, marks = hall.exam.spec, Door(hall, secret), ClassMarks()
    offer = cache(lambda: offer_of(spec))

    async def offered() -> Offer:
        if await hall.disk(hall.is_released_to_all):
            return offer()
        return Offer(spec.phrases, spec.keys.title, {})

    parts = (
        Practice(offered),
        HandIn(hall),
        Control(hall, door, marks),
        Timing(hall, door),
        Queue(hall, door, marks),
        Keying(hall, door),
        CellReview(hall, door, marks),
        ScannedPages(hall, door),
        Submissions(hall, door),
    )
    routes = [door.login, *(route for part in parts for route in part.routes)]
    app = _app(lambda: spec.phrases, routes)

    @asynccontextmanager
    async def lifespan(_: object) -> AsyncIterator[None]:
        ticking = asyncio.create_task(_keep_ticking(hall))
        yield
        ticking.cancel()
        await hall.disk(hall.sitting.close)

    app.router.lifespan_context = lifespan
    return Guard(app)


async def _keep_ticking(hall: Hall) -> None:
    said = ""
    while True:
        try:
            await hall.tick()
        except Exception as error:  # the exam goes on, and the next tick tries again
            if str(error) != said:
                said = str(error)
                _log(f"warning: {said}")
        await asyncio.sleep(_TICK)


def _log(line: str) -> None:
    with suppress(OSError):  # the log may be on the disk that is full
        print(line, file=sys.stderr, flush=True)


def _app(current: Callable[[], Phrases], routes: Sequence[Route]) -> Starlette:
    async def refuse(request: Request, error: Exception) -> Response:
        """Only staff are told the cause: it may name a file, a student or an answer."""
        phrases = current()
        is_staff = request.url.path.startswith("/staff/")
        if isinstance(error, HTTPException):
            known = error.detail.islower()  # else it is the framework's own, for an unknown route
            status, message = (
                error.status_code,
                phrases.word(error.detail if known else "not-found"),
            )
        elif isinstance(error, InputError) and is_staff:
            status, message = 409, str(error)[:1].upper() + str(error)[1:]
        else:
            status, message = 500, phrases.word("server-fault")
            _log(f"error: {error}")
        if isinstance(error, Ask):
            asked = {"message": message, "button": error.button, "again": error.again}
            return JSONResponse(asked, status)
        if request.method == "POST":
            return JSONResponse({"message": message}, status)
        return page(phrases, "error", status, title=message)

    handlers = dict.fromkeys([HTTPException, InputError, Exception], refuse)
    return Starlette(
        routes=[Route("/static/{name}", _static), *routes], exception_handlers=handlers
    )


async def _static(request: Request) -> Response:
    if (found := _STATIC.get(request.path_params["name"])) is None:
        raise HTTPException(404, "not-found")
    content = "\n".join((TEMPLATES / name).read_text("utf-8") for name in found[1])
    return Response(content, media_type=found[0])
