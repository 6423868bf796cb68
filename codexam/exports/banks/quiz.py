"""A quiz: for each problem, a pool of questions from which a student is given one."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from codexam.exports.banks.elements import title
from codexam.exports.banks.questions import BankQuestion
from codexam.folder.exam import Exam, Paper
from codexam.folder.variant_codes import variant_code
from codexam.workers import Progress


@dataclass(frozen=True)
class Pool:
    """Its questions have one form, so that the form tells a student nothing about the answer."""

    title: str
    questions: tuple[BankQuestion, ...]
    has_gaps: bool

    @property
    def points(self) -> Fraction:
        return max(question.points for question in self.questions)


@dataclass(frozen=True)
class Quiz:
    title: str
    code: str  # the exam's
    instructions: str  # the lecturer's own, in Markdown
    pools: tuple[Pool, ...]


def make_quiz(
    exam: Exam, variants: Sequence[Paper], *, gaps: bool, weighted: bool, progress: Progress
) -> Quiz:
    """`weighted` says whether the system can give its gaps different points."""
    papers = [exam.problems(variant) for variant in variants]
    parts = [part for problems in papers for problem in problems for part in problem.parts]
    withheld = {field for part in parts for field in part.question.withholds}
    pools = []
    for number, problems in enumerate(zip(*papers, strict=True), 1):
        progress("Wording", number - 1, len(exam.spec.plans))
        questions = tuple(
            BankQuestion(
                exam.spec, problem, number, variant_code(exam, number, variant.id), withheld
            )
            for variant, problem in zip(variants, problems, strict=True)
        )
        has_gaps = gaps and all(
            each.fits_gaps and (weighted or len({slot.points for slot in each.slots}) == 1)
            for each in questions
        )
        pools.append(Pool(title(questions[0].heading), questions, has_gaps))
    keys = exam.spec.keys
    return Quiz(title(keys.title), exam.code, keys.instructions or "", tuple(pools))
