"""The four QR codes on each page of a paper for scanning: what they say, and where they stand."""

import re
from typing import NamedTuple

SIDE = 12  # mm; at 150 dpi, codes of 8 mm cannot be read
CORNERS = range(4)  # top left, top right, bottom left, bottom right
TOKEN_LENGTH = 10
_INSET = 10  # mm from the edges, which printers and feeders cut off
_PAYLOAD = re.compile(rf"CX([A-Z2-7]{{{TOKEN_LENGTH}}})([0-9]{{3}})([0-3])")


class PageCode(NamedTuple):
    token: str  # names a layout, and tells nothing else
    page: int  # from 0
    corner: int

    @property
    def payload(self) -> str:
        """Short enough for the smallest QR code, with a quarter of it damaged."""
        return f"CX{self.token}{self.page:03}{self.corner}"

    @staticmethod
    def read(payload: str) -> "PageCode | None":
        found = _PAYLOAD.fullmatch(payload)
        return PageCode(found[1], int(found[2]), int(found[3])) if found else None

    def place(self, width: float, height: float) -> tuple[float, float]:
        """Its top left, on a page of this size."""
        is_bottom, is_right = divmod(self.corner, 2)
        x = width - _INSET - SIDE if is_right else _INSET
        y = height - _INSET - SIDE if is_bottom else _INSET
        return x, y
