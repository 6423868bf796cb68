"""What a paper or a solution holds, before any format is chosen.

A `str` is plain text and prints as typed. `Markdown` may hold `$LaTeX$`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Literal, NamedTuple, NewType

Markdown = NewType("Markdown", str)
NOTHING = Markdown("")
MarksRow = tuple[str, str, str]  # the problem, its points, and room for its marks


_SHEETS = {"a4": (210, 297), "letter": (215.9, 279.4)}  # mm


class Page(NamedTuple):
    """In mm."""

    width: float
    height: float
    margin: float  # at the sides and the top
    foot: float


@dataclass(frozen=True)
class Grid:
    """The cells of a table that a student fills in. Either list of headings may be empty."""

    height: int
    width: int
    rows: tuple[Markdown, ...] = ()
    columns: tuple[Markdown, ...] = ()

    def __post_init__(self) -> None:
        if min(self.height, self.width) < 1:
            raise ValueError("a grid needs a cell")
        if len(self.rows) not in (0, self.height) or len(self.columns) not in (0, self.width):
            raise ValueError("a grid needs a heading for each row or column, or for none")


class Caption(NamedTuple):
    """The middle of its baseline is at x and y."""

    x: float
    y: float
    text: Markdown
    is_large: bool = False


@dataclass(frozen=True)
class Comb:
    """Cells for a character each. Lengths are in mm, from the top left."""

    width: float
    height: float
    cells: tuple[tuple[float, float], ...]  # the top left of each
    captions: tuple[Caption, ...]


@dataclass(frozen=True)
class AnswerBox:
    name: str  # as on the typed answer sheet, such as 2b.locator
    label: Markdown  # one short line
    width: float  # a share of the line; narrow boxes stand side by side
    lines: int  # of handwriting
    options: tuple[Markdown, ...] = ()  # a line each, which the paper letters A, B, …
    takes_several: bool = False  # of its options
    grid: Grid | None = None
    convention: Markdown = NOTHING  # one short line of small print, under the label
    comb: Comb | None = None
    anchor: int = 0  # if not 0, the number by which its place is found in the PDF

    @property
    def lettered(self) -> list[tuple[str, Markdown]]:
        return list(zip(ascii_uppercase[: len(self.options)], self.options, strict=True))


@dataclass(frozen=True)
class Part:
    label: str
    points: str
    statement: Markdown
    remarks: Markdown = NOTHING  # small print under the statement, a paragraph to each line
    space: int = 0  # blank lines for working, above the boxes
    boxes: tuple[AnswerBox, ...] = ()
    solution: Markdown = NOTHING


@dataclass(frozen=True)
class Problem:
    heading: str
    points: str
    statement: Markdown
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class Cover:
    instructions: Markdown
    marks: tuple[MarksRow, ...]  # a header row, a row per problem, and the total


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    details: tuple[tuple[str, str], ...]  # label and value; an empty value is a line to fill in
    footer: str  # names the student, on every page
    page_words: tuple[str, str]  # "page" and "of"
    paper: Literal["a4", "letter"]
    problems: tuple[Problem, ...]
    cover: Cover | None = None  # without one, the title and details head the first page
    information: Markdown = NOTHING  # tables for reference, on a page after the cover
    magnification: float = 1  # the page is set smaller by this factor, to be enlarged afterwards
    option_words: tuple[str, str] = ("", "")  # in the box for one letter, and in that for several
    is_for_scanning: bool = False  # the margins have room for codes

    @property
    def page(self) -> Page:
        width, height = (round(side / self.magnification, 2) for side in _SHEETS[self.paper])
        if self.is_for_scanning:
            return Page(width, height, margin=25, foot=26)
        if self.magnification == 1:
            return Page(width, height, margin=22, foot=26)
        return Page(width, height, margin=9, foot=17)

    def boxes(self) -> Iterator[AnswerBox]:
        for problem in self.problems:
            for part in problem.parts:
                yield from part.boxes

    def texts(self) -> Iterator[Markdown]:
        """All that can hold blocks, such as figures."""
        yield self.information
        if self.cover:
            yield self.cover.instructions
        for problem in self.problems:
            yield problem.statement
            for part in problem.parts:
                yield from (part.statement, part.remarks, part.solution)
