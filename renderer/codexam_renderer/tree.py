"""Parsed Markdown. A format is a `Writer`, and each node calls the method that prints it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol, TypeVar

from codexam_renderer.figures import Figure
from codexam_renderer.maths import Formula, formula

BLANK = "\ue000"
SMALL_PICTURE = (40, 25)  # mm at most, within a line or a cell
LARGE_PICTURE = (160, 140)  # mm at most, on a line of its own
Values = Iterator[str | None]
_EM = 3.9  # mm
_LETTER = 0.53  # em, on the wide side


class Block(Protocol):
    def write(self, writer: Writer) -> str: ...

    def filled(self, values: Values) -> Block:
        """With the next of these values in place of each formula and each `BLANK` text.

        None leaves a `Hole`.
        """
        ...


class Inline(Protocol):
    def write(self, writer: Writer) -> str: ...

    def filled(self, values: Values) -> Inline: ...

    def extent(self) -> tuple[float, float]:
        """Estimated widths in em: of all of it, and of its widest unbreakable piece."""
        ...


Inlines = tuple[Inline, ...]
Blocks = tuple[Block, ...]
Alignment = Literal["left", "center", "right"]


class Writer(Protocol):
    def text(self, text: str) -> str: ...
    def code(self, text: str) -> str: ...
    def line_break(self) -> str: ...
    def maths(self, formula: Formula) -> str: ...
    def emphasis(self, node: Emphasis) -> str: ...
    def paragraph(self, node: Paragraph) -> str: ...
    def heading(self, node: Heading) -> str: ...
    def display(self, formula: Formula) -> str: ...
    def items(self, node: Items) -> str: ...
    def result(self, node: Result) -> str: ...
    def table(self, node: Tabular) -> str: ...
    def figure(self, figure: Figure) -> str: ...
    def image(self, node: Image) -> str: ...


Node = TypeVar("Node", Block, Inline)


def fill(nodes: tuple[Node, ...], values: Values) -> tuple[Node, ...]:
    return tuple([node.filled(values) for node in nodes])


def extent(content: Inlines) -> tuple[float, float]:
    if len(content) == 1:
        return content[0].extent()
    extents = [node.extent() for node in content]
    return sum(whole for whole, _ in extents), max((piece for _, piece in extents), default=0)


class Hole(NamedTuple):
    """Prints as `BLANK` and its kind, where a writer will put a value."""

    kind: Literal["t", "m", "d"]  # text, maths or a display

    def write(self, writer: Writer) -> str:
        return BLANK + self.kind

    def filled(self, values: Values) -> Hole:
        return self

    def extent(self) -> tuple[float, float]:
        return 0, 0


@dataclass(frozen=True)
class Text:
    text: str

    def write(self, writer: Writer) -> str:
        return writer.text(self.text)

    def filled(self, values: Values) -> Inline:
        if self.text != BLANK:
            return self
        value = next(values)
        return Hole("t") if value is None else Text(value)

    def extent(self) -> tuple[float, float]:
        return _LETTER * len(self.text), 1.2 * _LETTER * max(map(len, self.text.split(" ")))


class Code(Text):
    def write(self, writer: Writer) -> str:
        return writer.code(self.text)


@dataclass(frozen=True)
class LineBreak:
    def write(self, writer: Writer) -> str:
        return writer.line_break()

    def filled(self, values: Values) -> Inline:
        return self

    def extent(self) -> tuple[float, float]:
        return 0, 0


@dataclass(frozen=True)
class Maths:
    formula: Formula

    def write(self, writer: Writer) -> str:
        return writer.maths(self.formula)

    def filled(self, values: Values) -> Inline:
        value = next(values)
        return Hole("m") if value is None else Maths(formula(value))

    def extent(self) -> tuple[float, float]:
        return self.formula.width, self.formula.widest_run


@dataclass(frozen=True)
class Emphasis:
    content: Inlines
    strong: bool

    def write(self, writer: Writer) -> str:
        return writer.emphasis(self)

    def filled(self, values: Values) -> Inline:
        return Emphasis(fill(self.content, values), self.strong)

    def extent(self) -> tuple[float, float]:
        whole, piece = extent(self.content)
        return 1.15 * whole, 1.15 * piece


@dataclass(frozen=True)
class Paragraph:
    content: Inlines

    def write(self, writer: Writer) -> str:
        return writer.paragraph(self)

    def filled(self, values: Values) -> Block:
        return Paragraph(fill(self.content, values))


@dataclass(frozen=True)
class Heading:
    content: Inlines
    step: bool  # of a solution, and smaller than a topic's heading

    def write(self, writer: Writer) -> str:
        return writer.heading(self)

    def filled(self, values: Values) -> Block:
        return Heading(fill(self.content, values), self.step)


@dataclass(frozen=True)
class Display:
    formula: Formula

    def write(self, writer: Writer) -> str:
        return writer.display(self.formula)

    def filled(self, values: Values) -> Block:
        value = next(values)
        return Hole("d") if value is None else Display(formula(value))


@dataclass(frozen=True)
class Drawing:
    figure: Figure

    def write(self, writer: Writer) -> str:
        return writer.figure(self.figure)

    def filled(self, values: Values) -> Block:
        return self


@dataclass(frozen=True)
class Image:
    """A lecturer's picture: a block, or small where there can be no block, as in a table."""

    key: str
    alt: str
    typed: str  # printed by a writer that has no picture with this key
    is_block: bool

    def write(self, writer: Writer) -> str:
        return writer.image(self)

    def filled(self, values: Values) -> Image:
        return self

    def extent(self) -> tuple[float, float]:
        width = SMALL_PICTURE[0] / _EM
        return width, width


@dataclass(frozen=True)
class Items:
    items: tuple[Blocks, ...]
    start: int | None  # None for bullets

    def write(self, writer: Writer) -> str:
        return writer.items(self)

    def filled(self, values: Values) -> Block:
        return Items(tuple(fill(item, values) for item in self.items), self.start)


@dataclass(frozen=True)
class Result:
    """The marked result of a step: a block quote."""

    blocks: Blocks

    def write(self, writer: Writer) -> str:
        return writer.result(self)

    def filled(self, values: Values) -> Block:
        return Result(fill(self.blocks, values))


@dataclass(frozen=True)
class Tabular:
    alignments: tuple[Alignment, ...]
    header: tuple[Inlines, ...]  # empty for a table without a header row
    rows: tuple[tuple[Inlines, ...], ...]

    def write(self, writer: Writer) -> str:
        return writer.table(self)

    def filled(self, values: Values) -> Block:
        rows = [tuple([fill(cell, values) for cell in row]) for row in (self.header, *self.rows)]
        return Tabular(self.alignments, rows[0], tuple(rows[1:]))
