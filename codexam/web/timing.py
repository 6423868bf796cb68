"""The staff's routes that say who may write when, and who sees the solutions."""

import time
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, Field
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from codexam.errors import InputError
from codexam.folder.exam import Paper
from codexam.web.asking import Ask
from codexam.web.clock import Clock
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.staff import Door

_YEAR = 525_600  # minutes
Minutes = Annotated[int, Field(ge=0, le=_YEAR)]


class _Times(BaseModel):
    starts: AwareDatetime | None = None
    minutes: Minutes | None = None
    sure: bool = False


class _ForClass(_Times):
    action: Literal["open", "cancel", "close", "release", "withhold", "release-to-absent"]


class _ForStudent(_Times):
    action: Literal["open", "cancel", "release", "withhold"]


class _Extension(BaseModel):
    minutes: Minutes
    sure: bool = False


class Timing:
    def __init__(self, hall: Hall, door: Door) -> None:
        self._hall, self._door = hall, door
        self.routes = [
            door.route("/clock", self._class, "POST"),
            door.route("/clock/{script:int}", self._student, "POST"),
            door.route("/extend/{script:int}", self._extend, "POST"),
        ]

    async def _class(self, request: Request) -> Response:
        await self._hall.disk(_change_class, self._hall, await body(request, _ForClass))
        return JSONResponse({})

    async def _student(self, request: Request) -> Response:
        paper, change = self._door.paper(request), await body(request, _ForStudent)
        await self._hall.disk(_change_student, self._hall, paper, change)
        return JSONResponse({})

    async def _extend(self, request: Request) -> Response:
        paper, change = self._door.paper(request), await body(request, _Extension)
        await self._hall.disk(_extend, self._hall, paper, change)
        return JSONResponse({})


def _change_class(hall: Hall, change: _ForClass) -> None:
    now, clock = time.time(), hall.clock
    phase = clock.phase(0, now)
    if change.action == "open":
        hall.set_clock(_opening(hall, change, phase))
    elif change.action == "release":
        _require_begun(hall, phase)
        hall.set_clock(Clock("released", clock.ends))
    elif change.action == "release-to-absent":
        _require_released(hall)
        hall.release_to([p for p in hall.exam.enrolled if hall.view(p) == "absent"], True)
    elif change.action == "cancel" and phase != "waiting":
        raise InputError("the exam has begun meanwhile. Reload this page.")
    elif clock.state == "waiting":
        raise InputError("the exam has not been opened.")
    elif phase == "waiting" or (phase == "released" and clock.ends is None):
        hall.set_clock(Clock())  # it was only scheduled, or released without being opened here
    else:
        hall.set_clock(Clock("running", min(clock.ends or now, now)))


def _opening(hall: Hall, change: _Times, phase: str) -> Clock:
    clock = _running(change)
    if change.starts and phase != "waiting":
        raise InputError("the exam has begun, so it cannot be scheduled.")
    if phase != "open" and hall.sitting.was_released() and not change.sure:
        raise Ask("the solutions have been shown to the class.", "Open it anyway", sure=True)
    return clock


def _change_student(hall: Hall, paper: Paper, change: _ForStudent) -> None:
    if change.action == "open":
        if change.minutes is None:
            raise InputError("give the number of minutes.")
        clock = _running(change)
        _ask_if_key_shown(hall, paper, change.sure)
        hall.set_own_clock(paper, clock)
    elif change.action == "cancel":
        hall.set_own_clock(paper, None)
    elif change.action == "withhold":
        hall.release_to([paper], False)
    else:
        _require_released(hall)
        if hall.phase(paper) != "released":
            raise InputError(f"{paper.id} has a sitting of their own to come. Cancel that first.")
        hall.release_to([paper], True)


def _extend(hall: Hall, paper: Paper, change: _Extension) -> None:
    own = hall.own_clocks.get(paper.id)
    if own and own.phase(change.minutes, time.time()) == "open":
        _ask_if_key_shown(hall, paper, change.sure)
    hall.extend(paper, change.minutes)


def _running(times: _Times) -> Clock:
    if times.minutes == 0:
        raise InputError("give at least 1 minute. To end the exam, close it.")
    now = time.time()
    starts = times.starts.timestamp() if times.starts else now
    if starts < now - 60:  # a form has no seconds
        raise InputError("that start has passed. Leave it empty to start now.")
    if starts > now + 60 * _YEAR:
        raise InputError("that start is more than a year away.")
    starts = max(starts, now)
    ends = None if times.minutes is None else starts + 60 * times.minutes
    # With no start, setting the machine's clock back cannot shut a running exam.
    return Clock("running", ends, starts if starts > now else None)


def _require_begun(hall: Hall, phase: str) -> None:
    """An exam on paper is never opened here, and has begun once it has scripts."""
    if phase != "waiting":
        return
    if hall.clock.starts:
        raise InputError("the exam is scheduled, and has not begun.")
    if hall.present() <= hall.own_clocks.keys():
        raise InputError("the exam has not been opened, and the class has handed in nothing.")


def _require_released(hall: Hall) -> None:
    if hall.clock.state != "released":
        raise InputError("release the marks to the class first.")


def _ask_if_key_shown(hall: Hall, paper: Paper, is_sure: bool) -> None:
    if hall.view(paper) == "released" and not is_sure:
        raise Ask(
            f"the link of {paper.id} shows the solutions to this paper. "
            "'codexam reissue' gives them another.",
            "Let them write this one",
            sure=True,
        )
