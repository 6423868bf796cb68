"""Finds the files in folders and zips, and what a platform's name for a file says of its owner."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from codexam.errors import InputError
from codexam.files import read_bytes
from codexam.files.archives import LARGEST_ZIP_MB, Archive
from codexam.files.disk import LARGEST_MB
from codexam.files.formats import Format, format_of
from codexam.folder.exam import WRITTEN

_MOODLE = re.compile(r"([^/]*?)_(\d+)_assignsubmission_(?:file|onlinetext)_?/?")
_CANVAS = re.compile(r"(?!anon_)[^_\d]*_(?:LATE_|late_)?(\d+)_(?:\d+_|text\.html$)")
_OWN = (*WRITTEN, "replaced")
_PICTURES = (Format.PDF, Format.IMAGE)
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


@dataclass(frozen=True)
class Handed:
    """A file, on disk or in a zip."""

    name: str
    read: Callable[[], bytes]
    path: Path | None = None  # of a PDF or a picture on disk, which may be too large to read whole

    @property
    def is_picture(self) -> bool:
        return self.path is not None or format_of(self.read()) in _PICTURES

    @property
    def moodle(self) -> tuple[str, str]:
        """The owner's name and participant number, or two empty texts."""
        found = (_MOODLE.match(part) for part in self._path.parts)
        return next(((each[1], each[2]) for each in found if each), ("", ""))

    @property
    def canvas_id(self) -> str:
        return found[1] if (found := _CANVAS.match(self._path.name)) else ""

    @property
    def stem(self) -> str:
        """As the student named it."""
        name = self._path.name
        prefix = _MOODLE.match(name) or _CANVAS.match(name)
        return unquote(PurePosixPath(name[prefix.end() :] if prefix else name).stem)

    @property
    def _path(self) -> PurePosixPath:
        return PurePosixPath(self.name.replace("\\", "/"))


def handed_in(source: Path) -> Iterator[Handed]:
    """A file that cannot be read raises only when it is asked for its bytes."""
    if not source.is_dir():
        yield from _opened(source)
        return
    paths = sorted(source.rglob("*"), key=lambda path: _natural(path.as_posix()))
    own = {path.with_name(name) for path in paths if path.name == "exam.json" for name in _OWN}
    for path in paths:
        is_own = not own.isdisjoint([path, *path.parents])
        if path.is_file() and not (is_own or _is_hidden(path.relative_to(source).as_posix())):
            yield from _opened(path)


def _natural(name: str) -> list[object]:
    """A later copy comes later: "a (1).txt" after "a.txt", and v10 after v9."""
    pieces = re.split(r"([0-9]{1,30})", re.sub(r"\.\w+$", "", name))
    return [[int(piece) if i % 2 else piece for i, piece in enumerate(pieces)], name]


def _opened(path: Path) -> Iterator[Handed]:
    if _starts_as_picture(path):
        yield Handed(str(path), partial(read_bytes, path), path)
        return
    try:
        data = read_bytes(path, LARGEST_ZIP_MB)
        archive = Archive(data, str(path)) if format_of(data) is Format.ZIP else None
    except InputError as error:
        yield Handed(str(path), partial(_fail, error))
        return
    if archive is None:
        is_small = len(data) <= LARGEST_MB << 20
        yield Handed(str(path), partial(bytes, data) if is_small else partial(read_bytes, path))
        return
    for name, info in sorted(archive.members, key=lambda member: _natural(member[0])):
        if not _is_hidden(name):
            yield Handed(f"{path}/{name}", partial(archive.read, info))


def _starts_as_picture(path: Path) -> bool:
    if not path.is_file():  # a pipe can be read only once
        return False
    with suppress(OSError), path.open("rb") as file:
        return format_of(file.read(16)) in _PICTURES
    return False


def _fail(error: InputError) -> bytes:
    raise error


def _is_hidden(name: str) -> bool:
    parts = [part for part in name.split("/") if part not in (".", "..")]
    return any(p.startswith((".", "~$", "__MACOSX")) or p.lower() in _SYSTEM_FILES for p in parts)
