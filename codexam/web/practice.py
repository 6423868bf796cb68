"""Practice: a fresh problem for each link, with no account and nothing stored on the server."""

import json
import re
import secrets
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from hashlib import sha256

from pydantic import JsonValue
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from codexam.amounts import decimal
from codexam.resources import chapters, library, summary
from codexam.roster import Student
from codexam.spec import Spec, load_spec
from codexam.spec.phrases import Phrases
from codexam.web.guard import body
from codexam.web.pages import Answers, page, previews, steps
from codexam.web.threads import maths
from codexam.wording.documents import blaming_overrides, make_documents, with_boxes
from codexam_grader.marking import mark_problem
from codexam_grader.marks import UNRELATED, Status
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.plan import ProblemPlan
from codexam_solver.variants.problem import Problem


@dataclass(eq=False)
class Topic:
    spec: Spec
    index: int
    title: str
    summary: str = ""
    chapter: str = ""

    @property
    def plan(self) -> ProblemPlan:
        return self.spec.plans[self.index]

    @cached_property
    def dealer(self) -> Dealer:
        with self.spec.explaining(self.index):
            return Dealer(self.plan)

    @cached_property
    def version(self) -> str:
        """Changes with the problem's definition."""
        entries = self.spec.tree.entries("")
        shared = entries["conventions"].data if "conventions" in entries else None
        written = json.dumps([shared, entries["problems"].at(self.index).data])
        return sha256(written.encode()).hexdigest()[:16]

    def draw(self, code: str) -> Problem:
        with self.spec.explaining(self.index):
            return _sample(self.dealer, code)


@dataclass(frozen=True)
class Offer:
    """What there is to practise."""

    phrases: Phrases
    title: str
    topics: Mapping[str, Topic]


def offer_of(spec: Spec) -> Offer:
    word = spec.phrases.word
    topics = {
        str(n): Topic(spec, n - 1, word("problem", number=n, title=plan.title))
        for n, plan in enumerate(spec.plans, 1)
    }
    return Offer(spec.phrases, spec.keys.title, topics)


def library_offer() -> Offer:
    paths, topics = library(), {}
    for chapter, names in chapters().items():
        for name in names:
            spec = load_spec(paths[name])
            topics[name] = Topic(
                spec, 0, spec.plans[0].title or name, summary(paths[name]), chapter
            )
    phrases = Phrases({})
    return Offer(phrases, phrases.word("practice"), topics)


@lru_cache(maxsize=512)
def _sample(dealer: Dealer, code: str) -> Problem:
    # An exam's stream starts with its seed, which is text, so no code can lead to an exam's draw.
    return dealer.sample(Stream(0, "practice", code))


def practice_page(name: str, topic: Topic, problem: Problem) -> Response:
    phrases = topic.spec.phrases
    worked = with_boxes(*make_documents(topic.spec, Student(""), [problem]))
    with blaming_overrides(topic.spec):
        return page(
            phrases,
            "practice",
            title=topic.title,
            document=phrases.webpages.in_html(worked),
            topic=name,
            version=topic.version,
            steps=steps,
        )


class Practice:
    def __init__(self, offered: Callable[[], Awaitable[Offer]]) -> None:
        self._offered = offered
        self.routes = [
            Route("/", self._index),
            Route("/practise/{topic}", self._another),
            Route("/practise/{topic}/{code}", self._problem),
            Route("/practise/{topic}/{code}/preview", self._preview, methods=["POST"]),
            Route("/practise/{topic}/{code}/check", self._check, methods=["POST"]),
        ]

    async def _index(self, request: Request) -> Response:
        offer = await self._offered()
        grouped: dict[str, dict[str, Topic]] = {}
        for name, topic in offer.topics.items():
            grouped.setdefault(topic.chapter, {})[name] = topic
        content = {"title": offer.title, "topics": offer.topics, "chapters": grouped}
        return page(offer.phrases, "topics", 200, **content)

    async def _another(self, request: Request) -> Response:
        await self._topic(request)
        return RedirectResponse(
            f"/practise/{request.path_params['topic']}/{secrets.token_hex(4)}", 303
        )

    async def _problem(self, request: Request) -> Response:
        topic, problem = await self._drawn(request)
        return await maths(practice_page, request.path_params["topic"], topic, problem)

    async def _preview(self, request: Request) -> Response:
        (topic, problem), typed = await self._drawn(request), await body(request, Answers)
        return JSONResponse(await maths(previews, topic.spec.phrases, [problem], typed.answers))

    async def _check(self, request: Request) -> Response:
        (topic, problem), typed = await self._drawn(request), await body(request, Answers)
        return JSONResponse(await maths(_marks, topic.spec, problem, typed.answers))

    async def _topic(self, request: Request) -> Topic:
        if (topic := (await self._offered()).topics.get(request.path_params["topic"])) is None:
            raise HTTPException(404, "not-found")
        return topic

    async def _drawn(self, request: Request) -> tuple[Topic, Problem]:
        topic, code = await self._topic(request), request.path_params["code"]
        if not re.fullmatch(r"[\w-]{1,32}", code):
            raise HTTPException(404, "not-found")
        # Answers to the problem as it was must not be marked against the problem as it is.
        if request.query_params.get("version", topic.version) != topic.version:
            raise HTTPException(409, "problem-changed")
        return topic, await maths(topic.draw, code)


def _marks(spec: Spec, problem: Problem, answers: Mapping[str, str]) -> dict[str, JsonValue]:
    # No marker stands by, so a chain from an unrelated start is explained and not left pending.
    rules = replace(spec.rules, credit={UNRELATED: Fraction(0), **spec.rules.credit})
    word, marks = spec.phrases.word, mark_problem(problem, 1, answers, rules)
    boxes: dict[str, JsonValue] = {
        mark.box: {
            "status": mark.status,
            "verdict": word("compare-yourself" if mark.status == "pending" else mark.status),
            "score": word("score", points=decimal(mark.points), most=decimal(mark.most)),
            "note": " ".join(map(spec.phrases.note, mark.notes)),
        }
        for mark in marks
    }
    points = decimal(sum((mark.points for mark in marks), Fraction(0)))
    judged = {mark.status for mark in marks} - {Status.PENDING}
    return {
        "boxes": boxes,
        "is_solved": judged == {Status.CORRECT},
        "total": word("total-score", points=points, most=decimal(problem.points)),
    }
