"""Takes in answer sheets and tables. What cannot be taken in is reported, and stops nothing."""

from codexam.intake.options import IntakeOptions, read_mapping
from codexam.intake.taking import Intake

__all__ = ["Intake", "IntakeOptions", "read_mapping"]
