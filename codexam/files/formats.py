"""What a file is, by its bytes: platforms and people both give files the wrong extension."""

import io
import re
import zipfile
import zlib
from contextlib import suppress
from enum import Enum

from codexam.files.archives import part_key


class Format(Enum):
    TEXT = "a text file"
    ZIP = "a zip archive"
    XLSX = "an Excel workbook"
    ODS = "an OpenDocument spreadsheet"
    DOCX = "a Word document"
    ODT = "an OpenDocument text"
    RTF = "a rich text document"
    PDF = "a PDF"
    IMAGE = "a picture"
    OLD_OFFICE = "an old or password-protected Office file"
    APPLE = "a Pages or Numbers document"

    @property
    def refusal(self) -> str:
        """For where plain text is needed."""
        return f"this is {self.value}, not a text file. {_WAY_OUT.get(self, _AS_TEXT)}"


_AS_TEXT = "Use 'Save as' to make it plain text (.txt) in UTF-8."
_RETYPE = "Use the text that it was made from, or type it in; answers can go into entry.xlsx."
_WAY_OUT = {
    Format.ZIP: "Unpack it first.",
    Format.PDF: _RETYPE,
    Format.IMAGE: "Type it in; answers can go into entry.xlsx.",
    Format.OLD_OFFICE: "Save it with no password: a table as .xlsx, anything else as plain text.",
    Format.APPLE: "Export a table as .xlsx, and anything else as plain text.",
}
_SIGNATURES = {
    rb"%PDF-": Format.PDF,
    rb"\{\\rtf": Format.RTF,
    rb"\xd0\xcf\x11\xe0": Format.OLD_OFFICE,
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II[*+]\0|MM\0[*+]|\0\0\0.ftyp": Format.IMAGE,
}
_MEMBERS = {
    "xl/workbook.xml": Format.XLSX,
    "word/document.xml": Format.DOCX,
    "index/document.iwa": Format.APPLE,
}
_MAIN_TYPES = {  # of the main part, wherever that lies
    rb"(spreadsheetml|ms-excel)\.[\w.]+\.main\+xml": Format.XLSX,
    rb"wordprocessingml\.\w+\.main\+xml": Format.DOCX,
}
_LONGEST_TYPES = 2**20


def format_of(data: bytes) -> Format:
    if not data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return next((f for sign, f in _SIGNATURES.items() if re.match(sign, data)), Format.TEXT)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return Format.ZIP
    names = {part_key(name): name for name in archive.namelist()}
    if {"mimetype", "content.xml"} <= names.keys():
        # The standard puts the media type first and uncompressed, for just this purpose.
        return Format.ODT if b"opendocument.text" in data[:200] else Format.ODS
    types = _content_types(archive, names.get("[content_types].xml", ""))
    declared = [found for sign, found in _MAIN_TYPES.items() if re.search(sign, types)]
    usual = [found for name, found in _MEMBERS.items() if name in names]
    return next(iter(declared + usual), Format.ZIP)


def _content_types(archive: zipfile.ZipFile, member: str) -> bytes:
    unreadable = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError)
    with suppress(KeyError, *unreadable):
        if archive.getinfo(member).compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            with archive.open(member) as file:
                return file.read(_LONGEST_TYPES)
    return b""
