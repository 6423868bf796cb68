"""Draws the papers of the students who have none yet."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

from codexam.errors import CodexamError
from codexam.folder.exam import Exam, Paper, StoredProblem
from codexam.folder.seals import paper_seal
from codexam.roster import Student
from codexam.workers import Progress, in_parallel
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Rules, Status
from codexam_solver.certificate import NotCertified
from codexam_solver.faults import Refusal
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.dropped import dropped_items
from codexam_solver.variants.plan import Inputs
from codexam_solver.variants.problem import Problem
from codexam_solver.variants.warnings import warnings_for

_WORTH_A_PROCESS = 40  # students
_BEYOND_LIMITS = ("too-long", "too-much-work")


@dataclass(frozen=True)
class Drawn:
    papers: tuple[Paper, ...]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]  # on problems that have too few variants to go round


@dataclass(frozen=True)
class _Job:
    exam: Exam
    index: int
    ids: tuple[str, ...]
    again: tuple[int, ...]


def draw_papers(
    exam: Exam,
    students: Sequence[Student],
    workers: int,
    progress: Progress,
    again: tuple[int, ...] = (),
) -> Drawn:
    """Problems are independent, so each is one job. Within one, students go in ID order.

    `again` picks another random stream, for a student who has had a paper.
    """
    if not students:
        return Drawn((), (), ())
    ids, columns, warnings, notes = tuple(sorted(s.id for s in students)), [], [], []
    jobs = [_Job(exam, index, ids, again) for index in range(len(exam.spec.plans))]
    progress("Drawing", 0, len(jobs))
    for dealt, said, noted in in_parallel(_deal, jobs, workers if ids[_WORTH_A_PROCESS:] else 1):
        columns.append(dict(zip(ids, dealt, strict=True)))
        warnings += said
        notes += noted
        progress("Drawing", len(columns), len(jobs))
    papers, edition = [], len(exam.editions)
    for student in students:
        problems = [column[student.id] for column in columns]
        seal = paper_seal(exam.seed, student.id, problems)
        papers.append(Paper(**asdict(student), edition=edition, seal=seal, problems=problems))
    return Drawn(tuple(papers), tuple(warnings), tuple(notes))


def unmarked_keys(problem: Problem, number: int) -> list[str]:
    """The boxes in which the key itself, typed in, would not earn full marks.

    Raises a `Refusal` where that is because the key is beyond the limits of an answer.
    """
    boxes = list(problem.boxes(number))
    key: dict[str, str] = {name: part.key(asked) for name, part, asked in boxes}
    marks = [*zip(boxes, mark_problem(problem, number, key, Rules()), strict=True)]
    for (_, part, _), mark in marks:
        if any(note.name in _BEYOND_LIMITS for note in mark.notes):
            cause = f"the answer has {len(mark.answer):,} characters, too many to type and mark."
            raise Refusal(f"{cause} Ask for a smaller one.", "parts", problem.parts.index(part))
    return [
        m.box for (*_, a), m in marks if m.status != Status.CORRECT and not a.box.kind.needs_person
    ]


def _deal(job: _Job) -> tuple[list[StoredProblem], list[str], list[str]]:
    exam, index = job.exam, job.index
    spec, plan = exam.spec, exam.spec.plans[index]
    inputs, warnings, points = list[Inputs](), dict[str, None](), set()
    place = spec.tree.at("problems", index).place
    with spec.explaining(index):
        dealer = Dealer(plan)
        issued = (*exam.papers, *exam.retired, *exam.bank)
        for paper in issued:
            # Where versions run out, the least used is dealt. That must not be the student's own.
            weight = len(issued) if job.again and paper.id in job.ids else 1
            dealer.record(exam.problem(paper, index), weight)
        for student in job.ids:
            try:
                problem = dealer.deal(Stream(exam.seed, student, plan.key, *job.again))
                if not inputs and (boxes := unmarked_keys(problem, index + 1)):
                    raise NotCertified(f"the key of {boxes[0]} does not earn full marks")
            except NotCertified as fault:
                raise CodexamError(
                    f"{place}: the problem of {student} failed its independent check: {fault}. "
                    "Nothing was issued. This is a fault in codexam; please report it."
                ) from None
            inputs.append(problem.inputs)
            points.add(problem.points)
            for path, warning in warnings_for(problem):
                warnings[f"{spec.tree.at('problems', index, *path).place}: {warning}"] = None
    for path, warning in dropped_items(dealer.pilot, inputs):
        warnings[f"{spec.tree.at('problems', index, *path).place}: {warning}"] = None
    if len(points) > 1:
        warnings[f"{place}: this is worth more for some students. Give its parts 'points'."] = None
    if dealer.outliers:
        warnings[f"{place}: for {dealer.outliers} students no draw had the usual work."] = None
    return [*map(StoredProblem.of, inputs)], list(warnings), list(_notes(dealer, index + 1))


def _notes(dealer: Dealer, number: int) -> Iterator[str]:
    variety = dealer.variety
    if variety.versions == 1:
        yield f"Problem {number} is the same for everyone: it has 1 version."
    elif variety.versions:
        yield f"Problem {number} has only {variety.versions} distinct versions, so some repeat."
    elif variety.versions_of_a_case:
        few = variety.versions_of_a_case
        yield f"Problem {number} has a case with too few versions ({few}), so some repeat."
    elif variety.answers:
        yield f"Problem {number} has only {variety.answers} distinct final answers, so some repeat."
