"""Reads a `figure` fence. Its first line says in words what it shows; each other is a shape:

    line arrow dashed 0,0 20,0 | text on the line
    curve arrow trim=4 0,0 10,-8 20,0
    box 20,-4 28,4 | s_1
    circle radius=3 40,0 | +
    dot 10,0
    label italic 0,-3 | u

A curve is the Bézier curve of its points. `trim` keeps a line that far from both its ends, and
`along` is the share of the way at which its text stands. The other styles are `thick`, `faint`,
`shaded` and `small`. Text with a subscript, after `_`, is in italics.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from codexam_renderer.figures.shapes import Circle, Figure, Ink, Label, Path, Shape

_NUMBER = r"\d{1,4}(?:\.\d+)?"
_POINT = re.compile(rf"(-?{_NUMBER}),(-?{_NUMBER})")
_SETTING = re.compile(rf"(radius|trim|along)=({_NUMBER})")
_STYLES = frozenset({"arrow", "dashed", "thick", "faint", "shaded", "small", "italic"})
_PIECES = 24  # straight ones, to a curve
_HEAD = complex(1.9, 0.7)  # an arrowhead's length, and half its width


class FigureError(ValueError):
    """A description that cannot be drawn."""


def at(x: float, y: float) -> str:
    """For templates: a point as a description spells it."""
    return f"{x:.2f},{y:.2f}"


@dataclass(frozen=True)
class _Entry:
    points: Sequence[complex]
    styles: frozenset[str]
    settings: dict[str, float]
    text: str

    def ink(self, closed: bool = False) -> Ink:
        width = 0.65 if "thick" in self.styles else Ink.width
        fill = (86 if "shaded" in self.styles else 100) if closed else None
        return Ink(width, 70 if "faint" in self.styles else 0, "dashed" in self.styles, fill)

    def labels(self, centre: complex) -> list[Label]:
        text, _, subscript = self.text.partition("_")
        size, italic = 2.6 if "small" in self.styles else 3.4, "italic" in self.styles
        return [Label(centre, text, size, italic or bool(subscript), subscript)] if text else []


def read_figure(source: str) -> Figure:
    lines = [line.strip() for line in source.splitlines() if line.strip()]
    if len(lines) < 2:
        raise FigureError("a figure needs a line that describes it, and then its shapes")
    return Figure.around(lines[0], [shape for line in lines[1:] for shape in _shapes(line)])


def _shapes(line: str) -> Iterator[Shape]:
    head, _, text = line.partition("|")
    name, *words = head.split() or [""]
    if name not in _KINDS:
        raise FigureError(f"in the figure's line '{line[:60]}': choose from {', '.join(_KINDS)}")
    points = [complex(float(m[1]), float(m[2])) for m in map(_POINT.fullmatch, words) if m]
    settings = [(m[1], float(m[2])) for m in map(_SETTING.fullmatch, words) if m]
    styles = [word for word in words if word in _STYLES]
    draw, least, most = _KINDS[name]
    if len(points) + len(settings) + len(styles) < len(words):
        raise FigureError(f"in the figure's line '{line[:60]}': a word is no point and no style")
    if not least <= len(points) <= most or any(a == b for a, b in pairwise(points)):
        raise FigureError(f"in the figure's line '{line[:60]}': these points make no {name}")
    if name == "label" and not text.partition("_")[0].strip():
        raise FigureError(f"in the figure's line '{line[:60]}': a label needs text after a |")
    return draw(_Entry(points, frozenset(styles), dict(settings), text.strip()))


def _stroke(entry: _Entry, points: Sequence[complex]) -> Iterator[Shape]:
    trim, ink = entry.settings.get("trim", 0), entry.ink()
    whole = sum(abs(b - a) for a, b in pairwise(points))
    if whole <= 2 * trim:
        raise FigureError("a line in a figure is shorter than its trim")
    shown = _beyond(_beyond(points, trim)[::-1], trim)[::-1]
    if "arrow" in entry.styles and whole > 2 * trim + _HEAD.real:
        tip, shown = shown[-1], _beyond(shown[::-1], _HEAD.real)[::-1]
        wing = (tip - shown[-1]) / _HEAD.real * 1j * (_HEAD.imag + ink.width / 2)
        yield Path((tip, shown[-1] + wing, shown[-1] - wing), Ink(0, fill=ink.shade), closed=True)
    yield Path(tuple(shown), ink)
    for label in entry.labels(_beyond(points, whole * entry.settings.get("along", 0.5))[0]):
        yield _rectangle(label.corners(), Ink(0, fill=100))
        yield label


def _beyond(points: Sequence[complex], length: float) -> list[complex]:
    """What is left of a path after this much of it."""
    for index, (a, b) in enumerate(pairwise(points), 1):
        if length < abs(b - a):
            return [a + (b - a) * length / abs(b - a), *points[index:]]
        length -= abs(b - a)
    return [points[-1]]


def _bezier(points: Sequence[complex], t: float) -> complex:
    while len(points) > 1:
        points = [a + (b - a) * t for a, b in pairwise(points)]
    return points[0]


def _rectangle(corners: Sequence[complex], ink: Ink) -> Path:
    a, b = corners
    return Path((a, complex(b.real, a.imag), b, complex(a.real, b.imag)), ink, closed=True)


def _line(entry: _Entry) -> Iterator[Shape]:
    return _stroke(entry, entry.points)


def _curve(entry: _Entry) -> Iterator[Shape]:
    return _stroke(entry, [_bezier(entry.points, i / _PIECES) for i in range(_PIECES + 1)])


def _box(entry: _Entry) -> Iterator[Shape]:
    yield _rectangle(entry.points, entry.ink(closed=True))
    yield from entry.labels(sum(entry.points) / 2)


def _circle(entry: _Entry) -> Iterator[Shape]:
    yield Circle(entry.points[0], entry.settings.get("radius", 3), entry.ink(closed=True))
    yield from _label(entry)


def _dot(entry: _Entry) -> Iterator[Shape]:
    yield Circle(entry.points[0], entry.settings.get("radius", 0.6), Ink(0, fill=0))


def _label(entry: _Entry) -> Iterator[Shape]:
    yield from entry.labels(entry.points[0])


# With the least and the most points that each takes.
_KINDS: dict[str, tuple[Callable[[_Entry], Iterator[Shape]], int, int]] = {
    "line": (_line, 2, 100),
    "curve": (_curve, 3, 4),
    "box": (_box, 2, 2),
    "circle": (_circle, 1, 1),
    "dot": (_dot, 1, 1),
    "label": (_label, 1, 1),
}
