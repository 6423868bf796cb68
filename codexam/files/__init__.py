"""Reads files however they were saved, and writes them so that a crash leaves none half done."""

from codexam.files.charsets import assuming, decode
from codexam.files.disk import read_bytes, read_text, write_whole

__all__ = ["assuming", "decode", "read_bytes", "read_text", "write_whole"]
