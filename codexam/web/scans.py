"""The staff's list of scanned pages, where one with damaged codes is given its place."""

from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from codexam.folder.exam import Exam
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.pages import GivenName, page
from codexam.web.staff import Door
from codexam.web.threads import maths


class _Place(BaseModel):
    student: GivenName | None = None  # with none, the scan is set aside
    page: int = 0


class ScannedPages:
    def __init__(self, hall: Hall, door: Door) -> None:
        self._hall = hall
        self.routes = [
            door.route("/pages", self._list),
            door.route("/pages/{name}", self._show),
            door.route("/pages/{name}", self._assign, "POST"),
        ]

    async def _list(self, request: Request) -> Response:
        return await maths(_listed, self._hall.exam)

    async def _show(self, request: Request) -> Response:
        return await maths(_shown, self._hall.exam, request.path_params["name"])

    async def _assign(self, request: Request) -> Response:
        from codexam.marking.pages import assign_page

        name, place = request.path_params["name"], await body(request, _Place)
        await maths(assign_page, self._hall.exam, name, place.student, place.page)
        return JSONResponse({})


def _listed(exam: Exam) -> Response:
    from codexam.marking.pages import pages

    return page(exam.spec.phrases, "pages", title="Scanned pages", pages=pages(exam))


def _shown(exam: Exam, name: str) -> Response:
    from codexam.intake.scans.crops import picture_address
    from codexam.marking.pages import pages

    found = next((each for each in pages(exam) if each.name == name), None)
    if not (found and found.picture):
        raise HTTPException(404, "not-found")
    picture = picture_address(found.picture)
    return page(exam.spec.phrases, "page", title="A scanned page", scan=found, picture=picture)
