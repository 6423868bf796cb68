"""What the lecturer can say about files that do not explain themselves."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from codexam.errors import InputError
from codexam.files import read_text


@dataclass(frozen=True)
class IntakeOptions:
    encoding: str | None = None  # of the files that are not Unicode
    columns: Mapping[str, str] = field(default_factory=dict)  # what a heading stands for
    map_file: Path | None = None  # more of those, one to a line
    participants: Path | None = None  # Moodle's grading worksheet


def read_mapping(entries: Iterable[str], path: Path | None = None) -> dict[str, str]:
    """From entries like `Response 1=1a`, which outrank the lines of the file."""
    lines = read_text(path).split("\n") if path else []
    placed = [
        (f"{path}:{number}", line)
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.lstrip().startswith("#")
    ]
    return _pairs(placed) | _pairs(("--map", entry) for entry in entries)


def _pairs(placed: Iterable[tuple[str, str]]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for place, entry in placed:
        heading, _, target = (side.strip(" \t'\"“”‘’") for side in entry.rpartition("="))
        if not (heading and target):
            raise InputError(f"{place}: write COLUMN=BOX, as in 'Response 1=1a', not '{entry}'.")
        if pairs.setdefault(heading, target) != target:
            raise InputError(f"{place}: the column '{heading}' is mapped twice.")
    return pairs
