"""The handwriting behind a student's answers, where those were scanned."""

from typing import TYPE_CHECKING

from codexam.folder.exam import Exam
from codexam.folder.scans import SOURCE
from codexam.marking.script import Script

if TYPE_CHECKING:
    from codexam.intake.scans.crops import Handwriting


def handwriting_of(exam: Exam, script: Script) -> "Handwriting | None":
    """None unless the submission that counts was scanned."""
    submission = script.dossier.submission
    if not (exam.spec.keys.scan and submission and submission.source == SOURCE):
        return None
    from codexam.intake.scans.crops import Handwriting

    return Handwriting(exam, script.paper)


def crops_of(exam: Exam, script: Script) -> dict[str, list[str]]:
    """By box."""
    found = handwriting_of(exam, script)
    return {box: found.crops(box) for box in script.boxes} if found else {}
