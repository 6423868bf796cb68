"""One draw of a whole spec as its author sees it: with variables, keys and solutions."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from codexam.issuing.drawing import unmarked_keys
from codexam.roster import Student
from codexam.web.pages import html
from codexam.web.practice import Topic
from codexam.wording.documents import blaming_overrides, make_documents, with_boxes
from codexam_renderer.writers.mathml import mathml
from codexam_solver.options import Options
from codexam_solver.variants.problem import Problem
from codexam_solver.variants.warnings import warnings_for


@dataclass(frozen=True)
class _Behind:
    """What the paper does not show of one problem."""

    variables: Mapping[str, str]  # in MathML
    drawn: Sequence[tuple[str, str, str]]  # the part's label or nothing, a key, and its value
    keys: Mapping[str, str]  # by box, as a student would type them


def author_sheet(topics: Sequence[Topic], draw: int) -> tuple[str, list[str]]:
    """The HTML, and the warnings. The draw is that of /practise/N/DRAW."""
    spec, problems = topics[0].spec, [topic.draw(str(draw)) for topic in topics]
    behind, warnings = list[_Behind](), list[str]()
    for topic, problem in zip(topics, problems, strict=True):
        with spec.explaining(topic.index):
            behind.append(_behind(problem, topic.index + 1))
            warnings += _warnings(topic, problem)
    worked = with_boxes(*make_documents(spec, Student(""), problems))
    with blaming_overrides(spec):
        document = spec.phrases.webpages.in_html(worked)
        sheet = html(spec.phrases, "author-sheet", document=document, behind=behind, draw=draw)
    return sheet, warnings


def _behind(problem: Problem, number: int) -> _Behind:
    keys: dict[str, str] = {
        name: part.key(asked)
        for name, part, asked in problem.boxes(number)
        if not asked.box.kind.needs_person
    }
    shown = {name: mathml(latex) for name, latex in problem.variables().items()}
    return _Behind(shown, list(_drawn(problem)), keys)


def _drawn(problem: Problem) -> Iterator[tuple[str, str, str]]:
    if problem.inputs.code:
        yield from _filled_in("", problem.inputs.code, problem.plan.codes)
    for part, keys in zip(problem.parts, problem.inputs.parts, strict=True):
        yield from _filled_in(part.label, keys, part.plan.choices)


def _filled_in(
    label: str, pinned: Options, written: Sequence[Options]
) -> Iterator[tuple[str, str, str]]:
    """The keys that the spec leaves open or gives a list for."""
    choices = [choice.stored() for choice in written]
    for key, value in pinned.stored().items():
        if any(choice.get(key) != value for choice in choices):
            text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
            yield label, key, text


def _warnings(topic: Topic, problem: Problem) -> Iterator[str]:
    tree = topic.spec.tree.at("problems", topic.index)
    for path, warning in warnings_for(problem):
        yield f"{tree.at(*path).place}: {warning}"
    for box in unmarked_keys(problem, topic.index + 1):
        yield f"{tree.place}: the key of {box} is not marked right."
