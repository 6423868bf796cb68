"""Evaluates an expression without a problem round it."""

import pytest

from codexam_solver.algebra.field import Element
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.evaluation import evaluate
from codexam_solver.expressions.storing import restored, stored
from codexam_solver.expressions.syntax import parse
from codexam_solver.keys.pinned import make_field
from codexam_solver.notation import Conventions
from codexam_solver.stream import Stream


class Bare:
    """A context with no variables. Its draws go through the store, as a student's do."""

    def __init__(self, field=2, seed=0, **conventions):
        self.conventions = Conventions(**conventions)
        self.fields = (make_field(field, None, self.conventions),)
        self.seed = seed
        self.turn = 0

    def variable(self, name):
        raise Fault(f"there is no variable '{name}'.")

    def drawn(self, site, draw):
        self.turn += 1
        return restored(stored(draw(Stream(self.seed, site, self.turn))), self)


def value(source, context=None, **bound):
    return evaluate(parse(source), context or Bare(), bound)


def fault(source, **bound):
    with pytest.raises(Fault) as caught:
        value(source, **bound)
    return caught.value


def plain(item):
    """In Python's own types, so that no test leans on the language's `==`."""
    if isinstance(item, Element):
        return item.value
    if isinstance(item, Word):
        return "".join(map(str, item.values))
    if isinstance(item, Poly):
        return {i: c.value for i, c in enumerate(item.coefficients) if c}
    if isinstance(item, Matrix | tuple):
        return [plain(each) for each in item]
    return item
