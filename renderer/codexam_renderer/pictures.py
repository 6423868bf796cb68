"""A lecturer's pictures, and how a text refers to one.

The renderer opens no file. Whoever has read `![alt](file.png)` puts a `reference` in its place,
and gives the picture to the writers. All else that looks like a picture prints as typed.
"""

import re
from base64 import b64encode
from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import quote, unquote

ALT = r"!\[(?P<alt>(?:\\.|[^\[\]\\]|\[[^\[\]]*\])*)\]"  # it may hold brackets, as in [7, 4]
REFERENCE = re.compile(ALT + r"\((?P<target>[\w.~/%-]*)#picture-(?P<key>[0-9a-f]{16})\)")
KEY_LENGTH = 16


@dataclass(frozen=True)
class Picture:
    key: str  # a digest of the lecturer's file
    format: Literal["png", "jpeg"]
    width: float  # in mm, where there is room
    height: float
    content: bytes = field(repr=False)

    @property
    def file(self) -> str:
        """Its name beside a LaTeX or Typst source."""
        return f"picture-{self.key}.{self.format}"

    @property
    def address(self) -> str:
        """Within the page itself, so that whoever may not see the text cannot fetch it."""
        return f"data:image/{self.format};base64,{b64encode(self.content).decode()}"

    def width_within(self, width: float, height: float) -> float:
        scale = min(1, width / self.width, height / self.height)
        return max(round(scale * self.width, 2), 0.01)


Album = tuple[Picture, ...]


def reference(alt: str, target: str, key: str) -> str:
    """The file's name is quoted, so that none of its signs means anything in a text."""
    return f"![{alt}]({quote(target, errors='replace')}#picture-{key})"


def as_typed(text: str) -> str:
    """With each reference as the lecturer wrote it."""
    return REFERENCE.sub(lambda found: f"![{found['alt']}]({unquote(found['target'])})", text)


def in_words(text: str) -> str:
    """For a student's plain text. A file's name could give an answer away."""
    return REFERENCE.sub(lambda found: f"[{found['alt']}]", text)


def files_for(source: str, album: Album) -> dict[str, bytes]:
    """The files that have to lie beside this source."""
    return {picture.file: picture.content for picture in album if picture.file in source}
