"""`layouts/`: where the boxes and cells of each printed paper are, in mm from the top left.

A paper that is printed again may come out otherwise, so each printing has its own token.
"""

import base64
import hmac
from pathlib import Path

from pydantic import BaseModel, ValidationError

from codexam.errors import InputError
from codexam.folder.exam import Exam
from codexam.folder.page_codes import TOKEN_LENGTH
from codexam_solver.answers.cells.form import Form

LAYOUTS = "layouts"


class Band(BaseModel):
    """A part of a page that shows a box."""

    page: int  # from 0
    left: float
    top: float
    right: float
    bottom: float


class BoxLayout(BaseModel):
    name: str
    bands: list[Band]  # one, if it has cells
    form: Form | None = None
    cells: list[tuple[float, float]] = []  # the top left of each

    @property
    def page(self) -> int:
        return self.bands[0].page


class Layout(BaseModel):
    student: str
    issue: int
    seal: str
    width: float
    height: float
    pages: int
    boxes: list[BoxLayout]

    def token(self, exam: Exam) -> str:
        """Keyed with the seed, so that only this exam can issue it."""
        content = f"{exam.code} {self.model_dump_json()}".encode()
        digest = hmac.digest(exam.seed.encode(errors="replace"), content, "sha256")
        return base64.b32encode(digest).decode()[:TOKEN_LENGTH]


def layout_file(folder: Path, token: str) -> Path:
    return folder / LAYOUTS / f"{token}.json"


def load_layout(folder: Path, token: str) -> Layout | None:
    """None unless this exam has issued the token."""
    path = layout_file(folder, token)
    if not path.is_file():
        return None
    try:
        return Layout.model_validate_json(path.read_bytes())
    except ValidationError:
        raise InputError(f"{path}: the file is damaged. Restore it from a copy.") from None
