"""Vector figures: described once in a `figure` fence, and drawn alike in every format."""

from renderer.figures.description import FigureError, at, read_figure
from renderer.figures.shapes import Figure

__all__ = ["Figure", "FigureError", "at", "read_figure"]
