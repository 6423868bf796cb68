"""Draws a problem that has expressions, again and again until its `require` holds."""

from collections import Counter

from codexam_solver import limits
from codexam_solver.expressions.budget import metered
from codexam_solver.expressions.entries import Entry, Role
from codexam_solver.expressions.errors import Mistyped, Path
from codexam_solver.expressions.values import described
from codexam_solver.faults import Refusal
from codexam_solver.stream import Stream
from codexam_solver.variants.assembly import Assembly
from codexam_solver.variants.pieces import located
from codexam_solver.variants.plan import Inputs, ProblemPlan
from codexam_solver.variants.problem import Discards, Problem

_MOST_FAILURES = 40


def draw_with_expressions(plan: ProblemPlan, stream: Stream) -> Problem:
    unmet: Counter[Path] = Counter()
    failures: list[Refusal] = []
    spent = 0
    for attempt in range(limits.REQUIRE_ATTEMPTS):
        fresh = stream.branch(attempt)
        family = fresh.choice(plan.codes) if plan.codes else None
        keys = tuple(fresh.choice(part.choices) for part in plan.parts)
        assembly = Assembly(plan, Inputs(family, keys), fresh)
        try:
            with located(), metered() as meter:
                condition = _first_unmet(assembly)
                inputs = None if condition else _inputs(assembly)
            if inputs:
                problem = Problem(plan, inputs, assembly)
                problem.verify()
                problem.discards = Discards(unmet, failures)
                return problem
            unmet[condition] += 1
        except Refusal as refusal:
            if refusal.is_fatal:
                raise
            failures.append(refusal)
        spent += meter.spent
        if len(failures) >= _MOST_FAILURES or spent > 2 * limits.STEPS:
            break
    if len(failures) >= min(_MOST_FAILURES, unmet.total()):
        raise failures[0]
    ((path, _),) = unmet.most_common(1)
    draws = unmet.total() + len(failures)
    raise Refusal(f"none of {draws:,} draws met 'require'. Loosen it, or draw what it asks.", *path)


def _first_unmet(assembly: Assembly) -> Path:
    """Empty if all hold. Only what a condition names is evaluated, so it can guard the rest."""
    conditions = assembly.program.having(Role.REQUIRE)
    return next((each.path for each in conditions if not _holds(each, assembly)), ())


def _holds(condition: Entry, assembly: Assembly) -> bool:
    value = assembly.variables.value(condition.path)
    if not isinstance(value, bool):
        cause = f"a condition is true or false, and this is {described(value)}."
        raise Mistyped(cause).within(condition.path)
    return value


def _inputs(assembly: Assembly) -> Inputs:
    assembly.variables.require_known_names()
    for entry in assembly.program.having(Role.LET, Role.PIN):
        assembly.variables.value(entry.path)
    return assembly.inputs
