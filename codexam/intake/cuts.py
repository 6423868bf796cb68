"""Tells where Moodle has cut a response.

Each of its downloads but HTML takes a `<` before anything but a space for the start of a tag, and
drops all up to the next `>`, or to the end. The only trace is that names of boxes are missing.
"""

from collections.abc import Collection, Sequence
from itertools import pairwise


def cut_boxes(expected: Sequence[str], found: Collection[str]) -> list[str]:
    """Those whose names are missing, and the box before them, in which the cut began."""
    missing = [box for box in expected if box not in found]
    begun = [box for box, after in pairwise(expected) if box in found and after in missing]
    return [box for box in expected if box in missing or box in begun]
