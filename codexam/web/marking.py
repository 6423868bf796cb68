"""The staff's queue: one box across all students."""

from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.folder.exam import Exam, Paper
from codexam.marking.handwriting import handwriting_of
from codexam.marking.manual.entering import mark
from codexam.marking.manual.standing import Overtaken, standing_code
from codexam.marking.results import BoxResult
from codexam.marking.rubrics import rubric_of
from codexam.web.asking import Ask
from codexam.web.guard import body
from codexam.web.hall import Hall
from codexam.web.marks import ClassMarks, script_of, worked
from codexam.web.pages import Typed, page
from codexam.web.staff import Door
from codexam.web.threads import maths
from codexam_renderer.writers.prose import has_formula, prose_html


class _Decision(BaseModel):
    seen: str
    decided: str | None = None
    points: str | None = None
    rubric: list[str] | None = None
    retype: Typed | None = None
    withdraw: bool = False
    chain: str | None = None
    reason: str = ""


class Queue:
    def __init__(self, hall: Hall, door: Door, marks: ClassMarks) -> None:
        self._hall, self._door, self._marks = hall, door, marks
        self.routes: list[Route] = [
            door.route("/mark/{box}", self._next),
            door.route("/mark/{box}/{script:int}", self._show),
            door.route("/mark/{box}/{script:int}", self._decide, "POST"),
        ]

    async def _next(self, request: Request) -> Response:
        """On to the next answer after the script `after` that waits, and that nobody has open."""
        box, after = request.path_params["box"], request.query_params.get("after", "")
        waiting = [n for n, found in (await self._column(box)).items() if found.needs_person]
        start = int(after) if after.isdecimal() and len(after) < 7 else 0
        claims, marker = self._door.claims, self._door.marker(request)
        free = [n for n in waiting if not claims.is_taken((box, n), marker)]
        following = [n for n in free if n > start] or free
        if not following:
            claims.drop(marker)
            return RedirectResponse(f"/staff?taken={box}" if waiting else "/staff", 303)
        claims.take((box, following[0]), marker)
        return RedirectResponse(f"/staff/mark/{box}/{following[0]}{_options(request)}", 303)

    async def _show(self, request: Request) -> Response:
        box, place = request.path_params["box"], request.path_params["script"]
        paper, column = self._door.paper(request), await self._column(box)
        if place not in column:
            raise HTTPException(404, "not-found")
        queue = [
            n for n, found in column.items() if found.needs_person or found.manual or found.retyped
        ]
        around = {
            "place": place,
            "is_taken": not self._door.claims.take((box, place), self._door.marker(request)),
            "left": sum(found.needs_person for found in column.values()),
            "before": next((n for n in reversed(queue) if n < place), None),
            "after": next((n for n in queue if n > place), None),
            "options": _options(request),
            "student": None if _is_anonymous(request) else paper.student,
        }
        return await maths(_card, self._hall.exam, paper, box, around)

    async def _decide(self, request: Request) -> Response:
        paper, decision = self._door.paper(request), await body(request, _Decision)
        box = request.path_params["box"]
        try:
            await maths(mark, self._hall.exam, paper.id, box, **decision.model_dump())
        except Overtaken as error:
            raise Ask(str(error), "Replace it with mine", decided=error.code) from None
        except InputError as error:  # its message starts with the ID, which may be hidden
            raise InputError(str(error).removeprefix(f"{paper.id}, {box}: ")) from None
        return JSONResponse({})

    async def _column(self, box: str) -> dict[int, BoxResult]:
        """By each script's place in the class."""
        results = enumerate(await self._marks.of(self._hall.exam), 1)
        if not (found := {n: m for n, result in results for m in result.marks if m.box == box}):
            raise HTTPException(404, "not-found")
        return found


def _card(exam: Exam, paper: Paper, name: str, around: dict[str, object]) -> Response:
    script, phrases = script_of(exam, paper), exam.spec.phrases
    result = script.result()
    found = result.box(name)  # from the same reading as the code of its decisions
    problem, part, box = next(
        (problem, part, box)
        for problem in worked(exam, script).problems
        for part in problem.parts
        for box in part.boxes
        if box.name == found.box
    )
    rubric = [(phrases.webpages.html(t), p) for t, p in rubric_of(*script.boxes[found.box])]
    shown = {"problem": problem, "part": part, "box": box, "rubric": rubric, "mark": found}
    shown["chain"] = result.chain(name)
    shown["working"] = [mark for mark in result.marks if mark.box.problem == found.box.problem]
    handwriting = handwriting_of(exam, script)
    shown["crops"] = handwriting.crops(name) if handwriting else []
    shown["whole_page"] = handwriting.whole_page(name) if handwriting else ""
    reading = handwriting.readings.get(name) if handwriting else None
    shown["draft"] = "" if reading and reading.cause and not reading.is_spelt else found.answer
    shown["decided"] = standing_code(script.dossier, name)
    is_prose = script.boxes[found.box][1].box.kind.needs_person
    shown["typeset"] = prose_html(found.answer) if is_prose and has_formula(found.answer) else ""
    title = f"Marking {found.box}"
    return page(
        phrases, "mark", 200, title=title, is_prose=is_prose, decimal=decimal, **shown, **around
    )


def _is_anonymous(request: Request) -> bool:
    return request.query_params.get("names") == "hidden"


def _options(request: Request) -> str:
    return "?names=hidden" if _is_anonymous(request) else ""
