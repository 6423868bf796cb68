"""The author's preview of a spec, which follows each save."""

import re
from dataclasses import asdict, dataclass

from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from codexam.files import assuming
from codexam.spec.phrases import Phrases
from codexam.web.author_sheet import author_sheet
from codexam.web.excerpts import excerpt
from codexam.web.gate import Gate
from codexam.web.guard import body
from codexam.web.live_spec import LiveSpec
from codexam.web.pages import html, page
from codexam.web.threads import maths


class _Asked(BaseModel):
    draw: int = Field(ge=1, lt=10**9)
    seen: str  # the `version` that the page shows


@dataclass(frozen=True)
class _View:
    version: str
    sheet: str | None  # None where the page should keep what it has
    notices: str


class Author:
    def __init__(self, live: LiveSpec, gate: Gate) -> None:
        self._live = live
        self._phrases = Phrases({})  # a broken override must not break the page that reports it
        self.routes = [gate.route("", self._page), gate.route("/draw", self._draw, "POST")]

    async def _page(self, request: Request) -> Response:
        given = request.query_params.get("draw", "1")
        if not re.fullmatch("[1-9][0-9]{0,8}", given):
            raise HTTPException(404, "not-found")
        await self._live.refresh()
        view = await maths(self._view, int(given))
        return page(self._phrases, "author", title=self._live.path.name, draw=given, view=view)

    async def _draw(self, request: Request) -> Response:
        """The page asks several times a second, and gets nothing while it is up to date."""
        asked = await body(request, _Asked)
        await self._live.refresh()
        if asked.seen == self._version(asked.draw):
            return JSONResponse(None)
        return JSONResponse(asdict(await maths(self._view, asked.draw)))

    def _version(self, draw: int) -> str:
        return f"{self._live.readings}.{draw}"

    def _view(self, draw: int) -> _View:
        live, sheet = self._live, None
        error, warnings = live.error, list(live.warnings)
        with assuming(live.encoding) as reported:
            try:
                if live.good.topics:
                    sheet, found = author_sheet(list(live.good.topics.values()), draw)
                    warnings += [] if error else found  # else their lines are of an older file
            except Exception as failure:  # this draw alone may fail
                error = error or failure
            warnings += reported
            fault = excerpt(error, live.files, live.path.parent) if error else None
        notices = html(
            self._phrases, "author-notices", fault=fault, warnings=list(dict.fromkeys(warnings))
        )
        return _View(self._version(draw), sheet, notices)
