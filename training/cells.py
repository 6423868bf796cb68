"""Batches of cells as they come out of a scanner, with what each one should be read as.

Lengths are in millimetres from the middle of the cell. Ink is 1, and paper is 0.
"""

from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional

from training.strokes import INSIDE, SIDE

# As in codexam/intake/scans/network.py.
CROSS, BLANK, SPOILED = 10, 11, 12
CLASSES = 13
ROWS, COLUMNS = 44, 40
PIXELS_PER_MM = 4
CELL_WIDTH, CELL_HEIGHT = 8, 9

_FINE = 2 * PIXELS_PER_MM  # ink is laid down finer than it is scanned
_X = ((torch.arange(2 * COLUMNS) + 0.5 - COLUMNS) / _FINE).view(1, 1, -1)
_Y = ((torch.arange(2 * ROWS) + 0.5 - ROWS) / _FINE).view(1, -1, 1)


@dataclass(frozen=True)
class Glyphs:
    characters: Tensor
    labels: Tensor
    scribbles: Tensor
    strikes: Tensor


def _uniform(count: int, low: float, high: float) -> Tensor:
    return torch.empty(count, 1, 1).uniform_(low, high)


def _normal(count: int, spread: float) -> Tensor:
    return torch.randn(count, 1, 1) * spread


def _chance(count: int, probability: float) -> Tensor:
    return (torch.rand(count, 1, 1) < probability).float()


def _sign(count: int) -> Tensor:
    return 2 * _chance(count, 0.5) - 1


def _some(pictures: Tensor, count: int) -> Tensor:
    return pictures[torch.randint(len(pictures), (count,))]


def _smooth(count: int, channels: int) -> Tensor:
    knots = torch.randn(count, channels, 6, 6)
    return functional.interpolate(knots, (2 * ROWS, 2 * COLUMNS), mode="bilinear")


def _written(glyphs: Tensor, size: Tensor, x: Tensor, y: Tensor, narrow: float = 1) -> Tensor:
    """The glyphs around (x, y), slanted, bent, and with a thinner or thicker pen."""
    count = len(glyphs)
    wobble = _smooth(count, 2) * (size * _uniform(count, 0, 0.045)).unsqueeze(1)
    across = _X - x + wobble[:, 0]
    down = _Y - y + wobble[:, 1]
    half = size * SIDE / INSIDE / 2
    width = narrow * torch.exp(_normal(count, 0.15))
    u = (across + _normal(count, 0.15) * down) / (half * width)
    v = (down + _normal(count, 0.09) * across) / half
    pictures = glyphs.unsqueeze(1).float() / 255
    ink = functional.grid_sample(pictures, torch.stack([u, v], -1), align_corners=False)[:, 0]
    ink = ink / ink.amax((1, 2), keepdim=True).clamp(min=0.5)
    faintest = _uniform(count, 0.03, 0.7)
    return ((ink - faintest) / 0.28).clamp(0, 1)


def _in_the_cell(glyphs: Tensor) -> Tensor:
    count = len(glyphs)
    size = _uniform(count, 3.2, 7.8)
    return _written(glyphs, size, _normal(count, 0.65), _normal(count, 0.7))


def _spoiled(glyphs: Glyphs, count: int) -> Tensor:
    """`count` each of: scribbled over, struck through, overwritten, and two digits in one cell."""

    def digits() -> Tensor:
        return _some(glyphs.characters, count)

    def over(marks: Tensor, smallest: float) -> Tensor:
        size = _uniform(count, smallest, 8.2)
        mark = _written(_some(marks, count), size, _normal(count, 0.4), _normal(count, 0.5))
        return torch.maximum(_in_the_cell(digits()), mark)

    def squeezed(side: int) -> Tensor:
        x = side * _uniform(count, 1.4, 2.2)
        return _written(digits(), _uniform(count, 3.5, 6), x, _normal(count, 0.5), narrow=0.7)

    # A digit that is written over itself is still that digit.
    under, above = torch.randint(len(glyphs.labels), (2, 4 * count))
    differ = (glyphs.labels[under] == glyphs.labels[above]).int().argsort()[:count]
    both = (_in_the_cell(glyphs.characters[each[differ]]) for each in (under, above))
    overwritten = torch.maximum(*both)
    pair = torch.maximum(squeezed(-1), squeezed(1))
    return torch.cat([over(glyphs.scribbles, 4.5), over(glyphs.strikes, 6), overwritten, pair])


def _neighbours(glyphs: Glyphs, count: int) -> Tensor:
    """What reaches over from the next cell, or from a heading."""
    is_beside = _chance(count, 0.65)
    distance = _sign(count) * _uniform(count, 0.72, 1)
    x = is_beside * distance * CELL_WIDTH + _normal(count, 0.3)
    y = (1 - is_beside) * distance * CELL_HEIGHT + _normal(count, 0.3)
    return _written(_some(glyphs.characters, count), _uniform(count, 4, 7), x, y)


