"""Vector figures: described once in a `figure` fence, and drawn alike in every format."""

from codexam_renderer.figures.description import FigureError, at, read_figure
from codexam_renderer.figures.shapes import Figure

__all__ = ["Figure", "FigureError", "at", "read_figure"]
