"""Keeps `entry.xlsx` in step with the papers, for as long as nobody has typed in it."""

import hashlib

from codexam.files.durable import write_durably
from codexam.folder.exam import Exam
from codexam.issuing.entry_workbook import entry_workbook

ENTRY = "entry.xlsx"


def refresh_entry(exam: Exam, *, has_new_papers: bool) -> list[str]:
    """Returns the warnings."""
    path, record = exam.folder / ENTRY, exam.folder / ".cache" / ".entry"
    if path.exists() and not has_new_papers:
        return []
    stays = (
        f"{path} may have been filled in, so it stays as it is, without the new papers. "
        "Rename it and build again to get a fresh one."
    )
    try:
        if path.exists() and record.read_bytes() != hashlib.sha256(path.read_bytes()).digest():
            return [stays]
        write_durably(path, content := entry_workbook(exam))
    except (FileNotFoundError, PermissionError):  # no record of it, or open in a spreadsheet
        return [stays]
    write_durably(record, hashlib.sha256(content).digest())
    return []
