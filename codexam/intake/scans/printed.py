"""The cells of a student's paper as it stands in `papers/`."""

from dataclasses import dataclass

from codexam.errors import InputError
from codexam.files.images import NoPicture
from codexam.folder.exam import Exam, Paper, boxes
from codexam.folder.layouts import Layout, load_layout
from codexam.intake.scans.locating import find_codes
from codexam.intake.scans.pictures import picture
from codexam_renderer.combs import CELL_HEIGHT, CELL_WIDTH
from codexam_renderer.stamping import POINTS_PER_MM
from codexam_solver.answers.cells.form import Unclear
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.forms import key_chars


@dataclass(frozen=True)
class KeyCell:
    """A cell of a paper, and what the key puts there."""

    box: str
    page: int  # from 0
    rect: tuple[float, ...]  # left, bottom, right and top, in points
    char: str  # "" for nothing, and "x" for a tick


def printed_layout(exam: Exam, paper: Paper) -> tuple[str, Layout]:
    """With its token, which is read from the PDF itself."""
    if not exam.spec.keys.scan:
        raise InputError(f"{exam.folder}: the papers have no cells. They need 'scan: true'.")
    path = exam.folder / "papers" / f"{paper.student.file_stem}.pdf"
    if not path.is_file():
        raise InputError(f"{path}: no such file. Run 'codexam build' again, without --no-pdf.")
    try:
        codes = find_codes(picture(path, 0).grey)
    except NoPicture as cause:
        raise InputError(f"{path}: {cause}.") from None
    for code in codes:
        layout = load_layout(exam.folder, code.token)
        if layout and (layout.student, layout.issue) == (paper.id, paper.issue):
            return code.token, layout
    raise InputError(f"{path}: its layout is not in layouts/. Delete the PDF, and build again.")


def key_cells(exam: Exam, paper: Paper) -> list[KeyCell]:
    _, layout = printed_layout(exam, paper)
    asked = {name: (part, each) for name, part, each in boxes(exam.problems(paper))}
    found = []
    for box in layout.boxes:
        if box.form is None:
            continue
        try:
            chars = key_chars(box.form, *asked[BoxName(box.name)])
        except Unclear:
            raise InputError(f"{paper.id}, {box.name}: the key no longer fits its cells.") from None
        for (x, y), char in zip(box.cells, chars, strict=True):
            top = layout.height - y
            edges = (x, top - CELL_HEIGHT, x + CELL_WIDTH, top)
            rect = tuple(round(edge * POINTS_PER_MM, 2) for edge in edges)
            found.append(KeyCell(box.name, box.page, rect, char))
    return found
