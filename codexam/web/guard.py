"""What every request goes through: limits on size and rate, and the headers that confine a page."""

import time
from collections import OrderedDict
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

M = TypeVar("M", bound=BaseModel)

MAX_BODY = 512 * 1024  # bytes
PER_ADDRESS = (1000, 5000)  # requests a second, and at once: a whole class may share an address
PER_LINK = (10, 100)
_REMEMBERED = 20_000  # addresses or links
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src data:; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Buckets:
    """A token bucket for each caller."""

    def __init__(self, rate: float, burst: float) -> None:
        self._rate, self._burst = rate, burst
        self._levels: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def allows(self, caller: str) -> bool:
        now = time.monotonic()
        level, then = self._levels.pop(caller, (self._burst, now))
        level = min(level + (now - then) * self._rate, self._burst)
        has_token = level >= 1
        if has_token:
            level -= 1
        self._levels[caller] = (level, now)
        if len(self._levels) > _REMEMBERED:
            self._levels.popitem(last=False)
        return has_token


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app, self._addresses = app, Buckets(*PER_ADDRESS)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def confined(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] != "http":
            await self._app(scope, receive, send)
        elif not self._addresses.allows((scope.get("client") or ("",))[0]):
            await JSONResponse({"error": "too-fast"}, 429)(scope, receive, confined)
        elif scope["method"] == "POST" and _is_cross_site(Headers(scope=scope)):
            await JSONResponse({"error": "cross-site"}, 403)(scope, receive, confined)
        else:
            await self._app(scope, receive, confined)


def _is_cross_site(headers: Headers) -> bool:
    """Another site's page can send JSON only after a CORS check, which this server never passes."""
    is_json = headers.get("content-type", "").partition(";")[0].strip() == "application/json"
    return not is_json or headers.get("sec-fetch-site", "same-origin") != "same-origin"


async def body(request: Request, model: type[M]) -> M:
    content = b""
    try:
        async for chunk in request.stream():
            content += chunk
            if len(content) > MAX_BODY:
                raise HTTPException(413, "too-large")
        return model.model_validate_json(content)
    except (ValidationError, ClientDisconnect):
        raise HTTPException(400, "malformed") from None
