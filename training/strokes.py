"""Pen strokes for what MNIST lacks: European digits, thin pens, ticks and crossings-out.

A form is strokes through points of a square 100 wide, with y downwards. `;` lifts the pen, and
`|` is a corner: the next curve starts where the last one ended.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

Points = NDArray[np.float64]
Glyph = NDArray[np.uint8]

SIDE = 56  # of a glyph's picture, in pixels
INSIDE = 44  # the longer side of its ink
_OVERSAMPLING = 3

FORMS = {
    "0": [
        "55,0 25,20 17,60 42,100 74,75 82,30 55,0",
        "65,8 42,0 18,35 22,85 52,100 80,60 72,15 35,8",
        "42,5 20,40 25,88 55,98 80,55 64,4",
        "50,0 18,22 12,65 48,100 86,68 82,22 48,2 28,18",
        "40,0 22,45 36,98 70,85 78,35 52,6 38,25 60,32 88,12",
        "55,0 32,25 28,70 45,100 68,72 72,25 52,0",
        "55,0 25,20 17,60 42,100 74,75 82,30 55,0; 72,2 28,98",
        "60,0 25,25 15,70 45,100 82,72 78,25 48,14 30,35",
        "48,0 20,40 22,85 55,100 85,65 70,22 35,22",
        "30,8 12,55 38,100 78,85 88,35 68,2",
        "50,5 15,30 8,75 48,100 92,70 85,20 45,0 18,28 14,60",
        "62,12 35,0 10,45 30,98 75,90 90,42 62,5 40,30 42,55",
        "35,25 22,65 45,100 80,70 75,15 45,0 18,30 15,62",
        "55,8 22,15 5,55 40,92 88,75 92,30 55,8 30,22",
        "45,10 20,50 35,100 72,80 74,20 50,0 38,20 58,28",
        "22,15 10,60 42,100 82,75 88,15",
        "40,15 10,45 25,92 70,92 85,50 55,12 25,25 60,38 100,25",
        "55,98 22,70 25,15 58,0 82,40 72,88 45,96 35,75",
        "25,20 8,60 45,98 88,65 80,15 45,2 22,25 42,38 52,22",
    ],
    "1": [
        "52,0 48,100",
        "62,0 50,50 38,100",
        "38,18 58,0 | 56,100",
        "25,38 46,20 62,0 | 61,50 60,100",
        "15,52 44,28 66,0 | 64,50 62,100",
        "10,68 42,36 66,0 | 66,50 68,100",
        "10,48 35,40 56,20 68,0 | 62,50 56,100",
        "8,85 38,45 60,0 | 66,50 72,100",
        "15,45 70,0 | 58,55 58,90 68,100",
        "30,26 54,0 | 52,100; 25,100 80,99",
        "18,42 58,0 | 55,100; 28,100 84,98",
        "20,45 58,0 | 54,98 | 22,100 | 88,96",
        "12,52 40,28 62,0 | 58,96; 10,99 95,96",
        "25,35 60,0 | 52,50 46,98; 22,96 50,98 78,102",
        "28,30 56,0 | 56,92 | 32,100 | 60,94 90,98",
        "5,70 30,52 58,0 | 55,55 60,98 76,92 92,72",
        "5,62 45,30 85,0 | 66,50 52,100",
        "12,40 22,46 48,24 66,0 | 60,55 58,100",
        "20,95 36,45 52,0 | 66,50 80,100",
        "30,32 50,8 60,0 64,12 60,55 56,100",
        "42,14 56,0 | 52,100; 36,100 70,100",
        "12,62 38,35 60,0 | 60,96; 18,98 90,96",
        "12,75 36,42 58,0 | 60,95 | 28,96 | 90,98",
        "20,60 60,0 | 58,98 | 22,90 | 55,94 88,92",
        "15,58 40,32 62,0 | 60,55 54,100 36,92 58,88 90,92",
        "25,68 45,35 60,0 | 58,96 | 32,98 | 78,94",
        "10,55 55,0 | 54,60 50,100 | 20,86 | 92,90",
        "18,70 62,0 | 58,94; 25,100 60,94 95,90",
    ],
    "2": [
        "20,25 45,0 75,15 62,55 15,100 | 50,96 88,98",
        "25,25 50,0 75,22 52,78 22,100 14,82 40,78 65,96 90,92",
        "20,12 50,0 72,12 | 45,58 18,98 | 85,96",
        "38,35 22,22 50,0 78,22 55,65 18,100 | 42,86 66,100 90,88",
        "25,12 55,0 66,28 30,75 25,98 90,94",
        "22,30 42,4 66,8 62,50 38,92 15,92 32,76 85,100",
    ],
    "3": [
        "22,15 52,0 74,20 42,46 | 76,60 72,90 42,100 18,86",
        "22,2 78,0 | 42,42 | 76,55 72,88 42,100 18,88",
        "28,8 62,0 68,22 38,42 | 70,50 76,74 52,96 20,100",
        "20,25 42,2 70,10 60,40 32,52 46,42 78,62 62,96 30,96 24,78",
        "30,5 65,4 66,28 50,45 | 72,65 60,92 25,100",
    ],
    "4": [
        "32,0 24,32 14,60 | 88,58; 68,15 64,100",
        "66,0 12,66 | 90,64; 67,0 66,100",
        "52,0 30,35 12,68 | 88,66; 62,42 58,100",
        "22,0 18,38 38,52 72,42; 76,0 72,50 68,100",
        "56,0 20,52 | 78,48 | 62,76 50,100",
        "42,0 18,48 30,60 72,52; 74,28 66,65 60,100",
        "25,2 20,48 | 74,48; 76,0 74,100",
        "62,100 66,0 | 12,62 | 90,62",
    ],
    "5": [
        "32,2 26,44 | 56,36 78,62 58,98 20,90; 32,2 84,0",
        "80,0 32,4 | 25,42 | 60,42 74,72 48,100 18,88",
        "34,5 28,40 | 64,48 68,82 42,100 20,92; 42,8 92,0",
        "82,2 42,6 30,32 62,50 68,82 42,100 18,90",
        "30,0 26,48 | 58,42 76,70 54,100 24,94; 22,12 55,8 86,0",
    ],
    "6": [
        "68,0 35,28 20,72 46,100 76,76 56,50 22,70",
        "78,12 56,0 26,32 22,80 52,100 78,72 52,48 24,62",
        "58,0 30,42 26,86 55,100 78,72 58,58 42,96",
        "70,0 38,32 24,78 44,100 68,84 62,62 14,72",
        "48,0 24,48 34,94 70,92 78,62 48,62 34,82",
    ],
    "7": [
        "15,4 82,0 | 58,50 40,100",
        "15,4 80,0 | 60,50 42,100; 28,54 88,50",
        "18,24 18,2 | 82,0 | 62,50 48,100",
        "14,16 24,2 48,8 78,0 | 58,50 42,100; 26,56 84,48",
        "18,22 20,2 | 78,2 | 64,50 52,100; 36,54 90,52",
        "18,8 55,0 72,10 62,55 52,100; 30,58 92,50",
        "22,2 72,0 | 55,50 36,100; 14,56 86,50",
    ],
    "8": [
        "72,14 48,0 26,20 52,48 74,76 48,100 22,78 50,46 76,14",
        "50,0 28,20 50,44 72,20 50,0; 50,44 22,72 50,100 78,72 50,44",
        "62,2 32,10 36,38 66,66 54,100 24,90 42,56 82,8",
        "48,46 26,22 52,0 74,20 46,48 22,80 48,100 76,78 48,46",
        "76,20 56,0 32,18 52,52 60,84 38,100 26,80 52,46 76,20",
    ],
    "9": [
        "74,14 48,0 22,24 42,48 74,20 | 70,60 66,100",
        "74,12 48,0 22,24 44,48 76,16 | 76,62 58,98 22,88",
        "70,6 38,4 24,32 48,44 74,12 | 72,60 52,94 16,100",
        "70,36 40,48 22,24 50,0 76,24 66,70 34,100",
        "66,2 36,8 28,34 52,38 74,10 | 70,62 56,98 32,96 22,78",
        "76,8 50,0 24,22 36,44 74,22 | 56,62 40,100",
    ],
    "x": [
        "5,0 95,100; 95,0 5,100",
        "18,0 50,52 82,100; 84,2 48,50 14,98",
        "10,10 55,48 95,85; 80,0 48,50 22,100",
        "5,8 32,8 50,50 32,92 4,92; 96,6 68,10 50,50 68,92 96,92",
        "4,12 24,4 52,50 76,96 96,86; 88,0 12,100",
        "10,0 90,96 | 92,60 84,8 | 8,100",
        "25,5 48,45 85,100; 98,0 50,42 0,85",
        "0,25 50,48 100,72; 72,0 48,52 30,100",
        "30,0 50,50 66,100; 95,18 50,50 5,80",
        "8,0 40,35 70,68 98,88; 70,5 42,45 5,100",
        "0,15 50,50 100,85; 100,15 50,50 0,85",
        "5,58 32,98 | 58,45 96,0",
        "8,62 28,96 44,84 96,0",
    ],
}


def _spline(points: Points) -> Points:
    """A Catmull-Rom curve through the points."""
    padded = np.vstack([points[:1], points, points[-1:]])
    t = np.linspace(0, 1, 7)[:, None]
    pieces = []
    for i in range(len(points) - 1):
        a, b, c, d = padded[i : i + 4]
        bend = (2 * a - 5 * b + 4 * c - d) * t**2 + (3 * b - a - 3 * c + d) * t**3
        pieces.append(b + ((c - a) * t + bend) / 2)
    return np.vstack(pieces)


def _stroke(text: str, unsteadiness: float, rng: np.random.Generator) -> Points:
    curves: list[Points] = []
    for curve in text.split("|"):
        points = np.array([point.split(",") for point in curve.split()], float)
        points += rng.normal(0, unsteadiness, points.shape)
        if curves:
            points = np.vstack([curves[-1][-1:], points])
        curves.append(_spline(points))
    return np.vstack(curves)


def _inked(strokes: Sequence[Points], pen: float) -> Glyph:
    """The strokes, centred and scaled to fit. `pen` is their width, as a share of the size."""
    points = np.vstack(strokes)
    low, high = points.min(0), points.max(0)
    side = SIDE * _OVERSAMPLING
    size = INSIDE * _OVERSAMPLING
    scale = size * (1 - pen) / (high - low).max()
    width = max(2, round(pen * size))
    image = Image.new("L", (side, side))
    canvas = ImageDraw.Draw(image)
    for stroke in strokes:
        placed = (stroke - (low + high) / 2) * scale + side / 2
        for start, end in pairwise(placed.tolist()):
            canvas.line([*start, *end], 255, width)
            canvas.circle(end, width / 2 - 0.5, 255)
    return np.asarray(image.reduce(_OVERSAMPLING))


def _bent(strokes: Sequence[Points], rng: np.random.Generator) -> list[Points]:
    """All strokes alike, so that they still meet, while one half of the form grows or leans."""
    waves = rng.normal(0, 0.025, (2, 3))
    phases = rng.uniform(0, 2 * np.pi, 3)
    heights = rng.normal(0, 5, (3, 2))
    return [stroke + np.sin(stroke @ waves + phases) @ heights for stroke in strokes]


def _hasty(stroke: Points, rng: np.random.Generator) -> Points:
    """At either end the pen may stop short, or leave a hook as it lands or lifts."""
    for _ in range(2):
        habit = rng.random()
        if habit < 0.2 and len(stroke) > 14:
            stroke = stroke[: -rng.integers(1, 4)]
        elif habit > 0.8:
            stroke = np.vstack([stroke, stroke[-1] + rng.normal(0, 7, 2)])
        stroke = stroke[::-1]
    return stroke


def character(char: str, rng: np.random.Generator, is_neat: bool = False) -> Glyph:
    if is_neat:
        return _inked([_stroke(text, 1, rng) for text in FORMS[char][0].split(";")], pen=0.09)
    form = str(rng.choice(FORMS[char]))
    unsteadiness = rng.uniform(1.5, 5)
    stretch = (rng.uniform(0.7, 1.3), 1)
    strokes = [_stroke(text, unsteadiness, rng) * stretch for text in form.split(";")]
    strokes = _bent([_hasty(stroke, rng) for stroke in strokes], rng)
    return _inked(strokes, pen=rng.uniform(0.045, 0.14))


def scribble(rng: np.random.Generator) -> Glyph:
    """To and fro, from a few turns to a cell that is blacked out."""
    turns = int(rng.choice([4, 5, 6, 8, 10, 14, 20, 32]))
    points = np.array([(100 * (i % 2), 100 * i / turns) for i in range(turns + 1)])
    points += rng.normal(0, 8, points.shape)
    if rng.random() < 0.4:
        points = points[:, ::-1]
    if rng.random() < 0.4:
        points = _spline(points)
    return _inked([points], pen=rng.uniform(0.05, 0.14))


def strike(rng: np.random.Generator) -> Glyph:
    """One or two lines through a digit, or a cross."""
    tilt = rng.uniform(-25, 50)
    line = np.array([(0, 50 + tilt), (50, 50), (100, 50 - tilt)])
    cross = [np.array([(0.0, 0), (50, 50), (100, 100)]), np.array([(100.0, 0), (50, 50), (0, 100)])]
    styles = [[line], [line, line + np.array([0, rng.uniform(8, 24)])], cross]
    lines = styles[rng.integers(len(styles))]
    strokes = [points + rng.normal(0, 5, points.shape) for points in lines]
    return _inked(strokes, pen=rng.uniform(0.05, 0.12))
