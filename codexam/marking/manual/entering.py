"""Checks what a marker has decided, and stores it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.folder.decisions import Decision
from codexam.folder.exam import Exam
from codexam.folder.store import Store, open_store
from codexam.marking.manual.points import Points, listed, share_of
from codexam.marking.manual.standing import Overtaken, described, standing, standing_code
from codexam.marking.results import BoxResult, Result
from codexam.marking.rubrics import rubric_of
from codexam.marking.script import Script
from codexam_grader.marks import Status
from codexam_solver.keys.rubric import total
from codexam_solver.variants.box_name import BoxName, suggest_box

_STALE = (
    "this row was read before, and a later decision stands. To go back to it, use "
    "'codexam mark DIR STUDENT BOX'."
)
_LONGEST = 10_000  # characters of a reason or a retyped answer


@dataclass(frozen=True)
class Marked:
    """A box and its script after a marker's decision."""

    mark: BoxResult
    result: Result
    warnings: tuple[str, ...]


def mark(
    folder: str | PathLike[str] | Exam,
    student: str,
    box: str,
    *,
    points: Points | None = None,
    rubric: str | Sequence[Points] | None = None,
    retype: str | None = None,
    withdraw: bool = False,
    chain: str | None = None,
    reason: str = "",
    marker: str = "",
    seen: str | None = None,
    decided: str | None = None,
) -> Marked:
    """Gives `points`, or the points for each line of the `rubric`, or retypes, or withdraws.

    `chain` is "accept" or "reject", for all boxes that follow from one unrelated start.
    `seen` is the answer that the marker was shown; if it has changed since, nothing is stored.
    `decided` does the same for the decisions that they were shown, by their `standing_code`.
    """
    exam = folder if isinstance(folder, Exam) else Exam.open(Path(folder))
    with open_store(exam) as store:
        store.begin()
        desk = Desk(exam, store, student)
        name = desk.box(box)
        if seen is not None and seen != desk.script.typed(name):
            raise InputError(f"{student}, {name}: the answer has changed since it was shown.")
        code, earlier = standing_code(desk.script.dossier, name), desk.standing(name)
        entry = MarkerInput(points, rubric, retype, withdraw, reason, marker)
        changes = desk.decide(name, entry) if chain is None else desk.rule(name, chain, entry)
        if changes and decided not in (None, code):
            message = f"another marker has decided this since you opened it: {earlier}."
            raise Overtaken(message, code)
        desk.save(store)
    result = desk.script.result()
    return Marked(result.box(name), result, tuple(desk.warnings))


@dataclass(frozen=True)
class MarkerInput:
    """What a marker has put for one box."""

    points: Points | None = None
    rubric: str | Sequence[Points] | None = None
    retype: str | None = None
    withdraw: bool = False
    reason: str = ""
    marker: str = ""


