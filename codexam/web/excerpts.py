"""An error of a spec, with the lines of the file round the place that it names."""

import re
from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from codexam.errors import CodexamError, InputError
from codexam.files import read_text

_AROUND = 3  # lines on either side


@dataclass(frozen=True)
class Excerpt:
    message: str
    lines: dict[int, str]  # by their numbers
    line: int | None  # the one at fault


def excerpt(error: Exception, files: Container[Path], folder: Path) -> Excerpt:
    """Quotes only from `files`. A template is named from the spec's `folder`."""
    message = str(error)
    if not isinstance(error, CodexamError):
        message = f"codexam failed on this spec: {type(error).__name__}: {error}"
    place = re.match(r"(.+?):(\d+):", message)
    if place is None:
        return Excerpt(message, {}, None)
    named = [path for path in (folder / place[1], Path(place[1])) if path in files]
    line = int(place[2])
    return Excerpt(message, _round(named[-1], line) if named else {}, line)


def _round(path: Path, line: int) -> dict[int, str]:
    with suppress(InputError):  # it has gone since
        lines = enumerate(read_text(path).removesuffix("\n").split("\n"), 1)
        return {number: text for number, text in lines if abs(number - line) <= _AROUND}
    return {}
