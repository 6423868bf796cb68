"""`codexam check`: draws many variants of a spec, and reports what a class would get."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from codexam.issuing.drawing import unmarked_keys
from codexam.issuing.giveaways import PAPERS, Sample, giveaways
from codexam.issuing.neighbours import NOTHING, Copy, NeighbourShare, mark_copies, neighbour_share
from codexam.issuing.passages import passages_of
from codexam.issuing.proportion import Effort, effort_of, out_of_proportion
from codexam.roster import Student
from codexam.spec import Spec
from codexam.wording.documents import make_documents
from codexam.workers import Progress, in_parallel
from codexam_grader.marks import Rules
from codexam_solver.certificate import NotCertified
from codexam_solver.expressions.errors import Path
from codexam_solver.questions.own import Own
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.dropped import dropped_items
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.plan import Inputs
from codexam_solver.variants.problem import Problem
from codexam_solver.variants.warnings import warnings_for

_RARELY = 0.1  # the share of draws that meet a `require`


@dataclass(frozen=True)
class ProblemCheck:
    number: int
    draws: int
    versions: int  # distinct ones among the draws
    final_answers: int
    work: tuple[int, int, int]  # the least, the pilot's aim, and the most
    same_boxes: tuple[str, ...]  # whose key is the same in every draw
    same_share: float  # of the problem's points
    warnings: tuple[str, ...]
    faults: tuple[str, ...]  # of the program: a failed certificate, or a key that is not accepted
    own_boxes: tuple[str, ...] = ()  # whose keys are a lecturer's formulas, which nothing confirms
    neighbour: NeighbourShare = NOTHING  # what the key of another paper earns
    cases: tuple[int, ...] = ()  # how many students got each


class SpecCheck(list[ProblemCheck]):
    """The check of each problem, and what holds for the whole exam."""

    def __init__(self, problems: Iterable[ProblemCheck], neighbour: NeighbourShare) -> None:
        super().__init__(problems)
        self.neighbour = neighbour


@dataclass(frozen=True)
class _Trial:
    """A problem's own check, with what the comparison with the others needs."""

    check: ProblemCheck
    copies: list[Copy]
    effort: Effort | None
    first: list[Inputs]  # for the papers that are read


def check_spec(spec: Spec, draws: int, workers: int, progress: Progress) -> SpecCheck:
    jobs, trials = [(spec, index, draws) for index in range(len(spec.plans))], []
    progress("Checking", 0, len(jobs))
    for trial in in_parallel(_check, jobs, workers):
        trials.append(trial)
        progress("Checking", len(trials), len(jobs))
    checks = [trial.check for trial in trials]
    samples = [_sample(spec, paper) for paper in zip(*(t.first for t in trials), strict=False)]
    for index, warning in (*out_of_proportion([t.effort for t in trials]), *giveaways(samples)):
        checks[index] = replace(checks[index], warnings=(*checks[index].warnings, warning))
    return SpecCheck(checks, neighbour_share([trial.copies for trial in trials], spec.rules))


def _sample(spec: Spec, inputs: Sequence[Inputs]) -> Sample:
    problems = list(map(Problem, spec.plans, inputs))
    paper, _ = make_documents(spec, Student("001"), problems)
    return Sample(problems, list(passages_of(paper, problems, spec.keys.instructions or "")))


def _check(job: tuple[Spec, int, int]) -> _Trial:
    spec, index, count = job
    plan, number = spec.plans[index], index + 1
    draws, faults, warnings = list[Profile](), list[str](), list[str]()
    with spec.explaining(index):
        dealer = Dealer(plan)
        for student in range(count):
            try:
                problem = dealer.deal(Stream("check", student, plan.key))
            except NotCertified as fault:
                faults.append(f"a draw failed its independent check: {fault}")
                continue
            draws.append(Profile(problem))
            faults += [
                f"the key of {box} is not marked right" for box in unmarked_keys(problem, number)
            ]
            warnings += [_placed(spec, index, *warning) for warning in warnings_for(problem)]
        inputs = [draw.problem.inputs for draw in draws]
        warnings += [_placed(spec, index, *each) for each in dropped_items(dealer.pilot, inputs)]
        # A small trial class alone would make coincidences look like giveaways.
        for extra in range(0 if faults else PAPERS - count):
            inputs.append(dealer.sample(Stream("extra", extra, plan.key)).inputs)
    copies = mark_copies([draw.problem for draw in draws], spec.rules)
    warnings += [_placed(spec, index, *warning) for warning in _rarely_met(draws)]
    works, same = sorted(draw.work for draw in draws) or [0], dict(_same_boxes(draws, number))
    check = ProblemCheck(
        number,
        count,
        len({draw.identity for draw in draws}),
        len({dealer.final_answer(draw) for draw in draws}),
        (works[0], dealer.pilot.target, works[-1]),
        tuple(same),
        sum(same.values()),
        tuple(dict.fromkeys(warnings)),
        tuple(dict.fromkeys(faults)),
        tuple(_own_boxes(draws, number)),
        neighbour_share([copies], Rules()),
        tuple(Counter(draw.case for draw in draws).values()),
    )
    return _Trial(check, copies, effort_of(draws), inputs[:PAPERS])


def _placed(spec: Spec, index: int, path: Path, warning: str) -> str:
    """Only its line tells which of a problem's expressions is meant."""
    if spec.plans[index].program is None:
        return warning
    return f"{spec.tree.at('problems', index, *path).place}: {warning}"


def _rarely_met(draws: Sequence[Profile]) -> Iterator[tuple[Path, str]]:
    unmet: Counter[Path] = Counter()
    for draw in draws:
        unmet.update(draw.problem.discards.unmet)
    tries = len(draws) + unmet.total()
    if len(draws) < _RARELY * tries:
        ((path, _),) = unmet.most_common(1)
        share = f"about 1 draw in {round(tries / len(draws))}"
        yield path, f"'require' rarely holds: in {share}. Draw what it asks for, if you can."


def _own_boxes(draws: Sequence[Profile], number: int) -> Iterator[str]:
    for name, part, _ in draws[0].problem.boxes(number) if draws else ():
        if isinstance(part.question, Own):
            yield name


def _same_boxes(draws: Sequence[Profile], number: int) -> Iterator[tuple[str, float]]:
    for index, part in enumerate(draws[0].problem.parts if draws else ()):
        each = [draw.problem.parts[index].canonical_keys for draw in draws]
        for place, (name, asked) in enumerate(part.boxes(number).items()):
            keys = {tuple(own[place : place + 1]) for own in each}
            if len(keys) == 1 and not asked.box.kind.needs_person:
                share = asked.points / (draws[0].problem.points or 1)
                yield name, float(share)
