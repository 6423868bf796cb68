"""The student's side of a sitting. Every route but the empty page needs their link's token."""

from collections.abc import Mapping, Sequence

from pydantic import BaseModel, Field, JsonValue
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from codexam.folder.exam import Exam, Paper, boxes
from codexam.web.guard import PER_LINK, Buckets, body
from codexam.web.hall import Closed, Hall
from codexam.web.marks import feedback_body
from codexam.web.pages import GivenName, html, page, previews
from codexam.web.sitting import Draft, Edit
from codexam.web.threads import maths
from codexam.wording.documents import make_documents, rules_text
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Problem


class _Changes(BaseModel):
    script: str  # which paper the tab shows, as a reissue may have replaced it
    edits: dict[GivenName, Edit] = Field(default_factory=dict)


class HandIn:
    def __init__(self, hall: Hall) -> None:
        self._hall, self._links = hall, Buckets(*PER_LINK)
        self.routes = [
            Route("/exam", self._shell),
            Route("/exam/paper", self._paper, methods=["POST"]),
            Route("/exam/save", self._save, methods=["POST"]),
            Route("/exam/submit", self._submit, methods=["POST"]),
        ]

    async def _shell(self, request: Request) -> Response:
        spec = self._hall.exam.spec
        return page(spec.phrases, "exam", title=spec.keys.title)

    async def _paper(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        exam, state = hall.exam, self._state(paper)
        reply: dict[str, JsonValue] = {"drafts": {}, "previews": {}}
        if state["phase"] == "released":
            return JSONResponse(state | reply | {"html": await maths(feedback_body, exam, paper)})
        problems = [] if state["phase"] == "waiting" else await hall.problems(paper)
        if problems:
            drafts = await hall.disk(hall.drafts, paper)
            reply = {
                "drafts": _shown(drafts),
                "previews": await maths(previews, exam.spec.phrases, problems, _texts(drafts)),
                "receipt": self._worded(await hall.disk(hall.receipt, paper)),
            }
        content = await maths(_paper_html, exam, paper, problems, str(state["phase"]))
        return JSONResponse(state | reply | {"html": content})

    async def _save(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        changes, reply = await body(request, _Changes), self._state(paper)
        reply |= {"drafts": {}, "stale": [], "previews": {}}
        if not changes.edits or (changes.script, "open") != (reply["script"], reply["phase"]):
            return JSONResponse(reply)
        problems = await hall.problems(paper)
        if not changes.edits.keys() <= {name for name, _, _ in boxes(problems)}:
            raise HTTPException(400, "malformed")
        try:
            drafts, stale = await hall.disk(hall.save, paper, changes.edits)
        except Closed:
            return JSONResponse(reply | self._state(paper))
        parts = {BoxName(name).part for name in changes.edits}
        texts = {name: t for name, t in _texts(drafts).items() if BoxName(name).part in parts}
        texts |= {name: changes.edits[name].text for name in changes.edits}
        reply["drafts"] = _shown({name: drafts.get(name, Draft()) for name in changes.edits})
        reply["stale"] = [*sorted(stale)]
        reply["previews"] = await maths(previews, hall.exam.spec.phrases, problems, texts)
        return JSONResponse(reply)

    async def _submit(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        if (await body(request, _Changes)).script != self._state(paper)["script"]:
            raise HTTPException(409, "paper-replaced")
        try:
            receipt = await hall.disk(hall.submit, paper)
        except Closed:
            raise HTTPException(409, "not-open") from None
        return JSONResponse(self._state(paper) | {"receipt": self._worded(receipt)})

    def _whose(self, request: Request) -> Paper:
        token = request.headers.get("authorization", "").removeprefix("Bearer ")
        if (paper := self._hall.paper_of(token)) is None:
            raise HTTPException(401, "unknown-link")
        if not self._links.allows(paper.id):
            raise HTTPException(429, "too-fast")
        return paper

    def _state(self, paper: Paper) -> dict[str, JsonValue]:
        hall = self._hall
        script = f"{hall.exam.sheet_code(paper)} {paper.id}"
        return {"script": script, "phase": hall.phase(paper), "seconds": hall.seconds_left(paper)}

    def _worded(self, receipt: Mapping[str, str] | None) -> str | None:
        return self._hall.exam.spec.phrases.word("receipt", **receipt) if receipt else None


def _paper_html(exam: Exam, paper: Paper, problems: Sequence[Problem], phase: str) -> str:
    """The solution is made alongside the paper, and goes no further than this function."""
    spec, pages = exam.spec, exam.spec.phrases.webpages
    document = pages.in_html(make_documents(spec, paper.student, problems)[0]) if problems else None
    instructions = pages.html(f"{spec.keys.instructions or ''}\n\n{rules_text(spec)}")
    content = {"student": paper.student, "document": document, "instructions": instructions}
    return html(spec.phrases, "paper", title=spec.keys.title, phase=phase, **content)


def _texts(drafts: Mapping[str, Draft]) -> dict[str, str]:
    return {name: draft.text for name, draft in drafts.items()}


def _shown(drafts: Mapping[str, Draft]) -> dict[str, JsonValue]:
    return {name: {"text": d.text, "revision": d.revision} for name, d in drafts.items()}
