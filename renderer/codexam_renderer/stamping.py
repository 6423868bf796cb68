"""Finds where an engine has put the boxes of a PDF, and draws codes onto its pages.

A layout marks each box with a link, whose rectangle is exact in every engine. Lengths are in mm
from the top left of the page.
"""

import ctypes
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from io import BytesIO
from itertools import groupby, pairwise
from typing import Any

from codexam_renderer.pdf import Volume

POINTS_PER_MM = 72 / 25.4
_SCHEME = "cx:"


@dataclass(frozen=True)
class Anchor:
    page: int  # of its document, from 0
    x: float
    y: float


@dataclass(frozen=True)
class Stamp:
    x: float
    y: float
    side: float
    modules: Sequence[Sequence[bool]]  # a square, row by row; True is black


def anchors_in(volume: Volume) -> list[tuple[int, dict[int, Anchor]]]:
    """For each document, its number of pages, and its anchors by their numbers."""
    import pypdfium2

    found = []
    with closing(pypdfium2.PdfDocument(volume.pdf)) as whole:
        for start, end in pairwise([*volume.starts, len(whole)]):
            anchors = {}
            for index in range(start, end):
                with closing(whole[index]) as page:
                    for _, number, x, y in _links(whole, page):
                        anchors[number] = Anchor(index - start, x, y)
            found.append((end - start, anchors))
    return found


def stamped(volume: Volume, stamps: Mapping[int, Sequence[Stamp]]) -> Volume:
    """By the index of a page in the volume. Those pages lose their anchors."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(volume.pdf)) as whole:
        for index, own in stamps.items():
            with closing(whole[index]) as page:
                for place, *_ in reversed([*_links(whole, page)]):
                    pypdfium2.raw.FPDFPage_RemoveAnnot(page, place)
                for stamp in own:
                    _draw(page, stamp)
                page.gen_content()
        whole.save(buffer := BytesIO())
    return replace(volume, pdf=buffer.getvalue())


def _links(whole: Any, page: Any) -> Iterator[tuple[int, int, float, float]]:
    """Of each anchor: its place among the page's annotations, its number, and its top left."""
    from pypdfium2 import raw

    for place in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, place)
        action = raw.FPDFLink_GetAction(raw.FPDFAnnot_GetLink(annotation))
        text, rect = ctypes.create_string_buffer(32), raw.FS_RECTF()
        raw.FPDFAction_GetURIPath(whole, action, text, len(text))
        raw.FPDFAnnot_GetRect(annotation, rect)
        raw.FPDFPage_CloseAnnot(annotation)
        address = text.value.decode(errors="replace")
        if address.startswith(_SCHEME):
            x = min(rect.left, rect.right) / POINTS_PER_MM
            y = (page.get_height() - max(rect.top, rect.bottom)) / POINTS_PER_MM
            yield place, int(address.removeprefix(_SCHEME)), round(x, 2), round(y, 2)


def _draw(page: Any, stamp: Stamp) -> None:
    from pypdfium2 import raw

    path = raw.FPDFPageObj_CreateNewPath(0, 0)
    for y, row in enumerate(stamp.modules):
        x = 0
        for is_black, run in groupby(row):
            end = x + len([*run])
            if is_black:
                raw.FPDFPath_MoveTo(path, x, y)
                for corner in ((end, y), (end, y + 1), (x, y + 1)):
                    raw.FPDFPath_LineTo(path, *corner)
                raw.FPDFPath_Close(path)
            x = end
    module = stamp.side / len(stamp.modules) * POINTS_PER_MM
    left, top = stamp.x * POINTS_PER_MM, page.get_height() - stamp.y * POINTS_PER_MM
    raw.FPDFPageObj_Transform(path, module, 0, 0, -module, left, top)
    raw.FPDFPageObj_SetFillColor(path, 0, 0, 0, 255)
    raw.FPDFPath_SetDrawMode(path, raw.FPDF_FILLMODE_WINDING, False)
    raw.FPDFPage_InsertObject(page, path)
