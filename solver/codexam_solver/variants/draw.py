"""Draws one student's problem."""

from codexam_solver import limits
from codexam_solver.codes.family import Family
from codexam_solver.faults import Refusal
from codexam_solver.options import Options
from codexam_solver.stream import Stream
from codexam_solver.variants.live_draw import draw_with_expressions
from codexam_solver.variants.pieces import build_code, located, make_brief, make_question
from codexam_solver.variants.plan import Inputs, ProblemPlan
from codexam_solver.variants.problem import Problem

_CODES_TRIED = 40  # for parts that each drawn code refuses


def draw_problem(plan: ProblemPlan, stream: Stream) -> Problem:
    """Draws again while a part does not suit the drawn code, and then gives the first refusal."""
    if plan.program:
        return draw_with_expressions(plan, stream)
    refusals: list[Refusal] = []
    refused: set[tuple[Family | None, tuple[Options, ...]]] = set()
    impossible: set[Family | None] = set()
    for attempt in range(limits.ATTEMPTS):
        fresh = stream.branch(attempt)
        family = fresh.choice(plan.codes) if plan.codes else None
        keys = tuple(fresh.choice(part.choices) for part in plan.parts)
        if family in impossible:
            continue
        try:
            drawn = _draw_code(plan, family, keys, fresh.branch("code"))
        except Refusal as refusal:
            refusals.append(refusal)
            impossible.add(family)
            continue
        if (drawn, keys) in refused:
            continue
        try:
            return _draw_parts(plan, drawn, keys, fresh)
        except Refusal as refusal:
            refusals.append(refusal)
            refused.add((drawn, keys))
            if len(refused) >= _CODES_TRIED:
                break
    raise refusals[0]


def _draw_code(
    plan: ProblemPlan, family: Family | None, keys: tuple[Options, ...], stream: Stream
) -> Family | None:
    with located("code"):
        return family.draw(make_brief(plan, keys), stream) if family else None


def _draw_parts(
    plan: ProblemPlan, family: Family | None, keys: tuple[Options, ...], stream: Stream
) -> Problem:
    brief, pinned = make_brief(plan, keys), []
    code = build_code(family, brief)
    for index, (part, each) in enumerate(zip(plan.parts, keys, strict=True)):
        with located("parts", index):
            pinned.append(make_question(part, each, brief, code, index).draw(stream.branch(index)))
    return Problem(plan, Inputs(family, tuple(pinned)))
