"""What an answer earns that is not the key's: by its entries, a diagnosis, or follow-through."""

from dataclasses import replace
from fractions import Fraction

from codexam_grader.follow_through import Consequence
from codexam_grader.judging import Judgement, diagnoses
from codexam_grader.marks import UNRELATED, Chained, Rules, Status
from codexam_solver.faults import Note
from codexam_solver.records import record


@record
class Credit:
    status: Status
    share: Fraction
    notes: tuple[Note, ...] = ()
    is_alternative: bool = False  # no value to go on from; see `Box.also`
    chained: Chained | None = None


def own_merit(judgement: Judgement, rules: Rules) -> Credit:
    verdict = judgement.verdict
    if verdict.is_right:
        return Credit(Status.CORRECT, verdict.share, (), judgement.is_alternative)
    notes = list(diagnoses(judgement, general=False))
    if verdict.note:
        notes.append(verdict.note)
    if not notes:
        notes = list(diagnoses(judgement, general=True))
    earned = (max(rules.share(note.name), note.share) for note in notes)
    share = max([verdict.share, *earned])
    if share == 1:  # a lecturer's way to accept a second answer
        return Credit(Status.CORRECT, share, tuple(notes[:1]))
    return _short_of_right(share, tuple(notes))


def with_follow_through(direct: Credit, follows: Consequence | None, rules: Rules) -> Credit:
    """The better of what an answer earns against the key and against the student's own work."""
    if follows is None:
        return direct
    followed = _followed(direct, follows, rules)
    if followed.share > direct.share and follows.unrelated_starts:
        return _from_unrelated_start(direct, followed, follows.unrelated_starts, rules)
    return followed


def _from_unrelated_start(
    direct: Credit, followed: Credit, starts: tuple[str, ...], rules: Rules
) -> Credit:
    if UNRELATED not in rules.credit:
        chained = Chained(starts[0], followed.share, direct.share)
        notes = (Note.of("unrelated-pending", boxes=starts),)
        return Credit(Status.PENDING, Fraction(0), notes, followed.is_alternative, chained)
    share = followed.share * rules.share(UNRELATED)
    if share > direct.share:
        return replace(followed, share=share)
    return replace(direct, notes=(Note.of("unrelated", boxes=starts),))


def _followed(direct: Credit, follows: Consequence, rules: Rules) -> Credit:
    if follows.judgement.verdict.is_right:
        return _carried(direct, follows, rules)
    if follows.barred:
        return direct
    own = own_merit(follows.judgement, rules)
    share = own.share * rules.share("carried")
    explains_more = _names_mistake(own) and not _names_mistake(direct)
    if share > direct.share or (share == direct.share and explains_more):
        return _short_of_right(share, (Note.of("against-own", boxes=follows.sources), *own.notes))
    return direct


def _carried(direct: Credit, follows: Consequence, rules: Rules) -> Credit:
    if follows.barred:
        return replace(direct, notes=(Note.of(follows.barred, boxes=follows.sources),))
    rate = rules.share("carried")
    status = Status.CARRIED if rate else direct.status
    notes = (Note.of("carried", boxes=follows.sources),)
    return Credit(status, max(rate, direct.share), notes, follows.judgement.is_alternative)


def _short_of_right(share: Fraction, notes: tuple[Note, ...]) -> Credit:
    return Credit(Status.PARTIAL if share else Status.WRONG, share, notes)


def _names_mistake(credit: Credit) -> bool:
    return any(note.name != "entries" for note in credit.notes)
