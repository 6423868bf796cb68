"""The staff's page of one student's submissions, side by side."""

from typing import Literal

from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from codexam.amounts import decimal
from codexam.folder.exam import Exam, Paper
from codexam.marking.submissions import submissions
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.marks import script_of
from codexam.web.pages import page
from codexam.web.staff import Door
from codexam.web.threads import maths


class _Ruling(BaseModel):
    action: Literal["choose", "withdraw"]
    number: int


class Submissions:
    def __init__(self, hall: Hall, door: Door) -> None:
        self._hall, self._door = hall, door
        self.routes: list[Route] = [
            door.route("/submissions/{script:int}", self._show),
            door.route("/submissions/{script:int}", self._rule, "POST"),
        ]

    async def _show(self, request: Request) -> Response:
        return await maths(_page, self._hall.exam, self._door.paper(request))

    async def _rule(self, request: Request) -> Response:
        paper, ruling = self._door.paper(request), await body(request, _Ruling)
        await maths(submissions, self._hall.exam, paper.id, **{ruling.action: ruling.number})
        return JSONResponse({})


def _page(exam: Exam, paper: Paper) -> Response:
    result = script_of(exam, paper).result()
    content = {"submissions": submissions(exam, paper.id), "result": result, "decimal": decimal}
    title = f"Submissions of {paper.id} {paper.name}".strip()
    return page(exam.spec.phrases, "submissions", 200, title=title, **content)
