"""Wording and values to LaTeX, Typst and HTML, and on to PDF. Knows no coding theory."""
