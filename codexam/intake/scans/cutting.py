"""Cuts the cells out of a straightened page, each snapped to its printed frame.

Paper is never flat, so a cell can lie a few millimetres from where the codes put it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image

from codexam.folder.scans import PIXELS_PER_MM
from codexam.intake.scans.network import COLUMNS, ROWS, Floats
from codexam_renderer.combs import CELL_HEIGHT, CELL_WIDTH

_WIDTH, _HEIGHT = CELL_WIDTH * PIXELS_PER_MM, CELL_HEIGHT * PIXELS_PER_MM
_REACH = 3 * PIXELS_PER_MM  # less than half a cell, so that a neighbour's frame is out of reach
_NEIGHBOURS = 14 * PIXELS_PER_MM  # how far cells move together
_WIDEST_BLOT = 13  # mm; whatever is dark for longer is a shadow
_FAINTEST_FRAME = 0.08
_BORDER = _REACH + _HEIGHT


@dataclass(frozen=True)
class Cut:
    patches: Floats  # one for each cell, in which ink is 1 and paper is 0
    places: list[tuple[float, float]]  # the top left of each, in mm
    is_framed: list[bool]  # whether its frame was found there


class Ink:
    """A page without its shadows."""

    def __init__(self, page: Image.Image) -> None:
        self._page = page
        coarse = np.asarray(page.reduce(PIXELS_PER_MM))
        closed = _extreme(_extreme(coarse, np.max), np.min)
        self._paper = Image.fromarray(closed).resize(page.size, Image.Resampling.BILINEAR)

    def cut(self, cells: Sequence[tuple[float, float]]) -> Cut:
        """Those of one box."""
        corners = np.round(np.array(cells) * PIXELS_PER_MM).astype(int)
        origin = corners.min(0) - _BORDER
        ink = self.within(*origin, *(corners.max(0) + _BORDER + _HEIGHT))
        corners -= origin
        sides = _sides(ink, corners)
        corners += (shifts := _shifts(sides.sum(1), corners))
        # Three sides will do, as a fold or a coarse scan can take one away.
        near = (_around(own, x, y) for own, (x, y) in zip(sides, shifts + _REACH, strict=True))
        is_framed = [bool(np.sort(each.max((1, 2)))[1] > _FAINTEST_FRAME) for each in near]
        patches = np.stack([_patch(ink, x, y) for x, y in corners])
        places = [(x, y) for x, y in ((corners + origin) / PIXELS_PER_MM).tolist()]
        return Cut(patches, places, is_framed)

    def within(self, left: int, top: int, right: int, bottom: int) -> Floats:
        seen, paper = (
            np.asarray(each.crop((left, top, right, bottom)), np.float32)
            for each in (self._page, self._paper)
        )
        ink: Floats = np.clip(1 - seen / np.maximum(paper, 1), 0, 1)
        return ink


def _extreme(levels: NDArray[np.uint8], pick: Callable[..., Any]) -> NDArray[np.uint8]:
    """The lightest or the darkest level round each point."""
    for axis in (0, 1):
        padding = [(0, 0), (0, 0)]
        padding[axis] = (_WIDEST_BLOT // 2,) * 2
        windows = sliding_window_view(np.pad(levels, padding, "edge"), _WIDEST_BLOT, axis)
        levels = pick(windows, axis=-1)
    return levels


def _sides(ink: Floats, corners: NDArray[np.int_]) -> Floats:
    """By cell, side, and shift down and across: how dark that side of its frame would be."""
    across, down = np.cumsum(ink, 1), np.cumsum(ink, 0)
    level = (across[:, _WIDTH:] - across[:, :-_WIDTH]) / _WIDTH
    upright = (down[_HEIGHT:] - down[:-_HEIGHT]) / _HEIGHT

    def shifted(lines: Floats, x: int, y: int) -> Floats:
        return lines[y - _REACH : y + _REACH + 1, x - _REACH : x + _REACH + 1]

    return np.array(
        [
            (
                shifted(level, x, y),
                shifted(level, x, y + _HEIGHT),
                shifted(upright, x, y),
                shifted(upright, x + _WIDTH, y),
            )
            for x, y in corners
        ]
    )


def _shifts(fit: Floats, corners: NDArray[np.int_]) -> NDArray[np.int_]:
    """The best for each cell and its neighbours together, as a stroke can pass for one frame."""
    apart = ((corners[:, None] - corners[None]) ** 2).sum(-1)
    weights = np.exp(-apart / (2 * _NEIGHBOURS**2)).astype(np.float32)
    best = (weights @ fit.reshape(len(fit), -1)).argmax(1)
    down, across = np.divmod(best, 2 * _REACH + 1)
    return np.stack([across - _REACH, down - _REACH], 1)


def _around(sides: Floats, x: int, y: int) -> Floats:
    return sides[:, max(y - 2, 0) : y + 3, max(x - 2, 0) : x + 3]


def _patch(ink: Floats, x: int, y: int) -> Floats:
    """The network sees half as finely as the page is kept."""
    top, left = y + _HEIGHT // 2 - ROWS, x + _WIDTH // 2 - COLUMNS
    fine = ink[top : top + 2 * ROWS, left : left + 2 * COLUMNS]
    patch: Floats = fine.reshape(ROWS, 2, COLUMNS, 2).mean((1, 3))
    return patch
