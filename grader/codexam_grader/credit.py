"""What an answer earns that is not the key's: by its entries, a diagnosis, or follow-through."""

from dataclasses import dataclass, replace
from fractions import Fraction

from codexam_grader.follow_through import Consequence
from codexam_grader.judging import Judgement, diagnoses
from codexam_grader.marks import Rules, Status
from codexam_solver.faults import Note


@dataclass(frozen=True)
class Credit:
    status: Status
    share: Fraction
    notes: tuple[Note, ...] = ()
    is_alternative: bool = False  # no value to go on from; see `Box.also`


def own_merit(judgement: Judgement, rules: Rules) -> Credit:
    verdict = judgement.verdict
    if verdict.is_right:
        return Credit(Status.CORRECT, verdict.share, (), judgement.is_alternative)
    notes = [*diagnoses(judgement, general=False), *filter(None, [verdict.note])]
    notes = notes or list(diagnoses(judgement, general=True))
    share = max([verdict.share, *(rules.share(note.name) for note in notes)])
    return Credit(Status.PARTIAL if share else Status.WRONG, share, tuple(notes))


def with_follow_through(direct: Credit, follows: Consequence | None, rules: Rules) -> Credit:
    """The better of what an answer earns against the key and against the student's own work."""
    if follows is None:
        return direct
    is_right, rate = follows.judgement.verdict.is_right, rules.share("carried")
    if follows.barred:
        barred = (Note.of(follows.barred, boxes=follows.sources),)
        return replace(direct, notes=barred) if is_right else direct
    if is_right:
        carried = (Note.of("carried", boxes=follows.sources),)
        status = Status.CARRIED if rate else direct.status
        return Credit(status, max(rate, direct.share), carried, follows.judgement.is_alternative)
    own = own_merit(follows.judgement, rules)
    share, is_explained = own.share * rate, _names_mistake(own) and not _names_mistake(direct)
    if share > direct.share or (share == direct.share and is_explained):
        notes = (Note.of("against-own", boxes=follows.sources), *own.notes)
        return Credit(Status.PARTIAL if share else Status.WRONG, share, notes)
    return direct


def _names_mistake(credit: Credit) -> bool:
    return any(note.name != "entries" for note in credit.notes)
