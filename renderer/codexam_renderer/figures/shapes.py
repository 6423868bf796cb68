"""The three shapes that every format can draw.

Lengths are in millimetres. A point is a complex number, with y running down the page.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

WIDEST, TALLEST = 148, 200  # what fits in an indented part on A4 and on letter paper
DASH = 1.0  # and the gap between dashes
_BORDER = 0.6  # for the width of the outermost strokes


class Canvas(Protocol):
    def path(self, path: Path) -> str: ...
    def circle(self, circle: Circle) -> str: ...
    def label(self, label: Label) -> str: ...


@dataclass(frozen=True)
class Ink:
    """Shades run from 0, black, to 100, white: papers are photocopied."""

    width: float = 0.22  # of the stroke; 0 for none
    shade: int = 0
    dashed: bool = False
    fill: int | None = None


@dataclass(frozen=True)
class Path:
    points: tuple[complex, ...]
    ink: Ink
    closed: bool = False

    def corners(self) -> Sequence[complex]:
        return self.points

    def moved(self, origin: complex, scale: float) -> Path:
        return replace(self, points=tuple((point - origin) * scale for point in self.points))

    def draw(self, canvas: Canvas) -> str:
        return canvas.path(self)


@dataclass(frozen=True)
class Circle:
    centre: complex
    radius: float
    ink: Ink

    def corners(self) -> Sequence[complex]:
        return self.centre - self.radius * (1 + 1j), self.centre + self.radius * (1 + 1j)

    def moved(self, origin: complex, scale: float) -> Circle:
        return Circle((self.centre - origin) * scale, self.radius * scale, self.ink)

    def draw(self, canvas: Canvas) -> str:
        return canvas.circle(self)


@dataclass(frozen=True)
class Label:
    centre: complex
    text: str
    size: float  # the em
    italic: bool = False
    subscript: str = ""

    @property
    def baseline(self) -> complex:
        """Its middle. Fonts differ in their boxes, so text is placed by this."""
        return self.centre + 0.33j * self.size

    def corners(self) -> Sequence[complex]:
        half = complex(0.26 * len(self.text + self.subscript) + 0.08, 0.52) * self.size
        return self.centre - half, self.centre + half

    def moved(self, origin: complex, scale: float) -> Label:
        return replace(self, centre=(self.centre - origin) * scale, size=self.size * scale)

    def draw(self, canvas: Canvas) -> str:
        return canvas.label(self)


Shape = Path | Circle | Label


@dataclass(frozen=True)
class Figure:
    description: str  # for those who cannot see it
    width: float
    height: float
    shapes: tuple[Shape, ...]

    @classmethod
    def around(cls, description: str, shapes: Sequence[Shape]) -> Figure:
        """Cropped to its shapes, and made smaller if it would not fit on a page."""
        corners = [corner for shape in shapes for corner in shape.corners()]
        xs, ys = [c.real for c in corners], [c.imag for c in corners]
        origin = complex(min(xs) - _BORDER, min(ys) - _BORDER)
        size = complex(max(xs) + _BORDER, max(ys) + _BORDER) - origin
        scale = min(1, WIDEST / size.real, TALLEST / size.imag)
        moved = tuple(shape.moved(origin, scale) for shape in shapes)
        return cls(description, size.real * scale, size.imag * scale, moved)

    def draw(self, canvas: Canvas) -> Iterator[str]:
        return (shape.draw(canvas) for shape in self.shapes)


def short(length: float) -> str:
    return f"{round(length, 2):g}"
