"""Marks one student's answers to one problem."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from grader.follow_through import Statement, Workings
from grader.judging import Judgement, box_named, diagnoses, judge
from grader.marks import Mark, Rules, Status
from solver.answers.kind import FAIL, Verdict
from solver.chain import Ledger, StepName
from solver.faults import Note, Unreadable
from solver.notation import Plain
from solver.notation.scalars import is_blank, says_failure
from solver.notation.spelling import plain_spelling
from solver.notation.writer import Writer
from solver.problem import Asked, Part, Problem
from solver.questions.question import AnyQuestion, Box

Choices = dict[StepName, object]  # right answers that differ from the key's, such as another basis


def mark_problem(
    problem: Problem, number: int, answers: Mapping[str, str], rules: Rules
) -> list[Mark]:
    """`answers` has the typed text by box, such as 2b.locator."""
    workings, choices, marks = Workings(), Choices(), list[Mark]()
    for part in problem.parts:
        marks += _PartMarker(part, f"{number}{part.label}", rules, workings, choices).mark(answers)
    return marks


def written(box: Box, value: object, writer: Writer) -> str:
    return FAIL.value if value is FAIL else box.kind.write(value, writer)


class _PartMarker:
    def __init__(
        self, part: Part, label: str, rules: Rules, workings: Workings, choices: Choices
    ) -> None:
        self._part, self._key, self._label = part, part.question, label
        self._rules, self._workings, self._choices = rules, workings, choices
        # The student may go on from the key's matrix or from their own valid one, but not from a
        # mixture: each right answer drops the readings that it does not fit.
        self._readings: list[Choices] = [{}, dict(choices)] if choices else [{}]

    def mark(self, answers: Mapping[str, str]) -> Iterator[Mark]:
        texts = [answers.get(self._label + asked.suffix, "") for asked in self._part.asked]
        gave_up = any(map(_gives_up, texts))
        for asked, text in zip(self._part.asked, texts, strict=True):
            empty = Mark(self._label + asked.suffix, Status.BLANK, Fraction(0), asked.points, text)
            try:
                yield self._mark_text(asked, empty, gave_up)
            except Unreadable as error:
                example = Note(f"example-{asked.box.kind.example}")
                yield replace(empty, status=Status.UNREADABLE, notes=(error.note, example))
            except Exception as error:  # our fault, so not for the student to pay
                fault = Note.of("grader-fault", error=f"{type(error).__name__}: {error}")
                yield replace(empty, status=Status.PENDING, notes=(fault,))

    def _mark_text(self, asked: Asked, empty: Mark, gave_up: bool) -> Mark:
        box = asked.box
        if box.kind.needs_person:
            return empty if is_blank(empty.answer) else replace(empty, status=Status.PENDING)
        text = plain_spelling(empty.answer)
        if is_blank(text):
            # Who has said once that decoding fails need not repeat it in each box after that point.
            implied = gave_up and box.may_fail and self._mark_value(asked, empty, FAIL)
            if implied and implied.points:
                return replace(implied, notes=(Note("failure-implied"),))
            return empty
        if box.may_fail and says_failure(text):
            return self._mark_value(asked, empty, FAIL)
        if box.kind.looks_back:
            box = box_named(self._workings.run(self._key), box.name)
        return self._mark_value(asked, empty, box.kind.read(text))

    def _mark_value(self, asked: Asked, empty: Mark, given: object) -> Mark:
        judgement = self._against_key(asked, given)
        status, share, notes = Status.CORRECT, Fraction(1), tuple[Note, ...]()
        if not judgement.verdict.is_right:
            share, notes = self._credit(self._key, asked.box, given, judgement.verdict)
            status = Status.PARTIAL if share else Status.WRONG
            follows = self._workings.follow(self._key, asked.box.name, given)
            if follows and follows.barred and follows.judgement.verdict.is_right:
                notes = (Note.of(follows.barred, boxes=follows.sources),)
            elif follows and not follows.barred:
                own = self._workings.run(self._key)
                own_share, own_notes = self._credit(
                    own, asked.box, given, follows.judgement.verdict
                )
                own_share *= self._rules.share("carried")
                if follows.judgement.verdict.is_right:
                    judgement, share = follows.judgement, max(share, own_share)
                    status = Status.CARRIED if own_share else status
                    notes = (Note.of("carried", boxes=follows.sources),)
                elif own_share > share or (own_notes and not notes):
                    share, status = own_share, Status.PARTIAL if own_share else Status.WRONG
                    notes = (Note.of("against-own", boxes=follows.sources), *own_notes)
        if given is not FAIL and not judgement.is_alternative and asked.box.kind.fits(given):
            statement = Statement(empty.box, asked.box, given, status is Status.CORRECT, share)
            for name in filter(None, (StepName(self._key.scope, asked.box.step), asked.states)):
                self._workings.add(name, statement)
        read_as = written(asked.box, given, Plain(self._key.conventions))
        return replace(
            empty, status=status, points=share * empty.most, read_as=read_as, notes=notes
        )

    def _against_key(self, asked: Asked, given: object) -> Judgement:
        judged = []
        for reading in self._readings:
            question = self._key.under(Ledger(reading)) if reading else self._key
            box = box_named(question, asked.box.name) if reading else asked.box
            judged.append((reading, judge(question, box, given)))
        fitting = [
            (reading, judgement) for reading, judgement in judged if judgement.verdict.is_right
        ]
        if not fitting:
            return max((judgement for _, judgement in judged), key=lambda j: j.verdict.share)
        self._readings = [reading for reading, _ in fitting]
        for reading, judgement in fitting:
            if given != judgement.expected and not judgement.is_alternative:
                reading[StepName(self._key.scope, asked.box.step)] = given
        if asked.states and asked.box.kind.many_right:
            self._choices[asked.states] = given
        return fitting[0][1]

    def _credit(
        self, question: AnyQuestion, box: Box, given: object, verdict: Verdict
    ) -> tuple[Fraction, tuple[Note, ...]]:
        """What an answer earns by its entries or by a diagnosis, and the notes that say why."""
        if verdict.is_right:
            return verdict.share, ()
        found = list(diagnoses(question, box, given, general=False))[:1]
        notes = [*found, *filter(None, [verdict.note])]
        notes = notes or list(diagnoses(question, box, given, general=True))[:1]
        return max([verdict.share, *(self._rules.share(n.name) for n in notes)]), tuple(notes)


def _gives_up(text: str) -> bool:
    with suppress(Unreadable):
        return says_failure(plain_spelling(text))
    return False
