"""Notices a line through a cell. The network can take a level one for a feeder's streak."""

import numpy as np
from numpy.typing import NDArray

from codexam.intake.scans.network import Floats

# Of the patches: a millimetre clear of the frame above and below, and a quarter at the sides.
_INSIDE = np.s_[:, 8:-8, 5:-5]
_FAINTEST = 0.2


def struck_through(patches: Floats) -> NDArray[np.bool_]:
    """For each, whether ink runs from side to side without a break, at a slope of 45° at most."""
    inside = patches[_INSIDE]
    is_inked = inside[:, :-1] + inside[:, 1:] > _FAINTEST  # a thin line falls between two rows
    reached, *columns = is_inked.transpose(2, 0, 1)
    for column in columns:
        around = np.pad(reached, [(0, 0), (1, 1)])
        reached = column & (around[:, :-2] | reached | around[:, 2:])
    return np.asarray(reached.any(1))
