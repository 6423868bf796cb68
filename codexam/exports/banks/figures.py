"""Figures as files of a package, since Canvas strips a picture that is written into its tag."""

import hashlib
import re
from base64 import b64decode

_INLINE = re.compile(r'(<img [^<>]*src=")data:image/(svg|png|jpeg)(?:\+xml)?;base64,([^"]*)')
_PACKAGE = "%24IMS-CC-FILEBASE%24"  # the import puts the files' new address in its place


class Figures:
    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def filed(self, html: str) -> str:
        """With each picture moved to `files`, and a link to it."""
        return _INLINE.sub(self._link, html)

    def _link(self, image: re.Match[str]) -> str:
        picture = b64decode(image[3])
        # Named for its content, so that a name does not lead to a variant's solution.
        path = f"images/{hashlib.sha256(picture).hexdigest()[:24]}.{image[2]}"
        self.files[path] = picture
        return f"{image[1]}{_PACKAGE}/{path}"
