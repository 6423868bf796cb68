"""One student's marks: the program's, then a person's, then what a regrade has decided."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from codexam.amounts import decimal
from codexam.folder.answer_sheet import Submission
from codexam.folder.decisions import Decision
from codexam.folder.exam import Exam, Paper, boxes
from codexam.folder.store import Dossier
from codexam.marking.results import BoxResult, Result
from codexam.marking.rubrics import rubric_of
from codexam.marking.snapshots import never_lower
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Mark, Status
from codexam_solver.faults import Note
from codexam_solver.variants.box_name import BoxName, suggest_box
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.problem import Asked, Part

_LONGEST_QUOTED = 200  # characters


class Script:
    def __init__(self, exam: Exam, paper: Paper, dossier: Dossier) -> None:
        self._spec, self.dossier, submission = exam.spec, dossier, dossier.submission
        self._variants = dict(submission.variants if submission else ())
        self.paper = exam.as_answered(paper, submission.variants) if submission else paper
        self.problems = exam.problems(self.paper)
        self.boxes = {name: (part, asked) for name, part, asked in boxes(self.problems)}
        # A part's only box may be given its full name too.
        self._names: dict[str, BoxName] = {name: name for name in self.boxes}
        for name, (part, asked) in self.boxes.items():
            self._names[BoxName.of(name.problem, part.label, asked.box.name)] = name
        self.warnings: list[str] = []
        self._typed = self._by_box(submission) if submission else {}
        self._blanked = {self.named(box) or box: text for box, text in dossier.blanked.items()}
        damage = submission.damage if submission else ()
        self._causes = {self.named(box) or box: cause for box, cause in damage}
        self._causes |= {box: "answered-twice" for box, texts in self._typed.items() if texts[1:]}

    def named(self, spelling: str) -> BoxName | None:
        """The one box of this paper that is meant."""
        return self._names.get(spelling) or self._names.get(BoxName.typed(spelling, self._names))

    def typed(self, box: str) -> str:
        return "\n".join(self._typed.get(box, ()))

    def variant(self, box: str) -> str:
        return self._variants.get(BoxName(box).problem, "")

    def retyped(self, box: str) -> str:
        """Empty unless it was this very answer that a marker retyped."""
        found = self.dossier.retypings.get(box)
        return found.retyped if found and found.is_about(self.typed(box), self.variant(box)) else ""

    def result(self, *, in_class: bool = True) -> Result:
        """Apart from its class, none of a script's answers is known to be another paper's."""
        rules, dossier = self._spec.rules, self.dossier
        is_withdrawn = self.paper.withdrawn
        is_present = dossier.is_present and not is_withdrawn
        answers = {box: texts[0] for box, texts in self._typed.items() if box not in self._causes}
        answers |= {box: text for box in dossier.retypings if (text := self.retyped(box))}
        unchanged = {box for box, text in dossier.foreign.items() if answers.get(box) == text}
        foreign = tuple(box for box in self.boxes if in_class and box in unchanged)
        marks, subtotals = list[BoxResult](), []
        for number, problem in enumerate(self.problems, 1):
            found = [
                self._settled(mark) if is_present else self._row(mark, (Note("absent"),))
                for mark in mark_problem(problem, number, answers, rules, foreign)
            ]
            subtotals.append(sum((mark.points for mark in found), Fraction(0)))
            marks += found
        total = rules.total(subtotals) if is_present else None
        most = rules.maximum([problem.points for problem in self.problems])
        work = tuple(Profile(problem).work for problem in self.problems)
        result = Result(self.paper.student, tuple(marks), tuple(subtotals), total, most, work)
        result = replace(result, foreign=foreign)
        if is_withdrawn:
            return replace(result, is_withdrawn=True)
        return self._with_bonus(never_lower(result, dossier.kept))

    def _with_bonus(self, result: Result) -> Result:
        bonus = self.dossier.bonus
        if bonus is None or result.total is None:
            return result
        total = max(self._spec.rules.capped(result.total + bonus.points), result.total)
        return replace(result, total=total, bonus=total - result.total, bonus_reason=bonus.reason)

    def _row(self, mark: Mark, notes: tuple[Note, ...]) -> BoxResult:
        note = " ".join(map(self._spec.phrases.note, notes))
        part, asked = self.boxes[mark.box]
        return BoxResult.of(mark, note, part.key(asked))

    def _settled(self, mark: Mark) -> BoxResult:
        box, (part, asked) = mark.box, self.boxes[mark.box]
        if box in self._causes and not self.retyped(box):
            cause, nothing = (Note(self._causes[box]),), Fraction(0)
            mark = Mark(box, Status.UNREADABLE, nothing, mark.most, self.typed(box), "", cause)
        row = self._row(mark, mark.notes)
        if box in self.dossier.retypings:
            row = self._with_retyping(row, self.dossier.retypings[box])
        if part.plan.void:
            voided = replace(row, status=Status.VOID, points=row.max, notes=(), is_flagged=False)
            note = self._spec.phrases.word(f"void-{part.plan.void}")
            return replace(voided, note=note, chained=None)
        if box in self.dossier.marks:
            return self._with_mark(row, self.dossier.marks[box], part, asked)
        if box in self._blanked and not self.typed(box) and not row.retyped:
            text = self._blanked[box]
            note = self._spec.phrases.word("blanked", text=" ".join(text.split())[:_LONGEST_QUOTED])
            return replace(row, blanked=text, note=note)
        return row

    def _with_retyping(self, row: BoxResult, decision: Decision) -> BoxResult:
        word, text = self._spec.phrases.word, self.retyped(row.box)
        said = [word("was-retyped", text=text), *self._reason(decision)] if text else []
        note = " ".join([*(said or [word("retyped-changed")]), row.note]).strip()
        return replace(
            row, answer=self.typed(row.box), retyped=text, note=note, is_flagged=not text
        )

    def _with_mark(self, row: BoxResult, decision: Decision, part: Part, asked: Asked) -> BoxResult:
        word = self._spec.phrases.word
        earned = decision.earned(rubric_of(part, asked)) if decision.items else ()
        flags = []
        if not decision.is_about(row.retyped or row.answer, self.variant(row.box)):
            flags.append(word("answer-changed"))
        if earned is None:
            flags.append(word("rubric-changed"))
        points = [line.points for line in earned or ()]
        said = [word("by-rubric", points=[*map(decimal, points)])] if points else []
        said += [word("was-retyped", text=row.retyped)] if row.retyped else []
        return replace(
            row,
            status=Status.MANUAL,
            points=sum(points, Fraction(0)) if points else decision.share * row.max,
            note=" ".join([*flags, *said, *self._reason(decision)]),
            notes=(),
            manual=decision,
            rubric=earned or (),
            is_flagged=bool(flags),
        )

    def _reason(self, decision: Decision) -> Iterator[str]:
        if decision.reason:
            yield self._spec.phrases.word("marker-says", reason=decision.reason)

    def _by_box(self, submission: Submission) -> dict[str, list[str]]:
        """The different texts for each box."""
        typed: dict[str, list[str]] = {}
        for box, text in submission.answers:
            if not text:
                continue
            meant = self.named(box)
            if meant is None:
                file = submission.source.rpartition(", row ")[0] or submission.source
                same_part = [name for name in self.boxes if name.startswith(BoxName(box).part)]
                hint = suggest_box(box, same_part) if same_part else ""
                self.warnings.append(
                    f"{file}: there is no box '{box}', so it was not marked. {hint}".strip()
                )
            elif text not in typed.setdefault(meant, []):
                typed[meant].append(text)
        return typed
