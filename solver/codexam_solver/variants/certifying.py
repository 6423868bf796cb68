"""Confirms everything that one problem asserts."""

from codexam_solver.certificate.claims import HasParameters
from codexam_solver.codes.code import as_block
from codexam_solver.steps.chain import StepName
from codexam_solver.steps.facts import Facts
from codexam_solver.variants.problem import Problem


def certify(problem: Problem) -> None:
    """Raises `NotCertified` if a key or a parameter is not what the paper takes it to be."""
    stated = getattr(problem.inputs.code, "d", None)
    if block := as_block(problem.code):
        HasParameters(stated).confirm(block)
        ledger = problem.parts[0].question.ledger
        if problem.plan.program and StepName("code", "distance") in ledger:
            HasParameters(Facts(block, ledger).distance).confirm(block)
    for question in (part.question for part in problem.parts if part.question.needs_code):
        is_used = StepName("dual" if question.dual else "code", "distance") in question.ledger
        HasParameters(question.facts.distance if is_used else None).confirm(question.code)
        for claim in question.claims():
            claim.confirm(question.code)
    for part in problem.parts:
        for statement in part.question.statements():
            statement.confirm()
    problem.confirm()
