"""Whether the marks on record are what marking would give now, so that a regrade can trust them."""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from codexam.files import write_whole
from codexam.folder.exam import Exam
from codexam.folder.store import Dossier
from codexam.resources import program_digest

_STAMP = ".cache/.marks"


def note_fresh(exam: Exam, dossiers: Mapping[str, Dossier], graded: Mapping[str, str]) -> None:
    """`graded` has the snapshots that these dossiers have just been given."""
    with suppress(OSError):
        write_whole(exam.folder / _STAMP, _stamp(exam, dossiers, graded))


def is_fresh(exam: Exam, dossiers: Mapping[str, Dossier], graded: Mapping[str, str]) -> bool:
    with suppress(OSError):
        return (exam.folder / _STAMP).read_bytes() == _stamp(exam, dossiers, graded)
    return False


def _stamp(exam: Exam, dossiers: Mapping[str, Dossier], graded: Mapping[str, str]) -> bytes:
    digest = hashlib.sha256(program_digest() + exam.stamp.encode())
    for paper in exam.papers:
        # Marking finds the foreign answers anew.
        dossier = replace(dossiers[paper.id], foreign={})
        digest.update(ascii((dossier, graded.get(paper.id, ""))).encode())
    return digest.digest()