class Desk:
    """One student's script before a marker. Nothing is stored until `save`."""

    def __init__(self, exam: Exam, store: Store, student: str, once: bool = False) -> None:
        """With `once`, what has been decided before is not decided again, whatever came since."""
        paper = exam.paper(student)
        self.past = store.decided(paper.id) if once else []
        self._id, self._dossier = paper.id, store.dossiers(paper.id)[paper.id]
        self.script = Script(exam, paper, self._dossier)
        self._phrases = exam.spec.phrases
        self.warnings: list[str] = []
        self._new: list[tuple[Decision, bool]] = []

    def box(self, given: str) -> BoxName:
        name = self.script.named(given)
        if name is None:
            part = BoxName.typed(given).part
            same_part = [box for box in self.script.boxes if box.startswith(part)]
            hint = suggest_box(given, same_part or self.script.boxes)
            raise InputError(f"the paper of {self._id} has no box '{given}'. {hint}")
        return name

    def standing(self, box: BoxName) -> str:
        most = self.script.boxes[box][1].points
        said = [described(each, most) for each in standing(self._dossier, box)]
        return ", and ".join(said) or "the earlier decision is withdrawn"

    def decide(self, box: BoxName, entry: MarkerInput) -> bool:
        """Whether that changes anything."""
        count, dossier = len(self._new), self._dossier
        was_absent = not dossier.is_present
        with self._about(box):
            given = [each is not None for each in (entry.points, entry.rubric, entry.retype)]
            if sum(given) + entry.withdraw != 1:
                raise InputError("give one of: points, rubric, retype, withdraw.")
            if max(len(entry.reason), len(entry.retype or "")) > _LONGEST:
                raise InputError(f"a reason or an answer can have {_LONGEST:,} characters.")
            base = Decision(
                box,
                self.script.typed(box),
                self.script.variant(box),
                reason=entry.reason.strip(),
                marker=entry.marker.strip(),
            )
            if entry.withdraw:
                self._take_back(base)
            elif self.script.boxes[box][0].plan.void:
                raise InputError("this part is voided.")
            elif entry.retype is not None:
                self._retype(replace(base, retyped=entry.retype.strip()))
            else:
                self._mark(replace(base, answer=self.script.retyped(box) or base.answer), entry)
        if was_absent and not entry.withdraw:
            self._warn(box, "this student has handed in nothing, and now counts as present.")
        return len(self._new) > count

    def rule(self, box: BoxName, ruling: str, entry: MarkerInput) -> bool:
        """Marks each box of this one's chain. Whether that changes anything."""
        marks = self.script.result().chain(box)
        with self._about(box):
            if ruling not in ("accept", "reject"):
                raise InputError(f"a chain takes 'accept' or 'reject', not '{ruling}'.")
            if entry != MarkerInput(reason=entry.reason, marker=entry.marker):
                raise InputError("give one of: points, rubric, retype, withdraw, chain.")
            if not marks:
                raise InputError("this box is in no chain that awaits a marker.")
        reason = entry.reason or self._phrases.word(f"chain-{ruling}")
        changes = []
        for each in marks:
            if each.chained and each.max:
                share = each.chained.accepted if ruling == "accept" else each.chained.rejected
                given = replace(entry, points=share * each.max, reason=reason)
                changes.append(self.decide(each.box, given))
        return any(changes)

    def save(self, store: Store) -> None:
        for decision, withdrawn in self._new:
            store.decide(self._id, decision, withdrawn=withdrawn)
        self._new.clear()

    def _take_back(self, why: Decision) -> None:
        """The box's mark and its retyping."""
        box, dossier = why.box, self._dossier
        withdrawals = ((old.box, old.reason) for old, withdrawn in self.past if withdrawn)
        is_decided = box in dossier.marks or box in dossier.retypings
        if (box, why.reason) in withdrawals:
            if is_decided:
                self._warn(box, _STALE)
        elif is_decided:
            self._withdraw(dossier.marks, why)
            self._withdraw(dossier.retypings, why)
        else:
            self._warn(box, "there was nothing to withdraw.")

    def _mark(self, base: Decision, entry: MarkerInput) -> None:
        part, asked = self.script.boxes[base.box]
        if not asked.points:
            raise InputError("this box is worth no points.")
        if entry.points is not None:
            lines = rubric_of(part, asked)
            if not base.reason and (lines or not asked.box.kind.needs_person):
                other = ", or points for each line of the rubric" * bool(lines)
                raise InputError(f"an override needs a reason{other}. The student will see it.")
            decision = replace(base, share=share_of(entry.points, asked.points, "this box"))
        else:
            if not (lines := rubric_of(part, asked)):
                raise InputError("this box has no rubric. Give points instead.")
            given = listed(entry.rubric or (), len(lines))
            if len(given) != len(lines):
                worth = " ".join(decimal(line.points) for line in lines)
                raise InputError(f"give points for each line of the rubric, at most: {worth}")
            pairs = enumerate(zip(given, lines, strict=True), 1)
            shares = [(line, share_of(each, line.points, f"line {i}")) for i, (each, line) in pairs]
            earned = sum(share * line.points for line, share in shares)
            items = tuple((line.text, share) for line, share in shares)
            decision = replace(base, share=earned / total(lines), items=items)
        if self._is_past(self._dossier.marks, decision):
            return
        if self.script.retyped(base.box) and base.box not in self._dossier.marks:
            self._warn(base.box, f"this overrides the answer as it was {self.standing(base.box)}.")
        self._put(self._dossier.marks, decision)

    def _retype(self, decision: Decision) -> None:
        box, dossier = decision.box, self._dossier
        if self.script.boxes[box][1].box.kind.needs_person:
            raise InputError("a person marks this box, so retyping it would earn nothing.")
        if not decision.retyped:
            raise InputError("the retyped answer is empty.")
        if self._is_past(dossier.retypings, decision):
            return
        was = self._trial(box, None)
        if was.status != Status.UNREADABLE and not decision.reason:
            raise InputError("this answer is not unreadable, so retyping it needs a reason.")
        if (now := self._trial(box, decision)).status == Status.UNREADABLE:
            raise InputError(f"that cannot be read either. {now.note}")
        if box in dossier.marks:
            lost = f"It was {described(dossier.marks[box], was.max)}."
            self._warn(
                box, f"its manual mark is withdrawn, so that the retyped answer counts. {lost}"
            )
            self._withdraw(dossier.marks, decision)
        self._put(dossier.retypings, decision)

    def _trial(self, box: BoxName, retyping: Decision | None) -> BoxResult:
        """The program's own mark, with this retyping or with none."""
        retypings = {name: d for name, d in self._dossier.retypings.items() if name != box}
        retypings |= {box: retyping} if retyping else {}
        self.script.dossier = replace(self._dossier, marks={}, retypings=retypings, kept=[])
        try:
            return self.script.result().box(box)
        finally:
            self.script.dossier = self._dossier

    def _is_past(self, decisions: dict[str, Decision], decision: Decision) -> bool:
        same = [old for old, _ in self.past if replace(old, marker=decision.marker) == decision]
        if same and decisions.get(decision.box) not in same:
            self._warn(decision.box, _STALE)
        return bool(same)

    def _put(self, decisions: dict[str, Decision], decision: Decision) -> None:
        if (old := decisions.get(decision.box)) == decision:
            return
        if old:
            by = f" by {old.marker}" if old.marker else ""
            was = described(old, self.script.boxes[old.box][1].points)
            self._warn(
                old.box, f"this replaces an earlier decision{by}. Both are kept. It was {was}."
            )
        decisions[decision.box] = decision
        self._new.append((decision, False))

    def _withdraw(self, decisions: dict[str, Decision], why: Decision) -> None:
        if old := decisions.pop(why.box, None):
            self._new.append((replace(old, reason=why.reason, marker=why.marker), True))

    def _warn(self, box: BoxName, warning: str) -> None:
        self.warnings.append(f"{self._id}, {box}: {warning}")

    @contextmanager
    def _about(self, box: BoxName) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self._id}, {box}: {error}") from None
