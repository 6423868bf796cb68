"""The staff's form for keying in a paper script, box by box."""

from dataclasses import replace
from datetime import UTC, datetime

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from codexam.errors import InputError
from codexam.folder.answer_sheet import Submission
from codexam.folder.exam import Exam, Paper
from codexam.folder.store import open_store
from codexam.marking.script import Script
from codexam.web.asking import Ask
from codexam.web.guard import body
from codexam.web.hall import Hall, receipt_code
from codexam.web.marks import script_of, worked
from codexam.web.pages import Answers, page, previews
from codexam.web.sitting import LateText
from codexam.web.staff import Door
from codexam.web.threads import maths


class _Keyed(Answers):
    seen: str  # the submission that the form was filled from


class Keying:
    def __init__(self, hall: Hall, door: Door) -> None:
        self._hall, self._door = hall, door
        self.routes: list[Route] = [
            door.route("/enter", self._choose),
            door.route("/enter/{script:int}", self._form),
            door.route("/enter/{script:int}", self._save, "POST"),
            door.route("/enter/{script:int}/preview", self._preview, "POST"),
        ]

    async def _choose(self, request: Request) -> Response:
        exam, student, fault = self._hall.exam, request.query_params.get("student"), ""
        if student is not None:
            try:
                place = exam.papers.index(exam.paper(student)) + 1
            except InputError:
                fault = f"This exam has no student “{student}”."
            else:
                return RedirectResponse(f"/staff/enter/{place}", 303)
        content = {"papers": exam.papers, "fault": fault, "saved": "saved" in request.query_params}
        return page(exam.spec.phrases, "choose", 200, title="Enter a script", **content)

    async def _form(self, request: Request) -> Response:
        hall, door, paper = self._hall, self._door, self._door.paper(request)
        is_free = door.claims.take(("keying", request.path_params["script"]), door.marker(request))
        late = await hall.disk(hall.late_texts, paper)
        return await maths(_form, hall.exam, paper, late, not is_free)

    async def _preview(self, request: Request) -> Response:
        paper, typed = self._door.paper(request), await body(request, Answers)
        problems, phrases = await self._hall.problems(paper), self._hall.exam.spec.phrases
        return JSONResponse(await maths(previews, phrases, problems, typed.answers))

    async def _save(self, request: Request) -> Response:
        await maths(_store, self._hall.exam, self._door.paper(request), await body(request, _Keyed))
        self._door.claims.drop(self._door.marker(request))
        return JSONResponse({})


def _form(exam: Exam, paper: Paper, late: list[LateText], is_taken: bool) -> Response:
    script = script_of(exam, paper)
    content = {"script": script, "document": worked(exam, script), "seen": _seen(exam, script)}
    content |= {"late": late, "is_taken": is_taken}
    return page(exam.spec.phrases, "enter", 200, title=f"The script of {paper.id}", **content)


def _store(exam: Exam, paper: Paper, keyed: _Keyed) -> None:
    with open_store(exam) as store:
        store.begin()
        script = Script(exam, paper, store.dossiers(paper.id)[paper.id])
        if keyed.seen.rpartition(" ")[0] != exam.sheet_code(paper):
            raise InputError("this paper has been replaced since the form was opened. Reload it.")
        if not keyed.answers.keys() <= script.boxes.keys():
            raise HTTPException(400, "malformed")
        if keyed.seen != _seen(exam, script):
            _ask_about_differences(exam, script, keyed)
        old = script.dossier.submission
        source = f"entered by staff, {datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"
        answers = tuple((box, text.strip()) for box, text in keyed.answers.items())
        submission = Submission(source, paper.id, answers, exam.sheet_code(paper))
        if old:
            # What a spreadsheet did to an answer stays known until that answer is typed anew.
            unchanged = {box for box, text in answers if text == script.typed(box)}
            damage = tuple((box, cause) for box, cause in old.damage if box in unchanged)
            submission = replace(submission, damage=damage, variants=old.variants)
        store.add(submission)
        if old and not script.dossier.blanked:  # the form showed all that this leaves out
            store.rule(paper.id, len(store.history(paper.id).kept), "choose")


def _ask_about_differences(exam: Exam, script: Script, keyed: _Keyed) -> None:
    pairs = {box: (script.typed(box), keyed.answers.get(box, "")) for box in script.boxes}
    lines = [
        f"{box} is now {_quoted(theirs)}, and you have {_quoted(mine)}."
        for box, (theirs, mine) in pairs.items()
        if theirs.strip() != mine.strip()
    ]
    if lines:
        message = "\n".join(["this script has changed since you opened the form.", *lines])
        raise Ask(message, "Replace it with mine", seen=_seen(exam, script))


def _quoted(text: str) -> str:
    return f"“{text.strip()}”" if text.strip() else "blank"


def _seen(exam: Exam, script: Script) -> str:
    old = script.dossier.submission
    return f"{exam.sheet_code(script.paper)} {receipt_code(old) if old else ''}"
