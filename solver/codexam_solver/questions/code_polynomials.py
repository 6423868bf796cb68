"""The generator polynomial or the check polynomial."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar, Literal, TypeVar

from codexam_solver.algebra import Element, Field, Poly, Product, work
from codexam_solver.answers.polynomials import Expanded, LinearFactors, Polynomial
from codexam_solver.certificate import Claim, IsCodeword, Statement
from codexam_solver.certificate.cyclic import IsSameCode
from codexam_solver.codes.cyclic_span import CyclicSpan
from codexam_solver.codes.root_code import RootCode
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step

K = TypeVar("K", bound=Options)

_MOST_TERMS = 64  # that a box has room for, where the degree is not known


class CyclicQuestion(Question[K]):
    """About the polynomials of a code, which may be given by a matrix."""

    @property
    def needs_polynomials(self) -> bool:
        return True

    def statements(self) -> Iterable[Statement]:
        if isinstance(self.primal, CyclicSpan):
            yield IsSameCode(self.primal, self.primal.by_matrix)


class PolynomialKeys(Options):
    form: Literal["any", "expanded", "roots"] = "any"
    """Whether any form is right, only a sum of terms, or only a product of linear factors."""


class CodePolynomial(CyclicQuestion[PolynomialKeys]):
    Keys = PolynomialKeys
    fact: ClassVar[str]

    @classmethod
    def states(cls, keys: PolynomialKeys) -> Mapping[str, str]:
        return {"polynomial": cls.fact}

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.root_field,) if self.keys.form == "roots" else self.code.fields

    @property
    def root_field(self) -> Field:
        return (self.primal or self.code).fields[0]

    def validate(self) -> None:
        self.require_polynomial()
        if self.keys.form == "roots" and len(self.roots) != self.expanded.degree:
            raise Refusal(
                f"the polynomial has no distinct linear factors over GF({self.root_field.order}).",
                "form",
            )

    def boxes(self) -> Sequence[Box]:
        code, form = self.polynomial_code, self.keys.form
        kind = {"any": Polynomial, "expanded": Expanded, "roots": LinearFactors}[form]
        field = self.root_field if form == "roots" else code.field
        return [Box("polynomial", kind(self.reader(self.root_field), field, self._terms), weight=2)]

    @property
    def _terms(self) -> int:
        """For the size of the box."""
        is_generator = self.fact == "generator_polynomial"
        degree = self.code.most_rank("check" if is_generator else "generator")
        return min(degree + 2, _MOST_TERMS) if self.code.hides_dimension else degree + 2

    def claims(self) -> Iterable[Claim]:
        code = self.polynomial_code
        yield IsCodeword(code.word(code.generator_polynomial))

    def printed(self) -> Iterable[object]:
        return self.polynomial_code.sources

    @step
    def expanded(self) -> Poly:
        poly: Poly = getattr(self.facts, self.fact)
        return poly.expanded()

    @step
    def roots(self) -> tuple[Element, ...]:
        poly = self.expanded.over(self.root_field)
        return tuple(root for root in self.root_field.powers if not poly(root))

    @step
    def polynomial(self) -> Poly:
        if self.keys.form != "roots":
            return self.expanded
        if len(self.roots) != self.expanded.degree:
            raise Undefined("the polynomial does not split")
        return Product.with_roots(self.root_field, self.roots)


class GeneratorPolynomial(CodePolynomial):
    """The generator polynomial g(x) of a cyclic, BCH or Reed-Solomon code."""

    ask = template = "generator-polynomial"
    examples = ("{ask: generator-polynomial}", "{ask: generator-polynomial, form: roots}")
    fact = "generator_polynomial"

    def warnings(self) -> Iterable[str]:
        if self.keys.form == "roots" and self.code.is_mds and not self.dual:
            yield "the paper prints these roots. Try 'form: expanded'."

    def work(self) -> int:
        return self.polynomial_code.work_of_generator()

    @mistake("polynomial")
    def not_reversed(self, given: Poly) -> bool:
        return self.dual and given == self.facts.dual.check_polynomial

    @mistake("polynomial")
    def not_monic(self, given: Poly) -> bool:
        return given != self.polynomial and given.monic() == self.polynomial

    @mistake("polynomial")
    def wrong_first_root(self, given: Poly) -> bool:
        code = self.code
        return isinstance(code, RootCode) and any(
            given.over(code.base.field) == code.from_root(first).over(code.base.field)
            for first in code.mistaken_first_roots
        )


class CheckPolynomial(CodePolynomial):
    """The check polynomial h(x) = (xⁿ − 1)/g(x) of a cyclic code."""

    ask = template = "check-polynomial"
    examples = ("{ask: check-polynomial}", "{ask: check-polynomial, form: roots}")
    fact = "check_polynomial"

    def validate(self) -> None:
        self.require_cyclic()
        super().validate()

    def work(self) -> int:
        facts = self.facts
        return work.of_division(facts.generator_polynomial, quotient=facts.cofactor)
