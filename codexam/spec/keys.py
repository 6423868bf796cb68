"""The keys of an exam, of a problem, and those that every part takes."""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from codexam_solver.keys.rubric import amount
from codexam_solver.options import Options
from codexam_solver.variants.plan import Void


def _share(value: object) -> Fraction:
    if (share := amount(value)) > 1:
        raise ValueError("a share lies between 0 and 1")
    return share


def _weights(value: object) -> dict[str, Fraction | None]:
    names = [value] if isinstance(value, str) else value
    if isinstance(names, list) and names and all(isinstance(name, str) for name in names):
        return dict.fromkeys(names)
    if isinstance(value, dict) and value:
        if not all(weights := [amount(weight) for weight in value.values()]):
            raise ValueError("a weight must be more than 0; leave the box out instead")
        return dict(zip(value, weights, strict=True))
    raise ValueError("give a list of boxes, or a weight for each")


def checked_markdown(text: str) -> str:
    from codexam_renderer.markup import MarkupError, check

    try:
        check(text)
    except MarkupError as error:
        raise ValueError(str(error).rstrip(".")) from None
    return text


def bullets(value: object) -> object:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return "\n".join(f"- {item}" for item in value)
    return value


Amount = Annotated[Fraction, PlainValidator(amount)]
Share = Annotated[Fraction, PlainValidator(_share)]
Wording = Annotated[str, BeforeValidator(bullets), AfterValidator(checked_markdown)]


class ExamKeys(Options):
    title: str = "Coding Theory"
    """Printed as typed."""
    subtitle: str | None = None
    """A line under the title, such as the department or the course number."""
    date: str | None = None
    """Printed as typed."""
    duration: str | None = None
    """Printed as typed."""
    instructions: Wording | None = None
    """For the cover, in place of the usual ones: Markdown with `$LaTeX$`, or a list."""
    paper: Annotated[Literal["a4", "letter"], BeforeValidator(lambda v: str(v).lower())] = "a4"
    """The size of the paper."""
    scan: bool = False
    """Whether papers are printed with cells and codes, so that `grade` can read their scans."""
    best: Annotated[int, Field(ge=1)] | None = None
    """Only this many problems count: each student's best."""
    cap: Amount | None = None
    """The highest possible total."""
    addition_table: bool = False
    """Whether a page after the cover has the field's addition table as well as its powers."""
    credit: dict[str, Share] = {}  # noqa: RUF012
    """The share of a box's points for a `carried` answer, for one that follows from an
    `unrelated` start, and for each diagnosis."""


class DefinitionKeys(Options):
    let: dict[str, str] = {}  # noqa: RUF012
    """Variables, each with an expression: see the manual on your own questions."""
    require: tuple[str, ...] = ()
    """Conditions. The problem is drawn again until they all hold."""


class ProblemKeys(DefinitionKeys):
    id: str | None = None
    """A name that keeps the problem's draws the same while the rest of it is edited."""
    title: str | None = None
    """Printed beside the problem's number."""
    text: Wording | None = None
    """An introduction, printed before the code."""
    points: Amount | None = None
    """For the whole problem, shared among the parts in proportion to their own."""
    bonus: bool = False
    """Its points add to a student's total, and not to the maximum. `best` does not count it."""
    difficulty: Literal["medium", "easy", "hard", "any"] = "medium"
    """How much hand work the draws have, among those that the problem allows."""
    spread: Share = Fraction(15, 100)
    """How far a student's work may lie from that, on either side."""
    void: dict[str, Void] = {}  # noqa: RUF012
    """The parts' `void` by their letters, as in `{b: drop}`: for a problem taken with `use`."""


class PartKeys(DefinitionKeys):
    points: Amount | None = None
    """Shared among the boxes by their weights; by default the sum of those, or of the rubric."""
    text: Wording | None = None
    """Your own wording of the task. The student's numbers are still printed under it."""
    of: Literal["code", "dual"] = "code"
    """Whether the question is about the problem's code or its dual."""
    boxes: Annotated[dict[str, Fraction | None], PlainValidator(_weights)] | None = None
    """Which of the question's boxes are asked: a list, or a weight for each."""
    space: Annotated[int, Field(ge=0, le=30)] = 0
    """Blank lines for working, above the boxes."""
    void: Void | None = None
    """For a regrade: `drop` takes the part out of the marks, and `full` gives all its points."""
