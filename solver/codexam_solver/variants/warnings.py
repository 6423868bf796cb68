"""What a lecturer should know of a problem that can be issued all the same."""

from collections.abc import Iterator

from codexam_solver.codes.code import as_block
from codexam_solver.expressions.entries import Role
from codexam_solver.expressions.errors import Path
from codexam_solver.expressions.program import Program
from codexam_solver.steps.chain import StepName
from codexam_solver.variants.problem import Part, Problem


def warnings_for(problem: Problem) -> Iterator[tuple[Path, str]]:
    code = as_block(problem.code)
    is_dependent = code and code.printed and code.defining.height > code.rank(code.side)
    if code and is_dependent and problem.inputs.code in problem.plan.codes:
        yield ("code",), f"the rows of this matrix are dependent, and k = {code.dimension}."
    for index, part in enumerate(problem.parts):
        for warning in (*part.question.warnings(), *_given_away(problem, part)):
            yield ("parts", index), warning
        for path, doubt in part.question.doubts():
            yield ("parts", index, *path), doubt
        if _prints_ahead(problem, index):
            yield ("parts", index), "this part has to print a matrix that a later part asks for."

    if problem.plan.program:
        yield from _of_expressions(problem, problem.plan.program)


def _of_expressions(problem: Problem, program: Program) -> Iterator[tuple[Path, str]]:
    for entry in program.unused():
        yield entry.path, f"nothing uses '{entry.name}'."
    # A built-in part that refuses a drawn code is nothing new. One that refuses a value is.
    computed = {entry.path[:2] for entry in program.having(Role.PIN, Role.BOX)}
    for failure in problem.discards.failures:
        if failure.path in program.entries or failure.path[:2] in computed:
            cause, _, excerpt = failure.message.partition("\n")
            advice = "Those are drawn again. A 'require' rules them out in the open."
            yield failure.path, f"some draws fail to evaluate: {cause} {advice}\n{excerpt}".strip()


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
