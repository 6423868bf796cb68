"""What a lecturer should know of a problem that can be issued all the same."""

from collections.abc import Iterator

from codexam_solver.codes.code import as_block
from codexam_solver.steps.chain import StepName
from codexam_solver.variants.problem import Part, Problem

Path = tuple[str | int, ...]  # to a key of the problem in the spec


def warnings_for(problem: Problem) -> Iterator[tuple[Path, str]]:
    code, is_pinned = as_block(problem.code), problem.inputs.code in problem.plan.codes
    if code and code.printed and is_pinned and code.defining.height > code.rank(code.side):
        yield ("code",), f"the rows of this matrix are dependent, and k = {code.dimension}."
    for index, part in enumerate(problem.parts):
        for warning in (*part.question.warnings(), *_given_away(problem, part)):
            yield ("parts", index), warning
        if _prints_ahead(problem, index):
            yield ("parts", index), "this part has to print a matrix that a later part asks for."


def _given_away(problem: Problem, part: Part) -> Iterator[str]:
    for fact in (asked.states for asked in part.asked if asked.states):
        if problem.code and fact.scope == "code" and fact.name in problem.code.stated:
            yield f"the paper has to print the {fact.name.replace('_', ' ')}, which is asked here."


def _prints_ahead(problem: Problem, index: int) -> bool:
    question = problem.parts[index].question
    side = question.matrix_used
    if not side or question.code.prints(side) or question.code.has_standard_form:
        return False
    fact = StepName("dual" if question.dual else "code", side)
    asking = [i for i, p in enumerate(problem.parts) if any(a.states == fact for a in p.asked)]
    return bool(asking) and asking[0] > index
