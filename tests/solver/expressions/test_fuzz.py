"""No expression makes the evaluator fail in any way but with a `Fault`."""

import random

import pytest

from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.evaluation import evaluate
from codexam_solver.expressions.filling import fill
from codexam_solver.expressions.syntax import parse
from codexam_solver.notation.symbolic import Symbolic
from tests.solver.expressions import grammar
from tests.solver.expressions.language import Bare

CONTEXTS = [{}, {"field": 3}, {"field": 4}, {"encoding": "Gm", "word-order": "descending"}]
LETTERS = {"n": Symbolic.letter("n")}


@pytest.fixture(autouse=True)
def small_budget(monkeypatch):
    monkeypatch.setattr("codexam_solver.limits.STEPS", 30_000)


def outcome(source, context):
    """It is printed too, since any value can stand in a text."""
    try:
        expression = parse(source)
        result = evaluate(expression, context, LETTERS)
        for is_plain in (False, True):
            fill((expression,), lambda *_: result, context.conventions, is_plain)
    except Fault:
        return "fault"
    except Exception as error:
        error.add_note(source)
        raise
    return "value"


@pytest.mark.parametrize("seed", range(len(CONTEXTS)))
def test_any_expression_has_a_value_or_a_fault(seed):
    rng, context = random.Random(seed), Bare(seed=seed, **CONTEXTS[seed])
    sources = [grammar.expression(rng, rng.choice([1, 1, 2, 3])) for _ in range(1000)]
    outcomes = [outcome(source, context) for source in sources]
    assert outcomes.count("value") > 100
    assert outcomes.count("fault") > 100


def test_any_slip_of_the_hand_has_a_value_or_a_fault():
    rng = random.Random(0)
    assert {outcome(grammar.mistyped(rng), Bare()) for _ in range(1000)} == {"value", "fault"}
