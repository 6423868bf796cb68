"""Makes typeset papers ready for scanning: notes where their boxes are, and stamps each page."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from codexam.errors import InputError
from codexam.files import write_whole
from codexam.folder.exam import Exam, Paper
from codexam.folder.layouts import Band, BoxLayout, Layout, layout_file
from codexam.folder.page_codes import CORNERS, SIDE, PageCode
from codexam_renderer.arrangement import box_rows, grid_pieces
from codexam_renderer.document import AnswerBox, Document, Page
from codexam_renderer.pdf import Volume
from codexam_renderer.stamping import Anchor, Stamp, anchors_in, stamped
from codexam_solver.answers.cells.form import Form

_LINE = 8  # mm of handwriting
_AROUND = 10  # mm; students write over the edges of a box


@dataclass(frozen=True)
class Scannable:
    paper: Paper
    document: Document
    forms: Mapping[str, Form]


def mark_pages(
    exam: Exam, volume: Volume, papers: Mapping[int, Scannable], staging: Path
) -> Volume:
    """`papers` are by their place in the volume. Their layouts go into `staging`."""
    found, stamps = anchors_in(volume), dict[int, list[Stamp]]()
    for place, each in papers.items():
        layout = _layout(each, *found[place])
        token = layout.token(exam)
        write_whole(layout_file(staging, token), layout.model_dump_json(exclude_defaults=True))
        for page in range(layout.pages):
            codes = (PageCode(token, page, corner) for corner in CORNERS)
            stamps[volume.starts[place] + page] = [_stamp(code, layout) for code in codes]
    return stamped(volume, stamps)


def _stamp(code: PageCode, layout: Layout) -> Stamp:
    import numpy as np
    import zxingcpp

    symbol = zxingcpp.create_barcode(code.payload, zxingcpp.BarcodeFormat.QRCode, ec_level="Q")
    picture = np.asarray(zxingcpp.write_barcode_to_image(symbol, add_quiet_zones=False))
    return Stamp(*code.place(layout.width, layout.height), SIDE, (picture == 0).tolist())


def _layout(each: Scannable, pages: int, anchors: Mapping[int, Anchor]) -> Layout:
    size, boxes = each.document.page, []
    for box in _as_set(each.document):
        if box.anchor not in anchors:
            raise InputError(
                "templates/layout: this layout prints no cells, which 'scan: true' needs. "
                "Make your changes again in a copy of the built-in one."
            )
        at = anchors[box.anchor]
        within = box.comb.cells if box.comb else ()
        cells = [(round(at.x + x, 2), round(at.y + y, 2)) for x, y in within]
        bands = [band for band in _bands(box, at, size) if band.page < pages]
        form = each.forms.get(box.name)
        boxes.append(BoxLayout(name=box.name, bands=bands, form=form, cells=cells))
    return Layout(
        student=each.paper.id,
        issue=each.paper.issue,
        seal=each.paper.seal,
        width=size.width,
        height=size.height,
        pages=pages,
        boxes=boxes,
    )


def _as_set(document: Document) -> Iterator[AnswerBox]:
    """Each box, with the height that its row gives it."""
    for problem in document.problems:
        for part in problem.parts:
            for row in box_rows(part.boxes):
                yield from row


def _bands(box: AnswerBox, at: Anchor, size: Page) -> Iterator[Band]:
    left, right = size.margin - _AROUND, size.width - size.margin + _AROUND
    top = at.y - _AROUND
    if box.comb:
        left = at.x - _AROUND / 2
        right = min(at.x + box.width * size.width, right)
        bottom = at.y + box.comb.height + _AROUND / 2
    elif box.grid:  # its height depends on its headings
        bottom = size.height - size.foot + _AROUND
    else:
        bottom = at.y + box.lines * _LINE + 1.5 * _AROUND
    yield Band(page=at.page, left=left, top=top, right=right, bottom=min(bottom, size.height))
    if box.grid and grid_pieces(box.grid, box.width)[1:]:  # it may go on overleaf
        yield Band(page=at.page + 1, left=left, top=_AROUND, right=right, bottom=bottom)
