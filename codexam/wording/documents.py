"""One student's paper and worked solution, as documents for the renderer."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from traceback import walk_tb

from jinja2 import TemplateError, TemplateSyntaxError

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.roster import Student
from codexam.spec import Spec
from codexam.wording.field_tables import FieldTables
from codexam.wording.problem_text import ProblemText
from codexam_renderer.document import Cover, Document, Markdown, Part
from codexam_renderer.engines import Engine
from codexam_renderer.wording import Sections
from codexam_solver.variants.problem import Problem


def make_documents(
    spec: Spec, student: Student, problems: Sequence[Problem]
) -> tuple[Document, Document]:
    keys, word = spec.keys, spec.phrases.word
    with blaming_overrides(spec):
        texts = [
            ProblemText(p, number, spec.phrases).both() for number, p in enumerate(problems, 1)
        ]
        tables = FieldTables(spec, problems)
        when = [(word("date"), keys.date), (word("duration"), keys.duration)]
        who = [(word("name"), student.name), (word("student-id"), student.id)]
        paper = Document(
            title=keys.title,
            subtitle=keys.subtitle or "",
            details=(*((label, value) for label, value in when if value), *who),
            footer=word("footer", id=student.id),
            page_words=(word("page"), word("of")),
            paper=keys.paper,
            problems=tables.beside([text[0] for text in texts]),
            cover=_cover(spec, problems),
            information=tables.page(keys.addition_table),
            option_words=(word("one-letter"), word("all-letters")),
        )
        if any(box.options or box.grid for box in paper.boxes()):
            _refuse_layouts_without_options(spec)
        solution = replace(
            paper,
            subtitle=word("solutions"),
            details=tuple((label, value) for label, value in who if value),
            problems=tables.beside([text[1] for text in texts], once=True),
            cover=None,
            information=tables.page(addition=False),  # the working adds vectors
        )
    return paper, solution


def _refuse_layouts_without_options(spec: Spec) -> None:
    """A layout that predates them would print a choice with nothing to choose from."""
    for name in ("layout/document.tex", "layout/document.typ", "web/problem.html"):
        own = spec.overrides.get(name)
        if own is not None and ".lettered" not in own and f"original/{name}" not in own:
            raise InputError(
                f"templates/{name}: this layout prints no options or grids, which this exam has. "
                "Make your changes again in a copy of the built-in one."
            )


def with_boxes(paper: Document, solution: Document) -> Document:
    """The solution, in which each part also names the boxes that it has on the paper."""
    merged = (
        replace(worked, parts=tuple(map(_with_boxes, worked.parts, asked.parts)))
        for worked, asked in zip(solution.problems, paper.problems, strict=True)
    )
    return replace(solution, problems=tuple(merged))


def _with_boxes(worked: Part, asked: Part) -> Part:
    return replace(worked, boxes=asked.boxes)


def printable(student: Student, engine: Engine) -> Student:
    """Without a name that the engine would garble."""
    return student if engine.can_set(student.name) else replace(student, name="")


@contextmanager
def blaming_overrides(spec: Spec) -> Iterator[None]:
    """A fault in a lecturer's own template is an error of input."""
    try:
        yield
    except (TemplateError, TypeError) as error:
        if not spec.overrides:
            raise
        if isinstance(error, TemplateSyntaxError) and error.name:
            raise InputError(f"templates/{error.name}:{error.lineno}: {error.message}") from None
        lines = [n for frame, n in walk_tb(error.__traceback__) if "<" in frame.f_code.co_filename]
        place = f"templates/{' or '.join(spec.overrides)}" + (f":{lines[-1]}" if lines else "")
        raise InputError(f"{place}: {error}") from None


def rules_text(spec: Spec) -> Markdown:
    """How the total is made, where that is not the plain sum."""
    return _cover_sections(spec)("rules")


def _cover_sections(spec: Spec) -> Sections:
    keys = spec.keys
    context: dict[str, object] = {
        "best": keys.best,
        "cap": keys.cap and decimal(keys.cap),
        "count": spec.ordinary,
    }
    context["bonus"] = [index + 1 for index in spec.rules.bonus]
    return spec.phrases.wording.sections("cover.md", context)


def _cover(spec: Spec, problems: Sequence[Problem]) -> Cover:
    keys, word = spec.keys, spec.phrases.word
    total = decimal(spec.rules.maximum([problem.points for problem in problems]))
    usual = _cover_sections(spec)("instructions")
    instructions = f"{keys.instructions or usual}\n\n{rules_text(spec)}"
    marks = (
        (word("problem-column"), word("points-column"), word("marks-column")),
        *(
            (str(number), "+" * p.plan.bonus + decimal(p.points), "")
            for number, p in enumerate(problems, 1)
        ),
        (word("total"), total, ""),
    )
    return Cover(Markdown(instructions.strip()), marks)
