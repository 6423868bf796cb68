"""The text of a web page or a Word document, with raised and lowered runs kept as ^ and _."""

import re
from collections.abc import Iterable
from html.parser import HTMLParser
from itertools import groupby
from xml.etree.ElementTree import Element

from codexam.errors import InputError
from codexam.files.archives import Archive
from codexam.files.charsets import plain
from codexam.files.packages import main_part

_LINES = {"p", "div", "br", "li", "tr", "pre", "table", "blockquote", "h2", "h3", "h4", "h5", "h6"}
_UNSEEN = {"title", "script", "style", "h1"}  # Canvas heads typed text with an h1 of its own
_SHIFTS = {"superscript": "^", "subscript": "_"}
_NOT_TEXT = {
    "oMath": "an equation",
    "object": "an equation",
    "drawing": "a picture",
    "pict": "a picture",
    "sym": "a character from the Symbol font",
}
_WORD_CHARACTERS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def is_html(text: str) -> bool:
    return bool(re.match(r"\s*<(!doctype html|html|body|head|meta|p|div|table)[\s>]", text, re.I))


def html_text(html: str) -> str:
    parser = PageText()
    parser.feed(html)
    parser.close()
    lines = (" ".join(line.split()) for line in plain("".join(parser.pieces)).split("\n"))
    return "\n".join(filter(None, lines))


def word_text(archive: Archive) -> str:
    lines = []
    for paragraph in archive.elements(main_part(archive, "word/document.xml"), "p"):
        if lost := next((_NOT_TEXT[e.tag] for e in paragraph.iter() if e.tag in _NOT_TEXT), None):
            raise InputError(
                f"{archive.name}: this Word document holds {lost}, which cannot be read as text. "
                "Type its answers into a sheet or into entry.xlsx."
            )
        lines.append(runs_text(list(paragraph.iter("r"))))
    return plain("\n".join(lines))


def runs_text(runs: list[Element]) -> str:
    """Word and Excel both hold formatted text as such runs."""
    return with_shifts(
        (_shift(run), (child.text or "") if child.tag == "t" else _WORD_CHARACTERS[child.tag])
        for run in runs
        for child in run
        if child.tag == "t" or child.tag in _WORD_CHARACTERS
    )


def with_shifts(pieces: Iterable[tuple[str, str]]) -> str:
    """From texts that each come after "^", "_" or "". Neighbours of one height are joined."""
    groups = groupby((piece for piece in pieces if piece[1]), lambda piece: piece[0])
    return "".join(_shifted(shift, "".join(text for _, text in group)) for shift, group in groups)


def _shift(run: Element) -> str:
    found = run.find("rPr/vertAlign")
    return "" if found is None else _SHIFTS.get(found.get("val", ""), "")


def _shifted(shift: str, text: str) -> str:
    core = text.strip()
    return text.replace(core, f"{shift}{{{core}}}") if shift and core else text


class PageText(HTMLParser):
    """`keeps_lines` is for text that was escaped, and had no tags put in for its line ends."""

    def __init__(self, keeps_lines: bool = False) -> None:
        super().__init__()
        self._keeps_lines = keeps_lines
        self.pieces: list[str] = []
        self._unseen, self._shift, self._verbatim = False, "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._mark(tag, True)
        if tag == "img":  # or the box would pass for blank
            self.pieces.append(dict(attrs).get("data-equation-content") or "[picture]")

    def handle_endtag(self, tag: str) -> None:
        self._mark(tag, False)

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            text = data if self._verbatim or self._keeps_lines else re.sub(r"\s+", " ", data)
            self.pieces.append(_shifted(self._shift, text))

    def _mark(self, tag: str, opens: bool) -> None:
        if tag in _UNSEEN:
            self._unseen = opens
        elif tag in ("sup", "sub"):
            self._shift = ("^" if tag == "sup" else "_") * opens
        elif tag in _LINES:
            self._verbatim = opens if tag == "pre" else self._verbatim
            self.pieces.append("\n")
        elif tag in ("td", "th"):
            self.pieces.append(" ")
