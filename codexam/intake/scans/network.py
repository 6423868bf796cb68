"""The convolutional network that reads a cell. `training/` makes its weights; see NOTICE."""

from functools import cache
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

SPOILED = "?"
CLASSES = (*"0123456789", "x", "", SPOILED)
ROWS, COLUMNS = 44, 40  # of a patch, at 4 pixels to the mm

Floats = NDArray[np.float32]
_LAYERS = 6
_SPOILED_ODDS = 0.5  # spoiled cells are rarer on a paper than in training
_SURE = 0.8
_SHIFTS = ((0, 1), (2, 1), (1, 0), (1, 2))  # of a patch within a border of one pixel


@cache
def _weights() -> dict[str, Floats]:
    with np.load(Path(__file__).with_name("weights.npz")) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def probabilities(patches: Floats) -> Floats:
    """For each patch, of each of the `CLASSES`.

    An unsure reading is averaged with those of the patch moved a pixel each way.
    """
    odds = _one_look(patches)
    unsure = odds.max(1) < _SURE
    if unsure.any():
        bordered = np.pad(patches[unsure], [(0, 0), (1, 1), (1, 1)], "edge")
        looks = [_one_look(bordered[:, y : y + ROWS, x : x + COLUMNS]) for y, x in _SHIFTS]
        odds[unsure] = np.mean([odds[unsure], *looks], 0)
    return odds


def _one_look(patches: Floats) -> Floats:
    weights, features = _weights(), patches[..., None]
    for layer in range(_LAYERS):
        stride = 1 if layer % 2 else 2
        summed = _convolved(features, weights[f"kernel{layer}"], stride)
        features = np.maximum(summed + weights[f"bias{layer}"], 0)
    flat = features.transpose(0, 3, 1, 2).reshape(len(patches), -1)
    scores = flat @ weights["classes"].T + weights["class_bias"]
    odds: Floats = np.exp(scores - scores.max(1, keepdims=True))
    odds[:, CLASSES.index(SPOILED)] *= _SPOILED_ODDS
    odds /= odds.sum(1, keepdims=True)
    return odds


def _convolved(features: Floats, kernel: Floats, stride: int) -> Floats:
    """`features` are by patch, row, column and channel."""
    size = kernel.shape[-1]
    border = (size // 2, size // 2)
    padded = np.pad(features, [(0, 0), border, border, (0, 0)])
    windows = sliding_window_view(padded, (size, size), (1, 2))[:, ::stride, ::stride]
    # With the channels last, the windows are copied in long runs.
    summed: Floats = np.tensordot(windows, kernel, ((4, 5, 3), (2, 3, 1)))
    return summed
