"""Worked solutions in HTML, kept in `.cache/` so that each regrade need not word them again."""

import hashlib
import json
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

import codexam_renderer
import codexam_solver
from codexam.files import write_whole
from codexam.folder.exam import Exam, Paper
from codexam.resources import TEMPLATES
from codexam_renderer.document import Document


def store_worked(exam: Exam, paper: Paper, solution: Document, folder: Path) -> Document:
    """`solution` has its boxes. The cache is put in `folder`."""
    page = exam.spec.phrases.webpages.in_html(solution)
    content = _stamp(exam, paper) + zlib.compress(_adapter().dump_json(page), 1)
    write_whole(folder / _name(paper), content)
    return page


def load_worked(exam: Exam, paper: Paper, solution: Callable[[], Document]) -> Document:
    with suppress(OSError, ValueError, zlib.error):
        content, stamp = (exam.folder / _name(paper)).read_bytes(), _stamp(exam, paper)
        if content.startswith(stamp):
            return _adapter().validate_json(zlib.decompress(content[len(stamp) :]))
    return store_worked(exam, paper, solution(), exam.folder)


def _name(paper: Paper) -> str:
    return f".cache/{paper.student.file_stem}"


def _stamp(exam: Exam, paper: Paper) -> bytes:
    """Of all that a solution depends on, this program included."""
    inputs = json.dumps([exam.spec.tree.data, exam.spec.overrides]) + paper.model_dump_json()
    return hashlib.sha256(_program() + inputs.encode()).digest()


@cache
def _program() -> bytes:
    folders = [Path(__file__).parents[1]]
    folders += [Path(package.__path__[0]) for package in (codexam_solver, codexam_renderer)]
    files = [
        *(path for folder in folders for path in folder.rglob("*.py")),
        *TEMPLATES.rglob("*.*"),
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).digest()


@cache
def _adapter() -> TypeAdapter[Document]:
    return TypeAdapter(Document)
