"""`scans/`: each page that has come in, as a picture, and a note of what was read on it.

Pages that have found their student are in a folder for each. Nothing is ever removed.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from codexam.errors import InputError
from codexam.files import write_whole
from codexam.folder.exam import Exam, Paper

SOURCE = "scans"  # of the submission that a student's pages make
DOUBT = "scan-doubt"  # the note on a box with cells to ask about
PIXELS_PER_MM = 8  # of a straightened page

State = Literal["read", "assigned", "foreign", "unreadable", "blank", "dismissed"]


class Cells(BaseModel):
    """What was read in one box, with no look at the key."""

    chars: list[str]
    second: list[str]  # the next most likely character
    doubts: list[int]
    places: list[tuple[float, float]]  # where the frames were found
    is_written_beside: bool = False


class ScannedPage(BaseModel):
    name: str  # a digest of its pixels and its source, so the same file can be given again
    source: str  # the file, and the page in it
    order: tuple[int, int]  # when it was taken in, and its place in that pile
    state: State
    note: str = ""
    token: str = ""  # of its layout
    student: str = ""
    page: int | None = None  # of the paper, from 0
    boxes: dict[str, Cells] = {}
    is_one_bit: bool = False  # in which pencil can vanish

    @property
    def has_writing(self) -> bool:
        return any(any(cells.chars) for cells in self.boxes.values())

    @property
    def is_placed(self) -> bool:
        return self.state in ("read", "assigned")


@dataclass(frozen=True)
class Scans:
    exam: Exam

    def of(self, paper: Paper) -> list[ScannedPage]:
        """In the order in which they came."""
        return _load(self._folder(paper))

    def unplaced(self) -> list[ScannedPage]:
        return _load(self._folder(None))

    def has(self, page: ScannedPage) -> bool:
        return self._stem(page).with_suffix(".json").is_file()

    def picture(self, page: ScannedPage) -> Path:
        return self._stem(page).with_suffix(".jpg")

    def keep(self, page: ScannedPage, jpeg: bytes | None = None) -> None:
        """The note comes last, so there is none without its picture."""
        if jpeg:
            write_whole(self.picture(page), jpeg)
        write_whole(self._stem(page).with_suffix(".json"), page.model_dump_json())

    def _stem(self, page: ScannedPage) -> Path:
        return self._folder(self.exam.paper(page.student) if page.is_placed else None) / page.name

    def _folder(self, paper: Paper | None) -> Path:
        root = self.exam.folder / "scans"
        if paper is None:
            return root / "unplaced"
        return root / "students" / paper.student.file_stem / str(paper.issue)


def _load(folder: Path) -> list[ScannedPage]:
    return sorted(map(_read, folder.glob("*.json")), key=lambda page: page.order)


def _read(path: Path) -> ScannedPage:
    try:
        return ScannedPage.model_validate_json(path.read_bytes())
    except ValidationError:
        raise InputError(f"{path}: the file is damaged. Delete it, and scan again.") from None
