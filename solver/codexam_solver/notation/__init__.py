"""Reading and writing mathematical objects under a lecturer's conventions."""

from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.reader import Reader
from codexam_solver.notation.writer import Latex, Plain

__all__ = ["Conventions", "Latex", "Plain", "Reader"]
