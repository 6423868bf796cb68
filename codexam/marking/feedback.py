"""What one student is told of their marks: as a web page, and as a document for PDF."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from itertools import islice
from operator import add

from codexam.amounts import decimal
from codexam.folder.decisions import Earned
from codexam.marking.results import BoxResult, Result
from codexam.spec import Spec
from codexam_grader.marks import Status
from codexam_renderer.document import Document, Markdown
from codexam_solver.records import record
from codexam_solver.variants.problem import Asked, Part, Problem

_LONGEST_SHOWN = 3000  # characters of one answer


@record
class RubricLine:
    score: str
    text: Markdown
    html: str


@record
class BoxFeedback:
    status: str
    verdict: str
    score: str
    lines: tuple[tuple[str, str, bool], ...]  # a label, its text, and whether that is an answer
    is_first_slip: bool
    rubric: tuple[RubricLine, ...]


@record
class PartFeedback:
    score: str
    boxes: tuple[BoxFeedback, ...]

    @property
    def is_perfect(self) -> bool:
        return all(box.status == Status.CORRECT for box in self.boxes)


@record
class ProblemFeedback:
    score: str
    parts: tuple[PartFeedback, ...]


class Feedback:
    def __init__(self, spec: Spec, problems: Sequence[Problem], result: Result) -> None:
        self._spec, self._word = spec, spec.phrases.word
        marks, keys = iter(result.marks), spec.keys
        earned = zip(problems, result.problems, strict=True)
        self.problems = tuple(self._problem(problem, points, marks) for problem, points in earned)
        total, most = decimal(result.total or Fraction(0)), decimal(result.max)
        self.total = self._word("total-score", points=total, most=most)
        remarks = [
            keys.best and keys.best < spec.ordinary and self._word("only-best", best=keys.best),
            keys.cap and self._word("capped", cap=decimal(keys.cap)),
            result.kept and self._word("kept", points=decimal(result.kept)),
            result.bonus
            and self._word("bonus-given", points=decimal(result.bonus), reason=result.bonus_reason),
            result.to_check and self._word("provisional"),
        ]
        self.remarks = [remark for remark in remarks if remark and isinstance(remark, str)]

    def page(self, solution: Document, crops: Mapping[str, Sequence[str]]) -> str:
        """`solution` is in HTML already. `crops` show the handwriting in each box."""
        pages = self._spec.phrases.webpages
        shown = {"document": solution, "feedback": self, "crops": crops}
        return pages.page("feedback.html", self._word, **shown)

    def document(self, solution: Document, can_set: Callable[[str], bool]) -> Document:
        def text(typed: str) -> str:
            if not can_set(typed):
                typed = "".join(c if can_set(c) else f"[U+{ord(c):04X}]" for c in typed)
            return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", typed.replace("\n", "; "))

        context = {"word": self._word, "text": text}
        sections = self._spec.phrases.wording.sections("feedback.md", context)
        problems = []
        for problem, review in zip(solution.problems, self.problems, strict=True):
            parts = tuple(
                replace(
                    part,
                    points=marked.score,
                    boxes=(),
                    solution=Markdown(
                        f"{sections('marks', part.boxes, marked.boxes)}\n\n{part.solution}"
                    ),
                )
                for part, marked in zip(problem.parts, review.parts, strict=True)
            )
            problems.append(replace(problem, points=review.score, parts=parts))
        subtitle = " ".join([f"{self._word('feedback')}. {self.total}.", *self.remarks])
        subtitle = "".join(c if can_set(c) else "?" for c in subtitle)  # a bonus's reason is in it
        return replace(solution, subtitle=subtitle, problems=tuple(problems))

    def _problem(
        self, problem: Problem, points: Fraction, marks: Iterator[BoxResult]
    ) -> ProblemFeedback:
        parts = [self._part(part, list(islice(marks, len(part.asked)))) for part in problem.parts]
        return ProblemFeedback(self._score(points, problem.points), tuple(parts))

    def _part(self, part: Part, marks: Sequence[BoxResult]) -> PartFeedback:
        first = next((m for m in marks if m.status in (Status.WRONG, Status.PARTIAL)), None)
        boxes = tuple(
            BoxFeedback(
                mark.status,
                self._word(mark.status),
                self._score(mark.points, mark.max),
                tuple(self._lines(asked, mark)),
                is_first_slip=mark is first and len(marks) > 1,
                rubric=tuple(map(self._rubric_line, mark.rubric)),
            )
            for asked, mark in zip(part.asked, marks, strict=True)
        )
        points = reduce(add, [mark.points for mark in marks])
        return PartFeedback(self._score(points, part.points), boxes)

    def _rubric_line(self, line: Earned) -> RubricLine:
        score = self._score(line.points, line.max)
        return RubricLine(score, Markdown(line.text), self._spec.phrases.webpages.html(line.text))

    def _lines(self, asked: Asked, mark: BoxResult) -> Iterator[tuple[str, str, bool]]:
        is_settled = mark.status in (Status.CORRECT, Status.VOID) or asked.box.kind.needs_person
        key = "" if is_settled else mark.key
        lines = {
            "typed": mark.answer,
            "read-as": mark.read_as,
            "note": mark.note,
            "right-answer": key,
        }
        for name, text in lines.items():
            if text:
                shown = text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"
                yield self._word(name), shown, name != "note"

    def _score(self, points: Fraction, most: Fraction) -> str:
        return self._word("score", points=decimal(points), most=decimal(most))
