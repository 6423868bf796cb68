"""Lets only those who know the server's secret reach the pages under /staff."""

import secrets
from collections.abc import Awaitable, Callable

from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from codexam.spec.phrases import Phrases
from codexam.web.guard import body
from codexam.web.pages import page

Handler = Callable[[Request], Awaitable[Response]]


class _Login(BaseModel):
    secret: str


class Gate:
    """The secret is traded for a cookie that scripts cannot read and other sites cannot send."""

    def __init__(self, secret: str, name: str, phrases: Callable[[], Phrases]) -> None:
        self._secret, self._phrases, self._pass = secret, phrases, secrets.token_urlsafe(24)
        self._cookie = f"codexam-{name}"  # cookies do not tell ports apart
        self.login = Route("/staff/login", self._login, methods=["POST"])

    def route(self, path: str, handler: Handler, method: str = "GET") -> Route:
        async def guarded(request: Request) -> Response:
            if _same(request.cookies.get(self._cookie, "").partition(".")[0], self._pass):
                return await handler(request)
            if method == "GET":
                return page(self._phrases(), "login", 401, title="Staff")
            raise HTTPException(401, "staff-only")

        return Route(f"/staff{path}", guarded, methods=[method])

    def marker(self, request: Request) -> str:
        """Tells one sign-in from another."""
        return request.cookies[self._cookie].partition(".")[2]

    async def _login(self, request: Request) -> Response:
        if not _same((await body(request, _Login)).secret.strip(), self._secret):
            raise HTTPException(401, "wrong-secret")
        response, is_secure = JSONResponse({}), request.url.scheme == "https"
        response.set_cookie(
            self._cookie,
            f"{self._pass}.{secrets.token_hex(8)}",
            path="/staff",
            secure=is_secure,
            httponly=True,
            samesite="strict",
        )
        return response


def _same(given: str, expected: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), expected.encode())
