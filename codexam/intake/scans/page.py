"""Reads one scanned page: whose it is, and what stands in its cells. It never sees a key."""

import hashlib
from io import BytesIO

import numpy as np
from PIL import Image

from codexam.folder.exam import Exam
from codexam.folder.layouts import BoxLayout, load_layout
from codexam.folder.scans import Cells, ScannedPage
from codexam.intake.scans.beside import is_written_beside
from codexam.intake.scans.cutting import Ink
from codexam.intake.scans.locating import ENOUGH_CODES, find_codes, straightened
from codexam.intake.scans.network import CLASSES, SPOILED, probabilities
from codexam.intake.scans.pictures import Picture
from codexam.intake.scans.strikes import struck_through

# A cell whose best reading is less likely is in doubt. One misreading in a right answer still
# reaches a person, as a near miss. Two would not, so two shaky cells in a box are in doubt too.
_LIKELY, _FIRM = 0.5, 0.8
_LONGEST_KEPT = 2400  # pixels of a page that could not be straightened
_DARK = 0.7  # of the paper's level
_SPECKS = 0.0002  # the share of a blank page that may be dark


def read_page(
    exam: Exam, seen: Picture, source: str, order: tuple[int, int]
) -> tuple[ScannedPage, bytes]:
    """And the JPEG to keep."""
    picture = seen.grey
    name = hashlib.sha256(source.encode() + picture.tobytes()).hexdigest()[:12]
    page = ScannedPage(name=name, source=source, order=order, state="unreadable")
    page.is_one_bit = seen.is_one_bit
    flat = _identify(exam, page, picture)
    if flat is None:
        picture.thumbnail((_LONGEST_KEPT, _LONGEST_KEPT))
    (flat or picture).save(buffer := BytesIO(), "JPEG", quality=70)
    return page, buffer.getvalue()


def _identify(exam: Exam, page: ScannedPage, picture: Image.Image) -> Image.Image | None:
    """Fills `page` in. Returns the straightened page, if it could be read."""
    codes = find_codes(picture)
    named = {(code.token, code.page) for code in codes}
    if not named and _is_blank(picture):
        page.state = "blank"
        return None
    if len(named) != 1:
        page.note = "it shows codes of several pages" if named else "no code on it can be read"
        return None
    ((token, number),) = named
    layout = load_layout(exam.folder, token)
    if layout is None or number >= layout.pages:
        page.state, page.note = "foreign", "this exam has not issued its codes"
        return None
    page.token, page.student, page.page = token, layout.student, number
    paper = exam.paper(layout.student)
    if (layout.issue, layout.seal) != (paper.issue, paper.seal):
        page.state, page.note = "foreign", "it belongs to a paper that was replaced"
        return None
    if len(codes) < ENOUGH_CODES:
        page.note = f"only {len(codes)} of its codes can be read"
        return None
    flat = straightened(picture, codes, layout)
    if flat is None:
        page.note = "it is too bent"
        return None
    page.state = "read"
    if own := [box for box in layout.boxes if box.form and box.page == number]:
        ink = Ink(flat)
        page.boxes = {box.name: _cells(ink, box, own) for box in own}
    return flat


def _cells(ink: Ink, box: BoxLayout, on_the_page: list[BoxLayout]) -> Cells:
    cut = ink.cut(box.cells)
    odds = probabilities(cut.patches)
    ranked = np.argsort(-odds, 1)
    chars = [CLASSES[index] for index in ranked[:, 0]]
    is_struck = struck_through(cut.patches)
    likelihoods = odds.max(1)
    least = _FIRM if (likelihoods < _FIRM).sum() > 1 else _LIKELY
    doubts = [
        cell
        for cell, char in enumerate(chars)
        if char == SPOILED
        or is_struck[cell]
        or likelihoods[cell] < least
        or not cut.is_framed[cell]
    ]
    second = [next(CLASSES[i] for i in row[1:] if CLASSES[i] != SPOILED) for row in ranked]
    return Cells(
        chars=chars,
        second=second,
        doubts=doubts,
        places=cut.places,
        is_written_beside=is_written_beside(ink, box, cut.places, on_the_page),
    )


def _is_blank(picture: Image.Image) -> bool:
    """Such as the back of a sheet."""
    levels = np.asarray(picture.reduce(2))
    paper = float(np.median(levels[::8, ::8]))
    return paper > 128 and float((levels < _DARK * paper).mean()) < _SPECKS
