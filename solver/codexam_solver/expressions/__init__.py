"""The language of a lecturer's own questions: Python's expressions, over the solver's values.

It reaches nothing but its own functions, and every evaluation has a budget.
"""

# An exam folder stores this. It rises when the meaning of a valid expression changes.
LANGUAGE = 1
