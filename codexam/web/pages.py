"""Pages, and the pieces of them that come from a problem."""

import re
from collections.abc import Mapping, Sequence
from typing import Annotated

from pydantic import BaseModel, Field, JsonValue
from starlette.responses import HTMLResponse

from codexam.spec.phrases import Phrases
from codexam_grader.preview import Preview, preview_part
from codexam_renderer.writers.mathml import mathml
from codexam_renderer.writers.prose import has_formula, prose_html
from codexam_solver import limits
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Problem

Typed = Annotated[str, Field(max_length=limits.ANSWER_CHARACTERS)]
GivenName = Annotated[str, Field(max_length=200)]


class Answers(BaseModel):
    answers: dict[GivenName, Typed]


def html(phrases: Phrases, name: str, **content: object) -> str:
    return phrases.webpages.page(f"web/{name}.html", phrases.word, **content)


def page(phrases: Phrases, name: str, status: int = 200, **content: object) -> HTMLResponse:
    return HTMLResponse(html(phrases, name, **content), status)


def previews(
    phrases: Phrases, problems: Sequence[Problem], answers: Mapping[str, str]
) -> dict[str, JsonValue]:
    """For each part that these answers touch, how each of its boxes is read."""
    touched = {BoxName(name).part for name in answers}
    shown: dict[str, JsonValue] = {}
    for number, problem in enumerate(problems, 1):
        for part in problem.parts:
            if BoxName.of(number, part.label) in touched:
                for name, preview in preview_part(part, number, answers):
                    text, kind = answers.get(name, ""), part.boxes(number)[name].box.kind
                    is_typeset = kind.needs_person and has_formula(text)
                    shown[name] = _prose(text) if is_typeset else _shown(phrases, preview)
    return shown


def is_unreadable(preview: JsonValue) -> bool:
    return isinstance(preview, dict) and "unreadable" in preview


def _prose(text: str) -> dict[str, JsonValue]:
    return {"prose": prose_html(text)}


def _shown(phrases: Phrases, preview: Preview) -> dict[str, JsonValue]:
    """`html` is made from the value that was read, and never holds the typed text."""
    if preview.notes:
        return {"unreadable": " ".join(map(phrases.note, preview.notes))}
    if preview.gives_up:
        return {"text": phrases.word("gives-up")}
    if re.fullmatch("[a-z]{2,}|", preview.latex):  # yes, no, none
        return {"text": preview.latex}
    lines = preview.latex.replace("->", r"\to").splitlines()
    return {"html": "<br>".join(map(mathml, lines))}


def steps(solution: str) -> list[str]:
    """A solution in HTML, cut before each heading, each round and the result."""
    starts = r"\n(?=<h4>|<p><strong>|<div class=\"result\">)"
    found: list[str] = []
    for piece in re.split(starts, solution):
        is_inside = found and _is_open(found[-1])
        if is_inside or (found and found[-1].endswith("</h4>")):
            found[-1] += f"\n{piece}"
        else:
            found.append(piece)
    return found


def _is_open(piece: str) -> bool:
    return piece.count("<div") > piece.count("</div>") or piece.count("<li>") > piece.count("</li>")
