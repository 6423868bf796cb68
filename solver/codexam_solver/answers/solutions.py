"""A polynomial that solves a system, which may have other solutions than the key."""

from collections.abc import Callable
from dataclasses import field

from codexam_solver.algebra import Poly
from codexam_solver.answers.kind import RIGHT, WRONG, Verdict
from codexam_solver.answers.polynomials import Polynomial
from codexam_solver.records import record


@record
class AnySolution(Polynomial):
    solves: Callable[[Poly], object] = field(kw_only=True)

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        return RIGHT if given == expected or self.solves(given) else WRONG
