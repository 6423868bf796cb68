"""Reads the pictures that a spec's texts name.

A text then holds a digest of each of its pictures. So whatever tells a changed text, such as a
regrade or a seal, tells a changed picture too.
"""

import re
import unicodedata
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from codexam.errors import InputError
from codexam.files import read_bytes
from codexam.files.watching import depend_on
from codexam.spec.tree import Tree
from codexam_renderer.markup import picture_keys
from codexam_renderer.pictures import ALT, KEY_LENGTH, Album, Picture, reference

LARGEST_MB = 20  # of one file
MOST_MB = 20  # of all pictures of an exam, as they are kept
MOST_PICTURES = 100
_TYPED = re.compile(ALT + r"\((?P<target>(?:[^()\n]|\([^()\n]*\))*)\)")
_TITLE = re.compile(r"""\s+(?:"[^"]*"|'[^']*')$""")
_ADDRESS = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+://|data:|file:")


class PictureReader:
    def __init__(self) -> None:
        self._pictures: dict[str, Picture] = {}
        self.warnings: list[str] = []

    @property
    def album(self) -> Album:
        return tuple(self._pictures.values())

    def read(self, text: Tree) -> str:
        """The text, with a reference in place of each picture that can be printed."""
        typed = str(text.value)
        starts = _picture_starts(typed)

        def replacement(found: re.Match[str]) -> str:
            if found.start() not in starts:
                return found[0]
            try:
                picture = self._take(_file(Path(text.file).parent, _name(found["target"])))
            except InputError as cause:
                self.warnings.append(
                    f"{text.place_at(found.start())}: the picture '{found['target'][:100]}' is "
                    f"left out, and its Markdown is printed as typed: {cause}"
                )
                return found[0]
            return reference(found["alt"], found["target"], picture.key)

        return _TYPED.sub(replacement, typed)

    def _take(self, path: Path) -> Picture:
        from codexam.files.images import NoPicture, picture_of  # most specs do without Pillow

        try:
            picture = picture_of(read_bytes(path, LARGEST_MB))
        except NoPicture as cause:
            raise InputError(f"{cause}.") from None
        pictures = self._pictures | {picture.key: picture}
        size = sum(len(each.content) for each in pictures.values())
        if len(pictures) > MOST_PICTURES or size > MOST_MB << 20:
            raise InputError(f"an exam can have {MOST_PICTURES} pictures, of {MOST_MB} MB in all.")
        self._pictures = pictures
        return picture


def _picture_starts(typed: str) -> set[int]:
    """Markdown decides: within code or a formula, or after a backslash, there is no picture."""
    if "![" not in typed:
        return set()
    numbered = _TYPED.sub(lambda m: reference(m["alt"], "", f"{m.start():0{KEY_LENGTH}x}"), typed)
    return {int(key, 16) for key in picture_keys(numbered)}


def _name(target: str) -> str:
    """Markdown allows `<a name>`, and a title after the name."""
    name = _TITLE.sub("", target.strip())
    if name.startswith("<") and name.endswith(">"):
        name = name[1:-1]
    return name.replace("\\", "/")


def _file(folder: Path, name: str) -> Path:
    if _ADDRESS.match(name):
        raise InputError("nothing is fetched from an address. Save the picture beside the spec.")
    rule = "a picture has to be in the folder of the file that names it, or below."
    for spelling in _spellings(name):
        if PureWindowsPath(spelling).anchor or ".." in spelling.split("/"):
            raise InputError(f"{rule} Give its path from there.")
        depend_on(folder / spelling)
        try:
            path = (folder / spelling).resolve(strict=True)
        except (OSError, RuntimeError, ValueError):  # none there, a loop of links, or no name
            continue
        if not path.is_relative_to(folder.resolve()):
            raise InputError(f"{rule} This is a link that leads out of it.")
        if path.is_file():
            return path
    raise InputError(f"there is no file {folder / name[:100]}.")


def _spellings(name: str) -> list[str]:
    """Editors write a space as %20, and macOS keeps an accent apart from its letter."""
    names = (name, unquote(name).replace("\\", "/"))
    composed = [unicodedata.normalize("NFC", each) for each in names]
    apart = [unicodedata.normalize("NFD", each) for each in names]
    return [*names, *composed, *apart]
