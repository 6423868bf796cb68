"""Checks what a run of TeX has read, since TeX Live 2026 lets it read any file."""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

_FONTS = (".otf", ".ttf", ".ttc")  # which may be the system's


def foreign_input(program: str, record: Path) -> Path | None:
    """A file in the list that `-recorder` wrote that is neither the run's own nor part of TeX."""
    kpsewhich = shutil.which("kpsewhich", path=Path(program).parent) or shutil.which("kpsewhich")
    if not kpsewhich or not record.exists():
        return None
    trees = _ask(kpsewhich, "-expand-path={$TEXMF,$TEXMFCACHE}")
    if not trees:  # not TeX Live
        return None
    folder = record.parent
    allowed = (folder, folder.resolve(), *trees)
    for line in dict.fromkeys(os.fsdecode(record.read_bytes()).splitlines()):
        if not line.startswith("INPUT "):
            continue
        path = _plain(folder / line.removeprefix("INPUT "))
        if path.suffix.lower() in _FONTS or any(map(path.is_relative_to, allowed)):
            continue
        # What TeX finds by its name alone is its own too: texmf.cnf, or a logo in TEXINPUTS.
        if path not in _ask(kpsewhich, "-all", "--", path.name):
            return path
    return None


@cache
def _ask(*command: str) -> tuple[Path, ...]:
    """The absolute paths in the answer, which leaves out what is in the working folder."""
    answer = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).stdout
    paths = os.fsdecode(answer).replace(os.pathsep, "\n").splitlines()
    return tuple(_plain(Path(path)) for path in paths if Path(path).is_absolute())


def _plain(path: Path) -> Path:
    """Without `..`. Links stay, since some systems make TeX's trees out of them."""
    return Path(os.path.normpath(path))
