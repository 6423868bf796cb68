"""Reads a zip in memory and within limits. Nothing is unpacked, so no name in it is a path."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from codexam.errors import InputError

LARGEST_ZIP_MB = 200
MOST_FILES = 10_000
LARGEST_MEMBER_MB = 50
LARGEST_TOTAL_MB = 500
HIGHEST_RATIO = 200
_ALWAYS_HARMLESS = 2**20  # bytes; a small file may pack as well as it likes
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError)


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _BROKEN:
            raise InputError(f"{name}: the file is damaged or cut short. Get it again.") from None
        listed = [info for info in self._zip.infolist() if info.filename[-1:] not in "/\\"]
        total = sum(info.file_size for info in listed)
        if len(listed) > MOST_FILES:
            raise InputError(f"{name}: it holds more than {MOST_FILES:,} files.")
        if total > LARGEST_TOTAL_MB << 20:
            raise InputError(f"{name}: it would unpack to more than {LARGEST_TOTAL_MB} MB.")
        self.members = [(_name(info), info) for info in listed]
        self._parts = {part_key(name): info for name, info in self.members}

    def has(self, member: str) -> bool:
        return part_key(member) in self._parts

    def read(self, info: zipfile.ZipInfo) -> bytes:
        if info.flag_bits & _ENCRYPTED:
            cause = "it needs a password. Unpack the zip, and give the folder"
        elif info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            cause = "it is packed in an unusual way. Unpack the zip, and give the folder"
        elif info.file_size > LARGEST_MEMBER_MB << 20:
            cause = f"it would unpack to more than {LARGEST_MEMBER_MB} MB"
        elif info.file_size > max(_ALWAYS_HARMLESS, HIGHEST_RATIO * info.compress_size):
            cause = f"it would unpack to more than {HIGHEST_RATIO} times its size"
        else:
            # Asking for the stated size bounds the work even where that size is a lie.
            with suppress(*_BROKEN), self._zip.open(info) as file:
                return file.read(info.file_size)
            cause = "it is damaged"
        raise InputError(f"{self.name}/{_name(info)}: {cause}.")

    def elements(self, member: str, *tags: str) -> Iterator[Element]:
        """Those of an XML member as each ends, without namespaces; none if it is missing."""
        info = self._parts.get(part_key(member))
        if info is None:
            return
        try:
            for _, element in ElementTree.iterparse(io.BytesIO(self.read(info))):
                element.tag = element.tag.rpartition("}")[2]
                # LibreOffice has two attributes `value-type`; the later one says more.
                element.attrib = {k.rpartition("}")[2]: v for k, v in element.attrib.items()}
                if element.tag in tags:
                    yield element
                    element.clear()
        except (ElementTree.ParseError, LookupError, ValueError):
            raise InputError(f"{self.name}: the file is damaged. Save it again.") from None


def part_key(name: str) -> str:
    """Programs differ in the slashes and capitals with which they name the parts of a document."""
    return name.replace("\\", "/").removeprefix("./").lstrip("/").lower()


def _name(info: zipfile.ZipInfo) -> str:
    name = info.filename.replace("\\", "/")
    if not info.flag_bits & _UTF8_NAME:
        with suppress(UnicodeError):  # macOS writes UTF-8 and does not say so
            name = name.encode("cp437").decode()
    return "".join(c if c.isprintable() else " " for c in name)
