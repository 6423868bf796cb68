"""`codexam check`: draws many variants of a spec, and reports what a class would get."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from codexam.issuing.drawing import unmarked_keys
from codexam.roster import Student
from codexam.spec import Spec
from codexam.wording.documents import make_documents
from codexam.workers import Progress, in_parallel
from codexam_solver.certificate import NotCertified
from codexam_solver.expressions.errors import Path
from codexam_solver.options import Options
from codexam_solver.questions.own import Own
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.plan import ProblemPlan
from codexam_solver.variants.warnings import warnings_for

_RARELY = 0.1  # the share of draws that meet a `require`
_WORDED = 10  # draws of each problem that also go through the templates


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


def check_spec(spec: Spec, draws: int, workers: int, progress: Progress) -> list[ProblemCheck]:
    jobs, found = [(spec, index, draws) for index in range(len(spec.plans))], []
    progress("Checking", 0, len(jobs))
    for result in in_parallel(_check, jobs, workers):
        found.append(result)
        progress("Checking", len(found), len(jobs))
    return found


def _check(job: tuple[Spec, int, int]) -> ProblemCheck:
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
            if student < _WORDED:
                make_documents(spec, Student("001"), [problem])
    warnings += _never_drawn(plan, draws)
    warnings += [_placed(spec, index, *warning) for warning in _rarely_met(draws)]
    works, same = sorted(draw.work for draw in draws) or [0], dict(_same_boxes(draws, number))
    return ProblemCheck(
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
    )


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
    for part in draws[0].problem.parts if draws else ():
        for place, (name, asked) in enumerate(part.boxes(number).items()):
            keys = {tuple(draw.keys[part.label][place : place + 1]) for draw in draws}
            if len(keys) == 1 and not asked.box.kind.needs_person:
                share = asked.points / (draws[0].problem.points or 1)
                yield name, float(share)


def _never_drawn(plan: ProblemPlan, draws: Sequence[Profile]) -> Iterator[str]:
    """The items of the spec's lists that no draw has."""
    inputs = [draw.problem.inputs for draw in draws]
    offers: list[tuple[Sequence[Options], list[Options]]] = [
        (plan.codes, [each.code for each in inputs if each.code]),
        *((part.choices, [each.parts[i] for each in inputs]) for i, part in enumerate(plan.parts)),
    ]
    for offered, taken in offers:
        for key in offered[0].stored() if offered[1:] else ():
            values = dict.fromkeys(str(choice.stored()[key])[:40] for choice in offered)
            used = {str(choice.stored()[key])[:40] for choice in taken}
            for value in (value for value in values if value not in used):
                yield f"'{key}: {value}' was never drawn: it is impossible, or too easy or hard."
