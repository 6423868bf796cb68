"""LaTeX formulas: their structure, their size, and what they may not hold."""

from renderer.maths.formula import Formula, formula
from renderer.maths.guard import fault

__all__ = ["Formula", "fault", "formula"]
