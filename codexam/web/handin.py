"""The student's side of a sitting. Every route but the empty page needs their link's token."""

import time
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
from codexam.web.pages import Answers, GivenName, html, is_unreadable, page, previews
from codexam.web.sitting import Draft, Edit
from codexam.web.threads import maths
from codexam.wording.documents import make_documents, rules_text
from codexam.wording.field_tables import FieldTables
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Problem


class _Changes(BaseModel):
    script: str  # which paper the tab shows, as a reissue may have replaced it
    edits: dict[GivenName, Edit] = Field(default_factory=dict)


class _Late(Answers):
    script: str


class HandIn:
    def __init__(self, hall: Hall) -> None:
        self._hall, self._links = hall, Buckets(*PER_LINK)
        self.routes = [
            Route("/exam", self._shell),
            Route("/exam/paper", self._paper, methods=["POST"]),
            Route("/exam/save", self._save, methods=["POST"]),
            Route("/exam/late", self._late, methods=["POST"]),
            Route("/exam/review", self._review, methods=["POST"]),
            Route("/exam/submit", self._submit, methods=["POST"]),
        ]

    async def _shell(self, request: Request) -> Response:
        spec = self._hall.exam.spec
        return page(spec.phrases, "exam", title=spec.keys.title)

    async def _paper(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        exam, state = hall.exam, await self._state(paper)
        drafts = await hall.disk(hall.drafts, paper)
        reply: dict[str, JsonValue] = {"drafts": _shown(drafts), "previews": {}}
        if state["phase"] == "released":
            return JSONResponse(state | reply | {"html": await maths(feedback_body, exam, paper)})
        problems = await hall.problems(paper) if state["phase"] in ("open", "closed") else []
        if problems:
            reply["previews"] = await maths(previews, exam.spec.phrases, problems, _texts(drafts))
            reply["receipt"] = self._worded(await hall.disk(hall.receipt, paper))
        content = await maths(_paper_html, exam, paper, problems, str(state["phase"]))
        return JSONResponse(state | reply | {"html": content})

    async def _save(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        changes, reply = await body(request, _Changes), await self._state(paper)
        reply |= {"drafts": {}, "stale": [], "previews": {}}
        if not changes.edits or (changes.script, "open") != (reply["script"], reply["phase"]):
            return JSONResponse(reply)
        problems = await hall.problems(paper)
        if not changes.edits.keys() <= {name for name, _, _ in boxes(problems)}:
            raise HTTPException(400, "malformed")
        try:
            drafts, stale = await hall.disk(hall.save, paper, changes.edits)
        except Closed:
            return JSONResponse(reply | await self._state(paper))
        parts = {BoxName(name).part for name in changes.edits}
        texts = {name: t for name, t in _texts(drafts).items() if BoxName(name).part in parts}
        texts |= {name: changes.edits[name].text for name in changes.edits}
        reply["drafts"] = _shown({name: drafts.get(name, Draft()) for name in changes.edits})
        reply["stale"] = [*sorted(stale)]
        reply["previews"] = await maths(previews, hall.exam.spec.phrases, problems, texts)
        return JSONResponse(reply)

    async def _late(self, request: Request) -> Response:
        """Keeps for the staff what a browser could not send in time."""
        hall, paper = self._hall, self._whose(request)
        late = await body(request, _Late)
        if late.script != self._script(paper):
            raise HTTPException(409, "paper-replaced")
        if hall.phase(paper) in ("waiting", "open"):
            return JSONResponse({"kept": False})
        names = {name for name, _, _ in boxes(await hall.problems(paper))}
        # An unknown name is not refused, as that would tell an absent student their boxes.
        known = [(box, text) for box, text in late.answers.items() if box in names]
        kept = [await hall.disk(hall.keep_late, paper, box, text) for box, text in known]
        return JSONResponse({"kept": all(kept)})

    async def _review(self, request: Request) -> Response:
        """What to ask before handing in. It goes by what is saved, from whichever window."""
        hall, paper = self._hall, self._whose(request)
        if hall.phase(paper) != "open":
            raise HTTPException(409, "not-open")
        problems, drafts = await hall.problems(paper), await hall.disk(hall.drafts, paper)
        return JSONResponse({"question": await maths(_question, hall.exam, problems, drafts)})

    async def _submit(self, request: Request) -> Response:
        hall, paper = self._hall, self._whose(request)
        if (await body(request, _Changes)).script != self._script(paper):
            raise HTTPException(409, "paper-replaced")
        try:
            receipt = await hall.disk(hall.submit, paper)
        except Closed:
            raise HTTPException(409, "not-open") from None
        return JSONResponse(await self._state(paper) | {"receipt": self._worded(receipt)})

    def _whose(self, request: Request) -> Paper:
        token = request.headers.get("authorization", "").removeprefix("Bearer ")
        if (paper := self._hall.paper_of(token)) is None:
            raise HTTPException(401, "unknown-link")
        if not self._links.allows(paper.id):
            raise HTTPException(429, "too-fast")
        return paper

    def _script(self, paper: Paper) -> str:
        return f"{self._hall.exam.sheet_code(paper)} {paper.id}"

    async def _state(self, paper: Paper) -> dict[str, JsonValue]:
        hall, phase = self._hall, self._hall.phase(paper)
        if phase not in ("waiting", "open"):
            phase = await hall.disk(hall.view, paper)
        clock = hall.clock_of(paper)
        return {
            "script": self._script(paper),
            "phase": phase,
            "seconds": hall.seconds_left(paper),
            "starts": clock.starts,
            "opens_in": clock.starts and clock.starts - time.time(),
        }

    def _worded(self, receipt: Mapping[str, str] | None) -> str | None:
        return self._hall.exam.spec.phrases.word("receipt", **receipt) if receipt else None


def _paper_html(exam: Exam, paper: Paper, problems: Sequence[Problem], phase: str) -> str:
    """The solution is made alongside the paper, and goes no further than this function."""
    spec, pages = exam.spec, exam.spec.phrases.webpages
    document = pages.in_html(make_documents(spec, paper.student, problems)[0]) if problems else None
    instructions = pages.html(f"{spec.keys.instructions or ''}\n\n{rules_text(spec)}")
    content = {"student": paper.student, "document": document, "instructions": instructions}
    tables = [(users, pages.html(table)) for users, table in FieldTables(spec, problems).each()]
    return html(spec.phrases, "paper", title=spec.keys.title, phase=phase, tables=tables, **content)


def _question(exam: Exam, problems: Sequence[Problem], drafts: Mapping[str, Draft]) -> str:
    phrases, texts = exam.spec.phrases, _texts(drafts)
    names = [name for name, _, _ in boxes(problems)]
    read = previews(phrases, problems, texts)
    blank = [name for name in names if not texts.get(name, "").strip()]
    unreadable = [name for name in names if name not in blank and is_unreadable(read.get(name))]
    said = [
        phrases.word(word, boxes=", ".join(found))
        for word, found in (("boxes-unreadable", unreadable), ("boxes-blank", blank))
        if found
    ]
    return "\n\n".join([*said, phrases.word("hand-in-anyway")]) if said else ""


def _texts(drafts: Mapping[str, Draft]) -> dict[str, str]:
    return {name: draft.text for name, draft in drafts.items()}


def _shown(drafts: Mapping[str, Draft]) -> dict[str, JsonValue]:
    return {name: {"text": d.text, "revision": d.revision} for name, d in drafts.items()}
