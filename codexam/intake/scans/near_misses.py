"""The one use of the key in reading: to ask a person about an answer that misses it by a cell.

The key never decides a reading, as that would turn slips into right answers.
"""

from codexam.folder.scans import Cells
from codexam_solver.answers.cells.form import CROSS, Form, Unclear
from codexam_solver.variants.forms import key_chars, spells_right
from codexam_solver.variants.problem import Asked, Part


def near_miss(form: Form, cells: Cells, part: Part, asked: Asked) -> tuple[int, ...]:
    """The cells to ask about."""
    if not any(cells.chars) or spells_right(form, cells.chars, part, asked):
        return ()
    found = _beside_the_key(form, cells.chars, part, asked)
    if found or not asked.box.kind.many_right:
        return found
    # Other answers than the key are right, so each cell's next best reading is tried.
    for cell, second in enumerate(cells.second):
        other = [*cells.chars[:cell], second, *cells.chars[cell + 1 :]]
        if cells.chars[cell] and spells_right(form, other, part, asked):
            return (cell,)
    return ()


def _beside_the_key(form: Form, chars: list[str], part: Part, asked: Asked) -> tuple[int, ...]:
    try:
        key = key_chars(form, part, asked)
    except Unclear:  # a regrade has changed it
        return ()
    differing = [[cell] for cell in form.tick_cells if chars[cell] != key[cell]]
    count = len(differing)
    for own, given, right in zip(
        form.entry_cells, form.entries(chars), form.entries(key), strict=True
    ):
        if _meant(form, given) != _meant(form, right):
            differing.append([cell for cell in own if chars[cell] != key[cell]])
            count += 1 if _is_one_apart(given, right) else 2
    return tuple(differing[0]) if count == 1 else ()


def _meant(form: Form, entry: str) -> str:
    if not entry and form.shape == "polynomial":
        return CROSS if form.primitive else "0"
    return str(int(entry)) if entry.isdecimal() else entry


def _is_one_apart(one: str, other: str) -> bool:
    """Wherever in its cells an entry is written."""
    if len(one) == len(other):
        return sum(a != b for a, b in zip(one, other, strict=True)) == 1
    short, long = sorted((one, other), key=len)
    return any(long[:i] + long[i + 1 :] == short for i in range(len(long)))
