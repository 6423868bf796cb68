"""Draws one student's problem."""

from collections.abc import Callable, Iterator, Sequence

from codexam_solver import limits
from codexam_solver.codes.family import Family
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.steps.chain import Ledger
from codexam_solver.stream import Stream
from codexam_solver.variants.live_draw import draw_with_expressions
from codexam_solver.variants.pieces import build_code, located, make_brief, make_question
from codexam_solver.variants.plan import Inputs, ProblemPlan
from codexam_solver.variants.problem import Part, Problem, solved_part

Wish = Callable[[Sequence[Part]], bool]  # given the first parts of a draw
_CODES_TRIED = 40  # for parts that each drawn code refuses


class Unwanted(Exception):
    """A draw was given up halfway."""


def draw_problem(plan: ProblemPlan, stream: Stream, wish: Wish | None = None) -> Problem:
    """Draws again while a part does not suit the drawn code, and then gives the first refusal.

    Raises `Unwanted` as soon as the parts so far fail the wish.
    """
    if plan.program:
        return draw_with_expressions(plan, stream)
    refusals: list[Refusal] = []
    refused: set[Inputs] = set()
    impossible: set[Family | None] = set()
    for attempt in range(limits.ATTEMPTS):
        fresh = stream.branch(attempt)
        family = fresh.choice(plan.codes) if plan.codes else None
        keys = tuple(fresh.choice(part.choices) for part in plan.parts)
        if impossible and family in impossible:
            continue
        brief = make_brief(plan, keys)
        try:
            with located("code"):
                drawn = family and family.draw(brief, fresh.branch("code"))
        except Refusal as refusal:
            refusals.append(refusal)
            impossible.add(family)
            continue
        start = Inputs(drawn, keys)
        if refused and start in refused:
            continue
        try:
            return _draw_parts(plan, start, brief, fresh, wish)
        except Refusal as refusal:
            refusals.append(refusal)
            refused.add(start)
            if len(refused) >= _CODES_TRIED:
                break
    raise refusals[0]


def draw_from(plan: ProblemPlan, start: Inputs, stream: Stream, wish: Wish | None) -> Problem:
    """New parts, from the `start` of an earlier draw."""
    return _draw_parts(plan, start, make_brief(plan, start.parts), stream, wish)


def _draw_parts(
    plan: ProblemPlan, start: Inputs, brief: Brief, stream: Stream, wish: Wish | None
) -> Problem:
    code, ledger, solved = build_code(start.code, brief), Ledger(), list[Part]()
    for index, (part, each) in enumerate(zip(plan.parts, start.parts, strict=True)):
        with located("parts", index):
            pinned = make_question(part, each, brief, code, index).draw(stream.branch(index))
            question = make_question(part, pinned, brief, code, index)
            question.ledger = ledger
            solved.append(solved_part(part, index, question))
        if wish and not wish(solved):
            raise Unwanted
    problem = _of_parts(plan, start.code, solved)
    problem.start = start
    return problem


def other_parts(problem: Problem, index: int, stream: Stream) -> Iterator[AnyQuestion]:
    """This part, drawn again and again for the same code. None of it is solved yet."""
    if not problem.start:
        return
    part, brief, code = problem.plan.parts[index], problem.brief, problem.code
    undrawn = make_question(part, problem.start.parts[index], brief, code, index)
    while (keys := undrawn.draw(stream)) != undrawn.keys:
        yield make_question(part, keys, brief, code, index)


def with_part(problem: Problem, index: int, question: AnyQuestion) -> Problem:
    solved = list(problem.solved)
    solved[index] = solved_part(problem.plan.parts[index], index, question)
    return _of_parts(problem.plan, problem.inputs.code, solved)


def _of_parts(plan: ProblemPlan, family: Family | None, solved: Sequence[Part]) -> Problem:
    inputs = Inputs(family, tuple(part.question.keys for part in solved))
    return Problem(plan, inputs, solved=solved)
