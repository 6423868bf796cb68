"""Words one student's problem, by the templates of its code and its questions."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace

from codexam.amounts import decimal
from codexam.spec.phrases import Phrases
from codexam_grader.judging import box_named
from codexam_renderer import document
from codexam_renderer.document import Markdown
from codexam_renderer.wording import Sections, showing
from codexam_solver.answers.kind import FAIL
from codexam_solver.codes.code import Code
from codexam_solver.notation.arithmetic import Arithmetic
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Asked, Part, Problem

# A line that ends in the middle of a sentence goes on in the next.
_WRAPPED = re.compile(r"(?<=[\w,;:])\n(?=[a-z$(])")


class ProblemText:
    def __init__(self, problem: Problem, number: int, phrases: Phrases) -> None:
        self._problem, self._number, self._phrases = problem, number, phrases
        self._tex = Arithmetic(problem.conventions)
        self._shown: dict[Hashable, str] = {}
        self._remarks: set[str] = set()

    def both(self) -> tuple[document.Problem, document.Problem]:
        """For the paper, and for the solution."""
        problem, word = self._problem, self._phrases.word
        with showing(self._tex):
            code = self._code_sections(problem.code)("statement") if problem.code else ""
            parts = [self._part(part) for part in problem.parts]
        heading = word("problem", number=self._number, title=problem.plan.title)
        points, statement = (
            word(
                "bonus-points" if problem.plan.bonus else "points", points=decimal(problem.points)
            ),
            _joined(problem.text, code),
        )
        paper, solution = (
            document.Problem(heading, points, statement, tuple(each))
            for each in zip(*parts, strict=True)
        )
        return paper, solution

    def _part(self, part: Part) -> tuple[document.Part, document.Part]:
        question = part.question
        context = self._context(question.described) | {
            "q": question,
            "part": part,
            "C": question.code_symbol,
            "wanted": [asked.box.name for asked in part.asked],
            "answer": lambda name: self._answer(part, name),
            "earlier": lambda fact: self._problem.asked_before(part, fact),
            "shown": lambda *key: self._shown_before(part, key),
        }
        sections = self._phrases.wording.sections(f"questions/{question.template}.md", context)
        statement = _joined(part.text or sections("task"), sections("data"))
        points = self._phrases.word("points", points=decimal(part.points))
        boxes = tuple(self._box(part, asked, sections) for asked in part.asked)
        remarks = _WRAPPED.sub(" ", sections("remarks")).splitlines()
        if not self._phrases.has_conventions_in_boxes:
            remarks += _as_remarks(boxes)
            boxes = tuple(replace(box, convention=document.NOTHING) for box in boxes)
        common = part.label, points, statement, self._new(remarks)
        return (
            document.Part(*common, boxes=boxes, space=part.plan.space),
            document.Part(*common, solution=sections("solution")),
        )

    def _box(self, part: Part, asked: Asked, sections: Sections) -> document.AnswerBox:
        name = BoxName.of(self._number, part.label, asked.within)
        return document.AnswerBox(
            name,
            sections("label", asked.box.name),
            *asked.box.kind.room,
            convention=Markdown(" ".join(sections("convention", asked.box.name).split())),
            grid=_grid(part.question, asked.box.name, sections),
            options=tuple(map(Markdown, part.question.options(asked.box.name))),
            takes_several=part.question.takes_several(asked.box.name),
        )

    def _code_sections(self, code: Code) -> Sections:
        return self._phrases.wording.sections(f"codes/{code.template}.md", self._context(code))

    def _context(self, code: Code | None) -> dict[str, object]:
        tex, brief = self._tex, self._problem.brief
        return {
            "code": code,
            "brief": brief,
            "asked": brief.asked,
            "conventions": brief.conventions,
            "tex": tex,
            "a": tex.primitive,
            "x": tex.variable,
            "X": tex.locator_letter,
        }

    def _answer(self, part: Part, name: str) -> str | None:
        """The key of a box in LaTeX; None if it is "cannot be decoded"."""
        asked = [each.box for each in part.asked if each.box.name == name]
        box = asked[0] if asked else box_named(part.question, name)
        value = part.question.value(box)
        return None if value is FAIL else box.kind.write(value, self._tex)

    def _shown_before(self, part: Part, key: Hashable) -> str | None:
        """The label of the part whose solution has this working. If none has, this one will."""
        label = self._shown.get(key)
        self._shown.setdefault(key, part.label)
        return label

    def _new(self, remarks: Iterable[str]) -> Markdown:
        """A problem states each remark once, on a line of its own."""
        lines = dict.fromkeys(map(str.strip, remarks))
        new = [line for line in lines if line not in self._remarks]
        self._remarks.update(new)
        return _joined(*new)


def _as_remarks(boxes: Sequence[document.AnswerBox]) -> Iterator[str]:
    """Each convention, after the labels of the boxes that it governs."""
    for convention in dict.fromkeys(box.convention for box in boxes if box.convention):
        labels = ", ".join(box.label for box in boxes if box.convention == convention)
        yield f"{labels}: {convention}"


def _grid(question: AnyQuestion, name: str, sections: Sections) -> document.Grid | None:
    """The template's macro gives a heading on each line. Without it, the question gives them."""
    shape = question.shape(name)
    if not shape:
        return None

    def headings(side: str) -> tuple[Markdown, ...]:
        lines = filter(None, map(str.strip, sections("headings", name, side).splitlines()))
        return tuple(map(Markdown, [*lines] or question.headings(name, side)))

    return document.Grid(*shape, headings("rows"), headings("columns"))


def _joined(*paragraphs: str | None) -> Markdown:
    return Markdown("\n\n".join(filter(None, paragraphs)))
