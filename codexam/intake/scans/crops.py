"""A student's handwriting, cut from their scanned pages, as addresses that hold the picture."""

import base64
from collections.abc import Iterator
from functools import cache
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageDraw

from codexam.folder.exam import Exam, Paper
from codexam.folder.layouts import Band
from codexam.folder.scans import PIXELS_PER_MM, ScannedPage, Scans
from codexam.intake.scans.script import Reading, ScannedScript
from codexam_renderer.combs import CELL_HEIGHT, CELL_WIDTH

_RING = "#d9480f"
_CLEAR = 1.2  # mm between a cell and its ring, so that no ink is hidden


class Handwriting:
    def __init__(self, exam: Exam, paper: Paper) -> None:
        self._scans, self._script = Scans(exam), ScannedScript(exam, paper)
        self.readings = self._script.readings
        self._opened = cache(_opened)

    def crops(self, box: str) -> list[str]:
        """There is none of a missing page. One that could not be straightened is shown whole."""
        reading = self.readings.get(box)
        return [_address(crop) for crop in self._crops(reading)] if reading else []

    def whole_page(self, box: str) -> str:
        page = self.readings[box].page if box in self.readings else None
        return _address(self._picture(page)) if page else ""

    def ringed(self, box: str, cell: int) -> str:
        """The box, with a ring round one of its cells."""
        reading = self.readings[box]
        if reading.cells is None:
            return ""
        band, (x, y) = reading.box.bands[0], reading.cells.places[cell]
        x, y = x - band.left, y - band.top
        edges = (x - _CLEAR, y - _CLEAR, x + CELL_WIDTH + _CLEAR, y + CELL_HEIGHT + _CLEAR)
        crop = next(self._crops(reading)).convert("RGB")
        ring = [edge * PIXELS_PER_MM for edge in edges]
        ImageDraw.Draw(crop).rounded_rectangle(ring, radius=8, outline=_RING, width=4)
        return _address(crop)

    def _crops(self, reading: Reading) -> Iterator[Image.Image]:
        later = {page.page: page for page in self._script.pages}
        for band in reading.box.bands:
            page = reading.page if band.page == reading.box.page else later.get(band.page)
            if page:
                whole = self._picture(page)
                yield whole.crop(_pixels(band)) if page.state == "read" else whole

    def _picture(self, page: ScannedPage) -> Image.Image:
        return self._opened(self._scans.picture(page))


def picture_address(path: Path) -> str:
    return _address(_opened(path))


def _opened(path: Path) -> Image.Image:
    with Image.open(path) as image:
        return image.copy()


def _pixels(band: Band) -> tuple[float, float, float, float]:
    scale = PIXELS_PER_MM
    return band.left * scale, band.top * scale, band.right * scale, band.bottom * scale


def _address(image: Image.Image) -> str:
    image.save(buffer := BytesIO(), "JPEG", quality=70)
    return f"data:image/jpeg;base64,{base64.b64encode(buffer.getvalue()).decode()}"
