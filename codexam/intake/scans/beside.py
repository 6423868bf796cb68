"""Notices writing to the right of a box's cells. It cannot be read, so a person has to."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from codexam.folder.layouts import BoxLayout
from codexam.folder.scans import PIXELS_PER_MM
from codexam.intake.scans.cutting import Ink
from codexam.intake.scans.network import Floats
from codexam_renderer.combs import CELL_HEIGHT, CELL_WIDTH

_CLEAR = 2  # mm after the last cell, into which its own digit may reach
_ABOVE = 3  # mm; the frame of the box rises further above the cells than a stroke does
_LINE, _STROKE = 0.12, 0.3  # the faintest ink of each
_SPECKS = 1.5  # mm² of ink; a written 1 has about two


def is_written_beside(
    ink: Ink, box: BoxLayout, places: Sequence[tuple[float, float]], others: Sequence[BoxLayout]
) -> bool:
    """`places` are where the frames of its cells were found. `others` are the page's boxes."""
    ends = {top: place for (_, top), place in sorted(zip(box.cells, places, strict=True))}
    limit = _room(box, others)
    for x, y in ends.values():
        edges = (x + CELL_WIDTH + _CLEAR, y - _ABOVE, limit, y + CELL_HEIGHT)
        left, top, right, bottom = (round(edge * PIXELS_PER_MM) for edge in edges)
        if right - left < _CLEAR * PIXELS_PER_MM:
            continue
        strip = _without_lines(ink.within(left, top, right, bottom))
        level = strip[(_ABOVE + 1) * PIXELS_PER_MM : -PIXELS_PER_MM]  # clear of the other rows
        if (level > _STROKE).sum() > _SPECKS * PIXELS_PER_MM**2:
            return True
    return False


def _room(box: BoxLayout, others: Sequence[BoxLayout]) -> float:
    """Where it ends: past the box's own frame, unless another box stands there."""
    own = box.bands[0]
    bands = (other.bands[0] for other in others)
    beside = (
        b for b in bands if b.left > own.left + CELL_WIDTH and abs(b.top - own.top) < CELL_HEIGHT
    )
    return min([own.right, *(band.left for band in beside)])


def _without_lines(strip: Floats) -> Floats:
    """A frame or a feeder's streak runs from top to bottom, and may lean by a millimetre."""
    half = PIXELS_PER_MM // 2
    dark = np.pad(strip > _LINE, [(0, 0), (half, half)])
    near = sliding_window_view(dark, 2 * half + 1, 1).any(2)
    return strip[:, near.mean(0) < 0.9]
