"""PDF files from the user's TeX."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from codexam_renderer import pdf
from codexam_renderer.engines.base import TypesetError, cite, scratch_file
from codexam_renderer.engines.tether import run_tethered
from codexam_renderer.engines.tex_inputs import foreign_input

if TYPE_CHECKING:
    from codexam_renderer.document import Document
    from codexam_renderer.pictures import Album
    from codexam_renderer.typesetter import Typesetter

_PROBE = r"""\documentclass[11pt]{article}
\usepackage{iftex,amsmath,amssymb,color,geometry,graphicx,lmodern}
\ifPDFTeX\usepackage[T1]{fontenc}\else\fontencoding{TU}\fi
\AddToHook{shipout/before}{}
\tracinglostchars=3 % without its font loader, lualatex has no quotation marks
\begin{document}“x” $x \checkmark$\end{document}
"""
_TIKZ_PROBE = r"\documentclass{article}\usepackage{tikz}\begin{document}x\end{document}"
_DEBIAN = {"lualatex": " texlive-luatex", "xelatex": " texlive-xetex"}
_SETTINGS = {
    "openin_any": "p",  # ignored from TeX Live 2026 on, so `foreign_input` checks as well
    "openout_any": "p",
    "shell_escape": "f",
    "max_print_line": "10000",  # keeps each message of the log on one line
    "extra_mem_top": "5000000",  # a document's pages are all held until its last is done
    "extra_mem_bot": "5000000",
}
_FINISHED = re.compile(r"^codexam: document ends on page (\d+)", re.MULTILINE)
_ERROR = re.compile(r"^(?:! |(?=Missing character: ))(.+(?:\n {15,}\S.*)?)", re.MULTILINE)
_LINE = re.compile(r"^l\.(\d+) ", re.MULTILINE)
_VIETNAMESE = re.compile("[ƠơƯư\u1ea0-\u1ef9]")  # in the OpenType fonts only


@dataclass(frozen=True)
class Run:
    pdf: bytes
    log: str
    error: str | None


@dataclass(frozen=True)
class TexEngine:
    name: str
    timeout: float = 120  # seconds for a run, and a twentieth more for each document in it
    batch_size: int = 100

    def obstacle(self) -> str | None:
        problem = _probe(self, _PROBE) if shutil.which(self.name) else "it is not on the PATH"
        if problem is None:
            return None
        return (
            f"{self.name} cannot be used: {problem.rstrip('.!')}. Install TeX Live 2021 or later"
            f" (Debian: apt install texlive-latex-recommended lmodern{_DEBIAN.get(self.name, '')})."
        )

    def can_set(self, text: str) -> bool:
        from codexam_renderer.writers.latex_text import is_covered
        from codexam_renderer.writers.source import tidy

        text = tidy(text)
        return all(map(is_covered, text if self.name == "pdflatex" else _VIETNAMESE.sub("", text)))

    def can_draw(self) -> bool:
        return _probe(self, _TIKZ_PROBE) is None

    def compile(self, typesetter: Typesetter, documents: Sequence[Document]) -> pdf.Volume:
        if not documents:
            return pdf.Volume()
        batch = typesetter.latex_layout.source(documents)
        run = self.run(batch, self.timeout * (1 + len(documents) / 20), typesetter.album)
        failure = _ERROR.search(run.log)
        finished = _FINISHED.findall(run.log[: failure.start()] if failure else run.log)
        if run.error is None and len(finished) == len(documents):
            return pdf.Volume(run.pdf, [0, *map(int, finished[:-1])], frozenset([self.name]))

        drawing = [
            i for i, each in enumerate(documents) if typesetter.latex_layout.needs_tikz(each)
        ]
        if drawing and not self.can_draw():
            index = drawing[0]
            source = typesetter.latex(documents[index])
            message = (
                f"it has a figure, and {self.name} cannot load TikZ. Install the package pgf"
                " (Debian: apt install texlive-pictures), or use --engine typst."
            )
            raise TypesetError(index, message, source, ".tex", run.log)
        index = min(len(finished), len(documents) - 1)
        source = typesetter.latex(documents[index])
        message = run.error or "the layout did not report where each document ends"
        if failure and (line := _LINE.search(run.log, failure.end())):
            # The lines of the documents before it are not in its own source.
            upto = typesetter.latex_layout.source(documents[: index + 1])
            number = int(line[1])
            earlier = upto.count("\n") - source.count("\n")
            message = cite(message, source, number - earlier)
        raise TypesetError(index, message, source, ".tex", run.log)

    def run(
        self, source: str, timeout: float | None = None, album: Album = (), is_ours: bool = False
    ) -> Run:
        """One pass over `source`, in a folder of its own. Reading outside it fails the run,
        unless the source `is_ours`, with no user's text in it."""
        program = shutil.which(self.name) or self.name
        options = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "-recorder"]
        with scratch_file("exam.tex", source, album) as path:
            folder = path.parent
            trouble = None
            try:
                status, output = run_tethered(
                    [program, *options, path.name],
                    folder,
                    os.environ | _SETTINGS,
                    timeout or self.timeout,
                )
                if status:
                    trouble = f"{self.name} ended with status {status}: {output[-300:]}"
            except subprocess.TimeoutExpired as expired:
                trouble = f"{self.name} did not finish in {expired.timeout:.0f} seconds"
            except OSError as error:
                trouble = f"{self.name} did not start: {error}"
            foreign = not is_ours and foreign_input(program, folder / "exam.fls")
            if foreign:  # the log may quote it
                return Run(b"", "", f"{self.name} may read only its own files, and read {foreign}")
            log = _read(folder / "exam.log").decode(errors="replace").replace("\r\n", "\n")
            result = _read(folder / "exam.pdf")
        if failure := _ERROR.search(log):
            trouble = " ".join(failure[1].split())
        return Run(result, log, trouble or (None if result else f"{self.name} wrote no PDF"))


def _read(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""


@cache
def _probe(engine: TexEngine, source: str) -> str | None:
    """The first run of lualatex reads the system's font settings, to list its fonts."""
    return engine.run(source, is_ours=True).error
