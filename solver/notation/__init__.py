"""Reading and writing mathematical objects under a lecturer's conventions."""

from solver.notation.conventions import Conventions
from solver.notation.reader import Reader
from solver.notation.writer import Latex, Plain

__all__ = ["Conventions", "Latex", "Plain", "Reader"]
