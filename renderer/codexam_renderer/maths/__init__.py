"""LaTeX formulas: their structure, their size, and what they may not hold."""

from codexam_renderer.maths.formula import Formula, formula
from codexam_renderer.maths.guard import fault

__all__ = ["Formula", "fault", "formula"]
