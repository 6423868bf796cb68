"""The width of a table's column in Typst. Measuring a cell takes as long as setting it."""

import re
from collections.abc import Sequence

from codexam_renderer import tree

_CLOSE_TO_WIDEST = 0.6  # of the estimated width, which can be that far off
_ZEROS = str.maketrans("123456789", "0" * 9)
_TERM = r"(?:\\mathtt\{[0-9]+\}|[0-9]|(?:\\alpha|x)(?:\^[0-9]|\^\{[0-9]+\})? ?)++"
_PLAIN = re.compile(rf"{_TERM}(?: ?[+=] {_TERM})*+")
_SLACK = 0.07  # em; an α or an = is at most this much wider than its estimate


def column_width(cells: Sequence[tree.Inlines], sources: Sequence[str]) -> str:
    """In em, or as the numbers of the rows that Typst has to measure for it."""
    estimates = [
        tree.extent(cell)[0] + _SLACK * (source.count("alpha") + source.count("="))
        for cell, source in zip(cells, sources, strict=True)
    ]
    plain = [row for row, cell in enumerate(cells) if _is_plain(cell)]
    if len(plain) == len(cells):
        return f"{max(estimates) + 0.01:.2f}em"
    rows = [row for row in range(len(cells)) if row not in plain]
    if plain:
        rows.append(max(plain, key=estimates.__getitem__))
    least = _CLOSE_TO_WIDEST * max(estimates) - 1
    # All digits are equally wide.
    unlike = {sources[row].translate(_ZEROS): row for row in rows if estimates[row] >= least}
    return str(tuple(unlike.values()))


def _is_plain(cell: tree.Inlines) -> bool:
    """A number, a word, or a sum of powers of α and x: their estimates are close."""
    match cell:
        case ():
            return True
        case (tree.Maths(formula),):
            return bool(_PLAIN.fullmatch(formula.tex))
        case (tree.Text(text),):
            return text.isascii() and text.isdigit()
    return False
