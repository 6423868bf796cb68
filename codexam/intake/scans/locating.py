"""Finds a page's codes in a picture, and straightens the page by them."""

from collections.abc import Iterator, Mapping

import numpy as np
import zxingcpp
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from codexam.folder.layouts import Layout
from codexam.folder.page_codes import CORNERS, SIDE, PageCode
from codexam.folder.scans import PIXELS_PER_MM

ENOUGH_CODES = 3
Points = NDArray[np.float64]

_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
_FARTHEST = 1.5  # mm between a code's corner and where the fitted page has it


def find_codes(picture: Image.Image) -> dict[PageCode, Points]:
    """With the corners of each, clockwise from its own top left."""
    found: dict[PageCode, Points] = {}
    for version, scale in _versions(picture):
        symbols = zxingcpp.read_barcodes(version, _QR, try_invert=False)
        for symbol in symbols:
            code, at = PageCode.read(symbol.text), symbol.position
            corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            if code:
                found.setdefault(code, np.array([(p.x, p.y) for p in corners]) / scale)
        if len(found) >= len(CORNERS):
            break
    return found


def _versions(picture: Image.Image) -> Iterator[tuple[Image.Image, float]]:
    """Noise, blur and a coarse scan each need another."""
    yield picture, 1
    yield picture.filter(ImageFilter.BoxBlur(1)), 1
    size = (picture.width * 3 // 2, picture.height * 3 // 2)
    yield picture.resize(size, Image.Resampling.BILINEAR), 1.5


def straightened(
    picture: Image.Image, codes: Mapping[PageCode, Points], layout: Layout
) -> Image.Image | None:
    """None if the codes do not lie as they do on a flat page."""
    places = [np.array(code.place(layout.width, layout.height)) for code in codes]
    printed = np.concatenate([place + SIDE * _SQUARE for place in places]) * PIXELS_PER_MM
    seen = np.concatenate([*codes.values()])
    matrix = _homography(printed, seen)
    back = np.c_[seen, np.ones(len(seen))] @ np.linalg.inv(matrix).T
    if np.abs(back[:, :2] / back[:, 2:] - printed).max() > _FARTHEST * PIXELS_PER_MM:
        return None
    size = round(layout.width * PIXELS_PER_MM), round(layout.height * PIXELS_PER_MM)
    coefficients = matrix.ravel()[:8].tolist()
    return picture.transform(
        size, Image.Transform.PERSPECTIVE, coefficients, Image.Resampling.BILINEAR, fillcolor=255
    )


def _homography(source: Points, target: Points) -> Points:
    """By least squares."""
    whole = np.c_[source, np.ones(len(source))]
    nothing = np.zeros_like(whole)
    across = np.c_[whole, nothing, -source * target[:, :1]]
    down = np.c_[nothing, whole, -source * target[:, 1:]]
    solution = np.linalg.lstsq(np.r_[across, down], target.T.ravel())[0]
    return np.append(solution, 1).reshape(3, 3)
