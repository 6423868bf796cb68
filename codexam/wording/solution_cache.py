"""Worked solutions in HTML, kept in `.cache/` so that marking need not word them again.

The points in their headings may be out of date. Feedback shows scores in their place.
"""

import hashlib
import json
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path

from pydantic import TypeAdapter

from codexam.files import write_whole
from codexam.folder.exam import Exam, Paper
from codexam.resources import program_digest
from codexam.spec import Spec
from codexam.spec.tree import Data, Tree
from codexam_renderer.document import Document
from codexam_solver.keys.rubric import RubricKeys

_ONLY_FOR_MARKS = ("points", "void", "bonus", "best", "cap", "credit")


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
    return hashlib.sha256(_shared(exam.spec) + paper.model_dump_json().encode()).digest()


@lru_cache(maxsize=4)
def _shared(spec: Spec) -> bytes:
    """A lecturer's templates may print anything. Ours print points only with a rubric."""
    data = spec.tree.data if spec.overrides else _without_points(spec)
    return program_digest() + json.dumps([data, spec.overrides]).encode()


def _without_points(spec: Spec) -> Data:
    problems: list[Data] = []
    for index, plan in enumerate(spec.plans):
        problem = spec.tree.at("problems", index)
        if any(isinstance(part.choices[0], RubricKeys) for part in plan.parts):
            problems.append(problem.data)
            continue
        parts = [_kept(problem.at("parts", number)) for number in range(len(plan.parts))]
        problems.append({**_kept(problem), "parts": [*parts]})
    return {**_kept(spec.tree), "problems": problems}


def _kept(tree: Tree) -> dict[str, Data]:
    entries = tree.entries("")
    return {key: item.data for key, item in entries.items() if key not in _ONLY_FOR_MARKS}


@cache
def _adapter() -> TypeAdapter[Document]:
    return TypeAdapter(Document)
