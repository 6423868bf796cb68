"""The review of doubtful cells: a keystroke for each, with the key out of sight."""

from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from codexam.errors import InputError
from codexam.folder.exam import Exam, Paper
from codexam.marking.handwriting import handwriting_of
from codexam.marking.manual.entering import mark
from codexam.marking.manual.standing import Overtaken, standing_code
from codexam.marking.results import Result
from codexam.web.asking import Ask
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.marks import ClassMarks, script_of
from codexam.web.pages import Typed, page
from codexam.web.staff import Door
from codexam.web.threads import maths
from codexam_solver.answers.cells.form import NO_ANSWER, Unclear

_EMPTY = "_"
_CHARS = {*"0123456789x", _EMPTY}


class _Keyed(BaseModel):
    seen: str
    decided: str | None = None
    chars: Typed  # one for each doubtful cell


class CellReview:
    def __init__(self, hall: Hall, door: Door, marks: ClassMarks) -> None:
        self._hall, self._door, self._marks = hall, door, marks
        self.routes = [
            door.route("/cells", self._next),
            door.route("/cells/{box}/{script:int}", self._show),
            door.route("/cells/{box}/{script:int}", self._decide, "POST"),
        ]

    async def _next(self, request: Request) -> Response:
        """On to the first box after the one just seen that nobody else has open.

        Who starts out gets a box even if all are open elsewhere, as in a tab that was closed.
        """
        results = await self._marks.of(self._hall.exam)
        waiting = [
            (found.box, place)
            for place, result in enumerate(results, 1)
            for found in result.marks
            if found.has_doubtful_cells
        ]
        claims, marker = self._door.claims, self._door.marker(request)
        last = _position(results, request.query_params.get("after", ""))
        later = (each for each in waiting if _position(results, "{}/{}".format(*each)) > last)
        following = next((each for each in later if not claims.is_taken(each, marker)), None)
        if following is None and waiting and "after" not in request.query_params:
            following = waiting[0]
        if following is None:
            claims.drop(marker)
            return RedirectResponse("/staff", 303)
        claims.take(following, marker)
        return RedirectResponse("/staff/cells/{}/{}".format(*following), 303)

    async def _show(self, request: Request) -> Response:
        box, place = request.path_params["box"], request.path_params["script"]
        return await maths(_card, self._hall.exam, self._door.paper(request), box, place)

    async def _decide(self, request: Request) -> Response:
        paper, keyed = self._door.paper(request), await body(request, _Keyed)
        try:
            await maths(_retype, self._hall.exam, paper, request.path_params["box"], keyed)
        except Overtaken as error:
            raise Ask(str(error), "Replace it with mine", decided=error.code) from None
        return JSONResponse({})


def _position(results: list[Result], address: str) -> tuple[int, int]:
    """Of a box of a script, given as 2b/17, among all."""
    box, _, place = address.rpartition("/")
    names: list[str] = [found.box for found in results[0].marks]
    if box not in names or not (place.isdecimal() and len(place) < 7):
        return 0, 0
    return int(place), names.index(box)


def _card(exam: Exam, paper: Paper, box: str, place: int) -> Response:
    script = script_of(exam, paper)
    handwriting = handwriting_of(exam, script)
    reading = handwriting.readings.get(box) if handwriting else None
    if not (handwriting and reading and reading.doubts):
        return RedirectResponse(f"/staff/mark/{box}/{place}", 303)
    spare = reading.box.form.spare_cells if reading.box.form else ()
    return page(
        exam.spec.phrases,
        "cells",
        title=f"Cells of {box}",
        box=box,
        place=place,
        cells=[(handwriting.ringed(box, cell), cell in spare) for cell in reading.doubts],
        whole_page=handwriting.whole_page(box),
        seen=script.typed(box),
        decided=standing_code(script.dossier, box),
    )


def _retype(exam: Exam, paper: Paper, box: str, keyed: _Keyed) -> None:
    handwriting = handwriting_of(exam, script_of(exam, paper))
    reading = handwriting.readings.get(box) if handwriting else None
    if not (reading and reading.cells and reading.box.form):
        raise InputError("this box has no scanned cells.")
    if len(keyed.chars) != len(reading.doubts) or not set(keyed.chars) <= _CHARS:
        raise InputError("give a digit, an x or a space for each cell. Reload the page.")
    chars = [*reading.cells.chars]
    for cell, char in zip(reading.doubts, keyed.chars, strict=True):
        chars[cell] = char.strip(_EMPTY)
    try:
        text = reading.box.form.text(chars) or NO_ANSWER
    except Unclear:
        raise InputError(
            "these cells make no answer. Try again, or press r to retype it."
        ) from None
    mark(exam, paper.id, box, retype=text, seen=keyed.seen, decided=keyed.decided)