def _line(distance: Tensor, width: Tensor) -> Tensor:
    return ((width / 2 - distance.abs()) * _FINE + 0.5).clamp(0, 1)


def _frames(count: int) -> Tensor:
    """The printed frame, a little out of place. Its lines go on where the cell has neighbours."""
    x = _X - _normal(count, 0.16)
    y = _Y - _normal(count, 0.16)
    width = _uniform(count, 0.08, 0.36)

    def reach(along: Tensor, half: float) -> Tensor:
        before = half + 2 * _chance(count, 0.6)
        after = half + 2 * _chance(count, 0.6)
        return ((along > -before) & (along < after)).float()

    sides = _line(x.abs() - CELL_WIDTH / 2, width) * reach(y, CELL_HEIGHT / 2)
    ends = _line(y.abs() - CELL_HEIGHT / 2, width) * reach(x, CELL_WIDTH / 2)
    return torch.maximum(sides, ends) * _uniform(count, 0.55, 1)


def _dirt(count: int) -> Tensor:
    """A feeder's streak right across the patch, and a speck of dust."""
    is_upright = _chance(count, 0.8)
    tilt = _normal(count, 0.02)
    across = is_upright * (_X + tilt * _Y) + (1 - is_upright) * (_Y + tilt * _X)
    streak = _line(across - _uniform(count, -4.5, 4.5), _uniform(count, 0.08, 0.3))
    streak = streak * _uniform(count, 0.15, 0.9) * _chance(count, 0.14)
    distance = torch.hypot(_X - _uniform(count, -5, 5), _Y - _uniform(count, -5, 5))
    speck = _line(distance, _uniform(count, 0.1, 0.5)) * _chance(count, 0.08)
    return torch.maximum(streak, speck)


def _blurred(ink: Tensor, spread: Tensor) -> Tensor:
    count = len(ink)
    kernel = torch.exp(-((torch.arange(-3, 4) / _FINE / spread.view(-1, 1)) ** 2) / 2)
    kernel = kernel / kernel.sum(1, keepdim=True)
    ink = functional.conv2d(ink[None], kernel.view(count, 1, 1, 7), padding=(0, 3), groups=count)
    return functional.conv2d(ink, kernel.view(count, 1, 7, 1), padding=(3, 0), groups=count)[0]


def batch(glyphs: Glyphs, count: int) -> tuple[Tensor, Tensor]:
    """Patches and their classes."""
    spoiled = _spoiled(glyphs, count // 25)
    blanks = count // 12
    chosen = torch.randint(len(glyphs.labels), (count - len(spoiled) - blanks,))
    empty = torch.zeros(blanks, 2 * ROWS, 2 * COLUMNS)
    own = torch.cat([_in_the_cell(glyphs.characters[chosen]), spoiled, empty])
    rest = torch.tensor([SPOILED] * len(spoiled) + [BLANK] * blanks)
    labels = torch.cat([glyphs.labels[chosen], rest])

    ink = own.clone()
    crowded = torch.randperm(count)[: count // 3]
    ink[crowded] = torch.maximum(ink[crowded], _neighbours(glyphs, len(crowded)))
    is_pencil = _chance(count, 0.25)
    darkness = is_pencil * _uniform(count, 0.22, 0.6) + (1 - is_pencil) * _uniform(count, 0.6, 1)
    pressure = (0.92 + 0.1 * _smooth(count, 1)[:, 0]).clamp(0.5, 1)
    from_behind = own[torch.randperm(count)].flip(2) * _uniform(count, 0, 0.08)
    paper = (1 - ink * darkness * pressure) * (1 - _frames(count))
    paper = paper * (1 - _dirt(count)) * (1 - from_behind)

    scan = _blurred(1 - paper, _uniform(count, 0.04, 0.2))
    scan = scan + torch.randn_like(scan) * _uniform(count, 0, 0.06)
    is_one_bit = _chance(count, 0.25)
    threshold = _uniform(count, 0.22, 0.5)
    scan = is_one_bit * (scan > threshold) + (1 - is_one_bit) * scan
    scan = scan + _uniform(count, -0.02, 0.06) * (1 - is_one_bit)

    # In one bit, faint writing falls apart. What is left of it is for a person.
    left = (scan * own).sum((1, 2)) / own.sum((1, 2)).clamp(min=1)
    is_written = (labels != BLANK) & is_one_bit.view(-1).bool()
    labels[is_written & (left < 0.4)] = SPOILED
    labels[is_written & (left < 0.03)] = BLANK
    return functional.avg_pool2d(scan.unsqueeze(1), 2).clamp(0, 1), labels
