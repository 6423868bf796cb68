"""The steps that all parts of a problem share, so that one part's answer can feed the next."""

from collections.abc import Sequence
from functools import cached_property
from typing import cast

from codexam_solver import limits
from codexam_solver.algebra import Element, Matrix, Poly, Word
from codexam_solver.algebra.conjugates import minimal_polynomial
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.codes.bch import BchCode
from codexam_solver.codes.block import LinearCode, MatrixCode, Side
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.faults import Undefined
from codexam_solver.steps.chain import TOPICS, Chain, Ledger, StepName, step

_MATRICES: dict[str, Side] = {
    "generator": "generator",
    "standard_generator": "generator",
    "check": "check",
    "standard_check": "check",
}


def minimal_topic(conjugates: Sequence[Element]) -> str:
    """The `Box.topic` of the minimal polynomial that has these roots."""
    field = conjugates[0].field
    return f"minimal {field} {field.modulus} {sorted(root.log for root in conjugates)}"


class Facts(Chain):
    """Of a problem's code, or of its dual if `primal` is given."""

    def __init__(self, code: LinearCode, ledger: Ledger, primal: "Facts | None" = None) -> None:
        self.code, self.ledger, self.primal = code, ledger, primal
        self.scope = "dual" if primal else "code"

    @cached_property
    def dual(self) -> "Facts":
        return self.primal or Facts(self.code.dual, self.ledger, self)

    @step
    def own_code(self) -> LinearCode:
        """The code itself, unless a student's latest description of it defines another."""
        code, name = self.code, self._latest(*_MATRICES, "generator_polynomial")
        if name in _MATRICES:
            matrix, side = getattr(self, name), _MATRICES[name]
            same = matrix.same_span(code.basis(side))
            return code if same else MatrixCode(matrix, side, code.conventions)
        if name or (self.primal and isinstance(code, PolynomialCode) and self.ledger.slipped):
            generator = self.generator_polynomial
            if not 0 < generator.degree < code.length:
                raise Undefined("this polynomial generates no code")
            if not isinstance(code, PolynomialCode) or generator != code.generator_polynomial:
                return PolynomialCode(generator, code.length, code.conventions)
        if self.primal and self.primal.own_code is not self.primal.code:
            return self.primal.own_code.dual
        return code

    @step
    def length(self) -> int:
        return self.primal.length if self.primal else self.code.length

    @step
    def dimension(self) -> int:
        if self.primal and not self._latest("generator_polynomial"):
            return self.length - self.primal.dimension
        if self.code.side == "generator" and not isinstance(self.code, PolynomialCode):
            return self.own_code.dimension
        return self.length - self.own_code.redundancy

    @step
    def distance(self) -> int:
        if self._latest(*_MATRICES, "generator_polynomial", "codewords", "weights") == "weights":
            own = cast(tuple[int, ...], self.ledger.stated(StepName(self.scope, "weights")))
            if own != tuple(self.code.weights) and own[0] == 1 and 2 * sum(own) > self.code.size:
                return next((weight for weight, count in enumerate(own) if weight and count), 0)
        if self.has_own_codewords:
            return min((word.weight for word in self.codewords if word), default=0)
        if self.own_code is self.code and self.code.is_mds:
            return self.length - self.dimension + 1
        return self.own_code.distance

    @step
    def radius(self) -> int:
        return (self.distance - 1) // 2

    @property
    def has_own_codewords(self) -> bool:
        return self._latest("codewords") is not None

    @step
    def codewords(self) -> tuple[Word, ...]:
        if self.own_code.size * self.code.length > limits.TABLE_SYMBOLS:
            raise Undefined("too many codewords to list")
        return tuple(all_words(self.own_code.generator_matrix))

    @step
    def generator_polynomial(self) -> Poly:
        if self.primal:
            return self.primal.check_polynomial.reciprocal().monic()
        assert isinstance(self.code, PolynomialCode)
        code, generator = self.code, self.code.generator_polynomial
        for roots in code.classes if self.ledger.slipped and isinstance(code, BchCode) else ():
            own = cast(Poly | None, self.ledger.stated(StepName(TOPICS, minimal_topic(roots))))
            if own and own.degree == len(roots):
                others = generator // minimal_polynomial(roots[0], code.field)
                generator = others * own.over(code.field)
        return generator

    @step
    def check_polynomial(self) -> Poly:
        return self.cofactor

    @property
    def cofactor(self) -> Poly:
        """(xⁿ − 1)/g(x), whatever a student has said that it is."""
        code, generator = self.code, self.generator_polynomial
        if isinstance(code, PolynomialCode) and generator == code.generator_polynomial:
            return code.check_polynomial
        return Poly.cycle(code.field, code.length) // generator

    @step
    def standard_generator(self) -> Matrix:
        return self.own_code.reduced("generator")

    @step
    def standard_check(self) -> Matrix:
        return self.source_of("check").reduced("check")

    @step
    def generator(self) -> Matrix:
        """The G to use where none is printed."""
        return self.standard_generator

    @step
    def check(self) -> Matrix:
        """The H to use where none is printed."""
        return self.standard_check

    def source_of(self, side: Side) -> LinearCode:
        """The code that this matrix is worked from. H comes from a student's own h(x)."""
        code = self.code
        latest = self._latest(*_MATRICES, "generator_polynomial", "check_polynomial")
        if side == "check" and latest == "check_polynomial" and isinstance(code, PolynomialCode):
            own = self.check_polynomial
            if own != code.check_polynomial and own[0] and own.degree == code.dimension:
                return MatrixCode(code.shifts(own.reciprocal()), "check", code.conventions)
        return self.own_code

    def standard(self, side: Side) -> Matrix:
        """Where there is no standard form, the basis that comes nearest."""
        return self.standard_generator if side == "generator" else self.standard_check

    def working_matrix(self, side: Side) -> Matrix:
        """The G that encodes, or the H that gives syndromes."""
        if self.code.prints(side):
            return self.code.shown(side)
        return self.generator if side == "generator" else self.check

    def _latest(self, *names: str) -> str | None:
        """Which of these steps a student who has slipped answered last."""
        stated = (s.name for s in reversed([*self.ledger.assumed]) if s.scope == self.scope)
        return (
            next((name for name in stated if name in names), None) if self.ledger.slipped else None
        )
