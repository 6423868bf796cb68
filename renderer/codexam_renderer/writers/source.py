"""What the writers of typeset formats share."""

import re
import unicodedata
from abc import abstractmethod
from functools import lru_cache
from itertools import repeat

from codexam_renderer import markup
from codexam_renderer.maths import formula
from codexam_renderer.pictures import Album, Picture
from codexam_renderer.tree import (
    BLANK,
    LARGE_PICTURE,
    SMALL_PICTURE,
    Blocks,
    Image,
    Inlines,
    Paragraph,
    Text,
    Writer,
    fill,
)

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200e\u200f\ufeff]")
_SPACES = re.compile(r"[^\S\xa0]+")
_LONG_RUN = re.compile(r"[^ ]{31,}")


def tidy(text: str) -> str:
    """Composed letters, single spaces and no control characters."""
    if text.isascii() and text.isprintable() and "  " not in text:
        return text
    text = _INVISIBLE.sub("", _SPACES.sub(" ", text))
    # A lone surrogate, as from an undecodable file name, cannot be written to a source file.
    return unicodedata.normalize("NFC", re.sub("[\ud800-\udfff]", "\ufffd", text))


@lru_cache(maxsize=1 << 12)
def breakable(text: str) -> str:
    """Tidy text in which a word that might outgrow a line can break."""
    return _LONG_RUN.sub(lambda run: "\u200b".join(re.findall(".{1,10}", run[0])), tidy(text))


class SourceWriter(Writer):
    """Prints Markdown, and remembers it: most passages are the same for every student."""

    def __init__(self, album: Album = ()) -> None:
        self._pictures = {picture.key: picture for picture in album}
        self.markdown = lru_cache(maxsize=1 << 8)(self._markdown)
        self._passage = lru_cache(maxsize=1 << 10)(self._print)
        self._stencil = lru_cache(maxsize=1 << 10)(self._cut_stencil)
        self._value = lru_cache(maxsize=1 << 12)(self._print_value)
        self.line = lru_cache(maxsize=1 << 10)(lambda text: self.inlines(markup.parse_line(text)))

    @abstractmethod
    def plain(self, text: str) -> str:
        """A field that prints as typed, as the argument of a layout's command."""

    @abstractmethod
    def join(self, blocks: list[str]) -> str:
        """Printed blocks, one below the other."""

    @abstractmethod
    def picture(self, picture: Picture, node: Image, width: float) -> str:
        """At this width in mm, or less where the line is shorter."""

    def image(self, node: Image) -> str:
        if node.key not in self._pictures:
            typed = Text(node.typed)
            return self.paragraph(Paragraph((typed,))) if node.is_block else typed.write(self)
        picture = self._pictures[node.key]
        room = LARGE_PICTURE if node.is_block else SMALL_PICTURE
        return self.picture(picture, node, picture.width_within(*room))

    def takes_stencil(self, frame: str) -> bool:
        """Whether it prints this frame in one way, whatever its values are."""
        return False

    def finished(self, filled: str) -> str:
        """A stencil that has been filled in."""
        return filled

    def _markdown(self, markdown: str) -> str:
        return self.join([self._passage(passage) for passage in markup.passages(markdown)])

    def _print(self, passage: str) -> str:
        frame, values = markup.framed(passage)
        if frame is None or not self.takes_stencil(frame):
            return self.blocks(markup.parse(passage))
        stencil, kinds = self._stencil(frame)
        pieces = list(stencil)
        pieces[1::2] = map(self._value, kinds, values)
        return self.finished("".join(pieces))

    def _cut_stencil(self, frame: str) -> tuple[list[str], list[str]]:
        """The frame as it prints, with the kind of a hole at each odd place. And those kinds."""
        printed = self.blocks(fill(markup.skeleton(frame), repeat(None)))
        pieces = re.split(f"{BLANK}(.)", printed)
        return pieces, pieces[1::2]

    def _print_value(self, kind: str, value: str) -> str:
        if kind == "t":
            return self.text(value)
        return self.maths(formula(value)) if kind == "m" else self.display(formula(value))

    def blocks(self, blocks: Blocks) -> str:
        return self.join([block.write(self) for block in blocks])

    def inlines(self, content: Inlines) -> str:
        return "".join([node.write(self) for node in content]).strip(" ")
