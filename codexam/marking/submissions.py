"""What staff can do with a student's submissions: see them, choose one, or withdraw one."""

from dataclasses import dataclass, replace
from datetime import datetime
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Literal

from codexam.errors import InputError
from codexam.folder.exam import Exam
from codexam.folder.history import History, Kept
from codexam.folder.store import open_store
from codexam.marking.script import Script

State = Literal["counts", "replaced", "withdrawn"]


@dataclass(frozen=True)
class Submitted:
    """One submission of a student's."""

    number: int
    source: str
    time: datetime  # when it was taken in; for a browser's draft, when it was last edited
    state: State
    answers: dict[str, str]  # without the boxes that are blank
    total: Fraction  # if it counted


def submissions(
    folder: str | PathLike[str] | Exam,
    student: str,
    *,
    choose: int | None = None,
    withdraw: int | None = None,
) -> list[Submitted]:
    """Those for the student's present paper, after choosing or withdrawing one by its number."""
    if choose is not None and withdraw is not None:
        raise InputError("choose a submission or withdraw one, not both.")
    exam = folder if isinstance(folder, Exam) else Exam.open(Path(folder))
    paper = exam.paper(student).model_copy(update={"withdrawn": False})
    with open_store(exam) as store:
        if choose is not None:
            store.rule(paper.id, choose, "choose")
        if withdraw is not None:
            store.rule(paper.id, withdraw, "withdraw")
        history = store.history(paper.id)
        dossier = store.dossiers(paper.id)[paper.id]
    found = []
    for kept in history.kept:
        script = Script(exam, paper, replace(dossier, submission=kept.submission))
        answers: dict[str, str] = {
            box: script.typed(box) for box in script.boxes if script.typed(box)
        }
        total = script.result().total or Fraction(0)
        source, state = kept.submission.source, _state(kept, history)
        found.append(Submitted(kept.number, source, kept.written, state, answers, total))
    return found


def _state(kept: Kept, history: History) -> State:
    if kept.is_withdrawn:
        return "withdrawn"
    return "counts" if kept is history.counting else "replaced"
